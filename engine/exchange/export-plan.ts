import type { CheckedPlan } from '../project/results.ts';
import { planFeatures } from './features.ts';
import { writeCsv } from './write-csv.ts';
import { writeGeoJson } from './write-geojson.ts';
import { writeGpx } from './write-gpx.ts';
import { writeKmz } from './write-kmz.ts';

const WRITERS = { kmz: writeKmz, gpx: writeGpx, geojson: writeGeoJson, csv: writeCsv };

export type ExportFormat = keyof typeof WRITERS;

/** A file of the plan's sites and hops, in metres whatever the screen shows. */
export function exportPlan(checked: CheckedPlan, format: ExportFormat): Uint8Array {
  const content = WRITERS[format](planFeatures(checked));
  return typeof content === 'string' ? new TextEncoder().encode(content) : content;
}

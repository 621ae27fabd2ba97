import type { Raster } from '../raster.ts';
import type { PathOptions } from '../source.ts';
import { openGzippedHgt, openHgt, openZippedHgt } from './hgt.ts';
import { openSeaMarker } from './sea-marker.ts';

/** An opener's InputError continues the sentence "FILE cannot be read: ". */
type Opener = (path: string, options: PathOptions) => Raster[] | Promise<Raster[]>;

/** Heavy readers load only when a file needs them. */
const FORMATS: [fileName: RegExp, open: Opener][] = [
  [/\.hgt$/i, openHgt],
  [/\.hgt\.gz$/i, openGzippedHgt],
  [/\.zip$/i, openZippedHgt],
  [/\.(geo)?tiff?$/i, async (path, options) => (await import('./geotiff.ts')).openGeoTiff(path, options)],
  [/\.dt[012]$/i, async (path) => (await import('./dted.ts')).openDted(path)],
  [/\.asc$/i, async (path, options) => (await import('./ascii-grid.ts')).openAsciiGrid(path, options)],
  [/\.(bil|bip|bsq|flt)$/i, async (path, options) => (await import('./bil.ts')).openBil(path, options)],
  [/\.sea$/i, openSeaMarker],
];

export const FORMAT_NAMES = 'SRTM .hgt tiles, GeoTIFF, DTED, ESRI ASCII or BIL files';

export function openerFor(path: string): Opener | undefined {
  return FORMATS.find(([fileName]) => fileName.test(path))?.[1];
}

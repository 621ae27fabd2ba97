import { readFileSync } from 'node:fs';
import { feature } from 'topojson-client';
import type { GeometryCollection, Topology } from 'topojson-specification';
import { flattenRing } from '../engine/geo/ring.ts';
import { MASK_COLUMNS, MASK_FILE, MASK_ROWS } from '../engine/terrain/land-mask.ts';
import { writeData } from './write-data.ts';

function readRings(): number[][][] {
  const text = readFileSync(new URL(import.meta.resolve('world-atlas/land-10m.json')), 'utf8');
  const world = JSON.parse(text) as Topology<{ land: GeometryCollection }>;
  return feature(world, world.objects.land).features.flatMap(({ geometry }) => {
    if (geometry.type === 'Polygon') return geometry.coordinates;
    return geometry.type === 'MultiPolygon' ? geometry.coordinates.flat() : [];
  });
}

/** Adds the columns at which a ring crosses the middle of each row. */
function addCrossings(ring: number[][], rows: number[][]): void {
  const points = ring.map(([lon, lat]) => [
    ((lon + 180) / 360) * MASK_COLUMNS,
    ((90 - lat) / 180) * MASK_ROWS - 0.5,
  ]);
  for (let index = 1; index < points.length; index++) {
    const [x0, y0] = points[index - 1];
    const [x1, y1] = points[index];
    for (let row = Math.ceil(Math.min(y0, y1)); row < Math.max(y0, y1); row++) {
      const column = Math.round(x0 + ((x1 - x0) * (row - y0)) / (y1 - y0));
      const turns = Math.floor(column / MASK_COLUMNS);
      rows[row].push(column - turns * MASK_COLUMNS);
      // A run that passes 180° is cut there: it ends at the row's east edge and starts again at its west edge.
      if (turns % 2 !== 0) rows[row].push(0, MASK_COLUMNS);
    }
  }
}

/** Two crossings in one column cancel out. */
function shoresOf(crossings: number[]): number[] {
  const shores: number[] = [];
  for (const column of crossings.toSorted((a, b) => a - b)) {
    if (shores.at(-1) === column) shores.pop();
    else shores.push(column);
  }
  return shores;
}

export function buildLandMask(): void {
  const crossings = Array.from({ length: MASK_ROWS }, (): number[] => []);
  for (const ring of readRings()) addCrossings(flattenRing(ring), crossings);
  const rows = crossings.map(shoresOf);
  const offsets = new Uint32Array(MASK_ROWS + 1);
  rows.forEach((row, index) => (offsets[index + 1] = offsets[index] + row.length));
  const shores = Uint16Array.from(rows.flat());
  writeData(MASK_FILE, Buffer.concat([new Uint8Array(offsets.buffer), new Uint8Array(shores.buffer)]));
}

if (import.meta.main) buildLandMask();

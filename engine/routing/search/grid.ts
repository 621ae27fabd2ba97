import { lineBetween, pointsAlong } from '../../geo/geodesic.ts';
import {
  boundsAround,
  METRES_PER_DEGREE,
  RADIANS_PER_DEGREE,
  wrapLon,
  type LatLon,
} from '../../geo/point.ts';
import { fillGrid, latticeFor } from '../../terrain/height-grid.ts';
import type { Window } from '../../terrain/raster.ts';
import type { Terrain } from '../../terrain/terrain.ts';

/** Heights are kept in fifths of a metre above this. */
export const BASE_M = -500;
export const METRES_PER_CODE = 0.2;
export const SEA = -BASE_M / METRES_PER_CODE;
/** Unknown ground is a wall 12 km high, so no hop crosses it. */
export const UNKNOWN = 0xffff;

export const CEILING_SHIFT = 3;
const BAND_ROWS = 64;
const CHUNK_COLUMNS = 256;
const PAD_POSTS = 24;

/**
 * The ground of a corridor, in memory that every thread shares. Each row holds only the columns that the
 * corridor needs, so a long diagonal route costs no more than a straight one.
 */
export interface SearchGrid {
  westX: number;
  northY: number;
  stepX: number;
  stepY: number;
  columns: number;
  rows: number;
  /** A post is `codes[rowStarts[row] + column]`. */
  rowStarts: Int32Array;
  codes: Uint16Array;
  /** What a hop must clear: the ground and its land cover. The same array as `codes` where there is none. */
  tops: Uint16Array;
  /** For each square of 8 posts, the highest post in it and in the squares around it: a level of the pyramid. */
  ceilings: Uint16Array;
  ceilingColumns: number;
}

function shared(bytes: number): SharedArrayBuffer {
  return new SharedArrayBuffer(bytes);
}

/** The columns that each band of rows needs: those within `halfWidthM` of the line. */
function spansOf(
  grid: Omit<SearchGrid, 'codes' | 'tops' | 'ceilings'>,
  line: LatLon[],
  halfWidthM: number,
): [number, number][] {
  const spans = Array.from({ length: grid.rows / BAND_ROWS }, (): [number, number] => [Infinity, -Infinity]);
  const reachRows = halfWidthM / METRES_PER_DEGREE / grid.stepY + PAD_POSTS;
  for (const { lat, lon } of line) {
    const [column, row] = [(lon - grid.westX) / grid.stepX, (grid.northY - lat) / grid.stepY];
    spans.forEach((span, band) => {
      const apartRows = Math.max(0, Math.abs((band + 0.5) * BAND_ROWS - row) - BAND_ROWS / 2);
      if (apartRows >= reachRows) return;
      const bandLat = Math.min(
        89,
        Math.abs(grid.northY - (band + 0.5) * BAND_ROWS * grid.stepY) + BAND_ROWS * grid.stepY,
      );
      const reach =
        (Math.sqrt(reachRows ** 2 - apartRows ** 2) * grid.stepY) /
        grid.stepX /
        Math.cos(bandLat * RADIANS_PER_DEGREE);
      span[0] = Math.min(span[0], Math.max(0, Math.floor((column - reach) / 8) * 8));
      span[1] = Math.max(span[1], Math.min(grid.columns, Math.ceil((column + reach) / 8) * 8));
    });
  }
  return spans.map(([first, end]) => (first < end ? [first, end] : [0, 0]));
}

function encode(
  heightsM: Float32Array,
  columns: number,
  { codes, tops, rowStarts }: SearchGrid,
  top: number,
  left: number,
): void {
  for (let row = 0; row < BAND_ROWS; row++) {
    const start = rowStarts[top + row] + left;
    for (let column = 0; column < columns; column++) {
      codes[start + column] =
        (heightsM[row * columns + column] * (1 / METRES_PER_CODE) + SEA + 0.5) | 0 || UNKNOWN;
    }
    if (tops !== codes) tops.set(codes.subarray(start, start + columns), start);
  }
}

function raiseCeilings(
  { tops, rowStarts, ceilings, ceilingColumns }: SearchGrid,
  top: number,
  left: number,
  columns: number,
): void {
  for (let row = top; row < top + BAND_ROWS; row++) {
    for (let first = left; first < left + columns; first += 8) {
      const square = (row >> CEILING_SHIFT) * ceilingColumns + (first >> CEILING_SHIFT);
      let highest = ceilings[square];
      for (let at = rowStarts[row] + first, end = at + 8; at < end; at++)
        if (tops[at] > highest) highest = tops[at];
      ceilings[square] = highest;
    }
  }
}

/** Widens each square's maximum to take in its neighbours, along the rows and then down the columns. */
function widenCeilings({ ceilings, ceilingColumns }: SearchGrid, spans: [number, number][]): void {
  const squareRows = BAND_ROWS >> CEILING_SHIFT;
  const above = new Uint16Array(ceilingColumns);
  for (const down of [false, true]) {
    for (let row = 0; row < spans.length * squareRows; row++) {
      const [first, end] = spans[Math.floor(row / squareRows)];
      for (let column = first >> CEILING_SHIFT, left = 0; column < end >> CEILING_SHIFT; column++) {
        const at = row * ceilingColumns + column;
        const own = ceilings[at];
        ceilings[at] = Math.max(own, down ? above[column] : left, ceilings[at + (down ? ceilingColumns : 1)]);
        left = own;
        if (down) above[column] = own;
      }
    }
  }
}

/** Reads a corridor, taking every nth post of terrain that is finer than `spacingM`. */
export function corridorGrid(
  terrain: Terrain,
  ends: [LatLon, LatLon],
  halfWidthM: number,
  spacingM: number,
  addCover: (grid: SearchGrid, window: Window) => void,
): SearchGrid {
  const line = lineBetween(...ends);
  const points = pointsAlong(line, Math.ceil((4 * line.distanceM) / halfWidthM) + 1);
  const bounds = boundsAround([points[points.length >> 1], ...points], halfWidthM);
  const lattice = latticeFor(terrain.layersIn(bounds), bounds);
  const stride = Math.max(1, Math.round(spacingM / (lattice.stepY * METRES_PER_DEGREE)));
  const [stepX, stepY] = [lattice.stepX * stride, lattice.stepY * stride];
  const westX = lattice.westX + (Math.floor((bounds.west - lattice.westX) / stepX) - 2 * PAD_POSTS) * stepX;
  const northY = lattice.northY - (Math.floor((lattice.northY - bounds.north) / stepY) - PAD_POSTS) * stepY;
  const columns = 8 * Math.ceil(((bounds.east - westX) / stepX + 2 * PAD_POSTS) / 8);
  const rows = BAND_ROWS * Math.ceil(((northY - bounds.south) / stepY + PAD_POSTS) / BAND_ROWS);
  const frame = {
    westX,
    northY,
    stepX,
    stepY,
    columns,
    rows,
    rowStarts: new Int32Array(shared(4 * rows)),
    ceilingColumns: columns / 8 + 1,
  };
  const middleLon = (bounds.west + bounds.east) / 2;
  const spans = spansOf(
    frame,
    points.map(({ lat, lon }) => ({ lat, lon: wrapLon(lon, middleLon) })),
    1.01 * halfWidthM,
  );
  let count = 0;
  for (let row = 0; row < rows; row++) {
    const [first, end] = spans[Math.floor(row / BAND_ROWS)];
    frame.rowStarts[row] = count - first;
    count += end - first;
  }
  const ceilings = new Uint16Array(shared(2 * frame.ceilingColumns * (rows / 8 + 1)));
  const codes = new Uint16Array(shared(2 * count));
  const hasCover = terrain.landCover.reaches(bounds);
  const grid = { ...frame, codes, tops: hasCover ? new Uint16Array(shared(2 * count)) : codes, ceilings };
  const scratch = new Float32Array(BAND_ROWS * CHUNK_COLUMNS);
  spans.forEach(([first, end], band) => {
    for (let left = first, top = band * BAND_ROWS; left < end; left += CHUNK_COLUMNS) {
      const width = Math.min(CHUNK_COLUMNS, end - left);
      const heightsM = scratch.subarray(0, width * BAND_ROWS);
      fillGrid(terrain, {
        westX: westX + left * stepX,
        northY: northY - top * stepY,
        stepX,
        stepY,
        columns: width,
        rows: BAND_ROWS,
        heightsM,
      });
      encode(heightsM, width, grid, top, left);
      if (hasCover) addCover(grid, { column: left, row: top, columns: width, rows: BAND_ROWS });
      raiseCeilings(grid, top, left, width);
    }
  });
  widenCeilings(grid, spans);
  return grid;
}

export function postM(grid: SearchGrid, column: number, row: number): number {
  return grid.codes[grid.rowStarts[row] + column] * METRES_PER_CODE + BASE_M;
}

/** The distances between posts at a row. */
export function postSpacingM(grid: SearchGrid, row: number): { acrossM: number; downM: number } {
  const lonScale = Math.cos((grid.northY - row * grid.stepY) * RADIANS_PER_DEGREE);
  return { acrossM: grid.stepX * METRES_PER_DEGREE * lonScale, downM: grid.stepY * METRES_PER_DEGREE };
}

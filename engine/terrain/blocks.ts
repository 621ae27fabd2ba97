import { wrapLon, type LatLon } from '../geo/point.ts';
import { bilinearM } from './bilinear.ts';
import { readPosts, type Mosaic } from './mosaic.ts';
import { intersect, postPosition, type Lattice, type Window } from './raster.ts';
import { isSeabed } from './sea.ts';

export const BLOCK_SHIFT = 8;
/** Ground is loaded and cached in square blocks of this many cells a side. */
export const BLOCK_CELLS = 1 << BLOCK_SHIFT;
/** Neighbouring blocks repeat their common posts, so that every cell has all four corners in one block. */
export const BLOCK_POSTS = BLOCK_CELLS + 1;

/** A point's place on a lattice, in posts. */
export function latticePosition(lattice: Lattice, point: LatLon): [column: number, row: number] {
  const [x, y] = lattice.projection?.toXY(point) ?? [point.lon, point.lat];
  return [(x - lattice.westX) / lattice.stepX, (lattice.northY - y) / lattice.stepY];
}

function heightFromFilesM(mosaics: readonly Mosaic[], point: LatLon): number {
  for (const mosaic of mosaics) {
    const [u, v] = latticePosition(mosaic, { lat: point.lat, lon: wrapLon(point.lon) });
    const [column, row] = [Math.floor(u), Math.floor(v)];
    const posts = readPosts(mosaic, { column, row, columns: 2, rows: 2 });
    const heightM = posts ? bilinearM(posts, 0, 2, u - column, v - row) : NaN;
    if (!Number.isNaN(heightM)) return heightM;
  }
  return NaN;
}

function grown({ column, row, columns, rows }: Window, posts: number): Window {
  return { column: column - posts, row: row - posts, columns: columns + 2 * posts, rows: rows + 2 * posts };
}

/**
 * Tiles of different resolutions share no posts, which would leave a strip one cell wide between them.
 * The ring of posts just outside each file is taken from the other grids to close it.
 */
function closeSeams(posts: Float32Array, window: Window, mosaic: Mosaic, others: readonly Mosaic[]): void {
  for (const piece of mosaic.pieces) {
    const ring = grown(piece, 1);
    const edges = [
      { ...ring, rows: 1 },
      { ...ring, row: ring.row + ring.rows - 1, rows: 1 },
      { ...ring, columns: 1 },
      { ...ring, column: ring.column + ring.columns - 1, columns: 1 },
    ];
    for (const edge of edges.map((side) => intersect(side, window))) {
      for (let step = 0; edge && step < edge.columns * edge.rows; step++) {
        const column = edge.column + (step % edge.columns);
        const row = edge.row + Math.floor(step / edge.columns);
        const index = (row - window.row) * window.columns + column - window.column;
        if (Number.isNaN(posts[index]))
          posts[index] = heightFromFilesM(others, postPosition(mosaic, column, row));
      }
    }
  }
}

function raiseSeabed(posts: Float32Array, window: Window, lattice: Lattice): void {
  for (let index = 0; index < posts.length; index++) {
    if (!(posts[index] < 0)) continue;
    const row = Math.floor(index / window.columns);
    const point = postPosition(lattice, window.column + index - row * window.columns, window.row + row);
    if (isSeabed({ lat: point.lat, lon: wrapLon(point.lon) }, posts[index])) posts[index] = 0;
  }
}

/** The surface that a radio path meets over one block, or null where the mosaic has nothing. */
export function loadBlock(
  mosaic: Mosaic,
  others: readonly Mosaic[],
  across: number,
  down: number,
): Float32Array | null {
  const window = {
    column: across * BLOCK_CELLS,
    row: down * BLOCK_CELLS,
    columns: BLOCK_POSTS,
    rows: BLOCK_POSTS,
  };
  const near = { ...mosaic, pieces: mosaic.pieces.filter((piece) => intersect(piece, grown(window, 1))) };
  if (near.pieces.length === 0) return null;
  const posts = readPosts(near, window) ?? new Float32Array(BLOCK_POSTS ** 2).fill(NaN);
  if (others.length > 0) closeSeams(posts, window, near, others);
  raiseSeabed(posts, window, mosaic);
  return posts;
}

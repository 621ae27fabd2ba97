import { contours } from 'd3-contour';
import type { Pixel } from '../svg.ts';

/** Values in rows: NaN where unknown. Lines through them are given in columns and rows. */
export interface Field {
  values: Float32Array;
  columns: number;
  rows: number;
}

/** The outlines of all that is at or above a level. They close half a cell outside the field. */
export function ringsAt({ values, columns, rows }: Field, level: number): Pixel[][] {
  return contours()
    .size([columns, rows])
    .contour(Array.from(values), level)
    .coordinates.flat()
    .map((ring) => ring.map(([x, y]) => [x - 0.5, y - 0.5]));
}

/** The lowest and highest known values. */
export function rangeOf({ values }: Field): [low: number, high: number] {
  let [low, high] = [Infinity, -Infinity];
  for (let index = 0; index < values.length; index++) {
    if (values[index] < low) low = values[index];
    if (values[index] > high) high = values[index];
  }
  return [low, high];
}

/**
 * The sides by which a line enters and leaves a cell, clockwise from the top, for each set of corners that are
 * above it: 1 top left, 2 top right, 4 bottom right, 8 bottom left. High ground is always on the same hand.
 */
const CROSSINGS = '|30|01|31|12|3012|02|32|23|20|0123|21|13|10|03|'
  .split('|')
  .map((sides) => Array.from(sides, Number));

/** For each level, pairs of edges that its line joins. Edge 2n runs right from value n, and 2n + 1 down from it. */
function crossingsOf({ values, columns }: Field, first: number, step: number, count: number): number[][] {
  const found = Array.from({ length: count }, (): number[] => []);
  const sides = [0, 3, 2 * columns, 1];
  for (let at = 0; at < values.length - columns; at++) {
    if ((at + 1) % columns === 0) continue;
    const a = values[at];
    const b = values[at + 1];
    const c = values[at + columns + 1];
    const d = values[at + columns];
    const last = Math.min(count - 1, (Math.max(a, b, c, d) - first) / step + 1e-6);
    // With an unknown corner these bounds are NaN, and the cell has no line.
    for (let n = Math.max(0, Math.ceil((Math.min(a, b, c, d) - first) / step - 1e-6)); n <= last; n++) {
      const level = first + n * step;
      const above = (a > level ? 1 : 0) + (b > level ? 2 : 0) + (c > level ? 4 : 0) + (d > level ? 8 : 0);
      for (const side of CROSSINGS[above]) found[n].push(2 * at + sides[side]);
    }
  }
  return found;
}

/**
 * The contours at `count` levels, by marching squares. A ring ends where it began. Unlike d3-contour's outlines
 * they stop at a void or an edge, and all levels take one pass.
 */
export function isolinesOf(field: Field, first: number, step: number, count: number): Pixel[][][] {
  const { values, columns } = field;
  const next = new Int32Array(2 * values.length).fill(-1);
  const ledTo = new Int32Array(2 * values.length).fill(-1);
  return crossingsOf(field, first, step, count).map((pairs, n) => {
    for (let pair = 0; pair < pairs.length; pair += 2) {
      next[pairs[pair]] = pairs[pair + 1];
      ledTo[pairs[pair + 1]] = n;
    }
    const follow = (start: number): Pixel[] => {
      const run: Pixel[] = [];
      for (let edge = start; edge >= 0;) {
        const at = edge >> 1;
        const down = edge & 1;
        const share = (first + n * step - values[at]) / (values[at + (down ? columns : 1)] - values[at]);
        run.push([(at % columns) + share * (1 - down), Math.floor(at / columns) + share * down]);
        const after = next[edge];
        next[edge] = -1;
        edge = after;
      }
      return run;
    };
    const runs: Pixel[][] = [];
    // Open lines first, each from its start: what is then left is rings.
    for (const rings of [false, true])
      for (let pair = 0; pair < pairs.length; pair += 2)
        if (next[pairs[pair]] >= 0 && (rings || ledTo[pairs[pair]] !== n)) runs.push(follow(pairs[pair]));
    return runs;
  });
}

import type { Posts } from './bilinear.ts';
import { BLOCK_CELLS, BLOCK_POSTS, BLOCK_SHIFT } from './block-size.ts';

/** The finest level holds the highest post of every 4 by 4. */
export const FIRST_LEVEL = 2;

/** Where each level starts in a block's pyramid. Level n has a value for every 2^n posts a side. */
const LEVEL_STARTS = [0, 0, 0];
for (let level = FIRST_LEVEL; level <= BLOCK_SHIFT; level++) {
  LEVEL_STARTS.push(LEVEL_STARTS[level] + (BLOCK_CELLS >> level) ** 2);
}

/** A block's maxima at every level, in one array. A square with no known post is -Infinity. */
export function buildPyramid(posts: Posts): Float32Array {
  const pyramid = new Float32Array(LEVEL_STARTS[BLOCK_SHIFT + 1]).fill(-Infinity);
  for (let row = 0; row < BLOCK_CELLS; row++) {
    const rowStart = pyramidIndex(FIRST_LEVEL, 0, row);
    for (let column = 0; column < BLOCK_CELLS; column++) {
      const at = rowStart + (column >> FIRST_LEVEL);
      const heightM = posts[row * BLOCK_POSTS + column];
      if (heightM > pyramid[at]) pyramid[at] = heightM;
    }
  }
  for (let level = FIRST_LEVEL; level < BLOCK_SHIFT; level++) {
    for (let row = 0; row < BLOCK_CELLS; row += 1 << level) {
      for (let column = 0; column < BLOCK_CELLS; column += 1 << level) {
        const above = pyramidIndex(level + 1, column, row);
        pyramid[above] = Math.max(pyramid[above], pyramid[pyramidIndex(level, column, row)]);
      }
    }
  }
  return pyramid;
}

/** The place in a pyramid of the square that holds a post of the block. */
export function pyramidIndex(level: number, column: number, row: number): number {
  return LEVEL_STARTS[level] + (row >> level) * (BLOCK_CELLS >> level) + (column >> level);
}

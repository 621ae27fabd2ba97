import { BLOCK_POSTS } from './block-size.ts';
import type { Mosaic } from './mosaic.ts';
import { intersect, type Window } from './raster.ts';

/** In a pair of 16-bit posts, the bits that are set by any height outside 0 to 8,191 m. */
const UNUSUAL_BITS = 0xe000e000 | 0;

function isPlain(posts: Int16Array): boolean {
  const pairs = new Int32Array(posts.buffer, 0, posts.length >> 1);
  let bits = posts[posts.length - 1];
  for (let index = 0; index < pairs.length; index++) bits |= pairs[index];
  return (bits & UNUSUAL_BITS) === 0;
}

/**
 * The common case, twenty times faster than `readPosts`: 16-bit tiles that cover the block, with no void
 * and nothing below sea level, are copied as stored. False where it does not apply.
 */
export function copyPlainBlock(mosaic: Mosaic, window: Window, posts: Int16Array): boolean {
  const indexOf = (column: number, row: number): number =>
    (row - window.row) * BLOCK_POSTS + column - window.column;
  const eachPost = ({ column, row, columns, rows }: Window, visit: (index: number) => void): void => {
    for (let step = 0; step < columns * rows; step++)
      visit(indexOf(column, row) + step * (columns === 1 ? BLOCK_POSTS : 1));
  };
  const done: Window[] = [];
  // As bytes, which is many times quicker: every post starts as -1.
  new Uint8Array(posts.buffer).fill(0xff);
  for (const piece of mosaic.pieces) {
    const part = intersect(window, piece);
    if (!part) continue;
    const edges = done.flatMap((earlier) => intersect(earlier, part) ?? []);
    if (!piece.raster.copyStored || edges.some((edge) => edge.columns > 1 && edge.rows > 1)) return false;
    const earlierM: number[] = [];
    for (const edge of edges) eachPost(edge, (index) => earlierM.push(posts[index]));
    const local = { ...part, column: part.column - piece.column, row: part.row - piece.row };
    piece.raster.copyStored(local, posts.subarray(indexOf(part.column, part.row)), BLOCK_POSTS);
    let next = 0;
    for (const edge of edges)
      eachPost(edge, (index) => (posts[index] = Math.max(posts[index], earlierM[next++])));
    done.push(part);
  }
  return isPlain(posts);
}

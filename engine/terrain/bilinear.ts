/** Heights in metres, NaN where missing. Whole numbers with none missing are kept in half the memory. */
export type Posts = Float32Array | Int16Array;

/** A post that weighs less than this may be missing: the point is on the cell's edge, to within rounding. */
const NEGLIGIBLE_WEIGHT = 1e-4;

function withMissingCorner(posts: Posts, at: number, rowLength: number, east: number, south: number): number {
  let sumM = 0;
  let weights = 0;
  for (let corner = 0; corner < 4; corner++) {
    const weight = (corner & 1 ? east : 1 - east) * (corner & 2 ? south : 1 - south);
    const heightM = posts[at + (corner & 1) + (corner & 2 ? rowLength : 0)];
    if (Number.isNaN(heightM)) continue;
    sumM += weight * heightM;
    weights += weight;
  }
  return weights > 1 - NEGLIGIBLE_WEIGHT ? sumM / weights : NaN;
}

/** The height inside the cell whose north-west post is `posts[at]`. NaN if it depends on a missing post. */
export function bilinearM(posts: Posts, at: number, rowLength: number, east: number, south: number): number {
  const northM = posts[at] + (posts[at + 1] - posts[at]) * east;
  const below = at + rowLength;
  const southM = posts[below] + (posts[below + 1] - posts[below]) * east;
  const heightM = northM + (southM - northM) * south;
  return Number.isNaN(heightM) ? withMissingCorner(posts, at, rowLength, east, south) : heightM;
}

import type { SearchGrid } from './grid.ts';

/**
 * The arguments of `findCrest`: the column and row of each end, then the height code allowed at each end.
 * The last slot takes its answer. Passed in an array, since the engine would box each number of a call.
 */
export const STRETCH = new Float64Array(7);

/** Finds the cell edge on a stretch where the ground most exceeds what is allowed, as a share of the stretch. */
export function findCrest({ tops, rowStarts }: SearchGrid): boolean {
  const u0 = STRETCH[0];
  const v0 = STRETCH[1];
  const across = STRETCH[2] - u0;
  const down = STRETCH[3] - v0;
  const allowed = STRETCH[4];
  const rise = STRETCH[5] - allowed;
  let most = 0;
  let crest = -1;

  const perColumn = 1 / across;
  for (
    let column = ((across < 0 ? u0 + across : u0) + 1) | 0, last = (across < 0 ? u0 : u0 + across) | 0;
    column <= last;
    column++
  ) {
    const share = (column - u0) * perColumn;
    const v = v0 + down * share;
    const row = v | 0;
    const north = tops[rowStarts[row] + column];
    const excess = north + (tops[rowStarts[row + 1] + column] - north) * (v - row) - allowed - rise * share;
    if (excess > most) {
      most = excess;
      crest = share;
    }
  }

  const perRow = 1 / down;
  for (
    let row = ((down < 0 ? v0 + down : v0) + 1) | 0, last = (down < 0 ? v0 : v0 + down) | 0;
    row <= last;
    row++
  ) {
    const share = (row - v0) * perRow;
    const u = u0 + across * share;
    const at = rowStarts[row] + (u | 0);
    const excess = tops[at] + (tops[at + 1] - tops[at]) * (u - (u | 0)) - allowed - rise * share;
    if (excess > most) {
      most = excess;
      crest = share;
    }
  }
  STRETCH[6] = crest;
  return crest >= 0;
}

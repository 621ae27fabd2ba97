import type { Fan } from './fan.ts';

/** A void post spoils the four cells around it, and with them every ray that stands for a line through one. */
function shade(fan: Fan, column: number, row: number, knownM: Float32Array): void {
  const { ray, atM } = fan.locate(column, row);
  if (atM > fan.radiusM + fan.diagonalM) return;
  const turns = [-1, 1].flatMap((across) =>
    [-1, 1].map((down) => {
      const turn = fan.locate(column + across, row + down).ray - ray;
      return turn - fan.rays * Math.round(turn / fan.rays);
    }),
  );
  const last = Math.ceil(ray + Math.max(...turns));
  for (let each = Math.floor(ray + Math.min(...turns)); each <= last; each++) {
    const index = (each + 2 * fan.rays) % fan.rays;
    knownM[index] = Math.min(knownM[index], atM - fan.diagonalM);
  }
}

/** How far the ground is known along each ray, and on either side of it as far as the next. */
export function knownReachM(fan: Fan): Float32Array {
  const { heightsM, columns, rows } = fan.grid;
  const knownM = new Float32Array(fan.rays).fill(Infinity);
  if (!heightsM.includes(NaN)) return knownM;
  const isVoid = (index: number): boolean => Number.isNaN(heightsM[index]);
  for (let row = 1; row < rows - 1; row++) {
    for (let column = 1, index = row * columns + 1; column < columns - 1; column++, index++) {
      if (!Number.isNaN(heightsM[index])) continue;
      const buried =
        isVoid(index - 1) && isVoid(index + 1) && isVoid(index - columns) && isVoid(index + columns);
      if (!buried) shade(fan, column, row, knownM);
    }
  }
  return knownM;
}

import { distanceBetweenM, lineBetween, offsetFrom } from '../../geo/geodesic.ts';
import { boundsAround, METRES_PER_DEGREE } from '../../geo/point.ts';
import type { HeightGrid } from '../../terrain/height-grid.ts';
import type { Obstacle } from '../types.ts';
import { centreOf, columnAt, rowAt } from './cells.ts';

/** How far obstacles stand above the trees, by post. Each fills every cell that it touches, however thin it is. */
export function obstaclePosts(
  grid: HeightGrid,
  obstacles: readonly Obstacle[],
  treesM: number,
): Map<number, number> {
  const risesM = new Map<number, number>();
  for (const { start, end, widthM, heightM } of obstacles) {
    const reachM = widthM / 2 + Math.hypot(grid.stepX, grid.stepY) * METRES_PER_DEGREE;
    const spine = lineBetween(start, end ?? start);
    const box = boundsAround([spine.from, spine.to], reachM + spine.distanceM / 50);
    const lastRow = Math.min(grid.rows - 1, rowAt(grid, box.south));
    const lastColumn = Math.min(grid.columns - 1, columnAt(grid, box.east));
    for (let row = Math.max(0, rowAt(grid, box.north)); row <= lastRow; row++) {
      for (let column = Math.max(0, columnAt(grid, box.west)); column <= lastColumn; column++) {
        const post = centreOf(grid, column, row);
        const { alongM, rightM } = offsetFrom(spine, post);
        const awayM =
          alongM > spine.distanceM
            ? distanceBetweenM(spine.to, post)
            : Math.hypot(Math.min(0, alongM), rightM);
        const index = row * grid.columns + column;
        if (awayM <= reachM && heightM - treesM > (risesM.get(index) ?? 0))
          risesM.set(index, heightM - treesM);
      }
    }
  }
  return risesM;
}

import { judgeHop } from '../../engine/path/clearance.ts';
import { centreOf, HIDDEN, SEEN } from '../../engine/path/viewshed/cells.ts';
import { cellsInSight, viewshedOf } from '../../engine/path/viewshed/viewshed.ts';

/** Of the sampled cells that exact profiles find seen, and hidden, the shares that the viewshed agrees on. */
export function agreement(
  land,
  observer,
  { radiusM = 50_000, targetM = 30, criteria = [{ k: 4 / 3, fresnelShare: 0 }], samples = 4000 } = {},
) {
  const frequencyMHz = 6175;
  const map = cellsInSight(viewshedOf(land, { observers: [observer], radiusM, criteria, frequencyMHz }), [
    targetM,
  ]);
  const totals = [0, 0];
  const agreed = [0, 0];
  for (let sample = 1; sample <= samples; sample++) {
    const column = Math.floor(((sample * 0.754877666) % 1) * map.columns);
    const row = Math.floor(((sample * 0.569840291) % 1) * map.rows);
    const code = map.cells[row * map.columns + column];
    const hop = judgeHop(land, observer, centreOf(map, column, row), [observer.heightM, targetM], {
      frequencyMHz,
      rule: criteria,
    });
    if (hop.distanceM > radiusM - 50 || hop.verdict === 'unknown') continue;
    const exact = hop.verdict === 'clear' ? SEEN : HIDDEN;
    totals[exact]++;
    if (code === exact) agreed[exact]++;
  }
  return { seen: agreed[SEEN] / totals[SEEN], hidden: agreed[HIDDEN] / totals[HIDDEN], totals, map };
}

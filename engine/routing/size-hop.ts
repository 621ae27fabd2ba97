import type { LatLon } from '../geo/point.ts';
import { checkClearance, type Radio } from '../path/clearance.ts';
import { passingPath, type Landscape } from '../path/path.ts';
import { cheapestHeights, leastEqualM, roundUpM, tradeOffOf, type HeightRange } from '../path/trade-off.ts';
import type { Clearance, Heights } from '../path/types.ts';

export interface TowerLimits extends Radio {
  minTowerM: number;
  maxTowerM: number;
}

/** A place for an antenna, and the tower that already stands there, whose height costs nothing more. */
export interface HopEnd extends LatLon {
  towerM?: number;
  /** An existing tower's height, which is also its limit. */
  existingTowerM?: number;
  /** The height below which its antennas do not start, and its own limit in place of the project's. */
  mastM?: number;
  maxTowerM?: number;
}

export interface SizedHop extends Clearance {
  distanceM: number;
  heightsM: Heights;
  leastEqualM: number | null;
}

export function towerRange(
  { towerM = 0, mastM = 0, existingTowerM, maxTowerM }: Omit<HopEnd, keyof LatLon>,
  limits: TowerLimits,
): HeightRange {
  const maxM = existingTowerM ?? maxTowerM ?? Math.max(limits.maxTowerM, towerM, mastM);
  return { minM: Math.min(maxM, Math.max(limits.minTowerM, towerM, mastM)), maxM };
}

/** The cheapest antennas that clear a hop: the tallest allowed where none do, and the shortest on unknown ground. */
export function sizeHop(land: Landscape, from: HopEnd, to: HopEnd, limits: TowerLimits): SizedHop {
  const path = passingPath(land, from, to);
  const tradeOff = tradeOffOf(path, limits);
  const [fromRange, toRange] = [towerRange(from, limits), towerRange(to, limits)];
  const heightsM: Heights = tradeOff
    ? (cheapestHeights(tradeOff, fromRange, toRange) ?? [fromRange.maxM, toRange.maxM])
    : [fromRange.minM, toRange.minM];
  return {
    ...checkClearance(path, heightsM, limits),
    distanceM: path.line.distanceM,
    heightsM,
    leastEqualM: tradeOff && roundUpM(leastEqualM(tradeOff)),
  };
}

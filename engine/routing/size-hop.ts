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
}

export interface SizedHop extends Clearance {
  distanceM: number;
  heightsM: Heights;
  leastEqualM: number | null;
}

/** The cheapest antennas that clear a hop: the tallest allowed where none do, and the shortest on unknown ground. */
export function sizeHop(land: Landscape, from: HopEnd, to: HopEnd, limits: TowerLimits): SizedHop {
  const path = passingPath(land, from, to);
  const tradeOff = tradeOffOf(path, limits);
  const [fromRange, toRange] = [from, to].map(({ towerM = 0 }): HeightRange => ({
    minM: Math.max(limits.minTowerM, towerM),
    maxM: Math.max(limits.maxTowerM, towerM),
  }));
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

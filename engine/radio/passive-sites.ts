import { angleBetweenDeg, distanceBetweenM, lineBetween } from '../geo/geodesic.ts';
import { boundsAround, type LatLon } from '../geo/point.ts';
import { checkClearance, type Radio } from '../path/clearance.ts';
import { isHopLength, passingPath, type Landscape } from '../path/path.ts';
import { leastToM, roundUpM, tradeOffOf } from '../path/trade-off.ts';
import type { Heights } from '../path/types.ts';
import { spreadOut, squareSummits, type Summit } from '../routing/summits.ts';
import type { Catalogue } from './catalogue.ts';
import type { Passive } from './link-schema.ts';
import { dishGainDb, freeSpaceLossDb } from './methods/antennas.ts';
import { billboardGainDb } from './methods/reflectors.ts';
import { WIDEST_BILLBOARD_DEG } from './passives.ts';

export interface PassiveSite extends LatLon {
  groundM: number;
  passive: Passive;
  /** The height of its centre above the ground. */
  heightM: number;
  legsM: [number, number];
  /** Between the two legs, as seen from the passive. */
  angleDeg: number;
  /** What it loses beyond free space over the direct path. */
  extraLossDb: number;
}

const PROPOSALS = 5;
const TESTED = 500;
const LOWEST_M = 5;
const TALLEST_M = 30;
const NEAREST_M = 100;

export interface PassiveRequest {
  ends: readonly [LatLon, LatLon];
  heightsM: Heights;
  radio: Radio;
  catalogue: Catalogue;
}

/** The largest billboard, or the largest dishes where the legs are too near a straight line for one. */
export function passiveFor(angleDeg: number, catalogue: Catalogue): Passive {
  const dish = catalogue.all('dish').reduce((a, b) => (b.diameterM > a.diameterM ? b : a));
  if (angleDeg > WIDEST_BILLBOARD_DEG) return { kind: 'dishes', dishKey: dish.key, feederLossDb: 0.5 };
  const billboards = catalogue.all('reflector').filter((each) => each.use === 'billboard');
  return {
    kind: 'billboard',
    reflectorKey: billboards.reduce((a, b) => (b.widthM * b.lengthM > a.widthM * a.lengthM ? b : a)).key,
  };
}

function siteAt(
  summit: Summit,
  { ends, radio: { frequencyMHz }, catalogue }: PassiveRequest,
): Omit<PassiveSite, 'heightM'> {
  const [first, second] = ends.map((end) => lineBetween(summit, end));
  const angleDeg = angleBetweenDeg(first.azimuthDeg, second.azimuthDeg);
  const passive = passiveFor(angleDeg, catalogue);
  const dish = passive.kind === 'dishes' ? catalogue.get('dish', passive.dishKey) : null;
  const gainDb =
    passive.kind === 'dishes'
      ? 2 * dishGainDb(dish!.diameterM, frequencyMHz, dish!.efficiency) - passive.feederLossDb
      : billboardGainDb(catalogue.get('reflector', passive.reflectorKey), angleDeg, frequencyMHz);
  const lossDb = (distanceM: number): number => freeSpaceLossDb(Math.max(1, distanceM), frequencyMHz);
  // In the near field a passive stops gaining, so no site is credited with beating its long leg alone.
  const throughDb = Math.max(
    lossDb(first.distanceM) + lossDb(second.distanceM) - gainDb,
    lossDb(Math.max(first.distanceM, second.distanceM)),
  );
  return {
    ...summit,
    passive,
    legsM: [first.distanceM, second.distanceM],
    angleDeg,
    extraLossDb: throughDb - lossDb(distanceBetweenM(...ends)),
  };
}

/** Summits that both antennas of a hop can see as they stand, by the least loss. A passive is best near an end. */
export function passiveSitesFor(land: Landscape, request: PassiveRequest): PassiveSite[] {
  const { ends, heightsM, radio } = request;
  const lengthM = distanceBetweenM(...ends);
  const summits = [
    ...squareSummits(
      land.terrain,
      boundsAround(ends, Math.min(15_000, lengthM / 2)),
      Math.max(300, lengthM / 40),
    ),
    ...ends.flatMap((end) =>
      squareSummits(land.terrain, boundsAround([end], Math.min(4000, lengthM / 2)), 400),
    ),
  ];
  const all = summits
    .map((summit) => siteAt(summit, request))
    .filter(({ legsM }) => Math.min(...legsM) > NEAREST_M && isHopLength(Math.max(...legsM)));
  const byLoss = (a: { extraLossDb: number }, b: { extraLossDb: number }): number =>
    a.extraLossDb - b.extraLossDb;
  const tested = new Set([
    ...all.toSorted(byLoss).slice(0, TESTED),
    ...all.toSorted((a, b) => b.groundM - a.groundM).slice(0, TESTED),
  ]);
  const seen = [...tested].flatMap((site) => {
    let heightM = LOWEST_M;
    for (const end of site.legsM[0] < site.legsM[1] ? [0, 1] : [1, 0]) {
      const path = passingPath(land, ends[end], site);
      const isClear = checkClearance(path, [heightsM[end], TALLEST_M], radio).verdict === 'clear';
      const tradeOff = isClear && tradeOffOf(path, radio);
      if (!tradeOff) return [];
      heightM = Math.max(heightM, roundUpM(leastToM(tradeOff, heightsM[end])));
    }
    return heightM <= TALLEST_M + 1 ? { ...site, heightM } : [];
  });
  return spreadOut(seen.toSorted(byLoss), Math.max(500, lengthM / 40), PROPOSALS);
}

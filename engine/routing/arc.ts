import {
  angleBetweenDeg,
  destination,
  distanceBetweenM,
  lineBetween,
  offsetFrom,
  type Line,
} from '../geo/geodesic.ts';
import { boundsAround, positionOf, type LatLon } from '../geo/point.ts';
import type { Landscape } from '../path/path.ts';
import { tileNameAt } from '../terrain/tile-name.ts';
import { sizeHop, type HopEnd, type TowerLimits } from './size-hop.ts';
import { spreadOut, squareSummits, type Summit } from './summits.ts';
import type { Arc, HighPoint } from './types.ts';

const HALF_ANGLE_DEG = 35;
/** 25 to 35 miles, for an arc of 30. */
const BAND_SHARE = 1 / 6;
const POINTS_TESTED = 240;
const POINTS_OFFERED = 10;
/** In ranking, a metre of tower weighs as much as this much more distance still to go. */
const DISTANCE_PER_TOWER_METRE = 400;

export interface ArcRequest {
  from: HopEnd;
  toward: HopEnd;
  /** The main location before `from`, where the preferred line starts. */
  lineStart: LatLon;
  radiusM: number;
}

function rankOf(point: HighPoint): number {
  const towersM =
    point.verdict === 'clear' ? point.heightsM[0] + point.heightsM[1] : 1e4 + (point.leastEqualM ?? 1e4);
  // Of two summits that are much alike, the higher sees further on the next hop.
  return towersM * DISTANCE_PER_TOWER_METRE + point.remainingM - 10 * point.groundM;
}

function judge(
  land: Landscape,
  request: ArcRequest,
  preferred: Line,
  place: Summit & HopEnd,
  limits: TowerLimits,
): HighPoint {
  const { verdict, heightsM, leastEqualM, distanceM } = sizeHop(land, request.from, place, limits);
  return {
    ...positionOf(place),
    groundM: place.groundM,
    distanceM,
    offsetM: offsetFrom(preferred, place).rightM,
    remainingM: distanceBetweenM(place, request.toward),
    verdict,
    heightsM,
    leastEqualM,
  };
}

/** The handbook's arc: the high points about `radiusM` from a site, toward the next, each with its hop judged. */
export function swingArc(land: Landscape, request: ArcRequest, limits: TowerLimits): Arc {
  const { from, toward, radiusM } = request;
  const { azimuthDeg, distanceM } = lineBetween(from, toward);
  const innerM = radiusM * (1 - BAND_SHARE);
  const outerM = radiusM * (1 + BAND_SHARE);
  const outline = [innerM, radiusM, outerM].flatMap((reachM) =>
    Array.from({ length: 15 }, (_, step) =>
      destination(from, azimuthDeg + HALF_ANGLE_DEG * (step / 7 - 1), reachM),
    ),
  );
  const inBand = squareSummits(land.terrain, boundsAround(outline, radiusM / 100), radiusM / 60).filter(
    (summit) => {
      const line = lineBetween(from, summit);
      return (
        line.distanceM >= innerM &&
        line.distanceM <= outerM &&
        angleBetweenDeg(line.azimuthDeg, azimuthDeg) <= HALF_ANGLE_DEG
      );
    },
  );
  const preferred = lineBetween(request.lineStart, toward);
  const tested = spreadOut(
    inBand.toSorted((a, b) => b.groundM - a.groundM),
    radiusM / 28,
    POINTS_TESTED,
  )
    .map((summit) => judge(land, request, preferred, summit, limits))
    .toSorted((a, b) => rankOf(a) - rankOf(b));
  const groundM = land.terrain.groundM(toward);
  const inReach = distanceM <= outerM && distanceM >= 1 && groundM !== null;
  return {
    centre: positionOf(from),
    azimuthDeg,
    halfAngleDeg: HALF_ANGLE_DEG,
    radiusM,
    innerM,
    outerM,
    highPoints: spreadOut(tested, radiusM / 9, POINTS_OFFERED),
    direct: inReach ? judge(land, request, preferred, { ...toward, groundM }, limits) : null,
    missingTiles: [
      ...new Set([from, ...outline].filter((point) => land.terrain.groundM(point) === null).map(tileNameAt)),
    ],
  };
}

/** The summit between two ends that best serves as one repeater, or null where there is no dry, known ground. */
export function bestRepeaterBetween(
  land: Landscape,
  from: HopEnd,
  to: HopEnd,
  limits: TowerLimits,
): LatLon | null {
  const line = lineBetween(from, to);
  const reachM = Math.min(20_000, line.distanceM / 5);
  const between = squareSummits(land.terrain, boundsAround([from, to], reachM), line.distanceM / 80).filter(
    (summit) => {
      const { alongM, rightM } = offsetFrom(line, summit);
      return Math.abs(rightM) <= reachM && Math.abs(alongM / line.distanceM - 0.5) <= 0.45;
    },
  );
  const scored = spreadOut(
    between.toSorted((a, b) => b.groundM - a.groundM),
    line.distanceM / 30,
    150,
  ).map((summit) => {
    const hops = [from, to].map((end) => sizeHop(land, end, summit, limits));
    const failingM = hops.reduce(
      (sum, hop) => sum + (hop.verdict === 'clear' ? 0 : 1e4 + (hop.leastEqualM ?? 1e4)),
      0,
    );
    const towersM =
      hops[0].heightsM[0] + hops[1].heightsM[0] + Math.max(hops[0].heightsM[1], hops[1].heightsM[1]);
    return {
      summit,
      score: (failingM + towersM) * DISTANCE_PER_TOWER_METRE + Math.max(...hops.map((hop) => hop.distanceM)),
    };
  });
  const best = scored.toSorted((a, b) => a.score - b.score).at(0);
  return best ? positionOf(best.summit) : null;
}

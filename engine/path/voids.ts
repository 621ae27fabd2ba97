import { destination, pointAlong, type Line } from '../geo/geodesic.ts';
import { boundsContain, type LatLon } from '../geo/point.ts';
import { pieceStartM, type GroundPieces } from '../terrain/pieces.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Span } from './types.ts';

const WIDEST_VOID_M = 500;
const STEP_M = 25;

/** The highest rim to the left and right of a point in a void, or null where the void is too wide. */
function rimAcrossM(terrain: Terrain, point: LatLon, azimuthDeg: number): number | null {
  let widthM = 0;
  let highestM = -Infinity;
  for (const turnDeg of [-90, 90]) {
    let groundM: number | null = null;
    for (let outM = STEP_M; groundM === null; outM += STEP_M) {
      if ((widthM += STEP_M) > WIDEST_VOID_M + 2 * STEP_M) return null;
      groundM = terrain.groundM(destination(point, azimuthDeg + turnDeg, outM));
    }
    highestM = Math.max(highestM, groundM);
  }
  return highestM;
}

/**
 * Fills, in place, each void that is at most 500 m along the line and across it. The fill is level with
 * the highest of its four rims, since voids often hide crests. An absent tile is never filled.
 */
export function fillVoids(terrain: Terrain, line: Line, pieces: GroundPieces): Span[] {
  const { startM, endM, untilM, bowM } = pieces;
  const filled: Span[] = [];
  for (let first = 1; first < untilM.length; first++) {
    if (!Number.isNaN(startM[first]) || Number.isNaN(startM[first - 1])) continue;
    let end = first;
    while (Number.isNaN(startM[end])) end++;
    const [fromM, toM] = [pieceStartM(pieces, first), untilM[end - 1]];
    const middle = pointAlong(line, (fromM + toM) / 2);
    const isSmall =
      end < untilM.length &&
      toM - fromM <= WIDEST_VOID_M &&
      terrain.coverage.some((box) => boundsContain(box, middle));
    const acrossM = isSmall ? rimAcrossM(terrain, middle, line.azimuthDeg) : null;
    if (acrossM === null) continue;
    const heightM = Math.max(acrossM, endM[first - 1], startM[end]);
    for (const heightsM of [startM, endM]) heightsM.fill(heightM, first, end);
    bowM.fill(0, first, end);
    filled.push({ fromM, toM });
  }
  return filled;
}

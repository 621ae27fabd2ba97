import { bulgeM, fresnelRadiusM } from './geometry.ts';
import { groundInPieceM, missingTilesOf, pieceStartM, type Path } from './path.ts';
import { BARE_SIGHT_LINE, criteriaOf, type Criterion } from './rules.ts';
import type { Clearance, Heights, PathSettings, Verdict } from './types.ts';

export type Radio = Pick<PathSettings, 'frequencyMHz' | 'rule'>;

export interface WorstPoint {
  marginM: number;
  atM: number;
}

const SAMPLES_PER_PIECE = 8;
const GOLDEN_SHARE = (3 - Math.sqrt(5)) / 2;

/** How far above the ground and its cover a criterion wants the ray. Concave along the path. */
export function allowanceM(
  criterion: Criterion,
  atM: number,
  distanceM: number,
  frequencyMHz: number,
): number {
  const zoneM = criterion.fresnelShare * fresnelRadiusM(atM, distanceM, frequencyMHz);
  return bulgeM(atM, distanceM, criterion.k) + zoneM + (criterion.extraM ?? 0);
}

/** Where a function with one dip between `low` and `high` is least, by golden section. */
function lowestBetween(valueAt: (share: number) => number, low: number, high: number): number {
  let best = low + (high - low) * GOLDEN_SHARE;
  let bestValue = valueAt(best);
  while (high - low > 1e-5) {
    const probe =
      best - low > high - best ? best - (best - low) * GOLDEN_SHARE : best + (high - best) * GOLDEN_SHARE;
    const value = valueAt(probe);
    const [kept, dropped] = value < bestValue ? [probe, best] : [best, probe];
    if (dropped < kept) low = dropped;
    else high = dropped;
    best = kept;
    bestValue = Math.min(value, bestValue);
  }
  return best;
}

/**
 * The least margin over a path's known ground, exact to well under a millimetre. The cell edges give a
 * first answer; then every piece that could dip below it inside is searched.
 */
export function worstPoint(
  path: Path,
  heightsM: Heights,
  criterion: Criterion,
  frequencyMHz: number,
): WorstPoint {
  const { distanceM } = path.line;
  const rayStartM = path.fromGroundM + heightsM[0];
  const raySlope = (path.toGroundM + heightsM[1] - rayStartM) / distanceM;
  const headroomM = (atM: number): number =>
    rayStartM + raySlope * atM - allowanceM(criterion, atM, distanceM, frequencyMHz);
  const worst = { marginM: Infinity, atM: 0 };
  const consider = (marginM: number, atM: number): void => {
    if (marginM < worst.marginM) [worst.marginM, worst.atM] = [marginM, atM];
  };

  const contenders: [piece: number, floorM: number][] = [];
  let startHeadroomM = headroomM(0);
  for (let piece = 0, startM = 0; piece < path.untilM.length; startM = path.untilM[piece++]) {
    const untilM = path.untilM[piece];
    const endHeadroomM = headroomM(untilM);
    const startMarginM = startHeadroomM - path.startM[piece] - path.coverM[piece];
    const endMarginM = endHeadroomM - path.endM[piece] - path.coverM[piece];
    consider(startMarginM, startM);
    consider(endMarginM, untilM);
    // A convex curve sags below its chord by at most twice its sag at the middle.
    const sagM = startHeadroomM + endHeadroomM - 2 * headroomM((startM + untilM) / 2);
    const floorM = Math.min(startMarginM, endMarginM) - Math.max(0, path.bowM[piece]) / 4 - sagM;
    if (floorM < worst.marginM) contenders.push([piece, floorM]);
    startHeadroomM = endHeadroomM;
  }

  for (const [piece, floorM] of contenders) {
    if (floorM >= worst.marginM) continue;
    const startM = pieceStartM(path, piece);
    const lengthM = path.untilM[piece] - startM;
    const marginAt = (share: number): number =>
      headroomM(startM + lengthM * share) - groundInPieceM(path, piece, share) - path.coverM[piece];
    const margins = Array.from({ length: SAMPLES_PER_PIECE + 1 }, (_, step) =>
      marginAt(step / SAMPLES_PER_PIECE),
    );
    margins.forEach((marginM, step) => {
      if (marginM > margins[step - 1] || marginM > margins[step + 1]) return;
      const low = Math.max(0, step - 1) / SAMPLES_PER_PIECE;
      const share = lowestBetween(marginAt, low, Math.min(1, (step + 1) / SAMPLES_PER_PIECE));
      consider(marginAt(share), startM + lengthM * share);
    });
  }
  return worst;
}

/** Judges a hop. Missing ground makes it unknown, unless the known ground already blocks it. */
export function checkClearance(path: Path, heightsM: Heights, { frequencyMHz, rule }: Radio): Clearance {
  const criteria = criteriaOf(rule, path.line.distanceM);
  const worst = criteria.map((criterion) => worstPoint(path, heightsM, criterion, frequencyMHz));
  const marginM = Math.min(...worst.map((point) => point.marginM));
  let verdict: Verdict = 'clear';
  if (!path.complete || marginM < 0) {
    const cut = worstPoint(path, heightsM, BARE_SIGHT_LINE, frequencyMHz).marginM < 0;
    verdict = cut ? 'blocked' : path.complete ? 'marginal' : 'unknown';
  }
  const known = verdict !== 'unknown';
  return {
    verdict,
    criteria: criteria.map((criterion, index) => ({
      ...criterion,
      worstMarginM: known ? worst[index].marginM : null,
      atM: known ? worst[index].atM : null,
    })),
    marginM: known ? marginM : null,
    missingTiles: missingTilesOf(path),
  };
}

const BY_SEVERITY: Verdict[] = ['blocked', 'marginal', 'unknown', 'clear'];

export function worstVerdict(verdicts: readonly Verdict[]): Verdict | null {
  return BY_SEVERITY.find((verdict) => verdicts.includes(verdict)) ?? null;
}

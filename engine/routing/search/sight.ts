import { RADIANS_PER_DEGREE } from '../../geo/point.ts';
import { bulgeM, wavelengthM } from '../../path/geometry.ts';
import { criteriaOf } from '../../path/rules.ts';
import { clearHull, extendHull, type TradeOff } from '../../path/trade-off.ts';
import { findCrest, STRETCH } from './crest.ts';
import { BASE_M, CEILING_SHIFT, METRES_PER_CODE, type SearchGrid } from './grid.ts';
import type { Place } from './place.ts';
import type { SearchLimits } from './types.ts';

/** The shares of a hop to try first: each halves the widest gap, with the ground near both ends early on. */
const PROBES = [16, 8, 24, 1, 31, 4, 28, 12, 20, 0.25, 31.75, 2, 30, 6, 26, 10, 22, 14, 18].map(
  (step) => step / 32,
);
const OUTLINE_STEPS = 12;
/** A trace looks at the ceiling once for this many posts, and at the posts only where it has to. */
const STRETCH_POSTS = 14;

/** Near an antenna, where a little ground matters most, every half post is sampled. */
const NEAR_POSTS = 3;
const NEAR_STEPS = 6;

export const OPEN = -1;

/**
 * Judges hops on the search grid, in three depths: a probe that refutes most in a few samples, an outline
 * that bounds their heights from below, and a trace of every cell edge that matters.
 */
export class Sight {
  /** How many stretches have been read post by post. */
  stretchesRead = 0;
  readonly #grid: SearchGrid;
  readonly #treesM: number;
  readonly #wavelengthM: number;
  /** For each kilometre of length: the curvature, Fresnel share and extra height of each criterion. */
  readonly #rules: Float64Array[];
  readonly #outline: TradeOff = { share: [], needM: [] };
  #rule: Float64Array;
  #column = 0.5;
  #row = 0.5;
  #across = 0.5;
  #down = 0.5;
  #bendAcross = 0.5;
  #bendDown = 0.5;
  #squaredM = 0.5;
  #zoneM = 0.5;
  #startM = 0.5;
  #riseM = 0.5;

  constructor(grid: SearchGrid, limits: SearchLimits, treesM: number) {
    this.#grid = grid;
    this.#treesM = treesM;
    this.#wavelengthM = wavelengthM(limits.frequencyMHz);
    this.#rules = Array.from({ length: Math.ceil(limits.maxHopM / 1000) + 2 }, (_, km) =>
      Float64Array.from(
        criteriaOf(limits.rule, km * 1000).flatMap(({ k, fresnelShare, extraM = 0 }) => [
          bulgeM(1, 2, k),
          fresnelShare,
          extraM,
        ]),
      ),
    );
    this.#rule = this.#rules[0];
  }

  /** Sets the hop that the other methods look at. */
  aim(from: Place, to: Place, distanceM: number): void {
    const { stepX, stepY } = this.#grid;
    this.#column = from.column;
    this.#row = from.row;
    this.#across = to.column - from.column;
    this.#down = to.row - from.row;
    // A geodesic is a parabola on a degree grid, to within a metre over a hop.
    const sinLat = (from.zM + to.zM) / 12_730_000;
    const cosLat = Math.sqrt(1 - sinLat * sinLat);
    const eastRad = this.#across * stepX * RADIANS_PER_DEGREE;
    this.#bendAcross = (sinLat / cosLat) * this.#down * stepY * RADIANS_PER_DEGREE * this.#across;
    this.#bendDown = (-0.5 * sinLat * cosLat * eastRad * this.#across * stepX) / stepY;
    this.#squaredM = distanceM * distanceM;
    this.#zoneM = Math.sqrt(this.#wavelengthM * distanceM);
    this.#rule = this.#rules[(distanceM / 1000 + 0.5) | 0];
    this.#startM = from.groundM - this.#treesM - BASE_M;
    this.#riseM = to.groundM - from.groundM;
  }

  /** What the rule asks of the antennas at a share of the hop, over ground of code zero. */
  #liftM(share: number): number {
    const rule = this.#rule;
    const product = share * (1 - share);
    const bulge = product * this.#squaredM;
    const zoneM = Math.sqrt(product) * this.#zoneM;
    let mostM = 0;
    for (let at = 0; at < rule.length; at += 3) {
      const allowanceM = rule[at] * bulge + rule[at + 1] * zoneM + rule[at + 2];
      if (allowanceM > mostM) mostM = allowanceM;
    }
    return mostM - this.#startM - this.#riseM * share;
  }

  #columnAt(share: number): number {
    return this.#column + share * (this.#across + (1 - share) * this.#bendAcross);
  }

  #rowAt(share: number): number {
    return this.#row + share * (this.#down + (1 - share) * this.#bendDown);
  }

  /** The height above the ends' ground that the ray needs at a share of the hop. */
  needM(share: number): number {
    const { tops, rowStarts } = this.#grid;
    const u = this.#columnAt(share);
    const v = this.#rowAt(share);
    const column = u | 0;
    const row = v | 0;
    const at = rowStarts[row] + column;
    const below = rowStarts[row + 1] + column;
    const north = tops[at] + (tops[at + 1] - tops[at]) * (u - column);
    const south = tops[below] + (tops[below + 1] - tops[below]) * (u - column);
    return (north + (south - north) * (v - row)) * METRES_PER_CODE + this.#liftM(share);
  }

  blocksAt(share: number, fromM: number, toM: number): boolean {
    return !(this.needM(share) <= fromM + (toM - fromM) * share);
  }

  /** A share at which antennas of these heights fail, or `OPEN` if a few samples find none. */
  probe(fromM: number, toM: number): number {
    for (let index = 0; index < PROBES.length; index++) {
      if (this.blocksAt(PROBES[index], fromM, toM)) return PROBES[index];
    }
    return OPEN;
  }

  /** A trade-off that asks no more than the true one. It is good until the next call. */
  outline(from: Place, to: Place): TradeOff {
    const hull = this.#outline;
    clearHull(hull);
    extendHull(hull, 0, from.minM);
    for (let step = 1; step < OUTLINE_STEPS; step++)
      extendHull(hull, step / OUTLINE_STEPS, this.needM(step / OUTLINE_STEPS));
    extendHull(hull, 1, to.minM);
    return hull;
  }

  /** After `outline`: fills `hull` with the whole trade-off. Gives a share at which even these heights fail, or `OPEN`. */
  trace(hull: TradeOff, fromM: number, toM: number): number {
    const { ceilings, ceilingColumns } = this.#grid;
    const { share: corners, needM: cornersM } = this.#outline;
    const posts = Math.max(Math.abs(this.#across), Math.abs(this.#down), 1);
    const stretches = Math.ceil(posts / STRETCH_POSTS);
    const near = Math.min(0.5, NEAR_POSTS / posts);
    const span = (1 - 2 * near) / stretches;
    clearHull(hull);
    extendHull(hull, 0, cornersM[0]);
    for (let step = 1; step <= NEAR_STEPS; step++) {
      const at = (near * step) / NEAR_STEPS;
      if (!this.#passes(hull, at, fromM, toM)) return at;
    }
    // At each end of a stretch: the highest ground that the outline already allows for, and where it is.
    let startCode = 0.5;
    let u0 = 0.5;
    let v0 = 0.5;
    for (let stretch = 0, corner = 0; stretch <= stretches && span > 0; stretch++) {
      const end = near + span * stretch;
      let highest = -1;
      for (; corners[corner + 1] < end; corner++) highest = corners[corner + 1];
      const along = (end - corners[corner]) / (corners[corner + 1] - corners[corner]);
      const allowedM = cornersM[corner] + (cornersM[corner + 1] - cornersM[corner]) * along;
      const endCode = (allowedM - this.#liftM(end)) / METRES_PER_CODE;
      const u1 = this.#columnAt(end);
      const v1 = this.#rowAt(end);
      const ceiling =
        ceilings[((v0 + v1) >> (CEILING_SHIFT + 1)) * ceilingColumns + ((u0 + u1) >> (CEILING_SHIFT + 1))];
      if (stretch > 0 && (ceiling > startCode || ceiling > endCode)) {
        this.stretchesRead++;
        const line = STRETCH;
        line[0] = u0;
        line[1] = v0;
        line[2] = u1;
        line[3] = v1;
        line[4] = startCode;
        line[5] = endCode;
        if (findCrest(this.#grid)) highest = end - span * (1 - line[6]);
      }
      if (stretch > 0 && highest > near && !this.#passes(hull, highest, fromM, toM)) return highest;
      startCode = endCode;
      u0 = u1;
      v0 = v1;
    }
    for (let step = NEAR_STEPS; step >= 1; step--) {
      const at = 1 - (near * step) / NEAR_STEPS;
      if (!this.#passes(hull, at, fromM, toM)) return at;
    }
    extendHull(hull, 1, cornersM[cornersM.length - 1]);
    return OPEN;
  }

  /** Adds a point to a hull, and says whether antennas of these heights pass it. */
  #passes(hull: TradeOff, share: number, fromM: number, toM: number): boolean {
    const needM = this.needM(share);
    if (needM > 0) extendHull(hull, share, needM);
    return needM <= fromM + (toM - fromM) * share;
  }
}

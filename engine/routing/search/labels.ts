import type { Place } from './place.ts';

/** A sweep keeps costs for this many tower heights at each place, closer together at the short end. */
export const LEVELS = 8;
const LEVEL_SHARES = Float64Array.from({ length: LEVELS }, (_, level) => (level / (LEVELS - 1)) ** 1.5);

/** What a sweep has learnt, for each place and level in turn. */
export interface Labels {
  /** The cost of everything behind a place, given an antenna at that level; Infinity if out of reach. */
  behind: Float64Array;
  /** The place before it, or -1 at the start. */
  previous: Int32Array;
  /** The tower that it needs there. */
  previousM: Float32Array;
}

export function blankLabels(places: number): Labels {
  const count = places * LEVELS;
  return {
    behind: new Float64Array(new SharedArrayBuffer(8 * count)).fill(Infinity),
    previous: new Int32Array(new SharedArrayBuffer(4 * count)).fill(-1),
    previousM: new Float32Array(new SharedArrayBuffer(4 * count)),
  };
}

export function levelM({ minM, maxM }: Place, level: number): number {
  return minM + (maxM - minM) * LEVEL_SHARES[level];
}

/** The cost up to and including a place, on a tower of that level. */
export function totalAt({ behind }: Labels, number: number, place: Place, level: number): number {
  return behind[number * LEVELS + level] + place.fixed + place.perTowerM * levelM(place, level);
}

/** The places from one back to where the sweep began, given the tower that it needs. */
export function chainBack(
  labels: Labels,
  placeOf: (number: number) => Place,
  last: number,
  lastM: number,
): number[] {
  const chain: number[] = [];
  for (let number = last, needM = lastM; number >= 0 && !chain.includes(number);) {
    chain.push(number);
    const place = placeOf(number);
    let best = LEVELS - 1;
    for (let level = LEVELS - 2; level >= 0 && levelM(place, level) >= needM - 1e-3; level--) {
      if (totalAt(labels, number, place, level) <= totalAt(labels, number, place, best)) best = level;
    }
    needM = labels.previousM[number * LEVELS + best];
    number = labels.previous[number * LEVELS + best];
  }
  return chain;
}

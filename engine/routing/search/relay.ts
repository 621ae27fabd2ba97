import { leastToM, type TradeOff } from '../../path/trade-off.ts';
import { levelM, LEVELS, totalAt, type Labels } from './labels.ts';
import type { Place } from './place.ts';
import { OPEN, type Sight } from './sight.ts';

const BEARINGS = 256;

/** Carries a sweep's costs over hops, from one place at a time. Each hop is looked at only as deeply as it deserves. */
export class Relay {
  /** Samples taken so far, roughly: the measure by which a sweep shares out its effort. */
  work = 0;
  readonly #sight: Sight;
  readonly #labels: Labels;
  readonly #leastGain: number;
  readonly #hull: TradeOff = { share: [], needM: [] };
  readonly #heightsM = new Float64Array(LEVELS);
  readonly #totals = new Float64Array(LEVELS);
  /** The least total at each level or above. */
  readonly #cheapest = new Float64Array(LEVELS);
  /** On each bearing, how far out the last hop was blocked. The next is most likely blocked there too. */
  readonly #blockersM = new Float64Array(BEARINGS);
  #number = 0;
  #place!: Place;

  constructor(sight: Sight, labels: Labels, leastGain: number) {
    this.#sight = sight;
    this.#labels = labels;
    this.#leastGain = leastGain;
  }

  standAt(number: number, place: Place): void {
    this.#number = number;
    this.#place = place;
    this.#blockersM.fill(0);
    for (let level = LEVELS - 1, least = Infinity; level >= 0; level--) {
      this.#heightsM[level] = levelM(place, level);
      this.#totals[level] = totalAt(this.#labels, number, place, level);
      this.#cheapest[level] = least = Math.min(least, this.#totals[level]);
    }
  }

  /** Whether a hop from here could lower any cost of a place, however kind the ground. */
  mayImprove(number: number): boolean {
    return this.#cheapest[0] + this.#leastGain < this.#labels.behind[number * LEVELS];
  }

  /** The least total here on a tower of at least `needM`. Between two levels the cost is taken as straight. */
  #totalFor(needM: number): number {
    const heightsM = this.#heightsM;
    if (needM <= heightsM[0] + 1e-6) return this.#cheapest[0];
    if (needM > heightsM[LEVELS - 1]) return Infinity;
    let level = 1;
    while (heightsM[level] < needM) level++;
    const below = this.#totals[level - 1];
    const along = (needM - heightsM[level - 1]) / (heightsM[level] - heightsM[level - 1]);
    const between = below + (this.#totals[level] - below) * along;
    return between < this.#cheapest[level] ? between : this.#cheapest[level];
  }

  /** Whether a trade-off would lower any of a place's costs. With `keep`, it does so. */
  #improves(hull: TradeOff, number: number, place: Place, keep: boolean): boolean {
    const { behind, previous, previousM } = this.#labels;
    let improved = false;
    for (let level = 0, at = number * LEVELS; level < LEVELS; level++, at++) {
      if (this.#cheapest[0] + this.#leastGain >= behind[at]) break;
      const needM = leastToM(hull, levelM(place, level));
      const total = this.#totalFor(needM);
      if (!(total + (keep ? 0 : this.#leastGain) < behind[at])) continue;
      if (!keep) return true;
      improved = true;
      behind[at] = total;
      previous[at] = this.#number;
      previousM[at] = needM;
    }
    return improved;
  }

  /** The tallest antenna at a place that could still gain from a hop from here. */
  #usefulM(number: number, place: Place): number {
    let level = LEVELS - 1;
    while (level > 0 && this.#cheapest[0] + this.#leastGain >= this.#labels.behind[number * LEVELS + level])
      level--;
    return levelM(place, level);
  }

  /** Tries the hop to a place. True if that lowered its costs. */
  reach(number: number, place: Place, distanceM: number): boolean {
    const sight = this.#sight;
    const own = this.#place;
    const across = place.column - own.column;
    const down = place.row - own.row;
    const turn = across / (Math.abs(across) + Math.abs(down));
    const bearing = ((down < 0 ? 1 + turn : 3 - turn) * (BEARINGS / 4 - 1e-6)) | 0;
    const blockerM = this.#blockersM[bearing];
    const usefulM = this.#usefulM(number, place);
    sight.aim(place, own, distanceM);
    this.work += 2;
    if (blockerM > 0 && blockerM < distanceM && sight.blocksAt(1 - blockerM / distanceM, usefulM, own.maxM))
      return false;
    this.work += 5;
    let blocker = sight.probe(usefulM, own.maxM);
    if (blocker === OPEN) {
      this.work += 25;
      if (!this.#improves(sight.outline(place, own), number, place, false)) return false;
      const before = sight.stretchesRead;
      blocker = sight.trace(this.#hull, usefulM, own.maxM);
      this.work += 60 + 8 * (sight.stretchesRead - before);
    }
    if (blocker === OPEN) return this.#improves(this.#hull, number, place, true);
    this.#blockersM[bearing] = (1 - blocker) * distanceM;
    return false;
  }
}

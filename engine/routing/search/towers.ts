import { passingPath, type Landscape } from '../../path/path.ts';
import { leastToM, reversed, tradeOffOf, type TradeOff } from '../../path/trade-off.ts';
import { apartM, type Place } from './place.ts';
import type { SearchLimits } from './types.ts';

const MOST_STEPS = 2000;
/** Where money does not decide, the shorter tower and the fewer sites win. */
const TIE_BREAK = 1e-4;

/** The cost of a route up to and including a place, for each height of its tower in steps of 0.1 m. */
export class TowerCosts {
  readonly place: Place;
  readonly totals: Float64Array;
  /** For each height: the costs that it came from, and the step used there. */
  readonly sources: ({ costs: TowerCosts; step: number } | undefined)[];
  /** For each height, the step at or above it with the least total. */
  readonly #bestFrom: Int32Array;
  readonly #stepM: number;

  /** A route starts at a place with `isStart`; any other is out of reach until a hop is added. */
  constructor(place: Place, isStart: boolean) {
    this.place = place;
    this.#stepM = Math.max(1, Math.ceil((10 * (place.maxM - place.minM)) / MOST_STEPS)) / 10;
    const count = Math.ceil((place.maxM - place.minM) / this.#stepM - 1e-6) + 1;
    this.totals = new Float64Array(count).fill(Infinity);
    this.sources = Array.from({ length: count });
    this.#bestFrom = new Int32Array(count);
    for (let step = 0; isStart && step < count; step++) this.totals[step] = this.ownCost(this.heightM(step));
    this.#rank();
  }

  heightM(step: number): number {
    return Math.min(this.place.maxM, Math.round((this.place.minM + step * this.#stepM) * 1e6) / 1e6);
  }

  ownCost(heightM: number): number {
    return this.place.fixed + TIE_BREAK + (this.place.perTowerM + TIE_BREAK) * heightM;
  }

  #rank(): void {
    for (let step = this.totals.length - 1, best = step; step >= 0; step--) {
      if (this.totals[step] <= this.totals[best]) best = step;
      this.#bestFrom[step] = best;
    }
  }

  /** The cheapest step with a tower of at least `needM`, or -1. */
  stepFor(needM: number): number {
    if (!(needM <= this.place.maxM)) return -1;
    return this.#bestFrom[Math.max(0, Math.ceil((needM - this.place.minM) / this.#stepM - 1e-7))];
  }

  totalFor(needM: number): number {
    const step = this.stepFor(needM);
    return step < 0 ? Infinity : this.totals[step];
  }

  /** The tallest tower whose total is under a budget. */
  tallestUnderM(budget: number): number {
    return this.heightM(
      Math.max(
        0,
        this.totals.findLastIndex((total) => total < budget),
      ),
    );
  }

  /** Adds a hop, whose trade-off runs from this place to the source's. True if that lowered any total. */
  addHop(source: TowerCosts, tradeOff: TradeOff): boolean {
    let improved = false;
    let last: { costs: TowerCosts; step: number } | undefined;
    for (let step = 0; step < this.totals.length; step++) {
      const heightM = this.heightM(step);
      // Once the source can use its cheapest tower, a taller one here changes nothing there.
      const sourceStep =
        last?.step === source.#bestFrom[0] ? last.step : source.stepFor(leastToM(tradeOff, heightM));
      if (sourceStep < 0) continue;
      if (last?.step !== sourceStep) last = { costs: source, step: sourceStep };
      const total = source.totals[sourceStep] + this.ownCost(heightM);
      if (!(total < this.totals[step] - 1e-7)) continue;
      this.totals[step] = total;
      this.sources[step] = last;
      improved = true;
    }
    if (improved) this.#rank();
    return improved;
  }
}

/** Exact trade-offs, on the terrain itself, each worked out once. */
export class ExactHops {
  readonly #land: Landscape;
  readonly #limits: SearchLimits;
  readonly #known = new Map<string, TradeOff | null>();

  constructor(land: Landscape, limits: SearchLimits) {
    this.#land = land;
    this.#limits = limits;
  }

  /** Null where the hop is too long, too short, or crosses unknown ground. */
  between(from: Place, to: Place): TradeOff | null {
    const distanceM = apartM(from, to);
    if (distanceM > this.#limits.maxHopM - 0.005 || distanceM < 1.001) return null;
    const key = `${from.lat},${from.lon},${to.lat},${to.lon}`;
    if (!this.#known.has(key)) {
      const tradeOff = tradeOffOf(passingPath(this.#land, from, to), this.#limits);
      this.#known
        .set(key, tradeOff)
        .set(`${to.lat},${to.lon},${from.lat},${from.lon}`, tradeOff && reversed(tradeOff));
    }
    return this.#known.get(key)!;
  }

  /** The costs at a place that is reached by one hop from `source`, or that starts a route. */
  onward(source: TowerCosts | undefined, place: Place): TowerCosts {
    const costs = new TowerCosts(place, !source);
    const tradeOff = source && this.between(place, source.place);
    if (source && tradeOff) costs.addHop(source, tradeOff);
    return costs;
  }

  /** The costs at each place of a chain in turn. */
  along(places: readonly Place[]): TowerCosts[] {
    let last: TowerCosts | undefined;
    return places.map((place) => (last = this.onward(last, place)));
  }
}

/** A chain with its towers, which are the cheapest that clear all its hops together. */
export interface SizedChain {
  places: Place[];
  towersM: number[];
  cost: number;
}

/** The cheapest chain that ends at these costs, or null if none does. */
export function sizedChain(end: TowerCosts): SizedChain | null {
  const chain: SizedChain = { places: [], towersM: [], cost: end.totalFor(0) };
  if (chain.cost === Infinity) return null;
  for (
    let at: TowerCosts['sources'][number] = { costs: end, step: end.stepFor(0) };
    at;
    at = at.costs.sources[at.step]
  ) {
    chain.places.unshift(at.costs.place);
    chain.towersM.unshift(at.costs.heightM(at.step));
  }
  return chain;
}

/** The cheapest route of all through a small set of places, exactly. */
export function cheapestAmong(
  hops: ExactHops,
  starts: Place[],
  between: Place[],
  finishes: Place[],
): SizedChain | null {
  const inner = between.map((place) => new TowerCosts(place, false));
  const ends = finishes.map((place) => new TowerCosts(place, false));
  const waiting = new Set(starts.map((place) => new TowerCosts(place, true)));
  while (waiting.size > 0) {
    const source = [...waiting].reduce((a, b) => (b.totalFor(0) < a.totalFor(0) ? b : a));
    waiting.delete(source);
    const best = Math.min(...ends.map((end) => end.totalFor(0)));
    for (const target of [...ends, ...inner]) {
      const least = source.totalFor(0) + target.ownCost(target.place.minM);
      const tradeOff =
        least < Math.min(best, target.totals[0] - 1e-7) && hops.between(target.place, source.place);
      if (tradeOff && target.addHop(source, tradeOff) && inner.includes(target)) waiting.add(target);
    }
  }
  return sizedChain(ends.reduce((a, b) => (b.totalFor(0) < a.totalFor(0) ? b : a)));
}

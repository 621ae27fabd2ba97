import { leastFromM, leastToM, type TradeOff } from '../../path/trade-off.ts';
import { apartM, type Place, type Vector } from './place.ts';
import { OPEN, type Sight } from './sight.ts';
import type { Siting } from './siting.ts';
import type { ExactHops, TowerCosts } from './towers.ts';

/** What the last steps of a search work with. */
export interface Tools {
  siting: Siting;
  sight: Sight;
  hops: ExactHops;
}

const HEIGHT_STEPS = 9;

/** The place of one repeater, between two neighbours whose costs are known: it prices any other place for it. */
export class Gap {
  readonly #tools: Tools;
  readonly #sides: readonly TowerCosts[];
  readonly #hulls: TradeOff[] = [0, 1].map(() => ({ share: [], needM: [] }));
  /** The rest of the route at its cheapest, as though these two hops asked nothing of it. */
  readonly restCost: number;

  constructor(tools: Tools, before: TowerCosts, after: TowerCosts) {
    this.#tools = tools;
    this.#sides = [before, after];
    this.restCost = before.totalFor(0) + after.totalFor(0);
  }

  inReach(point: Vector, slackM = 0): boolean {
    const longestM = this.#tools.siting.field.limits.maxHopM - 0.01 + slackM;
    return this.#sides.every(({ place }) => apartM(point, place) <= longestM && apartM(point, place) > 2);
  }

  /** The least total over a place's tower heights. It is convex in the height, near enough. */
  #cheapest(place: Place, tradeOffs: readonly TradeOff[]): number {
    const [before, after] = this.#sides;
    const totalAt = (heightM: number): number =>
      place.perTowerM * heightM +
      before.totalFor(leastToM(tradeOffs[0], heightM)) +
      after.totalFor(leastToM(tradeOffs[1], heightM));
    let low = Math.max(
      place.minM,
      leastFromM(tradeOffs[0], before.place.maxM),
      leastFromM(tradeOffs[1], after.place.maxM),
    );
    if (!(low <= place.maxM)) return Infinity;
    let least = totalAt(low);
    for (let step = 0, high = place.maxM; step < HEIGHT_STEPS; step++) {
      const middle = (low + high) / 2;
      const [here, above] = [totalAt(middle), totalAt(Math.min(place.maxM, middle + 0.7))];
      least = Math.min(least, here);
      if (above < here) low = middle;
      else high = middle;
    }
    return least + place.fixed;
  }

  /** A pricer by the search grid, which gives Infinity for any place that cannot come under `budget`. */
  pricer(budget: number): (place: Place, depth: 'outline' | 'trace') => number {
    const { sight, siting } = this.#tools;
    const { minTowerM, towerCostPerM, siteCost, existingSiteCost } = siting.field.limits;
    const spare = budget - this.restCost - Math.min(existingSiteCost, siteCost + minTowerM * towerCostPerM);
    const newSpare = budget - this.restCost - siteCost - minTowerM * towerCostPerM;
    const [newTallestM, anyTallestM] = [newSpare, spare].map((extra) =>
      this.#sides.map((side) => side.tallestUnderM(side.totalFor(0) + extra + 1)),
    );
    return (place, depth) => {
      const ownM = Math.min(
        place.maxM,
        (budget - this.restCost - place.fixed + 1) / (place.perTowerM || 1e-9),
      );
      if (ownM < place.minM) return Infinity;
      const tallestM = place.stop ? anyTallestM : newTallestM;
      for (let side = 0; side < 2; side++) {
        const other = this.#sides[side].place;
        const hull = this.#hulls[side];
        sight.aim(place, other, apartM(place, other));
        if (sight.probe(ownM, tallestM[side]) !== OPEN) return Infinity;
        const outline = sight.outline(place, other);
        if (depth === 'outline') [hull.share, hull.needM] = [outline.share.slice(), outline.needM.slice()];
        else if (sight.trace(hull, ownM, tallestM[side]) !== OPEN) return Infinity;
      }
      return this.#cheapest(place, this.#hulls);
    };
  }

  /** The exact total through a place, and the tower that it then has. */
  exactly(place: Place): { cost: number; towerM: number } {
    const { hops } = this.#tools;
    const [before, after] = this.#sides;
    const onward = hops.between(place, after.place);
    const costs = hops.onward(before, place);
    const best = { cost: Infinity, towerM: NaN };
    for (let step = 0; onward && step < costs.totals.length; step++) {
      if (costs.totals[step] + after.totalFor(0) >= best.cost) continue;
      const cost = costs.totals[step] + after.totalFor(leastToM(onward, costs.heightM(step)));
      if (cost < best.cost) [best.cost, best.towerM] = [cost, costs.heightM(step)];
    }
    return best;
  }

  /** The cheapest of some places, if any is under `budget`. The best bounds are traced, and the best traces checked. */
  bestOf(places: readonly Place[], budget: number): { place: Place; cost: number } | null {
    const price = this.pricer(budget);
    const byCost = (list: readonly Place[], depth: 'outline' | 'trace'): { place: Place; cost: number }[] =>
      list
        .map((place) => ({ place, cost: price(place, depth) }))
        .filter(({ cost }) => cost < budget)
        .toSorted((a, b) => a.cost - b.cost);
    const hopeful = byCost(
      places.filter((place) => this.inReach(place)),
      'outline',
    ).slice(0, 150);
    const traced: { place: Place; cost: number }[] = [];
    for (const { place, cost: bound } of hopeful) {
      if (traced.length > 1 && bound >= traced[1].cost) break;
      traced.push(...byCost([place], 'trace'));
      traced.sort((a, b) => a.cost - b.cost);
    }
    let best: { place: Place; cost: number } | null = null;
    for (const { place, cost: estimate } of traced.slice(0, 4)) {
      if (best && estimate >= best.cost - 300) break;
      const { cost } = this.exactly(place);
      if (cost < (best?.cost ?? budget)) best = { place, cost };
    }
    return best;
  }
}

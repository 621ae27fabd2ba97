import { Gap, type Tools } from './gap.ts';
import { postSpacingM } from './grid.ts';
import type { Leg } from './leg.ts';
import { apartM, type Place } from './place.ts';
import { sizedChain, type SizedChain, type TowerCosts } from './towers.ts';

/** A gain smaller than this share of a repeater's cost is not worth another look around. */
const SETTLED_SHARE = 0.002;

/** The places that one round tries for a repeater: squares of `side` posts, out to so many squares. */
interface Scale {
  side: number;
  squares: number;
}

function placesAround(
  leg: Leg,
  { siting }: Tools,
  gap: Gap,
  centre: Place,
  { side, squares }: Scale,
): Place[] {
  const squareM = side * postSpacingM(leg.grid, centre.row).downM;
  return siting.summitsAround(centre, squares * squareM, side, (middle) => gap.inReach(middle, squareM / 2));
}

/** Moves each repeater in turn to the best place near it, with every tower of the chain free to change. */
function improve(
  leg: Leg,
  tools: Tools,
  places: Place[],
  scales: readonly Scale[],
  settled: Set<Place>,
): void {
  const { hops } = tools;
  const after = hops.along(places.toReversed()).toReversed();
  let before: TowerCosts = hops.onward(undefined, places[0]);
  for (let at = 1; at < places.length - 1; at++) {
    const gap = new Gap(tools, before, after[at + 1]);
    const cheapestOwn = leg.limits.siteCost + leg.limits.towerCostPerM * leg.limits.minTowerM;
    const start = settled.has(places[at]) ? 0 : gap.exactly(places[at]).cost;
    let cost = start;
    for (const scale of scales) {
      if (!(cost - gap.restCost > cheapestOwn + 1)) break;
      const budget = Math.min(
        cost - 1,
        gap.restCost + 4 * cheapestOwn + 3 * leg.limits.towerCostPerM * leg.limits.maxTowerM,
      );
      const better = gap.bestOf(placesAround(leg, tools, gap, places[at], scale), budget);
      if (better) [places[at], cost] = [better.place, better.cost];
    }
    if (start - cost > SETTLED_SHARE * cheapestOwn)
      for (const side of [-1, 1]) settled.delete(places[at + side]);
    settled.add(places[at]);
    before = hops.onward(before, places[at]);
  }
}

/** Puts one repeater in place of two, wherever that is cheaper. */
function dropRepeaters(leg: Leg, tools: Tools, places: Place[]): boolean {
  const spans = [...places.keys()].filter(
    (at) => at + 3 < places.length && apartM(places[at], places[at + 3]) < 2 * leg.limits.maxHopM,
  );
  if (spans.length === 0) return false;
  const before = tools.hops.along(places);
  const after = tools.hops.along(places.toReversed()).toReversed();
  for (const at of spans) {
    const gap = new Gap(tools, before[at], after[at + 3]);
    const [first, last] = [places[at], places[at + 3]];
    const middle = tools.siting.placeOf(
      Math.round((first.column + last.column) / 2),
      Math.round((first.row + last.row) / 2),
    );
    const scale = { side: Math.ceil(leg.squarePosts / 2), squares: 50 };
    const better = gap.bestOf(placesAround(leg, tools, gap, middle, scale), after[0].totalFor(0) - 1);
    if (!better) continue;
    places.splice(at + 1, 2, better.place);
    return true;
  }
  return false;
}

/** Refines a chain on the full grid: on plains and between ridges, the best site is often not a summit. */
export function polish(leg: Leg, tools: Tools, chain: readonly Place[], rounds: number): SizedChain | null {
  const places = [...chain];
  const side = leg.squarePosts;
  const scales = [
    { side, squares: 9 },
    { side: Math.ceil(side / 3), squares: 7 },
    { side: 1, squares: 4 },
  ];
  let settled = new Set<Place>();
  for (let round = 0; round < rounds; round++) {
    if (round === 1 && dropRepeaters(leg, tools, places)) settled = new Set();
    if (places.slice(1, -1).some((place) => !settled.has(place)))
      improve(leg, tools, places, scales, settled);
  }
  return sizedChain(tools.hops.along(places)[places.length - 1]);
}

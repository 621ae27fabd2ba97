import { blankLabels, levelM, LEVELS, type Labels } from './labels.ts';
import { numberedPlace, placeCount, type Leg } from './leg.ts';
import { apartM, type Place } from './place.ts';
import { Relay } from './relay.ts';
import { Sight } from './sight.ts';
import type { Siting } from './siting.ts';

/** The corridor is worked through in slabs, this many to the longest hop. */
const SLABS_PER_HOP = 10;
/** The samples that a slab may spend. It is a count and not a time, so the same input gives the same route. */
const WORK_PER_SLAB = 55_000;
/** Where the sweep is stuck, the slabs at its front get this many times more, and then more again. */
const EXTRA_EFFORTS = [5, 25];
/** The rest are shares of the cost of one hop. */
const LEAST_GAIN = 0.008;
const WORTH_OF_HEIGHT = 0.1;
const PRICE_OF_CROWDING = 0.08;

interface Slab {
  /** Places whose costs have fallen since their hops were last tried. */
  waiting: Set<number>;
  tried: Place[];
  work: number;
  allowance: number;
}

/** How far each place stands above its neighbours, in standard deviations. High ground is tried first. */
function prominences(places: readonly Place[], squarePosts: number): Float64Array {
  const areas = new Map<number, { count: number; sumM: number; squares: number }>();
  const areaOf = places.map(({ column, row, groundM }) => {
    const key = Math.floor(row / squarePosts / 14) * 1e5 + Math.floor(column / squarePosts / 14);
    const area = areas.get(key) ?? areas.set(key, { count: 0, sumM: 0, squares: 0 }).get(key)!;
    area.count++;
    area.sumM += groundM;
    area.squares += groundM * groundM;
    return area;
  });
  return Float64Array.from(places, ({ groundM }, number) => {
    const { count, sumM, squares } = areaOf[number];
    const spreadM = Math.sqrt(Math.max(0, squares / count - (sumM / count) ** 2));
    return (groundM - sumM / count) / (spreadM + 5);
  });
}

/**
 * A best-first search from one end of a leg to the other, over every place and tower height. Places are
 * tried slab by slab, in the order of their cost so far plus an estimate of the rest, while the slab's effort lasts.
 */
export function sweep(
  leg: Leg,
  siting: Siting,
  treesM: number,
  backward: boolean,
  report: (share: number) => void,
): Labels {
  const { limits } = leg;
  const places = Array.from({ length: placeCount(leg) }, (_, number) => numberedPlace(leg, siting, number));
  const stopCount = leg.starts.length + leg.finishes.length;
  const isSource = (number: number): boolean => number < stopCount && number < leg.starts.length !== backward;
  const goals = [...places.keys()].slice(0, stopCount).filter((number) => !isSource(number));
  const remainingM = Float64Array.from(places, (place) => apartM(place, leg.ends[backward ? 0 : 1]));
  const byRemaining = Int32Array.from(places.keys())
    .filter((number) => !isSource(number))
    .toSorted((a, b) => remainingM[a] - remainingM[b]);
  const vectors = new Float64Array(3 * byRemaining.length);
  byRemaining.forEach((number, rank) =>
    vectors.set([places[number].xM, places[number].yM, places[number].zM], 3 * rank),
  );
  const prominence = prominences(places, leg.squarePosts);
  const hopCost = limits.siteCost + limits.towerCostPerM * (limits.minTowerM + 5) + 1;
  const labels = blankLabels(places.length);
  const relay = new Relay(
    new Sight(leg.grid, limits, treesM),
    labels,
    leg.posts.length > 0 ? LEAST_GAIN * hopCost : 0,
  );
  const longestM = limits.maxHopM - 0.01;
  const slabOf = (number: number): number =>
    Math.floor((remainingM[number] / limits.maxHopM) * SLABS_PER_HOP);
  const slabs = Array.from(
    {
      length:
        Math.max(
          slabOf(byRemaining[byRemaining.length - 1]),
          slabOf(backward ? leg.starts.length : 0) + 20 * SLABS_PER_HOP,
        ) + 1,
    },
    (): Slab => ({ waiting: new Set(), tried: [], work: 0, allowance: leg.effort * WORK_PER_SLAB }),
  );

  function rankFrom(leastM: number): number {
    let low = 0;
    for (let high = byRemaining.length; low < high;) {
      const middle = (low + high) >> 1;
      if (remainingM[byRemaining[middle]] < leastM) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  function tryHops(from: number, backM: number): void {
    const own = places[from];
    const { xM, yM, zM } = own;
    relay.standAt(from, own);
    for (
      let rank = rankFrom(remainingM[from] - longestM), end = rankFrom(remainingM[from] + backM);
      rank < end;
      rank++
    ) {
      const at = 3 * rank;
      if (
        (vectors[at] - xM) ** 2 + (vectors[at + 1] - yM) ** 2 + (vectors[at + 2] - zM) ** 2 >
        longestM * longestM
      )
        continue;
      const number = byRemaining[rank];
      if (!relay.mayImprove(number)) continue;
      const distanceM = apartM(own, places[number]);
      if (distanceM > longestM || distanceM < 2 || !relay.reach(number, places[number], distanceM)) continue;
      if (number >= stopCount) slabs[slabOf(number)].waiting.add(number);
    }
  }

  /** A tower serves the next hop too, so only half of its extra height counts against a place. */
  function merit(number: number): number {
    const place = places[number];
    let cost = Infinity;
    for (let level = 0; level < LEVELS; level++) {
      cost = Math.min(
        cost,
        labels.behind[number * LEVELS + level] + (place.perTowerM * (place.minM + levelM(place, level))) / 2,
      );
    }
    return (
      (cost + place.fixed) / hopCost +
      remainingM[number] / limits.maxHopM -
      WORTH_OF_HEIGHT * prominence[number]
    );
  }

  function workOn(slab: Slab, backM: number): void {
    const queue = [...slab.waiting]
      .map((number) => ({ number, merit: merit(number) }))
      .toSorted((a, b) => a.merit - b.merit);
    const crowdM = limits.maxHopM / 14;
    const penalty = (place: Place): number =>
      slab.tried.filter((other) => apartM(other, place) < crowdM).length * PRICE_OF_CROWDING;
    while (queue.length > 0 && slab.work < slab.allowance) {
      let [best, bestMerit] = [0, Infinity];
      for (let at = 0; at < Math.min(60, queue.length) && queue[at].merit < bestMerit; at++) {
        const crowded = queue[at].merit + (slab.tried.length < 100 ? penalty(places[queue[at].number]) : 0);
        if (crowded < bestMerit) [best, bestMerit] = [at, crowded];
      }
      const [{ number }] = queue.splice(best, 1);
      const before = relay.work;
      slab.waiting.delete(number);
      slab.tried.push(places[number]);
      tryHops(number, backM);
      slab.work += relay.work - before + (leg.posts.length > 0 ? 500 : 0);
    }
  }

  const arrived = (): boolean =>
    goals.some((number) => labels.behind[number * LEVELS + LEVELS - 1] < Infinity);

  function workThrough(backM: number): void {
    const hasWork = (slab: Slab): boolean => slab.waiting.size > 0 && slab.work < slab.allowance;
    for (
      let next = slabs.findLastIndex(hasWork), top = next;
      next >= 0;
      next = slabs.findLastIndex(hasWork)
    ) {
      // The sweep from the other end has already tried every last hop.
      if (next < SLABS_PER_HOP / 2 && arrived()) return;
      workOn(slabs[next], backM);
      report(1 - next / (top + 1));
    }
  }

  for (let number = 0; number < stopCount; number++) {
    if (!isSource(number)) continue;
    labels.behind.fill(0, number * LEVELS, (number + 1) * LEVELS);
    tryHops(number, longestM);
  }
  const usualBackM = leg.posts.length > 0 ? limits.maxHopM / 8 : longestM;
  workThrough(usualBackM);

  const frontOf = (): number => slabs.findIndex((slab) => slab.tried.length > 0);
  for (let effort = 0, front = frontOf(); effort < EXTRA_EFFORTS.length && !arrived() && front >= 0;) {
    for (const slab of slabs.slice(front, front + 1.5 * SLABS_PER_HOP))
      slab.allowance = EXTRA_EFFORTS[effort] * leg.effort * WORK_PER_SLAB;
    workThrough(longestM);
    effort = frontOf() < front ? 0 : effort + 1;
    front = frontOf();
  }
  return labels;
}

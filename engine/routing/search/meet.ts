import { chainBack, levelM, LEVELS, totalAt, type Labels } from './labels.ts';
import { numberedPlace, placeCount, type Leg } from './leg.ts';
import { apartM, type Place } from './place.ts';
import type { Siting } from './siting.ts';

export interface Chain {
  places: Place[];
  cost: number;
}

const MEETINGS_TRIED = 1500;

/** Two chains really differ when at least half the repeaters of one are well away from all of the other's. */
export function differ(a: readonly Place[], b: readonly Place[], maxHopM: number): boolean {
  const [more, fewer] = a.length >= b.length ? [a, b] : [b, a];
  const repeaters = more.slice(1, -1);
  const moved = repeaters.filter((place) => fewer.every((other) => apartM(place, other) > maxHopM / 6));
  return moved.length > 0 && 2 * moved.length >= repeaters.length;
}

/** Without any stretch that comes back to a place. */
function withoutLoops(numbers: number[]): number[] {
  const kept: number[] = [];
  for (let at = 0; at < numbers.length; at = numbers.lastIndexOf(numbers[at]) + 1) kept.push(numbers[at]);
  return kept;
}

/** Every place that both sweeps reached lies on a route. These are the routes, cheapest first. */
export function* meetings(leg: Leg, siting: Siting, forward: Labels, backward: Labels): Generator<Chain> {
  const known = new Map<number, Place>();
  const placeOf = (number: number): Place =>
    known.get(number) ?? known.set(number, numberedPlace(leg, siting, number)).get(number)!;
  const met: { number: number; heightM: number; cost: number }[] = [];
  for (let number = 0, count = placeCount(leg); number < count; number++) {
    const top = number * LEVELS + LEVELS - 1;
    if (forward.behind[top] + backward.behind[top] === Infinity) continue;
    const place = numberedPlace(leg, siting, number);
    const best = { number, heightM: 0, cost: Infinity };
    for (let level = 0; level < LEVELS; level++) {
      const cost = totalAt(forward, number, place, level) + backward.behind[number * LEVELS + level];
      if (cost < best.cost) [best.cost, best.heightM] = [cost, levelM(place, level)];
    }
    met.push(best);
  }
  met.sort((a, b) => a.cost - b.cost || a.number - b.number);
  const seen = new Set<string>();
  for (const { number, heightM, cost } of met.slice(0, MEETINGS_TRIED)) {
    const before = chainBack(forward, placeOf, number, heightM).toReversed();
    const numbers = withoutLoops([...before, ...chainBack(backward, placeOf, number, heightM).slice(1)]);
    const whole =
      leg.starts.includes(placeOf(numbers[0])) && leg.finishes.includes(placeOf(numbers[numbers.length - 1]));
    if (!whole || seen.has(numbers.join())) continue;
    seen.add(numbers.join());
    yield { places: numbers.map(placeOf), cost };
  }
}

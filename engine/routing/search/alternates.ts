import { angleBetweenDeg, lineBetween } from '../../geo/geodesic.ts';
import { positionOf } from '../../geo/point.ts';
import { Gap, type Tools } from './gap.ts';
import { postSpacingM } from './grid.ts';
import { apartM, type Place } from './place.ts';
import { TowerCosts, type SizedChain } from './towers.ts';
import type { Alternate } from './types.ts';

const ALTERNATES = 2;
const ALTERNATE_APART_M = 500;
/** A dish is some 25 dB down this far off its axis, so more of a zigzag buys little. */
const ENOUGH_ZIGZAG_DEG = 5;
/** Rings searched in turn: a radius, and the side of its squares, in metres. */
const RINGS = [
  [1200, 180],
  [4000, 450],
  [14_000, 1100],
];
const EXACT_CHECKS = 12;

/** The places where a repeater would work with its neighbours' towers as they are: nearest rings first. */
function* standIns(
  tools: Tools,
  chain: SizedChain,
  at: number,
  budget: number,
  wanted: (place: Place) => boolean,
): Generator<Place & { towerM: number }> {
  const [before, after] = [at - 1, at + 1].map(
    (side) =>
      new TowerCosts({ ...chain.places[side], minM: chain.towersM[side], maxM: chain.towersM[side] }, true),
  );
  const gap = new Gap(tools, before, after);
  const own = chain.places[at];
  const price = gap.pricer(gap.restCost + budget);
  let checks = EXACT_CHECKS;
  for (const [radiusM, squareM] of RINGS) {
    const side = Math.max(1, Math.round(squareM / postSpacingM(tools.siting.field.grid, own.row).downM));
    const hopeful = tools.siting
      .summitsAround(own, radiusM, side, (middle) => gap.inReach(middle, squareM))
      .filter((place) => gap.inReach(place) && wanted(place))
      .map((place) => ({ place, bound: Math.round(price(place, 'outline')) }))
      .filter(({ bound }) => bound < gap.restCost + budget)
      .toSorted((a, b) => a.bound - b.bound || b.place.groundM - a.place.groundM);
    for (const { place } of hopeful.slice(0, 60)) {
      if (!wanted(place) || !(price(place, 'trace') < gap.restCost + budget)) continue;
      if (checks-- === 0) return;
      const { cost, towerM } = gap.exactly(place);
      if (cost < gap.restCost + budget) yield { ...place, towerM };
    }
  }
}

function ownCost({ places, towersM }: SizedChain, at: number): number {
  return places[at].fixed + places[at].perTowerM * towersM[at];
}

/** Up to two other sites for a repeater: at no more cost where there are any, and otherwise on a taller tower. */
export function alternatesOf(tools: Tools, chain: SizedChain, at: number): Alternate[] {
  const found: (Place & { towerM: number })[] = [];
  const wanted = (place: Place): boolean =>
    [chain.places[at], ...found].every((other) => apartM(place, other) > ALTERNATE_APART_M + 0.01);
  const { siteCost, towerCostPerM, maxTowerM } = tools.siting.field.limits;
  for (const budget of [
    ownCost(chain, at) + 1,
    ownCost(chain, at) + siteCost + towerCostPerM * maxTowerM + 1,
  ]) {
    for (const place of found.length < ALTERNATES ? standIns(tools, chain, at, budget, wanted) : []) {
      if (found.push(place) === ALTERNATES) break;
    }
  }
  return found.map((place) =>
    place.towerM > chain.towersM[at] ? { ...positionOf(place), towerM: place.towerM } : positionOf(place),
  );
}

/** How far off axis the worst overshoot past a place falls. In a two-frequency plan, a site's signal can reach the third one on. */
function overshootDeg(places: readonly Place[], at: number): number {
  let leastDeg = ENOUGH_ZIGZAG_DEG;
  for (let first = Math.max(0, at - 3); first <= at && first + 3 < places.length; first++) {
    const [a, b, c, d] = places.slice(first, first + 4);
    const across = lineBetween(a, d);
    const offDeg =
      angleBetweenDeg(lineBetween(a, b).azimuthDeg, across.azimuthDeg) +
      angleBetweenDeg(lineBetween(d, c).azimuthDeg, across.reverseAzimuthDeg);
    leastDeg = Math.min(leastDeg, offDeg);
  }
  return leastDeg;
}

/** Moves repeaters that stand in a line to places that break it, where that costs nothing. */
export function zigzag(tools: Tools, chain: SizedChain): void {
  for (let at = 1; at < chain.places.length - 1; at++) {
    const presentDeg = overshootDeg(chain.places, at);
    if (presentDeg >= ENOUGH_ZIGZAG_DEG || chain.places[at].stop) continue;
    const helps = (place: Place): boolean =>
      overshootDeg(chain.places.with(at, place), at) >= Math.min(ENOUGH_ZIGZAG_DEG, presentDeg + 2);
    const [better] = standIns(tools, chain, at, ownCost(chain, at) + 0.1, helps);
    if (better) [chain.places[at], chain.towersM[at]] = [better, better.towerM];
  }
}

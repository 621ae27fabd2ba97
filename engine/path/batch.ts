import type { LatLon } from '../geo/point.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { judgeHop } from './clearance.ts';
import type { Heights, JudgedHop, PathSettings } from './types.ts';

export interface HopToJudge {
  from: LatLon;
  to: LatLon;
  heightsM: Heights;
}

/** Deals hops into equal shares of neighbours, each in an order that loads its ground once. Gives their indexes. */
export function shareOut(hops: readonly HopToJudge[], shares: number): number[][] {
  const places = hops.map(({ from, to }) => Math.floor(from.lon + to.lon) * 1000 + from.lat + to.lat);
  const order = [...hops.keys()].toSorted((a, b) => places[a] - places[b]);
  const size = Math.ceil(hops.length / shares);
  return Array.from({ length: shares }, (_, share) => order.slice(share * size, (share + 1) * size));
}

export function judgeHops(
  terrain: Terrain,
  hops: readonly HopToJudge[],
  settings: PathSettings,
): JudgedHop[] {
  const land = { ...settings, terrain };
  return hops.map(({ from, to, heightsM }) => judgeHop(land, from, to, heightsM, settings));
}

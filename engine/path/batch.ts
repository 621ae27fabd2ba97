import type { LatLon } from '../geo/point.ts';
import type { Damage, Terrain } from '../terrain/terrain.ts';
import { judgeHop } from './clearance.ts';
import type { Heights, PathSettings } from './types.ts';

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

/** Each hop as a line of JSON. Text crosses between threads, and is put in order, far faster than objects. */
export function judgeBatch(
  terrain: Terrain,
  hops: readonly HopToJudge[],
  settings: PathSettings,
): { jsonLines: string; missingTiles: string[]; damage: Damage[] } {
  const land = { ...settings, terrain };
  const missing = new Set<string>();
  const lines = hops.map(({ from, to, heightsM }) => {
    const hop = judgeHop(land, from, to, heightsM, settings);
    for (const name of hop.missingTiles) missing.add(name);
    return JSON.stringify(hop);
  });
  return { jsonLines: lines.join('\n'), missingTiles: [...missing], damage: terrain.damage };
}

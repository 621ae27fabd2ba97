import { RADIANS_PER_DEGREE, type LatLon } from '../../geo/point.ts';
import { deltaBullington } from '../../radio/methods/diffraction.ts';
import type { Terrain } from '../../terrain/terrain.ts';

export type Vector = readonly [number, number, number];

/** Where an antenna is. */
export interface Mount extends LatLon {
  heightM: number;
  /** The unit vector from the earth's centre. */
  up: Vector;
  key: string;
}

/** Interference is worst when the air bends rays over the ground. P.452 takes this k for small shares of the time. */
const INTERFERENCE_K = 3;
/** Beyond this, scatter from the troposphere takes over from diffraction. */
export const MOST_SHIELDING_DB = 60;
const GLANCE_STEPS = 24;
const MOST_STEPS = 400;
const STEP_M = 90;
const MOST_MISSING_SHARE = 0.1;
const MOST_REMEMBERED = 400_000;

export function mountOf({ lat, lon }: LatLon, heightM: number): Mount {
  const [phi, lambda] = [lat * RADIANS_PER_DEGREE, lon * RADIANS_PER_DEGREE];
  const up = [Math.cos(phi) * Math.cos(lambda), Math.cos(phi) * Math.sin(lambda), Math.sin(phi)] as const;
  return { lat, lon, heightM, up, key: `${lat} ${lon} ${heightM}` };
}

export interface Crossing {
  from: Mount;
  to: Mount;
  distanceM: number;
  frequencyMHz: number;
}

function sampledLossDb(terrain: Terrain, crossing: Crossing, steps: number): number {
  const { from, to, distanceM, frequencyMHz } = crossing;
  const distancesM: number[] = [];
  const groundM: number[] = [];
  for (let step = 0; step <= steps; step++) {
    const share = step / steps;
    const x = from.up[0] + share * (to.up[0] - from.up[0]);
    const y = from.up[1] + share * (to.up[1] - from.up[1]);
    const z = from.up[2] + share * (to.up[2] - from.up[2]);
    const end = step === 0 ? from : step === steps ? to : null;
    const heightM = terrain.sampledM(
      end ?? {
        lat: Math.atan2(z, Math.sqrt(x * x + y * y)) / RADIANS_PER_DEGREE,
        lon: Math.atan2(y, x) / RADIANS_PER_DEGREE,
      },
    );
    if (heightM !== null) {
      distancesM.push(share * distanceM);
      groundM.push(heightM);
    } else if (end || step + 1 - groundM.length > MOST_MISSING_SHARE * steps) return 0;
  }
  const { lossDb } = deltaBullington({
    distancesM,
    groundM,
    surfaceM: groundM,
    heightsM: [from.heightM, to.heightM],
    frequencyMHz,
    k: INTERFERENCE_K,
    polarization: 'vertical',
    seaShare: 0,
  });
  return Math.min(MOST_SHIELDING_DB, lossDb || 0);
}

const remembered = new WeakMap<Terrain, Map<string, { glanceDb: number; closeDb?: number }>>();

/**
 * The loss that bare ground adds to free space. A glance at a few points misses crests and so understates it:
 * where even that gives `enoughDb`, the ground is not read more closely.
 */
export function shieldingDb(terrain: Terrain, crossing: Crossing, enoughDb: number): number {
  const { from, to, distanceM, frequencyMHz } = crossing;
  if (from.key > to.key) return shieldingDb(terrain, { ...crossing, from: to, to: from }, enoughDb);
  const known = remembered.get(terrain) ?? remembered.set(terrain, new Map()).get(terrain)!;
  const key = `${from.key} ${to.key} ${frequencyMHz}`;
  const steps = Math.min(MOST_STEPS, Math.max(2, Math.ceil(distanceM / STEP_M)));
  let losses = known.get(key);
  if (!losses) {
    if (known.size > MOST_REMEMBERED) known.clear();
    losses = { glanceDb: sampledLossDb(terrain, crossing, Math.min(steps, GLANCE_STEPS)) };
    known.set(key, losses);
  }
  if (losses.glanceDb >= Math.min(enoughDb, MOST_SHIELDING_DB)) return losses.glanceDb;
  return (losses.closeDb ??= sampledLossDb(terrain, crossing, steps));
}

// The delta-Bullington method of ITU-R P.452-18 §4.2, which is also that of P.526 §4.5.
import { EARTH_RADIUS_M, bulgeM } from '../../path/geometry.ts';
import type { Polarization } from './rain.ts';
import { bounceOf, horizonM } from './smooth-earth.ts';

export interface DiffractionPath {
  /** Rising from 0 to the path's length; the steps need not be even. */
  distancesM: ArrayLike<number>;
  groundM: ArrayLike<number>;
  /** Ground and cover. It counts as given, right up to the antennas. */
  surfaceM: ArrayLike<number>;
  /** The antennas' heights above the ground. */
  heightsM: readonly [number, number];
  frequencyMHz: number;
  k: number;
  polarization: Polarization;
  seaShare: number;
}

export interface Diffraction {
  /** The loss beyond free space. NaN if any height is. */
  lossDb: number;
  /** The altitude at each end of the smooth surface fitted to the ground. */
  smoothEndsM: [number, number];
}

type Pair = readonly [number, number];

const LAND = { permittivity: 22, conductivity: 0.003 };
const SEA = { permittivity: 80, conductivity: 5 };

/** The spherical-earth formulas divide by zero for an antenna lying on the surface. */
const LEAST_HEIGHT_M = 0.01;

export function deltaBullington(path: DiffractionPath): Diffraction {
  const { groundM, heightsM } = path;
  const altitudesM: Pair = [groundM[0] + heightsM[0], groundM[groundM.length - 1] + heightsM[1]];
  const smoothEndsM = smoothSurface(path, altitudesM);
  const effectiveM: Pair = [
    Math.max(LEAST_HEIGHT_M, altitudesM[0] - smoothEndsM[0]),
    Math.max(LEAST_HEIGHT_M, altitudesM[1] - smoothEndsM[1]),
  ];
  const sphereDb = sphericalEarthDb(path, effectiveM);
  const extraDb = sphereDb === 0 ? 0 : Math.max(0, sphereDb - bullingtonDb(path, null, effectiveM));
  return { lossDb: bullingtonDb(path, path.surfaceM, altitudesM) + extraDb, smoothEndsM };
}

function lengthOf({ distancesM }: DiffractionPath): number {
  return distancesM[distancesM.length - 1];
}

/** The Recommendation rounds the speed of light, and its validation cases follow it. */
function roundedWavelengthM({ frequencyMHz }: DiffractionPath): number {
  return 299.8 / frequencyMHz;
}

/** §4.2.1, over `surfaceM`, or over the bare sphere where that is null. */
function bullingtonDb(path: DiffractionPath, surfaceM: ArrayLike<number> | null, [h1, h2]: Pair): number {
  const { distancesM, k } = path;
  const d = lengthOf(path);
  const raySlope = (h2 - h1) / d;
  // Slopes are taken from the direct ray, so both are positive exactly when something cuts it.
  let slope1 = -Infinity;
  let slope2 = -Infinity;
  let intrusion = -Infinity;
  for (let i = 1; i < distancesM.length - 1; i++) {
    const x = distancesM[i];
    if (x <= 0 || x >= d) continue;
    const aboveRayM = (surfaceM ? surfaceM[i] : 0) + bulgeM(x, d, k) - h1 - raySlope * x;
    slope1 = Math.max(slope1, aboveRayM / x);
    slope2 = Math.max(slope2, aboveRayM / (d - x));
    intrusion = Math.max(intrusion, aboveRayM / Math.sqrt(x * (d - x)));
  }
  // Where the two horizon rays cross, H/√(x(d − x)) comes to √(slope1·slope2).
  if (slope1 > 0) intrusion = Math.sqrt(slope1 * slope2);
  const nu = intrusion * Math.sqrt((2 * d) / roundedWavelengthM(path));
  if (nu <= -0.78) return 0;
  const edgeDb = 6.9 + 20 * Math.log10(Math.hypot(nu - 0.1, 1) + nu - 0.1);
  return edgeDb + (1 - Math.exp(-edgeDb / 6)) * (10 + (0.02 * d) / 1000);
}

/** Attachment 2 §5.1.6: the least-squares line through the ground, lowered for an obstruction. */
function smoothSurface(path: DiffractionPath, [h1, h2]: Pair): [number, number] {
  const { distancesM, groundM } = path;
  const d = lengthOf(path);
  let v1 = 0;
  let v2 = 0;
  let highestM = 0;
  let slope1 = 0;
  let slope2 = 0;
  for (let i = 1; i < distancesM.length; i++) {
    const x = distancesM[i];
    const before = distancesM[i - 1];
    v1 += (x - before) * (groundM[i] + groundM[i - 1]);
    v2 += (x - before) * (groundM[i] * (2 * x + before) + groundM[i - 1] * (x + 2 * before));
    const aboveRayM = groundM[i] - h1 - ((h2 - h1) * x) / d;
    if (aboveRayM <= 0 || x <= 0 || x >= d) continue;
    highestM = Math.max(highestM, aboveRayM);
    slope1 = Math.max(slope1, aboveRayM / x);
    slope2 = Math.max(slope2, aboveRayM / (d - x));
  }
  const dropM = highestM > 0 ? highestM / (slope1 + slope2) : 0;
  return [
    Math.min(groundM[0], (2 * v1 * d - v2) / d ** 2 - dropM * slope1),
    Math.min(groundM[groundM.length - 1], (v2 - v1 * d) / d ** 2 - dropM * slope2),
  ];
}

/** §4.2.2. */
function sphericalEarthDb(path: DiffractionPath, heightsM: Pair): number {
  const d = lengthOf(path);
  const radiusM = path.k * EARTH_RADIUS_M;
  if (d >= horizonM(heightsM, radiusM)) return firstTermDb(path, heightsM, radiusM);
  const { legsM, tangentHeightsM } = bounceOf(d, heightsM, radiusM);
  const clearanceM = (tangentHeightsM[0] * legsM[1] + tangentHeightsM[1] * legsM[0]) / d;
  const neededM = 17.456 * Math.sqrt((legsM[0] * legsM[1] * roundedWavelengthM(path)) / (1000 * d));
  if (clearanceM > neededM) return 0;
  const grazingRadiusM = (d / horizonM(heightsM, 1)) ** 2;
  return (1 - clearanceM / neededM) * Math.max(0, firstTermDb(path, heightsM, grazingRadiusM));
}

/** §4.2.2.1: the first term of the residue series, over land and over sea. It works in km and GHz. */
function firstTermDb(path: DiffractionPath, heightsM: Pair, radiusM: number): number {
  const a = radiusM / 1000;
  const f = path.frequencyMHz / 1000;
  const over = ({ permittivity, conductivity }: typeof LAND): number => {
    const loss = (18 * conductivity) / f;
    const horizontal = 0.036 / Math.cbrt(a * f) / Math.sqrt(Math.hypot(permittivity - 1, loss));
    const K = horizontal * (path.polarization === 'vertical' ? Math.hypot(permittivity, loss) : 1);
    const beta = (1 + 1.6 * K ** 2 + 0.67 * K ** 4) / (1 + 4.5 * K ** 2 + 1.53 * K ** 4);
    const X = (21.88 * beta * Math.cbrt(f / a ** 2) * lengthOf(path)) / 1000;
    const distanceDb =
      X >= 1.6 ? 11 + 10 * Math.log10(X) - 17.6 * X : -20 * Math.log10(X) - 5.6488 * X ** 1.425;
    const [gain1Db, gain2Db] = heightsM.map((heightM) =>
      Math.max(2 + 20 * Math.log10(K), heightGainDb(0.9575 * beta ** 2 * Math.cbrt(f ** 2 / a) * heightM)),
    );
    return -distanceDb - gain1Db - gain2Db;
  };
  return path.seaShare * over(SEA) + (1 - path.seaShare) * over(LAND);
}

function heightGainDb(B: number): number {
  return B > 2 ? 17.6 * Math.sqrt(B - 1.1) - 5 * Math.log10(B - 1.1) - 8 : 20 * Math.log10(B + 0.1 * B ** 3);
}

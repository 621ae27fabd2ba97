import { createNoise2D } from 'simplex-noise';
import type { Bounds } from '../geo/point.ts';

/** Open Pacific, with no real land. */
export const ISLAND_BOUNDS: Bounds = { south: -31, west: -137, north: -28, east: -132 };

const CENTRE = { lat: -29.4, lon: -134.5 };
const KM_PER_DEGREE = { north: 110.9, east: 97 };
/** The long axis points 20° north of east. */
const AXIS = { east: 0.94, north: 0.342 };

/** Saved practice projects stand on this ground, so neither the seed nor any number below may change. */
let seed = 1972;
const noise = createNoise2D(() => (seed = (seed * 48_271) % 2_147_483_647) / 2_147_483_647);

function ease(from: number, to: number, value: number): number {
  const share = Math.max(0, Math.min(1, (value - from) / (to - from)));
  return share * share * (3 - 2 * share);
}

/** 1 in the middle of an ellipse, 0 on its edge and negative outside. */
function dome(x: number, y: number, halfX: number, halfY: number): number {
  return 1 - Math.sqrt((x * x) / (halfX * halfX) + (y * y) / (halfY * halfY));
}

function hump(x: number, y: number, halfX: number, halfY: number): number {
  return ease(0, 0.85, dome(x, y, halfX, halfY));
}

/** About how far inside the smooth outline a point lies: a long body with a lobe to each side. */
function outlineKm(x: number, y: number): number {
  return Math.max(
    52 * dome(x, y - 8, 156, 52),
    54 * dome(x + 42, y + 50, 60, 66),
    40 * dome(x + 14, y - 46, 52, 40),
    38 * dome(x - 80, y - 14, 62, 44),
  );
}

/** From 0 in the valleys to about 1 on the crests. Each finer octave is strongest high on the coarser ones. */
function ridges(xKm: number, yKm: number): number {
  let x = xKm / 46;
  let y = yKm / 39;
  let sum = 0;
  let weight = 0.36;
  for (let octave = 0; octave < 7; octave++) {
    const value = noise(x, y);
    const fold = Math.abs(value);
    // Octaves take turns to raise sharp ridges and to cut valleys into them.
    const rise = octave % 2 === 0 ? fold * (2 - fold) : (1 - fold) * (1 - fold);
    sum += weight * rise;
    weight *= 0.43 + 0.24 * rise;
    // Turning each octave, and bending it by the last, hides the noise's lattice.
    const turned = 1.62 * x - 1.24 * y + 0.05 * value + 7.3;
    y = 1.24 * x + 1.62 * y - 0.05 * value + 3.1;
    x = turned;
  }
  return sum;
}

/** The made-up ground: exactly 0 at sea, and at least 1 on land. */
export function islandHeightM(lat: number, lon: number): number {
  const eastKm = (lon - CENTRE.lon) * KM_PER_DEGREE.east;
  const northKm = (lat - CENTRE.lat) * KM_PER_DEGREE.north;
  const alongKm = eastKm * AXIS.east + northKm * AXIS.north;
  const acrossKm = northKm * AXIS.east - eastKm * AXIS.north;
  if (outlineKm(alongKm, acrossKm) < -24) return 0;

  const x = alongKm + 6 * noise(alongKm / 70 + 11, acrossKm / 70);
  const y = acrossKm + 6 * noise(alongKm / 62, acrossKm / 62 + 23);
  const smoothKm = outlineKm(x, y);
  if (smoothKm < -13) return 0;

  const rolling = noise(alongKm / 13 + 5, acrossKm / 13);
  const ripple = noise(alongKm / 3.3, acrossKm / 3.3 + 9);
  const ridge = ridges(alongKm + 0.7 * rolling, acrossKm + 0.2 * ripple);
  // Ridges run out to sea as headlands, and valleys drown as inlets.
  const inlandKm = smoothKm + 19 * (ridge - 0.44) + 1.5 * rolling + 0.45 * ripple;
  if (inlandKm <= 0) return 0;

  const rangesM =
    1900 * hump(x - 42, y - 20 + 0.3 * (x - 42), 74, 50) +
    800 * hump(x + 108, y + 2, 48, 44) +
    620 * hump(x - 122, y - 4, 42, 40) +
    560 * hump(x + 14, y - 62, 54, 34) +
    380 * hump(x + 72, y + 92, 44, 32);
  const plain = hump(x + 36, y + 26, 84, 84);
  const hillsM = 250 * (1 - plain) * (1 - plain) + 26;
  const lowlandM = inlandKm * (1.5 + 0.3 * rolling + 0.04 * ripple);
  const shore = inlandKm / (inlandKm + 4);
  return 1 + lowlandM + shore * (rangesM * (0.1 + ridge * (0.6 + 0.6 * ridge)) + hillsM * ridge * ridge);
}

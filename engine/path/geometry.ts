export const EARTH_RADIUS_M = 6_371_000;

/** How far the earth stands above the chord, `atM` along a path, under refraction `k`. */
export function bulgeM(atM: number, distanceM: number, k: number): number {
  return (atM * (distanceM - atM)) / (2 * k * EARTH_RADIUS_M);
}

export function wavelengthM(frequencyMHz: number): number {
  return 299.792458 / frequencyMHz;
}

/** The radius of the first Fresnel zone, `atM` along a path. */
export function fresnelRadiusM(atM: number, distanceM: number, frequencyMHz: number): number {
  return Math.sqrt(Math.max(0, (wavelengthM(frequencyMHz) * atM * (distanceM - atM)) / distanceM));
}

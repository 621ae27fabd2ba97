import { boundsContain, type Bounds, type LatLon } from '../geo/point.ts';
import { isInland, isLand } from './land-mask.ts';

/** The mask's coast is good to a kilometre or so. Near it, polders keep their depth and anything deeper is sea. */
const DEEPEST_COASTAL_LAND_M = -8;
/** Outside the Jordan Rift, the lowest natural dry land is the shore of Lake Assal, at −155 m. */
const DEEPEST_INLAND_M = -160;
const JORDAN_RIFT: Bounds = { south: 30.3, west: 35, north: 33.1, east: 35.9 };

/**
 * Whether a height below zero is under the sea, whose surface is what a radio path meets.
 * A doubtful case counts as sea: that can only raise the ground under a path.
 */
export function isSeabed(point: LatLon, heightM: number): boolean {
  if (heightM < DEEPEST_INLAND_M) return !boundsContain(JORDAN_RIFT, point);
  return !(heightM < DEEPEST_COASTAL_LAND_M ? isInland : isLand)(point.lat, point.lon);
}

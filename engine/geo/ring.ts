import { wrapLon } from './point.ts';

/** A line of `[lon, lat]` whose longitudes run on past ±180° and do not jump. */
export function unwrapLine(line: readonly number[][]): number[][] {
  let lastLon = line[0][0];
  return line.map(([lon, lat]) => [(lastLon = wrapLon(lon, lastLon)), lat]);
}

/** A ring on the globe as a ring on a flat map. One that circles the globe, like Antarctica's, is closed by its pole. */
export function flattenRing(ring: readonly number[][]): number[][] {
  const flat = unwrapLine(ring);
  const [firstLon, firstLat] = flat[0];
  const [lastLon] = flat[flat.length - 1];
  const poleLat = firstLat < 0 ? -90 : 90;
  return Math.abs(lastLon - firstLon) < 180
    ? flat
    : [...flat, [lastLon, poleLat], [firstLon, poleLat], flat[0]];
}

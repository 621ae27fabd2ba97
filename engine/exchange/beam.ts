import { destination, lineBetween, pointAlong, type Line } from '../geo/geodesic.ts';
import { wrapLon, type LatLon } from '../geo/point.ts';
import { bulgeM, fresnelRadiusM } from '../path/geometry.ts';
import { STANDARD_K } from '../path/rules.ts';
import { cutAtAntimeridian } from './antimeridian.ts';

/** Of the two antennas, above the sea. */
type Altitudes = readonly [fromM: number, toM: number];

const RINGS = 16;
const SIDES = 8;

/** The ray's height above the sea in standard refraction. */
export function rayAltitudeM([fromM, toM]: Altitudes, atM: number, distanceM: number): number {
  return fromM + ((toM - fromM) * atM) / (distanceM || 1) - bulgeM(atM, distanceM, STANDARD_K);
}

/** The skin of the first Fresnel zone around the ray, as closed faces. One edge runs along its very bottom. */
export function zoneFaces<Corner>(
  line: Line,
  altitudesM: Altitudes,
  frequencyMHz: number,
  cornerAt: (point: LatLon, altitudeM: number) => Corner,
): Corner[][] {
  const { distanceM } = line;
  const ringAt = (atM: number, nearLon: number): Corner[] => {
    const centre = pointAlong(line, atM);
    const rightDeg = lineBetween(centre, pointAlong(line, atM + 100)).azimuthDeg + 90;
    const radiusM = fresnelRadiusM(atM, distanceM, frequencyMHz);
    return Array.from({ length: SIDES }, (_, side) => {
      const angle = (2 * Math.PI * side) / SIDES;
      const { lat, lon } = destination(centre, rightDeg, radiusM * Math.sin(angle));
      return cornerAt(
        { lat, lon: Math.max(-180, Math.min(180, wrapLon(lon, nearLon))) },
        rayAltitudeM(altitudesM, atM, distanceM) + radiusM * Math.cos(angle),
      );
    });
  };
  // The rings crowd toward the ends, where the zone widens fastest.
  const stationsM = Array.from(
    { length: RINGS - 1 },
    (_, ring) => (distanceM * (1 - Math.cos((Math.PI * (ring + 1)) / RINGS))) / 2,
  );
  return cutAtAntimeridian(line).flatMap((run) => {
    const [first, last] = [run[0], run[run.length - 1]];
    const rings = [first.atM, ...stationsM.filter((atM) => atM > first.atM && atM < last.atM), last.atM].map(
      (atM) => ringAt(atM, (first.lon + last.lon) / 2),
    );
    return rings.slice(1).flatMap((far, index) =>
      rings[index].map((corner, side, near) => {
        const next = (side + 1) % SIDES;
        return [corner, near[next], far[next], far[side], corner];
      }),
    );
  });
}

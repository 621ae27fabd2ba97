import geographiclib from 'geographiclib-geodesic';
import { wrapLon, type LatLon } from './point.ts';

const { Geodesic } = geographiclib;
const WGS84 = Geodesic.WGS84;

/** The shortest line between two points on the WGS84 ellipsoid. */
export interface Line {
  from: LatLon;
  to: LatLon;
  distanceM: number;
  /** At `from`, toward `to`, clockwise from true north. */
  azimuthDeg: number;
  /** At `to`, toward `from`. */
  reverseAzimuthDeg: number;
}

export function compassDeg(angleDeg: number): number {
  return ((angleDeg % 360) + 360) % 360;
}

/** The angle between two bearings, from 0 to 180. */
export function angleBetweenDeg(aDeg: number, bDeg: number): number {
  return Math.abs(wrapLon(aDeg - bDeg));
}

export function lineBetween(from: LatLon, to: LatLon): Line {
  const solved = WGS84.Inverse(from.lat, from.lon, to.lat, to.lon);
  return {
    from: { lat: from.lat, lon: from.lon },
    to: { lat: to.lat, lon: to.lon },
    distanceM: solved.s12!,
    azimuthDeg: compassDeg(solved.azi1!),
    reverseAzimuthDeg: compassDeg(solved.azi2! + 180),
  };
}

export function distanceBetweenM(from: LatLon, to: LatLon): number {
  return WGS84.Inverse(from.lat, from.lon, to.lat, to.lon, Geodesic.DISTANCE).s12!;
}

export function destination(from: LatLon, azimuthDeg: number, distanceM: number): LatLon {
  const solved = WGS84.Direct(from.lat, from.lon, azimuthDeg, distanceM);
  return { lat: solved.lat2!, lon: solved.lon2! };
}

export function pointAlong(line: Pick<Line, 'from' | 'azimuthDeg'>, atM: number): LatLon {
  return destination(line.from, line.azimuthDeg, atM);
}

/**
 * `steps + 1` evenly spaced points from one end to the other. Longitudes run on past ±180°
 * and do not jump, so the points always draw as a short line.
 */
export function pointsAlong(line: Line, steps: number): LatLon[] {
  const { from, to } = line;
  const walker = WGS84.DirectLine(from.lat, from.lon, line.azimuthDeg, line.distanceM);
  const points = [{ lat: from.lat, lon: from.lon }];
  for (let step = 1; step < steps; step++) {
    const at = walker.Position((line.distanceM * step) / steps, Geodesic.LATITUDE | Geodesic.LONGITUDE);
    points.push({ lat: at.lat2!, lon: wrapLon(at.lon2!, points[step - 1].lon) });
  }
  points.push({ lat: to.lat, lon: wrapLon(to.lon, points[points.length - 1].lon) });
  return points;
}

/** How far along a line a point lies, and how far to its right (negative: left). Good to 0.1% within 300 km. */
export function offsetFrom(
  line: Pick<Line, 'from' | 'azimuthDeg'>,
  point: LatLon,
): { alongM: number; rightM: number } {
  const toPoint = lineBetween(line.from, point);
  const turnRad = ((toPoint.azimuthDeg - line.azimuthDeg) * Math.PI) / 180;
  return { alongM: toPoint.distanceM * Math.cos(turnRad), rightM: toPoint.distanceM * Math.sin(turnRad) };
}

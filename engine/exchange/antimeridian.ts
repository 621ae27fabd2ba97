import { pointsAlong, type Line } from '../geo/geodesic.ts';
import { wrapLon, type LatLon } from '../geo/point.ts';

export interface LineVertex extends LatLon {
  atM: number;
}

const VERTEX_SPACING_M = 2000;

/** Points along a geodesic: one run, or two that meet at 180° if it crosses. Longitudes are within ±180°. */
export function cutAtAntimeridian(line: Line): LineVertex[][] {
  const steps = Math.max(1, Math.ceil(line.distanceM / VERTEX_SPACING_M));
  const vertices = pointsAlong(line, steps).map((point, step) => ({
    ...point,
    atM: (line.distanceM * step) / steps,
  }));
  const beyond = vertices.findIndex(({ lon }) => Math.abs(lon) > 180);
  if (beyond < 0) return [vertices];

  const [before, after] = [vertices[beyond - 1], vertices[beyond]];
  const edgeLon = 180 * Math.sign(after.lon);
  const share = (edgeLon - before.lon) / (after.lon - before.lon);
  const cut = {
    lat: before.lat + share * (after.lat - before.lat),
    atM: before.atM + share * (after.atM - before.atM),
  };
  const near = [...vertices.slice(0, beyond), ...(share > 0 ? [{ ...cut, lon: edgeLon }] : [])];
  const far = vertices.slice(beyond).map((vertex) => ({ ...vertex, lon: wrapLon(vertex.lon) }));
  // A line that starts on the meridian itself has nothing on the near side.
  return [near, [{ ...cut, lon: -edgeLon }, ...far]].filter((run) => run.length > 1);
}

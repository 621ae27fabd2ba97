import { wrapLon, type LatLon } from '../geo/point.ts';

/** The one-degree tile that holds a point, named by its south-west corner, such as N37W123. */
export function tileNameAt(point: LatLon): string {
  const south = Math.min(89, Math.floor(point.lat));
  const west = Math.floor(wrapLon(point.lon)) === 180 ? -180 : Math.floor(wrapLon(point.lon));
  const northing = (south < 0 ? 'S' : 'N') + String(Math.abs(south)).padStart(2, '0');
  return northing + (west < 0 ? 'W' : 'E') + String(Math.abs(west)).padStart(3, '0');
}

/** The south-west corner of the tile whose name appears in a file name. */
export function tileCorner(fileName: string): LatLon | null {
  const match = /([NS])(\d\d)_?([EW])(\d{3})/.exec(fileName.toUpperCase());
  if (!match) return null;
  const lat = match[1] === 'S' ? -Number(match[2]) : Number(match[2]);
  const lon = match[3] === 'W' ? -Number(match[4]) : Number(match[4]);
  return lat >= -90 && lat < 90 && lon >= -180 && lon < 180 ? { lat, lon } : null;
}

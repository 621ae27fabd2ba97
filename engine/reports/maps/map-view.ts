import { RADIANS_PER_DEGREE, wrapLon, type LatLon } from '../../geo/point.ts';
import type { Box, Pixel } from '../svg.ts';

const EQUATOR_M = 6_378_137;
const E2 = 0.00669437999014;
const E = Math.sqrt(E2);
/** The series from conformal latitude back to geodetic (Snyder 3-5), good to a few centimetres. */
const BACK = [E2 / 2 + (5 * E2 ** 2) / 24 + E2 ** 3 / 12, (7 * E2 ** 2) / 48 + (29 * E2 ** 3) / 240] as const;

/** A piece of the earth on paper, with true north up at its middle. */
export interface MapView {
  box: Box;
  centre: LatLon;
  /** At the middle. */
  metresPerPoint: number;
  toPixel(point: LatLon): Pixel;
  toPoint(x: number, y: number): LatLon;
}

function conformalRad(latDeg: number): number {
  const sin = Math.sin(latDeg * RADIANS_PER_DEGREE);
  return Math.atan(Math.sinh(Math.asinh(Math.tan(latDeg * RADIANS_PER_DEGREE)) - E * Math.atanh(E * sin)));
}

/** The oblique stereographic projection of WGS84: angles are true everywhere, over 180° and the poles too. */
export function mapView(centre: LatLon, metresPerPoint: number, box: Box): MapView {
  const latDeg = Math.max(-89.9999, Math.min(89.9999, centre.lat));
  const [sin0, cos0] = [Math.sin(conformalRad(latDeg)), Math.cos(conformalRad(latDeg))];
  const latRad = latDeg * RADIANS_PER_DEGREE;
  const parallelM = (EQUATOR_M * Math.cos(latRad)) / Math.sqrt(1 - E2 * Math.sin(latRad) ** 2);
  const diameter = (2 * parallelM) / cos0 / metresPerPoint;
  const [middleX, middleY] = [(box.left + box.right) / 2, (box.top + box.bottom) / 2];
  return {
    box,
    centre,
    metresPerPoint,
    toPixel({ lat, lon }) {
      const [chi, turn] = [conformalRad(lat), (lon - centre.lon) * RADIANS_PER_DEGREE];
      const [sin, out] = [Math.sin(chi), Math.cos(chi) * Math.cos(turn)];
      const scale = diameter / Math.max(1e-6, 1 + sin0 * sin + cos0 * out);
      return [middleX + scale * Math.cos(chi) * Math.sin(turn), middleY - scale * (cos0 * sin - sin0 * out)];
    },
    toPoint(x, y) {
      const east = (x - middleX) / diameter;
      const north = (middleY - y) / diameter;
      const square = east * east + north * north;
      const sin = ((1 - square) * sin0 + 2 * north * cos0) / (1 + square);
      const out = (1 - square) * cos0 - 2 * north * sin0;
      const cos = Math.sqrt(out * out + 4 * east * east) / (1 + square);
      const backRad = 2 * sin * cos * (BACK[0] + 2 * BACK[1] * (1 - 2 * sin * sin));
      return {
        lat: (Math.atan2(sin, cos) + backRad) / RADIANS_PER_DEGREE,
        lon: wrapLon(centre.lon + Math.atan2(2 * east, out) / RADIANS_PER_DEGREE),
      };
    },
  };
}

/** The closest view that holds the points `pad` inside its box, and is at least `leastSpanM` across. */
export function viewAround(points: readonly LatLon[], box: Box, pad: number, leastSpanM: number): MapView {
  const [width, height] = [box.right - box.left, box.bottom - box.top];
  let view = mapView(points[0] ?? { lat: 0, lon: 0 }, leastSpanM / Math.min(width, height), box);
  const leastScale = view.metresPerPoint;
  // North turns as the middle moves, so the fit takes a few rounds to settle.
  for (let round = 0; round < 4 && points.length > 0; round++) {
    const pixels = points.map(view.toPixel);
    const [[left, right], [top, bottom]] = [0, 1].map((axis) => {
      const along = pixels.map((pixel) => pixel[axis]);
      return [Math.min(...along), Math.max(...along)];
    });
    const growth = Math.max((right - left) / (width - 2 * pad), (bottom - top) / (height - 2 * pad));
    const centre = view.toPoint((left + right) / 2, (top + bottom) / 2);
    view = mapView(centre, Math.max(leastScale, view.metresPerPoint * growth), box);
  }
  return view;
}

export function isInside({ left, top, right, bottom }: Box, [x, y]: Pixel, margin = 0): boolean {
  return x >= left + margin && x <= right - margin && y >= top + margin && y <= bottom - margin;
}

/** The place on the page at a distance and a bearing from another. */
export function toward([x, y]: Pixel, bearingDeg: number, length: number): Pixel {
  const angleRad = bearingDeg * RADIANS_PER_DEGREE;
  return [x + length * Math.sin(angleRad), y - length * Math.cos(angleRad)];
}

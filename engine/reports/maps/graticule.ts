import { wrapLon, type LatLon } from '../../geo/point.ts';
import { group, shape, text, type Pixel, type SvgNode } from '../svg.ts';
import { CENTRED, FAINT, labelSize, leanPath, PALETTE, stroke } from './ink.ts';
import { isInside, type MapView } from './map-view.ts';

const STEPS_MIN = [1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600];
const PIECES = 90;

function angleWords(minutes: number, positive: string, negative: string): string {
  const [whole, part] = [Math.floor(Math.abs(minutes) / 60), Math.abs(minutes) % 60];
  const side = minutes % (180 * 60) === 0 ? '' : minutes > 0 ? positive : negative;
  return `${whole}°${part ? `${String(part).padStart(2, '0')}′` : ''}${side}`;
}

/** Round numbers of minutes between two angles, no more than about `most` of them. */
function roundMinutes([lowDeg, highDeg]: number[], most: number): number[] {
  const step = STEPS_MIN.find((minutes) => ((highDeg - lowDeg) * 60) / minutes <= most) ?? 3600;
  const first = Math.ceil((lowDeg * 60) / step);
  return Array.from({ length: Math.floor((highDeg * 60) / step) - first + 1 }, (_, n) => (first + n) * step);
}

/** Where a line first meets the one on which coordinate `axis` is `edge`: its other coordinate there. */
function crossing(run: Pixel[], axis: 0 | 1, edge: number): number {
  const after = run.findIndex((pixel, n) => n > 0 && pixel[axis] >= edge !== run[n - 1][axis] >= edge);
  if (after < 0) return NaN;
  const [a, b] = [run[after - 1], run[after]];
  return a[1 - axis] + ((b[1 - axis] - a[1 - axis]) * (edge - a[axis])) / (b[axis] - a[axis]);
}

/** Parallels and meridians, to be clipped to the map; and their labels, outside its left and top edges. */
export function graticule(view: MapView): { grid: SvgNode; labels: SvgNode } {
  const { left, top, right, bottom } = view.box;
  const rim = [left - 3, (left + right) / 2, right + 3].flatMap((x) =>
    [top - 3, (top + bottom) / 2, bottom + 3].map((y) => view.toPoint(x, y)),
  );
  const poles = [-90, 90].filter((lat) => isInside(view.box, view.toPixel({ lat, lon: 0 })));
  const spanOf = (values: number[]): number[] => [Math.min(...values), Math.max(...values)];
  const lats = spanOf([...rim.map(({ lat }) => lat), ...poles]);
  const lons = poles.length > 0 ? [-180, 180] : spanOf(rim.map(({ lon }) => wrapLon(lon, view.centre.lon)));
  const trace = ([from, to]: number[], pointAt: (deg: number) => LatLon): Pixel[] =>
    Array.from({ length: PIECES + 1 }, (_, n) => view.toPixel(pointAt(from + ((to - from) * n) / PIECES)));

  const parallels = roundMinutes(lats, (bottom - top) / 70).map((minutes) => ({
    run: trace(lons, (lon) => ({ lat: minutes / 60, lon })),
    words: angleWords(minutes, 'N', 'S'),
  }));
  const meridians = roundMinutes(lons, poles.length > 0 ? 12 : (right - left) / 70).map((minutes) => ({
    run: trace(lats, (lat) => ({ lat, lon: minutes / 60 })),
    words: angleWords(Math.round(wrapLon(minutes / 60) * 60), 'E', 'W'),
  }));
  const along = (drawn: typeof parallels, axis: 0 | 1, from: number, to: number): [number, string][] => {
    const kept: [number, string][] = [];
    for (const { run, words } of drawn) {
      const [at, half] = [crossing(run, axis, axis ? top : left), labelSize(words).width / 2];
      if (at - half > from && at + half < to && kept.every(([other]) => Math.abs(other - at) > 40))
        kept.push([at, words]);
    }
    return kept;
  };
  const d = leanPath([...parallels, ...meridians].map(({ run }) => run));
  return {
    grid: shape('path', { 'data-part': 'graticule', d, fill: 'none', ...stroke(0.3, FAINT) }),
    labels: group(
      'graticule-labels',
      { fill: PALETTE.muted, ...CENTRED },
      ...along(meridians, 1, left, right).map(([x, words]) => text(x, top - 3, words)),
      ...along(parallels, 0, top, bottom).map(([y, words]) =>
        text(0, 0, words, { transform: `translate(${left - 3} ${y.toFixed(1)}) rotate(-90)` }),
      ),
    ),
  };
}

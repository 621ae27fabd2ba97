import { compassDeg } from '../../geo/geodesic.ts';
import { formatDistance, formatNumber, type Units } from '../../geo/units.ts';
import { SKYLINE_HALF_WIDTH_DEG, type Ridge, type Skyline, type SkylineRay } from '../../path/skyline.ts';
import { group, lines, rectangle, shape, text, type Box, type Pixel, type SvgNode } from '../svg.ts';
import { frame, KEY_ROW, legend, swatch, unknownKey, type Key } from './furniture.ts';
import {
  CENTRED,
  clipped,
  drawing,
  ENDING,
  labelIn,
  labelSize,
  leanPath,
  PALETTE,
  placed,
  roundUp,
  stroke,
  unknownHatching,
  type Size,
} from './ink.ts';
import { boxAround } from './label-space.ts';

const EXAGGERATIONS = [10, 8, 6, 5, 4, 3, 2, 1.5, 1, 0.75, 0.5, 0.25, 0.1, 0.02];
/** From near to far. */
const TONES = ['#b3aa98', '#d8d1c2', '#f1eee8'];
const PENS = [stroke(0.9), stroke(0.7), stroke(0.5, PALETTE.muted)];
const OPEN_PEN = stroke(0.6, PALETTE.muted, '1.5 1.5');
const CROSS_HAIR = shape('path', {
  d: 'M-9,0H-1.5M1.5,0H9M0,-9V-1.5M0,1.5V9',
  fill: 'none',
  ...stroke(0.9, PALETTE.beam),
});
const RING = shape('circle', { r: 4.5, fill: 'none', ...stroke(0.9, PALETTE.beam) });
const COVER = shape('path', { d: 'M0,0L2.6,5H-2.6Z', fill: PALETTE.treesEdge, ...stroke(0.4) });

export interface SkylineSight {
  /** Tells this drawing's clip path from others. */
  id: string;
  azimuthDeg: number;
  magneticDeg: number | null;
  /** Of the far antenna. Null where its ground is unknown. */
  elevationDeg: number | null;
}

interface Scene {
  box: Box;
  exaggeration: number;
  lowDeg: number;
  highDeg: number;
  x(offsetDeg: number): number;
  y(elevationDeg: number): number;
}

function highestDeg(ridges: readonly (Ridge | null)[]): number {
  return Math.max(...ridges.map((ridge) => ridge?.elevationDeg ?? -Infinity));
}

/** The scale holds the whole skyline, the far antenna, and the ground just below it. */
function sceneOf({ rays, cover }: Skyline, sight: SkylineSight, box: Box): Scene {
  const anglesDeg = [
    ...rays.map(({ ridges }) => highestDeg(ridges)),
    highestDeg(rays[rays.length >> 1].ridges.slice(0, 2)),
    sight.elevationDeg ?? NaN,
    cover?.elevationDeg ?? NaN,
  ].filter(Number.isFinite);
  if (anglesDeg.length === 0) anglesDeg.push(0);
  const [leastDeg, mostDeg] = [Math.min(...anglesDeg), Math.max(...anglesDeg)];
  const perDeg = (box.right - box.left) / (2 * SKYLINE_HALF_WIDTH_DEG);
  const height = box.bottom - box.top;
  const exaggeration =
    EXAGGERATIONS.find((times) => (mostDeg - leastDeg) * perDeg * times <= 0.72 * height) ?? 0.01;
  const spanDeg = height / perDeg / exaggeration;
  const highDeg =
    mostDeg + Math.min(12 / perDeg / exaggeration + 0.1 * spanDeg, (spanDeg - mostDeg + leastDeg) / 2);
  return {
    box,
    exaggeration,
    highDeg,
    lowDeg: highDeg - spanDeg,
    x: (offsetDeg) => box.left + (offsetDeg + SKYLINE_HALF_WIDTH_DEG) * perDeg,
    y: (elevationDeg) => Math.min(box.bottom + 2, box.top + (highDeg - elevationDeg) * perDeg * exaggeration),
  };
}

/** Each stretch of neighbouring rays that pass a test. */
function stretches(rays: readonly SkylineRay[], passes: (ray: SkylineRay) => boolean): SkylineRay[][] {
  const found: SkylineRay[][] = [];
  rays.forEach((ray, index) => {
    if (!passes(ray)) return;
    if (index === 0 || found.at(-1)?.at(-1) !== rays[index - 1]) found.push([]);
    found[found.length - 1].push(ray);
  });
  return found;
}

/** A band's tone, and a line wherever its edge is a true crest and not merely where the band ends. */
function bandLayer({ rays }: Skyline, band: number, scene: Scene): SvgNode {
  const runsOf = (passes: (ray: SkylineRay) => boolean): Pixel[][] =>
    stretches(rays, (ray) => ray.ridges[band] !== null && passes(ray)).map((stretch) =>
      stretch.map((ray) => [scene.x(ray.offsetDeg), scene.y(ray.ridges[band]!.elevationDeg)]),
    );
  const floor = scene.box.bottom + 2;
  const bodies = runsOf(() => true).map((run): Pixel[] => [
    [run[0][0], floor],
    ...run,
    [run.at(-1)![0], floor],
  ]);
  const isOpen = (ray: SkylineRay): boolean => band === 2 && ray.missingFromM !== null;
  const paths = [
    { d: leanPath(bodies, 0.1), fill: TONES[band] },
    {
      d: leanPath(
        runsOf((ray) => !isOpen(ray) && (band === 2 || ray.ridges[band]!.isCrest)),
        0.1,
      ),
      ...PENS[band],
    },
    { d: leanPath(runsOf(isOpen), 0.1), ...OPEN_PEN },
  ];
  return group(
    `band-${band}`,
    { fill: 'none', 'stroke-linejoin': 'round' },
    ...paths.filter(({ d }) => d).map((path) => shape('path', path)),
  );
}

/** A hatched strip over neighbouring rays, down to `bottom`. */
function unknownSector(stretch: SkylineRay[], scene: Scene, bottom: number, words: string): SvgNode {
  const { box } = scene;
  const left = Math.max(box.left, scene.x(stretch[0].offsetDeg - 0.125));
  const right = Math.min(box.right, scene.x(stretch[stretch.length - 1].offsetDeg + 0.125));
  const sector = { left, right, top: box.top, bottom };
  const size = labelSize(words);
  return group(
    'unknown',
    {},
    unknownHatching(sector),
    rectangle(sector, { fill: 'none', ...stroke(0.4, PALETTE.muted) }),
    ...(right - left > size.width + 4
      ? labelIn(boxAround([(left + right) / 2, box.top + 5], size), words)
      : []),
  );
}

/** A tick for every degree of bearing, and figures at every fifth. `side` is 1 below the picture and -1 above. */
function bearingAxis(name: string, middleDeg: number, scene: Scene, side: 1 | -1): SvgNode {
  const edge = side > 0 ? scene.box.bottom : scene.box.top;
  const baseline = edge + (side > 0 ? 10.5 : -5.5);
  const ticks: Pixel[][] = [];
  const figures: SvgNode[] = [];
  const lastDeg = middleDeg + SKYLINE_HALF_WIDTH_DEG;
  for (let deg = Math.ceil(middleDeg - SKYLINE_HALF_WIDTH_DEG); deg <= lastDeg; deg++) {
    const x = scene.x(deg - middleDeg);
    ticks.push([0, deg % 5 ? 2 : 4].map((length) => [x, edge + side * length]));
    if (deg % 5 === 0 && x > scene.box.left + 8 && x < scene.box.right - 8)
      figures.push(text(x, baseline, `${compassDeg(deg)}°`, CENTRED));
  }
  return group(
    name,
    {},
    lines(ticks, stroke(0.4)),
    ...figures,
    text(0, baseline, name, { fill: PALETTE.muted }),
  );
}

function elevationAxis({ box, lowDeg, highDeg, y }: Scene): SvgNode {
  const stepDeg = roundUp(((highDeg - lowDeg) * 13) / (box.bottom - box.top));
  const rules: Pixel[][] = [];
  const figures: SvgNode[] = [];
  for (let step = Math.ceil(lowDeg / stepDeg); step * stepDeg < highDeg; step++) {
    const at = y(step * stepDeg);
    if (at < box.top + 2 || at > box.bottom - 2) continue;
    const figure = formatNumber(step * stepDeg, stepDeg < 0.1 ? 2 : stepDeg < 1 ? 1 : 0);
    rules.push([box.left - 2, box.right].map((x) => [x, at]));
    figures.push(text(box.left - 4, at + 2.3, `${step > 0 ? '+' : ''}${figure}°`, ENDING));
  }
  return group('elevation', {}, lines(rules, stroke(0.25, PALETTE.muted, '0.6 2')), ...figures);
}

/** The view toward a far end, with its key below. It is drawn to be printed at `size`, in points. */
export function skylineSvg(skyline: Skyline, sight: SkylineSight, units: Units, size: Size): SvgNode {
  const { rays, bandEndsM, distanceM, cover } = skyline;
  const box = { left: 32, top: 12, right: size.width - 0.5, bottom: size.height - 13 - KEY_ROW };
  const scene = sceneOf(skyline, sight, box);
  const blind = stretches(rays, ({ missingFromM }) => (missingFromM ?? Infinity) <= distanceM);
  const open = stretches(rays, ({ missingFromM }) => (missingFromM ?? 0) > distanceM);
  const [near, far, reach] = bandEndsM.map((endM) => formatDistance(endM, units, endM < 5000 ? 1 : 0));
  const keys: Key[] = [
    [swatch(TONES[0]), `To ${near}`],
    [swatch(TONES[1]), `To the far end, ${far}`],
    [swatch(TONES[2]), `Behind it, to ${reach}`],
    sight.elevationDeg === null ? [null, 'Far antenna unknown'] : [RING, 'Far antenna', 4.5],
  ];
  if (cover) keys.push([placed([0, -2.5], COVER), 'Trees or obstacle', 3]);
  if (blind.length + open.length > 0) keys.push(unknownKey('Unknown'));
  keys.push([null, `k = 4/3, vertical ×${scene.exaggeration}`]);
  const middleX = scene.x(0);
  return drawing(
    size,
    'Predicted skyline',
    clipped(sight.id, rectangle(box), ...[2, 1, 0].map((band) => bandLayer(skyline, band, scene))),
    elevationAxis(scene),
    ...blind.map((stretch) => unknownSector(stretch, scene, box.bottom, 'Ground unknown')),
    ...open.map((stretch) =>
      unknownSector(stretch, scene, box.top + 10, 'Background unknown: may be higher'),
    ),
    group(
      'far-end',
      {},
      cover && placed([middleX, scene.y(cover.elevationDeg)], COVER),
      sight.elevationDeg === null
        ? lines([[box.top, box.bottom].map((y) => [middleX, y])], stroke(0.9, PALETTE.beam, '3 2'))
        : placed([middleX, scene.y(sight.elevationDeg)], shape('g', {}, RING, CROSS_HAIR)),
    ),
    frame(box),
    bearingAxis('True', sight.azimuthDeg, scene, 1),
    ...(sight.magneticDeg === null ? [] : [bearingAxis('Magnetic', sight.magneticDeg, scene, -1)]),
    legend(keys, [box.left, size.height - KEY_ROW], Infinity)[0],
  );
}

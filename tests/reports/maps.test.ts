import { describe, expect, test } from 'vitest';
import { destination } from '../../engine/geo/geodesic.ts';
import { skylineOf } from '../../engine/path/skyline.ts';
import { scaleBar } from '../../engine/reports/maps/furniture.ts';
import { groundOf } from '../../engine/reports/maps/ground-layer.ts';
import { isolinesOf } from '../../engine/reports/maps/isolines.ts';
import { mapView } from '../../engine/reports/maps/map-view.ts';
import { skylineSvg } from '../../engine/reports/maps/skyline-drawing.ts';
import { svgToString } from '../../engine/reports/svg.ts';
import { terrainOf } from '../support/ground.ts';

const BOX = { left: 0, top: 0, right: 200, bottom: 200 };
const centre = { lat: 40.5, lon: -100.5 };
const view = mapView(centre, 10, BOX);
const STYLE = { cell: 4, mostLevels: 24, leastIntervalM: 3 };

/** 1,005 m high, falling 1 in 5. The lengths of a degree are those of 40.5° on WGS84. */
const cone = (lat, lon) => 1005 - Math.hypot((lat - 40.5) * 111_044, (lon + 100.5) * 84_766) / 5;

test.each([centre, { lat: -17, lon: 179.99 }, { lat: 88, lon: 0 }])(
  'a map around %o keeps bearings and distances',
  (middle) => {
    const map = mapView(middle, 100, BOX);
    const point = destination(middle, 60, 8000);
    const [x, y] = map.toPixel(point);
    expect(x).toBeCloseTo(100 + 40 * Math.sqrt(3), 2);
    expect(y).toBeCloseTo(60, 2);
    expect(map.toPoint(x, y).lat).toBeCloseTo(point.lat, 5);
    expect(map.toPoint(x, y).lon).toBeCloseTo(point.lon, 5);
  },
);

test.each([
  ['metric', '500 m', 50],
  ['imperial', '2,000 ft', 60.96],
])('the %s scale bar is as long as it says', (units, words, points) => {
  const [zero, end] = scaleBar(view, units, [150, 0], 84).children.slice(-2);
  expect(end.children).toEqual([words]);
  expect(end.attributes.x - zero.attributes.x).toBeCloseTo(points, 1);
});

describe('contours', () => {
  test.each([
    ['metric', 1, 20],
    ['imperial', 0.3048, 50],
  ])('of a cone are circles at round %s heights', (units, unitM, interval) => {
    const ground = groundOf(terrainOf(cone), view, units, STYLE);
    expect(ground.interval).toBe(interval);
    expect(ground.contours.length).toBeGreaterThan(12);
    for (const { level, runs } of ground.contours) {
      const radius = (1005 - level * unitM) / 2;
      if (radius < 20) continue;
      for (const [x, y] of runs.flat())
        expect(Math.abs(Math.hypot(x - 100, y - 100) - radius)).toBeLessThan(0.7);
      if (radius < 98) expect(runs.map((run) => run.at(-1))).toEqual([runs[0][0]]);
      else if (radius > 102 && radius < 135) expect(runs).toHaveLength(4);
    }
  });

  test('do not cross at a saddle', () => {
    const [runs] = isolinesOf({ values: Float32Array.of(4, 0, 0, 4), columns: 2, rows: 2 }, 3, 1, 1);
    expect(runs.map((run) => run.join(' '))).toEqual(['0,0.25 0.25,0', '1,0.75 0.75,1']);
  });

  test('stop at missing ground, which is outlined as unknown and not as sea', () => {
    const terrain = terrainOf((lat, lon) => (lon > -100.4999 ? NaN : cone(lat, lon)));
    const { contours, unknown, sea } = groundOf(terrain, view, 'metric', STYLE);
    const across = (runs) => runs.flat().map(([x]) => x);
    expect(Math.max(...across(contours.flatMap(({ runs }) => runs)))).toBeCloseTo(100, 0);
    expect(Math.min(...across(unknown))).toBeCloseTo(102, 0);
    expect(Math.max(...across(unknown))).toBeGreaterThan(200);
    expect(sea).toEqual([]);
  });

  test('leave a plain bare', () => {
    const plain = terrainOf(() => 100);
    expect(groundOf(plain, view, 'metric', STYLE)).toMatchObject({ contours: [], sea: [], unknown: [] });
  });
});

test.each([
  [41, []],
  [40.3, ['Background unknown']],
  [40.15, ['Ground unknown']],
])('a skyline over terrain that ends at %d° says %j', (north, said) => {
  const from = { lat: 40.1, lon: -100.5 };
  const terrain = terrainOf((lat) => (lat > north ? NaN : 100));
  const skyline = skylineOf({ terrain }, { from, eyeM: 130, to: destination(from, 0, 15_000) });
  const sight = { id: 'view', azimuthDeg: 0, magneticDeg: 355, elevationDeg: 0 };
  const svg = svgToString(skylineSvg(skyline, sight, 'metric', { width: 520, height: 120 }));
  expect(svg.match(/(Background|Ground) unknown/g) ?? []).toEqual(said);
  expect(svg.includes('data-part="unknown"')).toBe(said.length > 0);
  expect(/data-part="horizon" d="M/.test(svg)).toBe(said.length === 0);
  expect(svg).not.toMatch(/NaN|Infinity/);
});

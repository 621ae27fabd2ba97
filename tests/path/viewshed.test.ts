import { inflateSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { destination, distanceBetweenM } from '../../engine/geo/geodesic.ts';
import { judgeHop } from '../../engine/path/clearance.ts';
import { criteriaOf } from '../../engine/path/rules.ts';
import {
  centreOf,
  codeIn,
  columnAt,
  FIRST_TOWER,
  HIDDEN,
  OUT_OF_RANGE,
  rowAt,
  SEEN,
  UNKNOWN,
} from '../../engine/path/viewshed/cells.ts';
import { overlayOf } from '../../engine/path/viewshed/overlay.ts';
import { cellsInSight, viewshedOf } from '../../engine/path/viewshed/viewshed.ts';
import { openTerrain } from '../../engine/terrain/open-terrain.ts';
import { Terrain } from '../../engine/terrain/terrain.ts';
import { hills, INLAND, rasterOf, terrainOf } from '../support/ground.ts';
import { hasShared, sharedPath } from '../support/shared.ts';
import { agreement } from '../support/viewshed.ts';

const SITE = { lat: 40.5003, lon: -100.4998, heightM: 30 };
const BARE = { criteria: [{ k: 4 / 3, fresnelShare: 0 }], frequencyMHz: 6175 };
const CLEARANCES = [BARE.criteria, [{ k: 1, fresnelShare: 0.6, extraM: 3 }], criteriaOf('heavy', 0)];

const mapOf = (land, radiusM, site = SITE) =>
  cellsInSight(viewshedOf(land, { ...BARE, observers: [site], radiusM }), [30]);
const codeAt = (map, { lat, lon }) => codeIn(map, columnAt(map, lon), rowAt(map, lat));
const placeOf = (map, index) => centreOf(map, index % map.columns, Math.floor(index / map.columns));

function expectAgreement(land, site, options) {
  const { seen, hidden } = agreement(land, site, options);
  expect(seen).toBeGreaterThan(0.97);
  expect(hidden).toBeGreaterThan(0.97);
}

test('on a smooth earth the view ends at the sum of the two radio horizons, and 150 km is complete', () => {
  const terrain = new Terrain([rasterOf({ south: 39, west: -103, north: 42, east: -98 }, () => 500, 300)]);
  const map = mapOf({ terrain }, 150_000);
  const horizonM = 2 * Math.sqrt(2 * (4 / 3) * 6_371_000 * 30);
  for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 17) {
    const codes = [horizonM - 400, horizonM + 400, 149_600, 150_400].map((atM) =>
      codeAt(map, destination(SITE, azimuthDeg, atM)),
    );
    expect(codes).toEqual([SEEN, HIDDEN, HIDDEN, OUT_OF_RANGE]);
  }
});

test.each([8, 120].flatMap((reliefM) => CLEARANCES.map((criteria) => ({ reliefM, criteria }))))(
  'agrees with exact profiles on $reliefM m hills with trees, case %#',
  ({ reliefM, criteria }) =>
    expectAgreement(
      { terrain: terrainOf(hills(2, reliefM)), treesM: 8 },
      { ...SITE, heightM: 30 + reliefM },
      { radiusM: 35_000, criteria },
    ),
);

test.each([
  { lat: -17, lon: 179.95 },
  { lat: 80, lon: 20 },
  { lat: -78.2, lon: -179.9 },
])('leaves no cell out, and agrees with exact profiles, at $lat, $lon', (at) => {
  const band = { south: Math.round(at.lat) - 1, north: Math.round(at.lat) + 1 };
  const spans =
    at.lon === 20
      ? [[18, 22]]
      : [
          [178, 180],
          [-180, -178],
        ];
  const ground = (lat, lon) => 500 + 30 * Math.sin(lat * 70) * Math.cos(lon * 4 * Math.PI);
  const land = {
    terrain: new Terrain(spans.map(([west, east]) => rasterOf({ ...band, west, east }, ground, 400))),
  };
  expectAgreement(land, { ...at, heightM: 30 }, { radiusM: 30_000 });
  const map = mapOf(land, 30_000, { ...at, heightM: 30 });
  expect(
    map.cells.some((code, index) => code >= UNKNOWN && distanceBetweenM(at, placeOf(map, index)) < 29_990),
  ).toBe(false);
});

test('nothing is seen across a void, and known ground still hides what is behind one', () => {
  const isVoid = (lat, lon) => Math.round(lat * 1200) % 37 === 0 && Math.round(lon * 1200) % 29 === 0;
  const land = {
    terrain: terrainOf((lat, lon) => (isVoid(lat, lon) ? NaN : lon > -100.46 && lon < -100.45 ? 900 : 500)),
  };
  const map = mapOf(land, 9000);
  const verdicts = (wanted) =>
    [...map.cells.keys()]
      .filter((index) => map.cells[index] === wanted)
      .map(
        (index) =>
          judgeHop(land, SITE, placeOf(map, index), [30, 30], { ...BARE, rule: BARE.criteria }).verdict,
      );
  const seen = verdicts(SEEN);
  expect(seen).not.toContain('unknown');
  expect(seen.filter((verdict) => verdict === 'clear').length / seen.length).toBeGreaterThan(0.99);
  expect(verdicts(UNKNOWN)).toContain('unknown');
  expect(codeAt(map, destination(SITE, 90, 8000))).toBe(HIDDEN);
});

test('an obstacle thinner than a cell casts its shadow', () => {
  const [start, end] = [80, 100].map((azimuthDeg) => destination(SITE, azimuthDeg, 2000));
  const obstacles = [{ name: 'Wall', kind: 'building', start, end, widthM: 5, heightM: 40 }];
  const map = mapOf({ terrain: terrainOf(() => 500), obstacles }, 6000);
  expect([90, 120].map((azimuthDeg) => codeAt(map, destination(SITE, azimuthDeg, 5000)))).toEqual([
    HIDDEN,
    SEEN,
  ]);
});

test('for two sites, a cell has the shortest tower that exact profiles allow, and the sea has none', () => {
  const isSea = (lat) => lat > -39.45;
  const ground = (lat, lon) => (isSea(lat) ? 0 : hills(1, 25)(lat, lon) - 450);
  const land = { terrain: terrainOf(ground, { south: -40, west: -131, north: -39, east: -130 }) };
  const observers = [-130.6, -130.45].map((lon) => ({ lat: -39.5, lon, heightM: 40 }));
  const heightsM = [10, 50, 90];
  const overlay = overlayOf(land, { ...BARE, observers, radiusM: 15_000, heightsM });
  const cells = inflateSync(Buffer.from(overlay.packedCells, 'base64'));
  const usable = [...cells.keys()].filter((index) => index % 23 === 0 && cells[index] !== OUT_OF_RANGE);
  const right = usable.filter((index) => {
    const at = placeOf(overlay, index);
    expect(isSea(at.lat - 1e-6)).toBe(false);
    expect(Math.max(...observers.map((site) => distanceBetweenM(site, at)))).toBeLessThan(15_005);
    const band = heightsM.findIndex((heightM) =>
      observers.every(
        (site) =>
          judgeHop(land, { ...site, lon: site.lon + 2e-5 }, at, [40, heightM], {
            ...BARE,
            rule: BARE.criteria,
          }).verdict === 'clear',
      ),
    );
    return cells[index] === (band < 0 ? HIDDEN : FIRST_TOWER + band);
  });
  expect(new Set(usable.map((index) => cells[index])).size).toBeGreaterThan(2);
  expect(right.length / usable.length).toBeGreaterThan(0.97);
});

test('refuses unknown ground under the site, and more cells than the limit', () => {
  expect(() => mapOf({ terrain: new Terrain([]) }, 5000)).toThrow(/unknown, in tile N40W101/);
  const fine = new Terrain([rasterOf(INLAND, () => 500, 36_000)]);
  expect(() => mapOf({ terrain: fine }, 150_000)).toThrow(/limit is 300 million\. Use a radius of about/);
});

describe.skipIf(!hasShared)('on real terrain', () => {
  test.each([
    { lat: 37.8817, lon: -121.9142 },
    { lat: 36.9, lon: -120.2 },
    { lat: 37.3, lon: -118.35 },
  ])('agrees with exact profiles from $lat, $lon', async (at) => {
    const terrain = await openTerrain({ kind: 'files', paths: [sharedPath('terrain/california')] });
    for (const criteria of CLEARANCES)
      expectAgreement({ terrain }, { ...at, heightM: 30 }, { criteria, samples: 2000 });
  });
});

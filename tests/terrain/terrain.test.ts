import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { zipSync } from 'fflate';
import { writeArrayBuffer } from 'geotiff';
import { describe, expect, test } from 'vitest';
import { mapHeights } from '../../engine/terrain/map-heights.ts';
import { openTerrain } from '../../engine/terrain/open-terrain.ts';
import { Terrain } from '../../engine/terrain/terrain.ts';
import { tileNameAt } from '../../engine/terrain/tile-name.ts';
import { hgtBytes, INLAND, rasterOf, terrainOf, writeHgt } from '../support/ground.ts';
import { scratchFolder } from '../support/scratch.ts';

const open = (...paths) => openTerrain({ kind: 'files', paths });
const slope = (lat, lon) => 1200 * (lat - 40) + 2400 * (lon + 101) + 10;

test('tiles are named by their south-west corner in every hemisphere', () => {
  expect(tileNameAt({ lat: 37.7, lon: -122.4 })).toBe('N37W123');
  expect(tileNameAt({ lat: -0.5, lon: -0.5 })).toBe('S01W001');
  expect(tileNameAt({ lat: -16.5, lon: 180 })).toBe('S17W180');
});

describe('SRTM tiles', () => {
  const bytes = hgtBytes(40, -101, slope);
  const packings = {
    'N40W101.hgt': bytes,
    'n40w101.HGT.gz': gzipSync(bytes),
    'download.zip': zipSync({ 'L14/N40W101.hgt': bytes }, { level: 1 }),
  };

  test.each(Object.keys(packings))('%s gives the bilinear surface, edges included', async (name) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, name), packings[name]);
    const terrain = await open(folder);
    for (const [lat, lon] of [
      [40.12345, -100.6789],
      [40, -101],
      [41, -100],
      [40, -100],
    ]) {
      expect(terrain.groundM({ lat, lon })).toBeCloseTo(slope(lat, lon), 3);
    }
    expect(terrain.groundM({ lat: 41.0001, lon: -100.5 })).toBeNull();
  });

  test.each(Object.keys(packings))('%s, cut short, is named and its ground is unknown', async (name) => {
    const folder = scratchFolder();
    writeFileSync(join(folder, name), packings[name].subarray(0, packings[name].length / 2));
    const terrain = await open(folder);
    expect(terrain.groundM({ lat: 40.9, lon: -100.5 })).toBeNull();
    expect(terrain.damage[0].message).toMatch(new RegExp(`^${name} cannot be read: .*cut short`));
  });

  test('a tile that is spoilt after it was opened turns unknown', async () => {
    const path = writeHgt(scratchFolder(), 'N40W101', slope);
    const terrain = await open(path);
    writeFileSync(path, readFileSync(path).subarray(0, 1000));
    expect(terrain.groundM({ lat: 40.5, lon: -100.5 })).toBeNull();
    expect(terrain.damage).toHaveLength(1);
  });

  test.each([-32768, -32767, -9999, 32767])('%i is no-data, and never enters a sum', async (value) => {
    const path = writeHgt(scratchFolder(), 'N40W101', (lat, lon) =>
      lat > 40.5004 || lon > -100.4996 ? value : 700,
    );
    const terrain = await open(path);
    expect(terrain.groundM({ lat: 40.5, lon: -100.5 })).toBe(700);
    expect(terrain.groundM({ lat: 40.5001, lon: -100.4999 })).toBeNull();
  });
});

describe('GeoTIFFs', () => {
  function writeTiff(folder, name, values, tie, rasterType) {
    const tags = {
      width: 3,
      height: 3,
      ModelPixelScale: [0.01, 0.01, 0],
      ModelTiepoint: [0, 0, 0, ...tie, 0],
      GeographicTypeGeoKey: 4326,
      GTModelTypeGeoKey: 2,
      GTRasterTypeGeoKey: rasterType,
    };
    writeFileSync(join(folder, name), Buffer.from(writeArrayBuffer(Float32Array.from(values), tags)));
    return join(folder, name);
  }

  test.each([
    ['point', [10, 47], 2],
    ['area', [9.995, 47.005], 1],
  ])('a peak saved as pixel-is-%s stays in its place', async (name, tie, rasterType) => {
    const terrain = await open(
      writeTiff(scratchFolder(), `${name}.tif`, [1, 1, 1, 1, 901, 1, 1, 1, 1], tie, rasterType),
    );
    expect(terrain.groundM({ lat: 46.99, lon: 10.01 })).toBeCloseTo(901, 3);
    expect(terrain.groundM({ lat: 46.99, lon: 10.015 })).toBeCloseTo(451, 3);
  });

  test('tiles that share no posts are interpolated across', async () => {
    const folder = scratchFolder();
    writeTiff(folder, 'west.tif', Array(9).fill(100), [10, 47], 2);
    writeTiff(folder, 'east.tif', Array(9).fill(200), [10.03, 47], 2);
    expect((await open(folder)).groundM({ lat: 46.99, lon: 10.0225 })).toBeCloseTo(125, 3);
  });
});

describe('overlapping and adjoining grids', () => {
  test('the finest wins, and falls through on no-data', () => {
    const fine = rasterOf(INLAND, (lat) => (lat > 40.5 ? NaN : 300), 3600);
    const terrain = new Terrain([rasterOf(INLAND, () => 200), fine]);
    expect([40.2, 40.8].map((lat) => terrain.groundM({ lat, lon: -100.5 }))).toEqual([300, 200]);
  });

  test('grids of different spacing leave no gap between them', () => {
    const north = rasterOf({ south: 41 + 1 / 800, west: -101, north: 42, east: -100 }, () => 400, 800);
    const terrain = new Terrain([north, rasterOf(INLAND, () => 200)]);
    expect(terrain.groundM({ lat: 41 + 1 / 1600, lon: -100.4321 })).toBeCloseTo(300, 3);
  });

  test('where two tiles disagree on a shared edge, the higher counts', () => {
    const east = rasterOf({ ...INLAND, west: -100, east: -99 }, () => 207);
    expect(new Terrain([rasterOf(INLAND, () => 200), east]).groundM({ lat: 40.5, lon: -100 })).toBeCloseTo(
      207,
      3,
    );
  });
});

test('the seabed is raised to the surface, and a dry basin keeps its depth', () => {
  const at = (south, west, heightM) =>
    terrainOf(() => heightM, { south, west, north: south + 1, east: west + 1 }).groundM({
      lat: south + 0.5,
      lon: west + 0.5,
    });
  expect(at(36, -125, -40)).toBe(0);
  expect(at(36, -117, -85)).toBe(-85);
  expect(at(31, 35, -415)).toBe(-415);
  expect(at(40, -101, -200)).toBe(0);
});

test('a zoomed-out map keeps a peak one post wide, and marks missing ground', () => {
  const terrain = terrainOf((lat, lon) => (Math.hypot(lat - 40.5, lon + 100.5) < 1e-4 ? 3000 : 100));
  const heightsM = [...mapHeights(terrain, { z: 6, x: 14, y: 24 }, 256)];
  expect(heightsM.some((heightM) => heightM > 700)).toBe(true);
  expect(heightsM.at(-1)).toBeNaN();
  expect(mapHeights(terrain, { z: 6, x: 40, y: 24 }, 256)).toBeNull();
});

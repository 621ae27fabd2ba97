import { expect, test } from 'vitest';
import sample from '../../data/samples/practice-island.json' with { type: 'json' };
import { distanceBetweenM } from '../../engine/geo/geodesic.ts';
import { boundsAround } from '../../engine/geo/point.ts';
import { isLand } from '../../engine/terrain/land-mask.ts';
import { ISLAND_BOUNDS, islandHeightM } from '../../engine/terrain/practice-island.ts';

const posts = Array.from({ length: 301 * 501 }, (_, index) => {
  const lat = ISLAND_BOUNDS.south + Math.floor(index / 501) / 100;
  const lon = ISLAND_BOUNDS.west + (index % 501) / 100;
  return { lat, lon, heightM: islandHeightM(lat, lon) };
});
const land = posts.filter(({ heightM }) => heightM !== 0);

test('is sea or at least 1 m high, with a plain and a range of about 2,000 m', () => {
  const heightsM = land.map(({ heightM }) => heightM).toSorted((a, b) => a - b);
  expect(heightsM[0]).toBeGreaterThanOrEqual(1);
  expect(heightsM[Math.floor(heightsM.length / 3)]).toBeLessThan(150);
  expect(Math.abs(heightsM.at(-1)! - 2000)).toBeLessThan(300);
});

test('lies well inside its bounds, which hold no real land', () => {
  const box = boundsAround(land, 5000);
  expect(box.south).toBeGreaterThan(ISLAND_BOUNDS.south);
  expect(box.north).toBeLessThan(ISLAND_BOUNDS.north);
  expect(box.west).toBeGreaterThan(ISLAND_BOUNDS.west);
  expect(box.east).toBeLessThan(ISLAND_BOUNDS.east);
  expect(posts.some(({ lat, lon }) => isLand(lat, lon))).toBe(false);
});

test('carries ten stations on dry ground, at least 20 km apart', () => {
  const stations = sample.edits.flatMap(({ type, name, at }) =>
    type === 'addSite' && at ? [{ name, ...at }] : [],
  );
  expect(stations.map(({ name }) => name).join('')).toBe('ABCDEFGHXY');
  stations.forEach((station, index) => {
    expect(islandHeightM(station.lat, station.lon)).toBeGreaterThan(20);
    for (const other of stations.slice(0, index)) {
      expect(distanceBetweenM(station, other)).toBeGreaterThan(20_000);
    }
  });
});

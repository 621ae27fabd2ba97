import { describe, expect, test } from 'vitest';
import { destination, distanceBetweenM } from '../../engine/geo/geodesic.ts';
import { skylineOf } from '../../engine/path/skyline.ts';
import { sampleRay } from '../../engine/terrain/ray.ts';
import { Terrain } from '../../engine/terrain/terrain.ts';
import { rasterOf, terrainOf } from '../support/ground.ts';

const RADIUS_M = (4 / 3) * 6_371_000;
const DEGREES = 180 / Math.PI;
const from = { lat: 40.1, lon: -100.5 };
const view = { from, eyeM: 130, to: destination(from, 0, 30_000) };

/** By trigonometry on the effective sphere. */
function seenDeg(eyeM, heightM, atM) {
  const [turn, outM] = [atM / RADIUS_M, RADIUS_M + heightM];
  return Math.atan2(outM * Math.cos(turn) - RADIUS_M - eyeM, outM * Math.sin(turn)) * DEGREES;
}

const topOf = ({ ridges }) => ridges.filter(Boolean).toSorted((a, b) => b.elevationDeg - a.elevationDeg)[0];
const rayAt = ({ rays }, offsetDeg) => rays.find((ray) => ray.offsetDeg === offsetDeg);
const plain = terrainOf(() => 100);

describe('the skyline', () => {
  test('of a plain is the dip of the horizon', () => {
    const { rays, cover } = skylineOf({ terrain: plain }, view);
    const dipDeg = Math.acos(RADIUS_M / (RADIUS_M + 30)) * DEGREES;
    expect(rays).toHaveLength(121);
    for (const ray of rays) {
      expect(topOf(ray).elevationDeg).toBeCloseTo(-dipDeg, 4);
      expect(topOf(ray).atM / Math.sqrt(2 * RADIUS_M * 30)).toBeCloseTo(1, 1);
      expect(ray.missingFromM).toBeNull();
    }
    expect(cover).toBeNull();
  });

  test('from a summit reaches the horizon, far beyond the far end', () => {
    const terrain = new Terrain([rasterOf({ south: 40, north: 42, west: -101, east: -100 }, () => 100, 120)]);
    const top = topOf(rayAt(skylineOf({ terrain }, { ...view, eyeM: 1100 }), 5));
    expect(top.elevationDeg).toBeCloseTo(-Math.acos(RADIUS_M / (RADIUS_M + 1000)) * DEGREES, 3);
    expect(top.isCrest).toBe(true);
  });

  test('shows a hill to the right at its own bearing and angle', () => {
    const summit = destination(from, 8, 15_000);
    const terrain = terrainOf((lat, lon) => {
      if (Math.hypot(lat - summit.lat, lon - summit.lon) > 0.03) return 100;
      return 100 + Math.max(0, 400 * (1 - (distanceBetweenM(summit, { lat, lon }) / 1500) ** 2));
    });
    const skyline = skylineOf({ terrain }, view);
    const [highest] = skyline.rays.toSorted((a, b) => topOf(b).elevationDeg - topOf(a).elevationDeg);
    const slopeDeg = Array.from({ length: 500 }, (_, m) =>
      seenDeg(130, 500 - 400 * (m / 1500) ** 2, 15_000 - m),
    );
    expect(highest.offsetDeg).toBe(8);
    expect(Math.abs(highest.ridges[1].elevationDeg - Math.max(...slopeDeg))).toBeLessThan(0.01);
    expect(topOf(rayAt(skyline, -8)).elevationDeg).toBeLessThan(0);
  });

  test('never misses a ridge one post wide on the path itself, nor its trees', () => {
    const terrain = terrainOf((lat) => (Math.abs(lat - 40.35) < 1e-6 ? 400 : 100));
    const atM = distanceBetweenM(from, { lat: 40.35, lon: from.lon });
    const skyline = skylineOf({ terrain, treesM: 20 }, view);
    expect(topOf(rayAt(skyline, 0)).elevationDeg).toBeCloseTo(seenDeg(130, 400, atM), 3);
    expect(skyline.cover.elevationDeg).toBeCloseTo(seenDeg(130, 420, atM), 3);
  });

  test('says where ground is missing, and puts none there', () => {
    const terrain = terrainOf((lat, lon) => (lat > 40.15 && lon > -100.499 ? NaN : 100));
    const skyline = skylineOf({ terrain }, view);
    const edgeM = distanceBetweenM(from, { lat: 40.15, lon: from.lon }) / Math.cos(10 / DEGREES);
    expect(Math.abs(rayAt(skyline, 10).missingFromM - edgeM)).toBeLessThan(100);
    expect(rayAt(skyline, 10).ridges.slice(1)).toEqual([null, null]);
    expect(rayAt(skyline, -10).missingFromM).toBeNull();
    for (const ray of skylineOf({ terrain: new Terrain([]) }, view).rays)
      expect(ray.ridges).toEqual([null, null, null]);
  });

  test('is not buried when the site is measured lower than the model', () => {
    const land = { terrain: plain, spots: [{ ...from, groundM: 85 }] };
    const top = topOf(rayAt(skylineOf(land, { ...view, eyeM: 95 }), 10));
    // The model's ground returns in full 120 m away.
    expect(Math.abs(top.elevationDeg - seenDeg(95, 100, 120))).toBeLessThan(0.2);
  });
});

test.each([
  ['the antimeridian', { lat: -17, lon: 179.8 }, 80],
  ['the far north', { lat: 84, lon: 179 }, 70],
])('a ray follows the geodesic across %s', (_, start, azimuthDeg) => {
  const heightAt = (lat, lon) => 3000 + 1000 * (lat - start.lat) + 100 * (((lon + 360) % 360) - 180);
  const band = { south: start.lat - 1, north: start.lat + 1 };
  const terrain = new Terrain([
    rasterOf({ ...band, west: 178, east: 180 }, heightAt, 120),
    rasterOf({ ...band, west: -180, east: -170 }, heightAt, 120),
  ]);
  const distancesM = Float64Array.from({ length: 100 }, (_, n) => 800 * (n + 1));
  const heightsM = new Float64Array(100);
  sampleRay(terrain, start, azimuthDeg, { distancesM, heightsM });
  distancesM.forEach((atM, n) => {
    const { lat, lon } = destination(start, azimuthDeg, atM);
    expect(heightsM[n]).toBeCloseTo(heightAt(lat, lon), 1);
  });
});

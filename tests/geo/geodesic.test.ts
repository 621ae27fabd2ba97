import { expect, it } from 'vitest';
import {
  angleBetweenDeg,
  distanceBetweenM,
  lineBetween,
  offsetFrom,
  pointAlong,
  pointsAlong,
} from '../../engine/geo/geodesic.ts';
import { hasShared, readSharedJson } from '../support/shared.ts';

type Ends = 'lat1' | 'lon1' | 'lat2' | 'lon2';
type Answers = 'distance_m' | 'azimuth_1_to_2_deg' | 'azimuth_2_to_1_deg' | 'mid_lat' | 'mid_lon';
type ReferenceCase = { name: string } & Record<Ends | Answers, number>;

const ORIGIN = { lat: 0, lon: 0 };
const EQUATOR_DEGREE_M = (6_378_137 * Math.PI) / 180;

it.skipIf(!hasShared)('agrees with GeodSolve', () => {
  const { cases } = readSharedJson<{ cases: ReferenceCase[] }>('reference/geodesics.json');
  expect(cases.length).toBeGreaterThan(0);
  for (const known of cases) {
    const line = lineBetween({ lat: known.lat1, lon: known.lon1 }, { lat: known.lat2, lon: known.lon2 });
    const middle = pointAlong(line, line.distanceM / 2);
    const errorsDeg = [
      angleBetweenDeg(line.azimuthDeg, known.azimuth_1_to_2_deg),
      angleBetweenDeg(line.reverseAzimuthDeg, known.azimuth_2_to_1_deg),
      angleBetweenDeg(middle.lat, known.mid_lat),
      angleBetweenDeg(middle.lon, known.mid_lon),
    ];
    expect(Math.abs(line.distanceM - known.distance_m), known.name).toBeLessThan(0.01);
    expect(Math.max(...errorsDeg), known.name).toBeLessThan(1e-5);
  }
});

it('measures on the ellipsoid', () => {
  const line = lineBetween(ORIGIN, { lat: 0, lon: 1 });
  expect(line.distanceM).toBeCloseTo(EQUATOR_DEGREE_M, 6);
  expect([line.azimuthDeg, line.reverseAzimuthDeg]).toEqual([90, 270]);
  expect(distanceBetweenM(ORIGIN, { lat: 90, lon: 0 })).toBeCloseTo(10_001_965.729, 2);
});

it('walks over 180° without a jump', () => {
  const points = pointsAlong(lineBetween({ lat: 0, lon: 179 }, { lat: 0, lon: -179 }), 4);
  expect(points.map(({ lon }) => Number(lon.toFixed(9)))).toEqual([179, 179.5, 180, 180.5, 181]);
});

it('counts an offset to the right as positive', () => {
  const { alongM, rightM } = offsetFrom({ from: ORIGIN, azimuthDeg: 0 }, { lat: 0, lon: 0.1 });
  expect(alongM).toBeCloseTo(0, 6);
  expect(rightM).toBeCloseTo(EQUATOR_DEGREE_M / 10, 6);
});

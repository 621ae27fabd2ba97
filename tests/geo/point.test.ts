import { expect, it } from 'vitest';
import { destination } from '../../engine/geo/geodesic.ts';
import { boundsAround, boundsContain, boundsOverlap, wrapLon } from '../../engine/geo/point.ts';

const overDateLine = { south: -18, west: 179, north: -17, east: 181 };

it('writes a meridian near another', () => {
  expect([wrapLon(190), wrapLon(-550), wrapLon(180), wrapLon(-179, 179)]).toEqual([-170, 170, 180, 181]);
});

it('boxes points the short way over 180°', () => {
  const points = [
    { lat: -17, lon: 179 },
    { lat: -18, lon: -179 },
  ];
  expect(boundsAround(points)).toEqual(overDateLine);
});

it('finds points and boxes on either side of 180°', () => {
  expect(boundsContain(overDateLine, { lat: -17.5, lon: -179.5 })).toBe(true);
  expect(boundsContain(overDateLine, { lat: -17.5, lon: -178 })).toBe(false);
  expect(boundsOverlap(overDateLine, { south: -18, west: -180, north: -17, east: -179.5 })).toBe(true);
  expect(boundsOverlap(overDateLine, { south: -18, west: -178, north: -17, east: -177 })).toBe(false);
});

it.each([0, 45, -70])('pads a box at latitude %d by at least the distance asked', (lat) => {
  const centre = { lat, lon: 10 };
  const box = boundsAround([centre], 50_000);
  for (let azimuthDeg = 0; azimuthDeg < 360; azimuthDeg += 15) {
    expect(boundsContain(box, destination(centre, azimuthDeg, 50_000))).toBe(true);
  }
});

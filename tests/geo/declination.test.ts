import { expect, test } from 'vitest';
import { magneticModelOn } from '../../engine/geo/declination.ts';

// NOAA's test values for WMM2025, from its technical report: the rows at zero height, for 2025.0 and 2027.5.
test.each([
  ['2025-01-01', 80, 0, 1.28],
  ['2025-01-01', 0, 120, -0.16],
  ['2025-01-01', -80, -120, 68.78],
  ['2027-07-02', 80, 0, 2.59],
  ['2027-07-02', 0, 120, -0.24],
  ['2027-07-02', -80, -120, 68.49],
])('on %s the declination at %d, %d is NOAA’s %d°', (date, lat, lon, publishedDeg) => {
  const model = magneticModelOn(date);
  expect(model.name).toBe('WMM-2025');
  expect(Math.abs(model.declinationDeg({ lat, lon })! - publishedDeg)).toBeLessThan(0.01);
});

test('there is no declination where NOAA gives a horizontal field of 1,504 nT', () => {
  expect(magneticModelOn('2025-01-01').declinationDeg({ lat: 89, lon: -121 })).toBeNull();
});

test('a date past the model’s years is flagged', () => {
  expect(magneticModelOn('2040-01-01').name).toContain('outside its years');
});

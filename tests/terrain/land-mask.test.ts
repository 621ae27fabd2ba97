import { describe, expect, test } from 'vitest';
import { isInland, isLand } from '../../engine/terrain/land-mask.ts';

describe('the land mask', () => {
  test.each([
    ['Death Valley', 36.25, -116.82],
    ['the Qattara Depression', 29.6, 27.1],
    ['the Dead Sea', 31.5, 35.5],
    ['Lake Eyre', -28.4, 137.3],
    ['Chukotka, west of 180°', 67, 179.999],
    ['Chukotka, on 180°', 67, 180],
    ['Chukotka, east of 180°', 67, -178],
    ['Wrangel Island', 71.25, -179.5],
    ['Vostok Station', -78.46, 106.84],
    ['the Antarctic plateau, on 180°', -88, -180],
    ['the South Pole', -90, 0],
    ['Kansas, a turn further east', 38.5, 262],
  ])('%s is inland', (_name, lat, lon) => {
    expect([isLand(lat, lon), isInland(lat, lon)]).toEqual([true, true]);
  });

  test.each([
    ['Monterey Bay', 36.8, -121.95],
    ['San Francisco Bay', 37.68, -122.28],
    ['the North Pole', 90, 0],
    ['the Norwegian Sea, level with Chukotka', 67, 0],
    ['the Atlantic, level with Fiji', -16.6, -20],
    ['the Bering Sea, on 180°', 58, 180],
    ['the Weddell Sea', -70, -40],
    ['the Black Sea', 43, 34],
  ])('%s is sea', (_name, lat, lon) => {
    expect([isLand(lat, lon), isInland(lat, lon)]).toEqual([false, false]);
  });

  test('a shore is land, and inland begins about 2 km behind it', () => {
    const eastward = Array.from({ length: 300 }, (_, step) => -124.3 + step / 1000);
    const shoreLon = eastward.find((lon) => isLand(44.1, lon))!;
    const inlandLon = eastward.find((lon) => isInland(44.1, lon))!;
    const kmPerDegree = 80;
    expect((inlandLon - shoreLon) * kmPerDegree).toBeGreaterThan(1.5);
    expect((inlandLon - shoreLon) * kmPerDegree).toBeLessThan(3.5);
  });
});

import { describe, expect, test } from 'vitest';
import { dishGainDb, farFieldM, freeSpaceLossDb } from '../../engine/radio/methods/antennas.ts';
import { besselJ0 } from '../../engine/radio/methods/bessel.ts';
import {
  channelNoiseDbrnc0,
  fmThresholdDbm,
  loadingDbm0,
  practicalThresholdDbm,
  sumNoiseDbrnc0,
} from '../../engine/radio/methods/fm-noise.ts';
import {
  billboardGainDb,
  billboardNearFieldDb,
  periscopeFactorDb,
} from '../../engine/radio/methods/reflectors.ts';

const FOOT = 0.3048;
/** The frequency whose wavelength is 5 cm. */
const FIVE_CM_MHZ = 5995.84916;

test('free space and dishes give the textbook figures', () => {
  expect(freeSpaceLossDb(1000, 1000)).toBeCloseTo(92.448, 3);
  expect(freeSpaceLossDb(45_956, 6175)).toBeCloseTo(141.5, 1);
  expect(dishGainDb(6 * FOOT, 6175, 0.55)).toBeCloseTo(38.87, 2);
  expect(farFieldM(3, FIVE_CM_MHZ)).toBeCloseTo(360, 6);
});

test('J0 matches its tables', () => {
  expect(besselJ0(1)).toBeCloseTo(0.7651977, 6);
  expect(besselJ0(2.4048256)).toBeCloseTo(0, 6);
  expect(besselJ0(10)).toBeCloseTo(-0.2459358, 6);
});

describe('a periscope', () => {
  test.each([
    { widthFt: 10, lengthFt: 15, handbookDb: 41.9, curvedDb: 42.66, flatDb: 41.03 },
    { widthFt: 12, lengthFt: 17, handbookDb: 43.8, curvedDb: 44.21, flatDb: 41.32 },
  ])('of $widthFt by $lengthFt ft matches the handbook and a sum over cells', (one) => {
    const gainDb = (curved: boolean): number =>
      38.87 +
      periscopeFactorDb(
        6 * FOOT,
        { widthM: one.widthFt * FOOT, lengthM: one.lengthFt * FOOT, curved },
        230 * FOOT,
        6175,
      );
    expect(Math.abs(gainDb(true) - one.handbookDb)).toBeLessThan(0.25);
    expect(gainDb(true) + 0.6).toBeCloseTo(one.curvedDb, 1);
    expect(gainDb(false) + 0.6).toBeCloseTo(one.flatDb, 1);
  });

  test('is a plain aperture far from its dish, and a mirror right above it', () => {
    const round = { widthM: 4, lengthM: 4 * Math.SQRT2, curved: false };
    const apertureDb = 20 * Math.log10((4 * Math.PI) / (0.05 * 10_000));
    expect(periscopeFactorDb(1, round, 10_000, FIVE_CM_MHZ) + 0.6).toBeCloseTo(apertureDb, 2);
    expect(Math.abs(periscopeFactorDb(1, round, 0, FIVE_CM_MHZ) + 0.6)).toBeLessThan(0.2);
  });
});

describe('a billboard', () => {
  // At 120° it projects to a square of 4 m.
  const board = { widthM: 8, lengthM: 4, curved: false };
  const legAt = (inverseKs: number): number => (inverseKs * 64) / (Math.PI * 0.05);

  test('has the gain of its projected area, twice', () => {
    expect(billboardGainDb(board, 120, FIVE_CM_MHZ)).toBeCloseTo(98.11, 2);
  });

  test.each([
    [0.2, 11.88, [3.44, 2.09, 1.12, 0.17, -1.08]],
    [0.4, 5.86, [3.73, 2.92, 1.64, 0.03, -1.59]],
    [0.6, 2.34, [1.39, 1.01, 0.36, -0.58, -1.79]],
    [1, -2.1, [-2.44, -2.58, -2.83, -3.2, -3.7]],
  ])('matches a sum over cells at 1/Ks = %d', (inverseKs, farFieldDb, alphasDb) => {
    alphasDb.forEach((alphaDb, i) => {
      const dishM = 0.2 * (i + 1) * Math.sqrt(64 / Math.PI);
      const lossDb = billboardNearFieldDb(board, 120, legAt(inverseKs), dishM, FIVE_CM_MHZ);
      expect(lossDb).toBeCloseTo(farFieldDb - alphaDb, 1);
    });
  });

  test('loses nothing in the far field', () => {
    expect(billboardNearFieldDb(board, 120, legAt(2.51), 3, FIVE_CM_MHZ)).toBe(0);
  });

  test.each([10, 30, 100])('is only a mirror when it is huge and %i m from the dish', (legM) => {
    const lossDb = billboardNearFieldDb(
      { widthM: 18, lengthM: 12, curved: false },
      0,
      legM,
      3,
      4 * FIVE_CM_MHZ,
    );
    expect(Math.abs(lossDb - 20 * Math.log10(216 / (0.0125 * legM)))).toBeLessThan(0.1);
  });
});

describe('FM noise', () => {
  const receiver = { channels: 960, noiseFigureDb: 10, bandwidthMHz: 32 };

  test("gives the handbook's 960-channel figures", () => {
    expect(loadingDbm0(960)).toBeCloseTo(14.8, 1);
    expect(fmThresholdDbm(receiver)).toBeCloseTo(-79, 0);
    expect(fmThresholdDbm({ ...receiver, bandwidthMHz: 40 })).toBeCloseTo(-78, 1);
    expect(channelNoiseDbrnc0(receiver, -74)).toBeCloseTo(55, 1);
    expect(practicalThresholdDbm(receiver)).toBeCloseTo(-74, 1);
  });

  test('holds a light radio to its FM threshold', () => {
    expect(loadingDbm0(100)).toBeCloseTo(7, 9);
    expect(practicalThresholdDbm({ channels: 120, noiseFigureDb: 10, bandwidthMHz: 10 })).toBeCloseTo(-84, 9);
  });

  test('grows with the channel count, between the standard counts too', () => {
    const noises = [60, 100, 120, 420, 600, 960, 1200, 1260, 1800].map((channels) =>
      channelNoiseDbrnc0({ ...receiver, channels }, -40),
    );
    expect(noises.every((noise, i) => i === 0 || noise > noises[i - 1])).toBe(true);
    expect(channelNoiseDbrnc0({ ...receiver, channels: 12 }, -40)).toBeLessThan(noises[2]);
  });

  test('adds as power over a route', () => {
    expect(sumNoiseDbrnc0([20, 20, 20, 20])).toBeCloseTo(26.02, 2);
  });
});

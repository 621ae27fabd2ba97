export interface Pattern {
  gainDb: number;
  /** The diameter in wavelengths. Null radiates `gainDb` all round. */
  wavelengths: number | null;
  frontToBackDb?: number;
}

const BACK_LOBE_DEG = 48;
/** Where a shroud has reached its full effect. */
const SHROUDED_DEG = 100;
const CROSS_POLAR_DB = 25;
const CROSS_POLAR_UNTIL_DEG = 10;
const ADJACENT_DB = 30;
/** Signals further apart than this many bandwidths are not counted. The mask is at 150 dB by then. */
export const WIDEST_GAP = 4;

export const ratioOf = (db: number): number => Math.exp((db * Math.LN10) / 10);
export const decibelsOf = (ratio: number): number => 10 * Math.log10(ratio);

/** F.699's estimate for an antenna known only by its gain. */
export function wavelengthsFor(gainDb: number): number {
  return 10 ** ((gainDb - 7.7) / 20);
}

/** The reference pattern of ITU-R F.699-7, in dBi, with a lower back lobe for a shrouded dish. */
export function gainAtDb({ gainDb, wavelengths: n, frontToBackDb }: Pattern, offAxisDeg: number): number {
  if (n === null) return gainDb;
  const logN = Math.log10(n);
  const isLarge = n > 100;
  if (offAxisDeg >= BACK_LOBE_DEG && offAxisDeg >= 100 / n) {
    const backDb = Math.min(gainDb, isLarge ? -10 : 10 - 10 * logN);
    if (frontToBackDb === undefined) return backDb;
    const share = Math.min(1, (offAxisDeg - BACK_LOBE_DEG) / (SHROUDED_DEG - BACK_LOBE_DEG));
    return backDb + share * (gainDb - frontToBackDb - backDb);
  }
  const firstLobeDb = Math.min(gainDb, 2 + 15 * logN);
  if (offAxisDeg < (20 * Math.sqrt(gainDb - firstLobeDb)) / n) return gainDb - 0.0025 * (n * offAxisDeg) ** 2;
  if (offAxisDeg < (isLarge ? 15.85 * n ** -0.6 : 100 / n)) return firstLobeDb;
  return Math.min(gainDb, (isLarge ? 32 : 52 - 10 * logN) - 25 * Math.log10(offAxisDeg));
}

/** What crossed polarisations gain. Side lobes are not cleanly polarised, so the antenna further off its axis decides. */
export function crossPolarDb(aDeg: number, bDeg: number): number {
  return CROSS_POLAR_DB * Math.max(0, 1 - Math.max(aDeg, bDeg) / CROSS_POLAR_UNTIL_DEG);
}

/** The share of a transmitter's power that gets through a receiver's filters. */
export function passedShare(offsetMHz: number, sentWidthMHz: number, heardWidthMHz: number): number {
  const gapMHz = Math.abs(offsetMHz) - (sentWidthMHz + heardWidthMHz) / 2;
  const gap = gapMHz / Math.max(sentWidthMHz, heardWidthMHz);
  if (gap > WIDEST_GAP) return 0;
  const most = Math.min(1, heardWidthMHz / sentWidthMHz);
  const skirt = most * ratioOf(-ADJACENT_DB * (1 + Math.max(0, gap)));
  return Math.max(skirt, Math.min(most, -gapMHz / sentWidthMHz));
}

/** The rise in a receiver's threshold, for a ratio of interference to noise. */
export function degradationDbOf(load: number): number {
  return decibelsOf(1 + Math.max(0, load));
}

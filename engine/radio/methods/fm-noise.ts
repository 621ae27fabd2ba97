// Thermal noise in the top channel of an FM/FDM radio, after NAVELEX 0101,112 §5.6.

export interface FmReceiver {
  channels: number;
  noiseFigureDb: number;
  /** The IF bandwidth. */
  bandwidthMHz: number;
}

const THERMAL_DBM_PER_HZ = -174;
const CHANNEL_HZ = 3100;
const EMPHASIS_DB = 4;
/** The channel noise at which a circuit counts as out of service. */
const WORST_USABLE_DBRNC0 = 55;

/** The CCIR basebands (Recommendations 380 and 404): channels, rms test-tone deviation and top frequency in kHz. */
const BASEBANDS = [
  [12, 35, 60],
  [24, 35, 108],
  [60, 200, 300],
  [120, 200, 552],
  [300, 200, 1300],
  [600, 200, 2540],
  [960, 200, 4028],
  [1260, 140, 5636],
  [1800, 140, 8204],
] as const;

/** The CCIR busy-hour load of a baseband. */
export function loadingDbm0(channels: number): number {
  return channels >= 240 ? -15 + 10 * Math.log10(channels) : -1 + 4 * Math.log10(channels);
}

export function noiseFloorDbm(noiseFigureDb: number, bandwidthMHz: number): number {
  return THERMAL_DBM_PER_HZ + noiseFigureDb + 10 * Math.log10(bandwidthMHz * 1e6);
}

/** The level, 10 dB above the noise, below which FM loses its advantage. */
export function fmThresholdDbm({ noiseFigureDb, bandwidthMHz }: FmReceiver): number {
  return noiseFloorDbm(noiseFigureDb, bandwidthMHz) + 10;
}

/** Deviation over top frequency. A count between two standard ones takes the larger one's deviation. */
function modulationIndex(channels: number): number {
  const found = BASEBANDS.findIndex(([count]) => count >= channels);
  const upper = found < 0 ? BASEBANDS.length - 1 : Math.max(1, found);
  const [fewer, , lowKHz] = BASEBANDS[upper - 1];
  const [more, deviationKHz, highKHz] = BASEBANDS[upper];
  return deviationKHz / (lowKHz + ((highKHz - lowKHz) * (channels - fewer)) / (more - fewer));
}

/** It holds above the FM threshold, and leaves out idle and intermodulation noise. */
export function channelNoiseDbrnc0({ channels, noiseFigureDb }: FmReceiver, receivedDbm: number): number {
  const carrierToNoiseDb = receivedDbm - noiseFloorDbm(noiseFigureDb, CHANNEL_HZ / 1e6);
  return 88 - (carrierToNoiseDb + 20 * Math.log10(modulationIndex(channels)) + EMPHASIS_DB);
}

/** The level that gives 55 dBrnc0, or the FM threshold if that is higher. */
export function practicalThresholdDbm(receiver: FmReceiver): number {
  return Math.max(fmThresholdDbm(receiver), channelNoiseDbrnc0(receiver, 0) - WORST_USABLE_DBRNC0);
}

/** The noise of hops in tandem, which adds as power. */
export function sumNoiseDbrnc0(values: readonly number[]): number {
  return 10 * Math.log10(values.reduce((sum, value) => sum + 10 ** (value / 10), 0));
}

import { formatNumber } from '../../engine/geo/units.ts';

/** To 10 kHz, or to 1 kHz where a channel needs it, and with no separator, as a licence writes it. */
export function formatMHz(frequencyMHz: number): string {
  return frequencyMHz.toFixed(3).replace(/0$/, '');
}

export function formatDb(valueDb: number, unit = 'dB'): string {
  return `${formatNumber(valueDb, 1)} ${unit}`;
}

export function formatDegradation(valueDb: number): string {
  return `${formatNumber(valueDb, valueDb < 10 ? 2 : 1)} dB`;
}

export const POLARIZATIONS = { horizontal: 'Horizontal', vertical: 'Vertical' };

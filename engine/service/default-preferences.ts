import type { Preferences } from './api.ts';

export const DEFAULT_PREFERENCES: Preferences = {
  units: 'metric',
  theme: 'system',
  notation: 'decimal',
  onlineMap: 'none',
  tileAddress: '',
  tileCredit: '',
  download: 'ask',
  downloadSource: 'copernicus',
  mirrorAddress: '',
  downloadLandCover: false,
};

import { isInland, isLand } from '../land-mask.ts';
import { landShare } from './land.ts';
import type { WantedTile } from './types.ts';

/** GLO-90 has 26,475 tiles. A shorter list is a mirror's own, or cut short, and proves nothing. */
const FULL_LIST_TILES = 26_400;
const MASK_SAMPLES = 240;

/** The tiles in GLO-90's `tileList.txt`, or null if this is not the whole of it. */
export function listedTiles(text: string): Set<string> | null {
  const lines = text.matchAll(/Copernicus_DSM_COG_30_([NS]\d\d)_00_([EW]\d{3})_00_DEM/g);
  const names = new Set(Array.from(lines, ([, northing, easting]) => northing + easting));
  return names.size >= FULL_LIST_TILES ? names : null;
}

/**
 * Whether a tile that GLO-90 answered 404 for is open sea. A 404 may come from a partial mirror or from a
 * network's sign-in page, so the full list must lack the tile too, and the bundled coastline must agree.
 * Only land well inside that coastline counts, since it may be a kilometre or two out.
 */
export function isOpenSea({ name, bounds }: WantedTile, listed: Set<string> | null): boolean {
  if (!listed || listed.has(name)) return false;
  return landShare(bounds, MASK_SAMPLES, (lat, lon) => isLand(lat, lon) && isInland(lat, lon)) === 0;
}

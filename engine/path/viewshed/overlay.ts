import { deflateSync } from 'node:zlib';
import { isInland } from '../../terrain/land-mask.ts';
import type { Landscape } from '../path.ts';
import { centreOf, FIRST_TOWER, HIDDEN, OUT_OF_RANGE, SEEN, UNKNOWN, type CellGrid } from './cells.ts';
import {
  cellGridOf,
  cellsInSight,
  countCells,
  missingTilesIn,
  viewshedOf,
  type Viewshed,
  type ViewshedRequest,
} from './viewshed.ts';

export interface OverlayRequest extends ViewshedRequest {
  /** The one target height for one observer; for two, the towers to colour by, shortest first. */
  heightsM: number[];
}

/** A viewshed on its way to the map. */
export interface Overlay extends CellGrid {
  /** The cells' codes, deflated, in base 64. */
  packedCells: string;
  heightsM: number[];
  /** Of the cells in range. */
  seenShare: number;
  unknownShare: number;
  missingTiles: string[];
}

function leaveOutSea({ grid, needs }: Viewshed): void {
  for (let index = 0; index < needs.length; index++) {
    if (needs[index] === 0 || grid.heightsM[index] !== 0) continue;
    const { lat, lon } = centreOf(grid, index % grid.columns, Math.floor(index / grid.columns));
    if (!isInland(lat, lon)) needs[index] = 0;
  }
}

export function overlayOf(
  land: Landscape,
  request: OverlayRequest,
  report?: (share: number) => void,
): Overlay {
  const viewshed = viewshedOf(land, request, report);
  const forRepeater = request.observers.length > 1;
  if (forRepeater) leaveOutSea(viewshed);
  const map = cellsInSight(viewshed, request.heightsM, forRepeater ? FIRST_TOWER : SEEN);
  const counts = countCells(map);
  const inRange = map.cells.length - counts[OUT_OF_RANGE];
  return {
    ...cellGridOf(map),
    packedCells: deflateSync(map.cells, { level: 1 }).toString('base64'),
    heightsM: request.heightsM,
    seenShare: (inRange - counts[HIDDEN] - counts[UNKNOWN]) / Math.max(1, inRange),
    unknownShare: counts[UNKNOWN] / Math.max(1, inRange),
    missingTiles: counts[UNKNOWN] > 0 ? missingTilesIn(viewshed) : [],
  };
}

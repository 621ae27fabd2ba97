import type { Landscape } from '../../path/path.ts';
import { WATER_CODE } from '../../terrain/cover-classes.ts';
import { heightsByCode } from '../../terrain/land-cover.ts';
import type { Window } from '../../terrain/raster.ts';
import { METRES_PER_CODE, SEA, UNKNOWN, type SearchGrid } from './grid.ts';

/** Each post takes the tallest cover at these offsets from it, in cells. */
const OFFSETS = [-0.25, 0.25];

/** Over a window of the grid: adds land cover to what a hop must clear, and marks water as no place to stand. */
export function addLandCover(
  land: Landscape,
  grid: SearchGrid,
  { row: top, column: left, rows, columns }: Window,
): void {
  const { terrain, treesM = 0, coverHeightsM } = land;
  const byCode = coverHeightsM ? heightsByCode(coverHeightsM) : new Float64Array(256);
  for (let column = left; column < left + columns; column++) {
    const lon = grid.westX + column * grid.stepX;
    const onSurface = [top, top + rows].every(
      (row) => terrain.provenanceAt({ lat: grid.northY - row * grid.stepY, lon })?.model === 'surface',
    );
    for (let row = top; row < top + rows; row++) {
      const at = grid.rowStarts[row] + column;
      if (grid.codes[at] === UNKNOWN) continue;
      const lat = grid.northY - row * grid.stepY;
      if (terrain.landCover.codeAt({ lat, lon }) === WATER_CODE) grid.codes[at] = SEA;
      let tallestM = treesM;
      for (const north of onSurface ? [] : OFFSETS) {
        for (const east of OFFSETS) {
          tallestM = Math.max(
            tallestM,
            byCode[terrain.landCover.codeAt({ lat: lat + north * grid.stepY, lon: lon + east * grid.stepX })],
          );
        }
      }
      grid.tops[at] += Math.round((tallestM - treesM) / METRES_PER_CODE);
    }
  }
}

import { boundsContain } from '../geo/point.ts';
import { ISLAND_BOUNDS, islandHeightM } from './practice-island.ts';
import type { Raster } from './raster.ts';

const POSTS_PER_DEGREE = 1200;

/** The practice island on a 3 arc-second grid, worked out as it is read. */
export function practiceRaster(): Raster {
  const { south, west, north, east } = ISLAND_BOUNDS;
  return {
    path: 'Practice island',
    westX: west,
    northY: north,
    stepX: 1 / POSTS_PER_DEGREE,
    stepY: 1 / POSTS_PER_DEGREE,
    columns: (east - west) * POSTS_PER_DEGREE + 1,
    rows: (north - south) * POSTS_PER_DEGREE + 1,
    generate: (point) => (boundsContain(ISLAND_BOUNDS, point) ? islandHeightM(point.lat, point.lon) : NaN),
    read(window, heightsM) {
      for (let row = 0; row < window.rows; row++) {
        const lat = north - (window.row + row) / POSTS_PER_DEGREE;
        for (let column = 0; column < window.columns; column++) {
          heightsM[row * window.columns + column] = islandHeightM(
            lat,
            west + (window.column + column) / POSTS_PER_DEGREE,
          );
        }
      }
    },
  };
}

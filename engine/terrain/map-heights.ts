import { METRES_PER_DEGREE, RADIANS_PER_DEGREE, wrapLon } from '../geo/point.ts';
import type { Terrain } from './terrain.ts';

/** A Web Mercator tile. */
export interface MapTile {
  z: number;
  x: number;
  y: number;
}

/** Heights for drawing a tile: `cells` a side and one more all round. Null where the tile has no ground at all. */
export function mapHeights(
  terrain: Terrain,
  { z, x, y }: MapTile,
  cells: number,
): Float32Array<ArrayBuffer> | null {
  const side = cells + 2;
  const worldCells = cells * 2 ** z;
  const lonOf = (column: number): number => ((x * cells + column - 0.5) / worldCells) * 360 - 180;
  const latOf = (row: number): number =>
    Math.atan(Math.sinh(Math.PI * (1 - (2 * (y * cells + row - 0.5)) / worldCells))) / RADIANS_PER_DEGREE;
  const layers = terrain.layersIn({ north: latOf(0), south: latOf(side), west: lonOf(0), east: lonOf(side) });
  if (layers.length === 0) return null;
  const pixelM = (360 / worldCells) * METRES_PER_DEGREE * Math.cos(latOf(side / 2) * RADIANS_PER_DEGREE);
  const heightsM = new Float32Array(side * side).fill(NaN);
  for (const layer of layers) {
    for (let row = 0; row < side; row++) {
      const lat = latOf(row);
      for (let column = 0; column < side; column++) {
        const point = { lat, lon: wrapLon(lonOf(column)) };
        if (!Number.isNaN(heightsM[row * side + column]) || (layer.mosaic.projection && !layer.covers(point)))
          continue;
        heightsM[row * side + column] = layer.drawnHeightM(point, pixelM);
      }
    }
  }
  return heightsM;
}

import { wrapLon, type LatLon } from '../../geo/point.ts';

/** A grid in degrees whose cells are centred on the terrain's posts. Its longitudes may run past ±180°. */
export interface CellGrid {
  westX: number;
  northY: number;
  stepX: number;
  stepY: number;
  columns: number;
  rows: number;
}

/** One code for each cell, row by row from the north-west. */
export interface CellMap extends CellGrid {
  cells: Uint8Array;
}

export const HIDDEN = 0;
export const SEEN = 1;
/** Where one repeater serves two sites: this, plus the index of the shortest tower that does. */
export const FIRST_TOWER = 2;
export const UNKNOWN = 254;
export const OUT_OF_RANGE = 255;

export const MAX_RADIUS_M = 300_000;

export function columnAt({ westX, stepX, columns }: CellGrid, lon: number): number {
  return Math.round((wrapLon(lon, westX + (stepX * columns) / 2) - westX) / stepX);
}

export function rowAt({ northY, stepY }: CellGrid, lat: number): number {
  return Math.round((northY - lat) / stepY);
}

export function codeIn(map: CellMap, column: number, row: number): number {
  const inside = column >= 0 && column < map.columns && row >= 0 && row < map.rows;
  return inside ? map.cells[row * map.columns + column] : OUT_OF_RANGE;
}

export function centreOf(grid: CellGrid, column: number, row: number): LatLon {
  return { lat: grid.northY - row * grid.stepY, lon: wrapLon(grid.westX + column * grid.stepX) };
}

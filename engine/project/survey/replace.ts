import type { LatLon } from '../../geo/point.ts';

/** Another place for a site. */
export interface Replacement extends LatLon {
  groundM: number;
  distanceM: number;
  /** The tower that it needs, and how much the towers at the far ends must grow in all. */
  towerM: number;
  farRiseM: number;
}

import type { LatLon } from '../geo/point.ts';

/** A place where the beam runs close to the ground, which a team should measure. */
export interface CriticalPoint extends LatLon {
  atM: number;
  groundM: number;
  /** The trees or buildings that the plan counts on there. */
  coverM: number;
  /** The tallest obstacle, above the ground, that leaves the rule met. Negative where bare ground fails it. */
  bearableM: number;
}

import { distanceBetweenM } from '../geo/geodesic.ts';
import type { LatLon } from '../geo/point.ts';
import { passingPath } from '../path/path.ts';
import { cheapestHeights, tradeOffOf } from '../path/trade-off.ts';
import type { Heights, Verdict } from '../path/types.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Collection, Plan, Settings } from './model.ts';
import { hopName } from './queries.ts';
import type { CheckedPlan } from './results.ts';
import type { SurveyStatus } from './survey/schema.ts';

export interface SiteState extends LatLon {
  name: string;
  groundM: number | null;
  towerM: number;
  status: SurveyStatus;
}

export interface HopState {
  verdict: Verdict;
  marginM: number | null;
  heightsM: Heights;
  /** Absent until the hop is engineered. */
  fadeMarginDb?: number | null;
  status: SurveyStatus;
}

/** `before` is null for what was added, and `after` for what was removed. */
export interface Change<State> {
  id: number;
  name: string;
  before: State | null;
  after: State | null;
}

/** What differs between two plans, on the same terrain. What is the same in both is left out. */
export interface PlanChanges {
  sites: (Change<SiteState> & { movedM: number })[];
  /** `neededM` are the antennas that would clear a hop that now fails, where any within the limits would. */
  hops: (Change<HopState> & { neededM: Heights | null })[];
  /** The rest, each in a few words, such as "Circuits: 2 added, 1 changed". */
  others: string[];
  cost: [before: number, after: number];
  problems: [before: number, after: number];
}

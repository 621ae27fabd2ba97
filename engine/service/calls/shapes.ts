import { z } from 'zod';
import type { ProjectView } from '../view-delta.ts';
import { pathSchema, returning } from './call.ts';

export const SHAPE_CALLS = {
  /** Adds the roads and the areas to avoid of a GeoJSON, KML or KMZ file, as one undo step. */
  importShapes: returning<{ project: ProjectView }>()(z.object({ path: pathSchema })),
};

import { z } from 'zod';
import type { UnreadRow } from '../../exchange/import/choices.ts';
import type { PlanChanges } from '../../project/compare.ts';
import { idSchema, nameSchema } from '../../project/fields.ts';
import { readingSchema, type Photo, type Reading } from '../../project/survey/schema.ts';
import type { Survey } from '../../project/survey/types.ts';
import type { Replacement } from '../../project/survey/replace.ts';
import { returning } from './call.ts';
import { sourceSchema } from './import.ts';

export const scopeSchema = z.object({
  routeId: idSchema.optional(),
  siteIds: z.array(idSchema).min(1).optional(),
});

export interface FindingsPreview {
  /** Those that match a place in the plan. Accept them with the edit `acceptFindings`. */
  readings: Reading[];
  /** For each of them, the name of its place. */
  names: string[];
  /** Each that was left out, with the cause. */
  unread: Pick<UnreadRow, 'reason'>[];
  /** Values that were taken but look wrong, and columns that were not understood. */
  warnings: string[];
  changes: PlanChanges;
}

/** A photograph is a plain GET: `/api/photos/HASH`. */
export const SURVEY_CALLS = {
  survey: returning<Survey>()(scopeSchema),
  /** Changes nothing. Takes a filled form, or readings that were typed in. */
  previewFindings: returning<FindingsPreview>()(
    z.union([
      z.object({ source: sourceSchema }),
      z.object({ readings: z.array(readingSchema), replace: z.boolean().optional() }),
    ]),
  ),
  /** Stores a JPEG or PNG of up to 10 MB in the project, for a reading to name. */
  addPhoto: returning<Photo>()(z.object({ name: nameSchema, base64: z.base64() })),
  /** Places near a site from which all its hops clear, cheapest first. Take one with the edit `replaceSite`. */
  searchAround: returning<Replacement[]>()(
    z.object({ siteId: idSchema, radiusM: z.number().min(200).max(30_000) }),
  ),
};

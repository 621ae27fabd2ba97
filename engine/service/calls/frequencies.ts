import { z } from 'zod';
import { AUTHORITIES, type FrequencyReport, type RequestRow } from '../../network/frequencies/types.ts';
import { nothing, pathSchema, returning } from './call.ts';

export const FREQUENCY_CALLS = {
  /** Each link's channels and interference. Changes nothing: the edit `assignFrequencies` does. */
  frequencies: returning<FrequencyReport>()(nothing),
  /** A row for each transmitter that has a frequency. */
  frequencyRequest: returning<RequestRow[]>()(nothing),
  exportFrequencyRequest: returning<{ path: string }>()(
    z.object({
      authority: z.enum(AUTHORITIES),
      format: z.enum(['csv', 'xlsx']),
      path: pathSchema,
      overwrite: z.boolean().optional(),
    }),
  ),
};

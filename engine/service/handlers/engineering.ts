import { checkPlan } from '../../project/check.ts';
import { compareSite } from '../../project/engineering/comparison.ts';
import { engineeringSummaryOf } from '../../project/engineering/engineering.ts';
import type { Handlers } from './handlers.ts';

export const engineeringHandlers = {
  engineering: ({ file: { plan }, terrain }) => engineeringSummaryOf(checkPlan(plan, terrain)),
  compareSite: ({ file: { plan }, terrain }, { siteId }) =>
    compareSite(checkPlan(plan, terrain), terrain, siteId),
} satisfies Partial<Handlers>;

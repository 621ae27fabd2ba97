import { parsePoint } from '../geo/coordinates.ts';
import { formatNumber } from '../geo/units.ts';
import { checkPlan } from '../project/check.ts';
import { foundRouteEditors } from '../project/edits/found-routes.ts';
import { makeSite } from '../project/edits/sites.ts';
import type { Plan } from '../project/model.ts';
import { withTerrainRecorded } from '../project/planned-on.ts';
import { searchRequestFor } from '../project/search-request.ts';
import { searchRoute } from '../routing/search/search.ts';
import { reportGround } from './ground.ts';
import { print } from './output.ts';
import { planJson, planText } from './plan-output.ts';
import {
  addSurroundings,
  NO_ANSWER,
  openSearch,
  planFor,
  showProgress,
  startWorkers,
  type SearchFlags,
} from './search-setup.ts';

interface Flags extends SearchFlags {
  from: string;
  to: string;
  via?: string[];
}

/** The plan that the flags describe, before any search, and the sites to pass in order. */
async function startingPlan(flags: Flags): Promise<{ plan: Plan; siteIds: number[] }> {
  const plan = planFor(flags, 'Route');
  const via = (flags.via ?? []).map((text, at) => [`Via ${at + 1}`, text]);
  const siteIds = [['Start', flags.from], ...via, ['End', flags.to]].map(
    ([name, text]) => makeSite(plan, parsePoint(text), 'terminal', name).id,
  );
  // A place that the route only passes through needs a repeater like any other.
  for (const id of siteIds.slice(1, -1)) Object.assign(plan.sites[id], { role: 'repeater', pinned: true });
  await addSurroundings(plan, flags);
  return { plan, siteIds };
}

export async function route(flags: Flags): Promise<void> {
  const workers = startWorkers();
  const { plan, siteIds } = await startingPlan(flags);
  const { terrain, runner } = await openSearch(plan, flags, workers, () => [siteIds]);
  const target = { kind: 'between' as const, siteIds };
  const { routes, floor, stuck } = await searchRoute(
    { ...searchRequestFor(plan, target, flags.units), effort: flags.effort },
    terrain,
    runner,
    showProgress,
  );
  showProgress();
  reportGround(terrain, stuck?.missingTiles ?? []);
  if (stuck) {
    console.error(stuck.message);
    if (flags.json)
      print(
        flags,
        { cost: null, sites: [], hops: [], problems: [{ severity: 'error', ...stuck }] },
        () => '',
      );
    process.exitCode = NO_ANSWER;
    return;
  }

  const plans = routes.map((found) => {
    const taken = structuredClone(plan);
    foundRouteEditors.acceptRoute(taken, { type: 'acceptRoute', target, route: found });
    for (const site of Object.values(taken.sites)) if (site.role === 'candidate') delete taken.sites[site.id];
    return withTerrainRecorded(taken, terrain);
  });
  if (flags.out) (await import('../project/project-file.ts')).ProjectFile.write(flags.out, plans[0]);
  const [best, ...alternatives] = plans.map((each) => planJson(checkPlan(each, terrain, flags.units)));
  const floorCost = floor.cost + (siteIds.length - 2) * plan.settings.siteCost;
  print(flags, { ...best, floor: { ...floor, cost: floorCost }, alternatives }, () =>
    [
      planText(best, flags.units),
      `No route can cost less than ${formatNumber(floorCost)}, with ${floor.hops} ${floor.hops === 1 ? 'hop' : 'hops'}.`,
      ...alternatives.map(
        (other) => `Another route has ${other.hops.length} hops, and costs ${formatNumber(other.cost)}.`,
      ),
    ].join('\n'),
  );
}

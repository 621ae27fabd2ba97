import { existsSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { parsePoint } from '../geo/coordinates.ts';
import { InputError } from '../geo/errors.ts';
import { formatNumber } from '../geo/units.ts';
import { checkPlan } from '../project/check.ts';
import { DEFAULT_SETTINGS, emptyPlan } from '../project/defaults.ts';
import { foundRouteEditors } from '../project/edits/found-routes.ts';
import { shapeEditors } from '../project/edits/shapes.ts';
import { makeSite } from '../project/edits/sites.ts';
import type { Plan } from '../project/model.ts';
import { withTerrainRecorded } from '../project/planned-on.ts';
import { landscapeOf } from '../project/queries.ts';
import { searchRequestFor } from '../project/search-request.ts';
import { corridorsM, searchRoute } from '../routing/search/search.ts';
import { threadedRunner } from '../service/runners.ts';
import { Workers } from '../service/workers.ts';
import { length, withFlags, type CommonFlags } from './flags.ts';
import { downloadFor, reportGround, sourceFor, terrainFor } from './ground.ts';
import { print } from './output.ts';
import { planJson, planText } from './plan-output.ts';

const NO_ANSWER = 1;

interface Flags extends CommonFlags {
  from: string;
  to: string;
  via?: string[];
  out?: string;
  overwrite?: boolean;
  avoid?: string[];
  roads?: string[];
  existing?: string[];
  effort?: number;
}

async function addShapes(plan: Plan, kind: 'road' | 'avoid', paths: string[] = []): Promise<void> {
  for (const path of paths) {
    const shapes = (await import('../exchange/read-shapes.ts'))
      .readShapes(path)
      .filter((shape) => shape.kind === kind);
    if (shapes.length === 0)
      throw new InputError(`${path} holds no ${kind === 'road' ? 'lines' : 'polygons'}. Check the file.`);
    shapeEditors.addShapes(plan, { type: 'addShapes', shapes });
  }
}

/** The plan that the flags describe, before any search, and the sites to pass in order. */
async function startingPlan(flags: Flags): Promise<{ plan: Plan; siteIds: number[] }> {
  const plan = emptyPlan({
    ...withFlags(DEFAULT_SETTINGS, flags),
    name: 'Route',
    ground: flags.practice ? 'practice' : 'real',
  });
  const via = (flags.via ?? []).map((text, at) => [`Via ${at + 1}`, text]);
  const siteIds = [['Start', flags.from], ...via, ['End', flags.to]].map(
    ([name, text]) => makeSite(plan, parsePoint(text), 'terminal', name).id,
  );
  // A place that the route only passes through needs a repeater like any other.
  for (const id of siteIds.slice(1, -1)) Object.assign(plan.sites[id], { role: 'repeater', pinned: true });
  flags.existing?.forEach((text, at) => {
    const [point, height, ...rest] = text.split('@');
    if (!height || rest.length > 0)
      throw new InputError(`--existing cannot be "${text}". Write it like 37.88,-121.91@45m.`);
    makeSite(plan, parsePoint(point), 'candidate', `Tower ${at + 1}`).existingTowerM =
      length('--existing')(height);
  });
  await addShapes(plan, 'avoid', flags.avoid);
  await addShapes(plan, 'road', flags.roads);
  return { plan, siteIds };
}

export async function route(flags: Flags): Promise<void> {
  const workers = new Workers(Math.min(7, availableParallelism() - 1)).warm();
  if (flags.out && !flags.overwrite && existsSync(flags.out)) {
    throw new InputError(`${flags.out} already exists. Choose another name, or add --overwrite.`);
  }
  const { plan, siteIds } = await startingPlan(flags);
  const { terminalMoveM } = plan.settings;
  const reachM = Math.max(corridorsM(plan.settings)[0], terminalMoveM);
  await downloadFor(flags, () => ({ paths: [{ points: siteIds.map((id) => plan.sites[id]), reachM }] }));
  const ground = { source: await sourceFor(flags), revision: '' };
  const terrain = await terrainFor(flags, ground.source);
  const target = { kind: 'between' as const, siteIds };
  const runner = threadedRunner(landscapeOf(plan, terrain), { workers, ground, joinIn: true });
  const { routes, floor, stuck } = await searchRoute(
    { ...searchRequestFor(plan, target, flags.units), effort: flags.effort },
    terrain,
    runner,
    ({ share, stage }) => {
      if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${stage}: ${Math.round(100 * share)}%`);
    },
  );
  if (process.stderr.isTTY) process.stderr.write('\r\u001B[K');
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

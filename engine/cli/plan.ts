import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import type { Units } from '../geo/units.ts';
import { checkPlan } from '../project/check.ts';
import { explainWriteFailure, writeOutput } from '../project/files.ts';
import { networkOf } from '../project/network.ts';
import { planNetwork } from '../project/plan-network.ts';
import type { CheckedPlan } from '../project/results.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { tileNameAt } from '../terrain/tile-name.ts';
import { reportGround } from './ground.ts';
import { print } from './output.ts';
import { readPlanInput, type PlanFlags } from './plan-input.ts';
import { planJson } from '../exchange/plan-json.ts';
import { planText } from './plan-output.ts';
import { NO_ANSWER, openSearch, showProgress, startWorkers } from './search-setup.ts';
import { warnAll } from './sites.ts';
import { spanningTree } from './spanning-tree.ts';

async function writeDiagrams(
  folder: string,
  checked: CheckedPlan,
  terrain: Terrain,
  units: Units,
): Promise<void> {
  const { DIAGRAM_KINDS, diagramSvg } = await import('../reports/diagrams/index.ts');
  try {
    mkdirSync(folder, { recursive: true });
  } catch (error) {
    throw explainWriteFailure(folder, error);
  }
  const network = networkOf(checked.plan, terrain);
  for (const kind of DIAGRAM_KINDS)
    writeOutput(join(folder, `${kind}.svg`), diagramSvg(kind, checked, network, units));
}

export async function planAll(flags: PlanFlags): Promise<void> {
  const workers = startWorkers();
  const { plan: start, stationIds, ringSiteIds, problems: unread, problemAt } = await readPlanInput(flags);
  warnAll(unread.map(({ message }) => message));
  const { terrain, runner } = await openSearch(start, flags, workers, () =>
    spanningTree(stationIds.map((id) => start.sites[id])).map(([from, to]) => [from.id, to.id]),
  );
  const { units } = flags;
  const { plan, problems } = await planNetwork(start, terrain, runner, {
    ringSiteIds,
    units,
    effort: flags.effort,
    onProgress: showProgress,
  });
  showProgress();

  const checked = checkPlan(plan, terrain, units);
  const unreached = problems.map(({ siteId, message }) => problemAt(siteId, message));
  warnAll(unreached.map(({ message }) => message));
  reportGround(
    terrain,
    stationIds.filter((id) => checked.sites[id].groundM === null).map((id) => tileNameAt(plan.sites[id])),
  );
  const json = planJson(checked);
  json.problems = [...unread, ...unreached, ...json.problems];
  if (json.hops.length === 0) {
    console.error('No two stations could be joined, so nothing was saved.');
    if (flags.json) print(flags, { ...json, cost: null }, () => '');
    process.exitCode = NO_ANSWER;
    return;
  }
  if (flags.out) (await import('../project/project-file.ts')).ProjectFile.write(flags.out, plan);
  if (flags.diagrams) await writeDiagrams(flags.diagrams, checked, terrain, units);
  print(flags, json, () => planText(json, units));
}

import { checkPlan } from '../project/check.ts';
import { ProjectFile } from '../project/project-file.ts';
import type { CheckedPlan } from '../project/results.ts';
import { withFlags, type CommonFlags } from './flags.ts';
import { reportGround } from './ground.ts';
import { print } from './output.ts';
import { planJson, planText } from './plan-output.ts';
import { terrainUnder } from './project-flags.ts';

/** A stored project, recomputed. Flags replace its settings for this run, and the file is not changed. */
export async function checkProject(path: string, flags: CommonFlags): Promise<CheckedPlan> {
  const file = ProjectFile.open(path);
  file.close();
  const plan = { ...file.plan, settings: withFlags(file.plan.settings, flags) };
  const terrain = await terrainUnder(plan, flags);
  const checked = checkPlan(plan, terrain, flags.units);
  reportGround(
    terrain,
    Object.values(checked.hops).flatMap((hop) => hop.missingTiles),
  );
  return checked;
}

export async function check(path: string, flags: CommonFlags): Promise<void> {
  const json = planJson(await checkProject(path, flags));
  print(flags, json, () => planText(json, flags.units));
}

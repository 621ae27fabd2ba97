import { statSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { formatDistance, formatMargin } from '../geo/units.ts';
import { judgeHops, shareOut } from '../path/batch.ts';
import type { JudgedHop, PathSettings } from '../path/types.ts';
import { Workers } from '../service/workers.ts';
import type { CommonFlags } from './flags.ts';
import { downloadFor, reportGround, sourceFor, terrainFor } from './ground.ts';
import { print, table } from './output.ts';

/** About 2,000 hops: fewer are done before another thread has started. */
const BYTES_PER_THREAD = 100_000;

/** Judges a table of hops on every core, this thread's included. */
export async function profilePairs(path: string, flags: CommonFlags, settings: PathSettings): Promise<void> {
  const bytes = statSync(path, { throwIfNoEntry: false })?.size ?? 0;
  const workers = new Workers(
    Math.min(availableParallelism() - 1, Math.floor(bytes / BYTES_PER_THREAD)),
  ).warm();
  const pairs = (await import('../exchange/read-pairs.ts')).readPairs(path);
  await downloadFor(flags, () => ({ paths: pairs.map(({ from, to }) => ({ points: [from, to] })) }));
  const ground = { source: { ...(await sourceFor(flags)), sweeping: true }, revision: '' };
  const terrain = await terrainFor(flags, ground.source);
  const shares = shareOut(pairs, workers.size + 1);
  const [own, ...others] = shares.map((share) => share.map((index) => pairs[index]));
  const replies = others.map((hops) => workers.run('judgeHops', { ground, hops, settings }));
  const judged = [judgeHops(terrain, own, settings)];
  for (const { json, damage } of await Promise.all(replies)) {
    judged.push(JSON.parse(json) as JudgedHop[]);
    terrain.damage.push(
      ...damage.filter((found) => terrain.damage.every((known) => known.path !== found.path)),
    );
  }
  const profiles: JudgedHop[] = Array.from({ length: pairs.length });
  shares.forEach((indexes, share) => indexes.forEach((index, at) => (profiles[index] = judged[share][at])));

  reportGround(
    terrain,
    profiles.flatMap((hop) => hop.missingTiles),
  );
  print(flags, { profiles }, () =>
    table([
      ['Line', 'Length', 'Verdict', 'Margin'],
      ...profiles.map((hop, index) => [
        String(pairs[index].line),
        formatDistance(hop.distanceM, flags.units, 2),
        hop.verdict,
        formatMargin(hop.marginM, flags.units),
      ]),
    ]),
  );
}

import { parsePoint } from '../geo/coordinates.ts';
import { InputError } from '../geo/errors.ts';
import type { LatLon } from '../geo/point.ts';
import { formatDistance, formatMargin, formatNumber, type Units } from '../geo/units.ts';
import { checkClearance } from '../path/clearance.ts';
import { pathBetween } from '../path/path.ts';
import { formatCriterion } from '../path/rules.ts';
import type { Heights, PathSettings } from '../path/types.ts';
import { DEFAULT_SETTINGS } from '../project/defaults.ts';
import type { HopResult } from '../project/results.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { length, withFlags, type CommonFlags } from './flags.ts';
import { reportGround, terrainFor } from './ground.ts';
import { print, table } from './output.ts';

interface Flags extends CommonFlags {
  from?: string;
  to?: string;
  heights: string;
  svg?: string;
  pairs?: string;
}

function parseHeights(text: string): Heights {
  const heightsM = text.split(',').map(length('--heights'));
  if (heightsM.length > 2)
    throw new InputError(`--heights cannot be "${text}". Give one for each end, such as 30m,45m.`);
  return [heightsM[0], heightsM[1] ?? heightsM[0]];
}

function judge(
  terrain: Terrain,
  from: LatLon,
  to: LatLon,
  heightsM: Heights,
  settings: PathSettings,
): HopResult {
  const path = pathBetween({ terrain, treesM: settings.treesM }, from, to);
  const { distanceM, azimuthDeg, reverseAzimuthDeg } = path.line;
  return { distanceM, azimuthDeg, reverseAzimuthDeg, ...checkClearance(path, heightsM, settings) };
}

function describe(hop: HopResult, units: Units): string {
  return table([
    ['Verdict', hop.verdict],
    ['Length', formatDistance(hop.distanceM, units, 2)],
    ['Azimuths', `${formatNumber(hop.azimuthDeg, 2)}° and ${formatNumber(hop.reverseAzimuthDeg, 2)}°`],
    ...hop.criteria.map((criterion) => [
      formatCriterion(criterion),
      formatMargin(criterion.worstMarginM, units) +
        (criterion.atM === null ? '' : ` at ${formatDistance(criterion.atM, units, 2)}`),
    ]),
  ]);
}

async function profilePairs(path: string, flags: Flags, settings: PathSettings): Promise<void> {
  const { readPairs } = await import('../exchange/read-pairs.ts');
  const pairs = readPairs(path);
  const terrain = await terrainFor(flags);
  const profiles: HopResult[] = Array.from({ length: pairs.length });
  // Neighbouring hops are judged together, so that a large terrain is not loaded over and over.
  const squareOf = ({ from }: { from: LatLon }): number => Math.floor(from.lat) * 1000 + from.lon;
  for (const index of [...pairs.keys()].toSorted((a, b) => squareOf(pairs[a]) - squareOf(pairs[b]))) {
    profiles[index] = judge(terrain, pairs[index].from, pairs[index].to, pairs[index].heightsM, settings);
  }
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

export async function profile(flags: Flags): Promise<void> {
  const settings = withFlags(DEFAULT_SETTINGS, flags);
  if (flags.pairs && !(flags.from || flags.to || flags.svg))
    return profilePairs(flags.pairs, flags, settings);
  if (flags.pairs || !flags.from || !flags.to) {
    throw new InputError('A profile needs two ends. Give --from and --to, or else --pairs on its own.');
  }
  const [from, to] = [parsePoint(flags.from), parsePoint(flags.to)];
  const heightsM = parseHeights(flags.heights);
  const terrain = await terrainFor(flags);
  const hop = judge(terrain, from, to, heightsM, settings);
  reportGround(terrain, hop.missingTiles);
  if (flags.svg) {
    const [{ profileOf }, { profileSvg }, { writeOutput }] = await Promise.all([
      import('../path/profile.ts'),
      import('../reports/profile/profile-svg.ts'),
      import('../project/files.ts'),
    ]);
    const start = { ...from, name: flags.from, heightM: heightsM[0] };
    const end = { ...to, name: flags.to, heightM: heightsM[1] };
    writeOutput(flags.svg, profileSvg(profileOf({ terrain }, start, end, settings), flags.units));
  }
  print(flags, hop, () => describe(hop, flags.units));
}

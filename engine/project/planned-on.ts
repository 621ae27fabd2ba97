import { formatHeight, type Units } from '../geo/units.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Plan, Site } from './model.ts';
import type { Problem } from './results.ts';

const SAME_GROUND_M = 0.5;

function groundUnder(terrain: Terrain, site: Site): Site['plannedOn'] {
  const groundM = terrain.groundM(site);
  return groundM === null
    ? undefined
    : { source: terrain.provenanceAt(site)?.name ?? '', groundM: Math.round(groundM * 100) / 100 };
}

function hopEnds(plan: Plan): Site[] {
  return [...new Set(Object.values(plan.hops).flatMap((hop) => [hop.fromId, hop.toId]))].map(
    (id) => plan.sites[id],
  );
}

/** The plan, with the terrain recorded under every end of a hop that has no record yet. */
export function withTerrainRecorded(plan: Plan, terrain: Terrain): Plan {
  const recorded = hopEnds(plan).flatMap((site) => {
    const plannedOn = site.plannedOn ? undefined : groundUnder(terrain, site);
    return plannedOn ? [[site.id, { ...site, plannedOn }] as const] : [];
  });
  return recorded.length === 0
    ? plan
    : { ...plan, sites: { ...plan.sites, ...Object.fromEntries(recorded) } };
}

/** A warning where the ground under the hops is not what they were planned on. */
export function changedTerrainProblems(plan: Plan, terrain: Terrain, units: Units): Problem[] {
  const changes = hopEnds(plan).flatMap((site) => {
    const [before, now] = [site.plannedOn, site.plannedOn && groundUnder(terrain, site)];
    const byM = before && now ? Math.abs(before.groundM - now.groundM) : 0;
    return before && now && (before.source !== now.source || byM > SAME_GROUND_M)
      ? [{ before, now, byM }]
      : [];
  });
  if (changes.length === 0) return [];
  const [before, now] = (['before', 'now'] as const).map((when) =>
    [...new Set(changes.map((change) => change[when].source))].join(' and '),
  );
  const mostM = changes.reduce((most, change) => Math.max(most, change.byM), 0);
  const what = before === now ? `other files than it has now` : `${before}, where it now has ${now}`;
  const message =
    `This project was planned on different terrain: ${what}. ` +
    `The ground at its sites differs by up to ${formatHeight(mostM, units, 1)}. Check its hops again.`;
  return [{ severity: 'warning', message, remedy: 'adoptTerrain' }];
}

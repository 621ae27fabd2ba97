import { InputError } from '../geo/errors.ts';
import { groundNote } from '../path/notes.ts';
import { designOf } from '../radio/design.ts';
import { longestHopM } from '../radio/longest-hop.ts';
import { passiveSitesFor, type PassiveSite } from '../radio/passive-sites.ts';
import { areaRoughnessM } from '../radio/path-facts.ts';
import type { Design, Sheet } from '../radio/sheet-types.ts';
import { sheetOf } from '../radio/sheet.ts';
import type { SearchRequest } from '../routing/search/types.ts';
import type { Terrain } from '../terrain/terrain.ts';
import { catalogueOf, linkInputOf } from './links.ts';
import type { Hop, Plan } from './model.ts';
import { landscapeOf, pathSettingsOf } from './queries.ts';
import { spansOf } from './spans.ts';

export function sheetsOf(plan: Plan, terrain: Terrain, hopIds?: readonly number[]): Sheet[] {
  return spansOf(plan, hopIds).map((span) => {
    const input = linkInputOf(plan, terrain, span);
    return sheetOf(input, {
      hopIds: span.hops.map((hop) => hop.id),
      siteIds: span.siteIds,
      engineered: Boolean(span.lead.link),
      groundNote: groundNote(landscapeOf(plan, terrain, span.lead), input.paths[0]),
    });
  });
}

export function designsOf(plan: Plan, terrain: Terrain, hopIds?: readonly number[]): Design[] {
  return spansOf(plan, hopIds).map((span) => designOf(linkInputOf(plan, terrain, span), span.lead.id));
}

export function passiveSitesOf(plan: Plan, terrain: Terrain, hop: Hop): PassiveSite[] {
  return passiveSitesFor(landscapeOf(plan, terrain, hop), {
    ends: [plan.sites[hop.fromId], plan.sites[hop.toId]],
    heightsM: [hop.fromHeightM, hop.toHeightM],
    radio: pathSettingsOf(plan, hop),
    catalogue: catalogueOf(plan),
  });
}

/** A search whose hops are short enough for the radio objective at each of its stops, where the plan asks for that. */
export function withinObjective<Request extends SearchRequest>(
  plan: Plan,
  terrain: Terrain,
  request: Request,
): Request {
  const { radio } = plan.settings;
  if (!radio.limitsSearch) return request;
  const maxHopM = request.stops.reduce((limitM, [stop]) => {
    const region = {
      ...stop,
      groundM: terrain.groundM(stop) ?? 0,
      roughnessM: areaRoughnessM(terrain, stop),
    };
    const longestM = longestHopM(region, limitM, request.limits.frequencyMHz, radio, catalogueOf(plan));
    if (longestM === null)
      throw new InputError(
        'No hop, however short, meets the radio objective. Lower it, or choose another radio.',
      );
    return longestM;
  }, request.limits.maxHopM);
  return { ...request, limits: { ...request.limits, maxHopM } };
}

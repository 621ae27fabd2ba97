import { groundAt } from '../path/measured.ts';
import { pathBetween } from '../path/path.ts';
import { budgetOf } from '../radio/budget.ts';
import { Catalogue } from '../radio/catalogue.ts';
import { defaultLink, type LinkInput, type LinkSite } from '../radio/link.ts';
import { pathFacts, type PathFacts } from '../radio/path-facts.ts';
import type { LinkFigures, Reflection } from '../radio/sheet-types.ts';
import { faultsOf } from '../radio/sheet.ts';
import type { Terrain } from '../terrain/terrain.ts';
import type { Hop, Plan } from './model.ts';
import { antennaHeightM, landscapeOf, pathInputsOf, pathSettingsOf } from './queries.ts';
import { remembering } from './remember.ts';
import { repeaterKindOf } from './routed-circuits.ts';
import type { Span } from './spans.ts';

const GUYED_ABOVE_M = 45;

const catalogues = remembering<Plan['equipment'], Catalogue>();

export function catalogueOf({ equipment }: Plan): Catalogue {
  return catalogues(equipment, [], () => new Catalogue(Object.values(equipment).map(({ item }) => item)));
}

const towers = remembering<Plan['hops'], Map<number, number>>();

function linkSiteOf(plan: Plan, terrain: Terrain, id: number): LinkSite {
  const site = plan.sites[id];
  const towerM = towers(plan.hops, [], () => {
    const byId = new Map<number, number>();
    for (const hop of Object.values(plan.hops)) {
      for (const end of [hop.fromId, hop.toId])
        byId.set(end, Math.max(byId.get(end) ?? 0, antennaHeightM(hop, end)));
    }
    return byId;
  }).get(id)!;
  const isRelay = site.role === 'repeater' || site.role === 'junction';
  return {
    ...site,
    groundM: groundAt(landscapeOf(plan, terrain), site),
    towerM,
    towerType: site.towerType ?? (towerM > GUYED_ABOVE_M ? 'guyed' : 'self-supporting'),
    duty: isRelay ? `${repeaterKindOf(plan, site)} ${site.role}` : site.role,
  };
}

const facts = remembering<Hop, PathFacts>();

function factsOf(plan: Plan, terrain: Terrain, span: Span, at: number): PathFacts {
  const hop = span.hops[at];
  const [from, to] = [plan.sites[span.siteIds[at]], plan.sites[span.siteIds[at + 1]]];
  const polarization = span.lead.link?.polarization ?? 'horizontal';
  const { frequencyMHz } = pathSettingsOf(plan, span.lead);
  return facts(hop, [...pathInputsOf(plan, terrain, hop), from, polarization, frequencyMHz], () => {
    const land = landscapeOf(plan, terrain, hop);
    const heightsM = [antennaHeightM(hop, from.id), antennaHeightM(hop, to.id)] as const;
    return pathFacts(land, pathBetween(land, from, to), heightsM, {
      ...pathSettingsOf(plan, hop),
      frequencyMHz,
      polarization,
    });
  });
}

/** Measured from the hop's first site. */
export function reflectionOn(plan: Plan, terrain: Terrain, hop: Hop): Reflection | null {
  return factsOf(plan, terrain, { lead: hop, hops: [hop], siteIds: [hop.fromId, hop.toId] }, 0).reflection();
}

export function linkInputOf(plan: Plan, terrain: Terrain, span: Span): LinkInput {
  return {
    sites: span.siteIds.map((id) => linkSiteOf(plan, terrain, id)),
    paths: span.hops.map((_, at) => factsOf(plan, terrain, span, at)),
    link: span.lead.link ?? defaultLink(plan.settings.radio.radioKey),
    frequencyMHz: pathSettingsOf(plan, span.lead).frequencyMHz,
    settings: plan.settings.radio,
    catalogue: catalogueOf(plan),
  };
}

export interface CheckedLink {
  span: Span;
  figures: LinkFigures | null;
  faults: string[];
}

const checks = remembering<Hop, Omit<CheckedLink, 'span'>>();

export function checkLink(plan: Plan, terrain: Terrain, span: Span): CheckedLink {
  const inputs = [
    ...span.hops.map((_, at) => factsOf(plan, terrain, span, at)),
    JSON.stringify(plan.settings.radio),
    plan.equipment,
  ];
  const checked = checks(span.lead, inputs, () => {
    const input = linkInputOf(plan, terrain, span);
    const budget = budgetOf(input);
    return { figures: budget.figures, faults: faultsOf(input, budget) };
  });
  return { span, ...checked };
}

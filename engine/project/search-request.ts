import { InputError } from '../geo/errors.ts';
import { destination, distanceBetweenM } from '../geo/geodesic.ts';
import { positionOf, type LatLon } from '../geo/point.ts';
import type { Units } from '../geo/units.ts';
import type { SearchRequest, Shape, Stop } from '../routing/search/types.ts';
import type { SearchTarget } from './edit-schema.ts';
import type { Hop, Plan, Route, Site } from './model.ts';
import {
  antennaHeightM,
  find,
  hasCircuits,
  hopBetween,
  hopsAt,
  mainSiteIds,
  pathSettingsOf,
  routeThrough,
} from './queries.ts';
import { REJECTED_RADIUS_M, rejectedPlaces } from './survey/measurements.ts';
import { siteFindingAt } from './survey/status.ts';

/** The sites that a search must pass, in order. A spur's junction is left out, since the search chooses it. */
export function stopIdsOf(plan: Plan, target: SearchTarget): number[] {
  if (target.kind === 'between') return target.siteIds;
  if (target.kind === 'spur') return [target.siteId];
  if (target.kind === 'hop') return [find(plan, 'hops', target.hopId).fromId, plan.hops[target.hopId].toId];
  const route = find(plan, 'routes', target.routeId);
  const main = mainSiteIds(plan, route);
  return route.siteIds.filter((id) => main.includes(id) || isHeld(plan, route, id));
}

/** Whether a site must stay on a route: it is pinned, it has circuits, or another route leans on it. */
export function isHeld(plan: Plan, route: Route, siteId: number): boolean {
  return (
    Boolean(plan.sites[siteId].pinned) ||
    hasCircuits(plan, siteId) ||
    Object.values(plan.routes).some((other) => other.id !== route.id && other.siteIds.includes(siteId))
  );
}

/** The sites from one stop to the next on a route that a new stretch would replace, or null if it would not replace any. */
export function stretchBetween(plan: Plan, fromId: number, toId: number): number[] | null {
  const route = routeThrough(plan, fromId, toId);
  if (!route) return null;
  const [from, to] = [route.siteIds.indexOf(fromId), route.siteIds.indexOf(toId)];
  const siteIds =
    from < to ? route.siteIds.slice(from, to + 1) : route.siteIds.slice(to, from + 1).toReversed();
  const loose = (id: number): boolean => plan.sites[id].role === 'repeater' && !isHeld(plan, route, id);
  return siteIds.slice(1, -1).every(loose) ? siteIds : null;
}

export function hopsAlong(plan: Plan, siteIds: readonly number[]): Hop[] {
  return siteIds.slice(1).flatMap((toId, at) => hopBetween(plan, siteIds[at], toId) ?? []);
}

function junctionsFor(plan: Plan, station: Site, route: Route): Site[] {
  if (route.siteIds.includes(station.id))
    throw new InputError(`${station.name} is already on ${route.name}. Choose another route.`);
  const byDistance = route.siteIds.map((id) => ({
    site: plan.sites[id],
    distanceM: distanceBetweenM(station, plan.sites[id]),
  }));
  byDistance.sort((a, b) => a.distanceM - b.distanceM);
  const { maxHopM } = plan.settings;
  return byDistance
    .filter(
      ({ site, distanceM }) =>
        distanceM < byDistance[0].distanceM + maxHopM &&
        distanceBetweenM(site, byDistance[0].site) < 2.1 * maxHopM,
    )
    .map(({ site }) => site);
}

function areaAround(place: LatLon): Shape {
  const ring = Array.from({ length: 12 }, (_, corner) => destination(place, 30 * corner, REJECTED_RADIUS_M));
  return { kind: 'avoid', lines: [ring] };
}

export function searchRequestFor(
  plan: Plan,
  target: SearchTarget,
  units: Units,
): SearchRequest & { treesM: number } {
  const stopIds = stopIdsOf(plan, target);
  const sites = stopIds.map((id) => find(plan, 'sites', id));
  if (new Set(stopIds).size < stopIds.length)
    throw new InputError('A route cannot pass the same site twice. Pick each site once.');
  const stretches = stopIds.slice(1).map((toId, at) => stretchBetween(plan, stopIds[at], toId) ?? []);
  const replaced = new Set(stretches.flatMap((siteIds) => hopsAlong(plan, siteIds)).map((hop) => hop.id));
  const stopOf = (site: Site, isEnd = false): Stop => {
    const kept = hopsAt(plan, site.id).filter((hop) => !replaced.has(hop.id));
    const mayMove =
      isEnd &&
      target.kind !== 'hop' &&
      kept.length === 0 &&
      !site.pinned &&
      !site.userLocation &&
      site.existingTowerM === undefined;
    return {
      ...positionOf(site),
      siteId: site.id,
      name: site.name,
      towerM: Math.max(0, ...kept.map((hop) => antennaHeightM(hop, site.id))),
      existingTowerM: site.existingTowerM,
      mastM: site.mastM,
      maxTowerM: site.maxTowerM,
      moveM: mayMove ? plan.settings.terminalMoveM : 0,
    };
  };
  const stops = sites.map((site, at) => [stopOf(site, at === 0 || at === sites.length - 1)]);
  if (target.kind === 'spur')
    stops.unshift(
      junctionsFor(plan, sites[0], find(plan, 'routes', target.routeId)).map((site) => stopOf(site)),
    );
  const isFreeTower = (site: Site): boolean =>
    site.existingTowerM !== undefined &&
    siteFindingAt(plan, site)?.suitable !== false &&
    !stopIds.includes(site.id) &&
    (stretches.flat().includes(site.id) ||
      !Object.values(plan.routes).some((route) => route.siteIds.includes(site.id)));
  const settings = pathSettingsOf(plan, target.kind === 'hop' ? plan.hops[target.hopId] : undefined);
  return {
    stops,
    towers: Object.values(plan.sites)
      .filter(isFreeTower)
      .map((site) => stopOf(site)),
    shapes: [...Object.values(plan.shapes), ...rejectedPlaces(plan).map(areaAround)],
    limits: { ...plan.settings, ...settings },
    treesM: settings.treesM,
    units,
  };
}

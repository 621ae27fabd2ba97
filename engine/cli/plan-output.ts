import { formatPoint } from '../geo/coordinates.ts';
import { formatDistance, formatHeight, formatMargin, formatNumber, type Units } from '../geo/units.ts';
import type { Verdict } from '../path/types.ts';
import type { CheckedPlan } from '../project/results.ts';
import { formatQuantity } from '../reports/quantities.ts';
import { table } from './output.ts';

/** A plan as scripts see it: sites by name, and in the order of their routes. */
export interface PlanJson {
  cost: number;
  sites: { name: string; role: string; lat: number; lon: number; groundM: number | null; towerM: number }[];
  hops: {
    from: string;
    to: string;
    distanceM: number;
    fromHeightM: number;
    toHeightM: number;
    verdict: Verdict;
    marginM: number | null;
    /** Present once the hop is engineered, and null if its ground is unknown. */
    fadeMarginDb?: number | null;
    availabilityPercent?: number | null;
  }[];
  problems: { severity: string; message: string }[];
}

export function planJson({ plan, sites, hops, routes, problems, cost }: CheckedPlan): PlanJson {
  const siteIds = new Set([
    ...Object.values(plan.routes).flatMap((route) => route.siteIds),
    ...Object.keys(sites).map(Number),
  ]);
  const routeHopIds = Object.values(routes).flatMap((route) => route.legs.flatMap((leg) => leg.hopId ?? []));
  return {
    cost,
    sites: [...siteIds].map((id) => {
      const { name, role, lat, lon, alternates } = plan.sites[id];
      return { name, role, lat, lon, groundM: sites[id].groundM, towerM: sites[id].towerM, alternates };
    }),
    hops: [...new Set([...routeHopIds, ...Object.keys(hops).map(Number)])].map((id) => {
      const { fromId, toId, fromHeightM, toHeightM } = plan.hops[id];
      const { distanceM, verdict, marginM, link } = hops[id];
      return {
        from: plan.sites[fromId].name,
        to: plan.sites[toId].name,
        distanceM,
        fromHeightM,
        toHeightM,
        verdict,
        marginM,
        ...(link !== undefined && {
          fadeMarginDb: link?.fadeMarginDb ?? null,
          availabilityPercent: link?.availability.percent ?? null,
        }),
      };
    }),
    problems: problems.map(({ severity, message }) => ({ severity, message })),
  };
}

export function planText({ sites, hops, problems, cost }: PlanJson, units: Units): string {
  const height = (heightM: number | null): string => formatHeight(heightM, units, 1);
  const isEngineered = hops.some((hop) => hop.fadeMarginDb !== undefined);
  return [
    table([
      ['Site', 'Role', 'Position', 'Ground', 'Tower'],
      ...sites.map((site) => [
        site.name,
        site.role,
        formatPoint(site, 'decimal'),
        height(site.groundM),
        height(site.towerM),
      ]),
    ]),
    table([
      [
        'From',
        'To',
        'Length',
        'Antennas',
        'Verdict',
        'Margin',
        ...(isEngineered ? ['Fade margin', 'Availability'] : []),
      ],
      ...hops.map((hop) => [
        hop.from,
        hop.to,
        formatDistance(hop.distanceM, units),
        `${height(hop.fromHeightM)}, ${height(hop.toHeightM)}`,
        hop.verdict,
        formatMargin(hop.marginM, units),
        ...(isEngineered
          ? [
              formatQuantity(hop.fadeMarginDb ?? null, 'dB', units),
              formatQuantity(hop.availabilityPercent ?? null, 'percent', units),
            ]
          : []),
      ]),
    ]),
    table([
      [`Estimated cost: ${formatNumber(cost)}`],
      ...problems.map((problem) => [`Problem: ${problem.message}`]),
    ]),
  ].join('\n\n');
}

import { formatNumber } from '../geo/units.ts';
import { availabilityOf } from '../radio/availability.ts';
import { sumNoiseDbrnc0 } from '../radio/methods/fm-noise.ts';
import type { LinkFigures } from '../radio/sheet-types.ts';
import type { CheckedLink } from './links.ts';
import type { Plan } from './model.ts';
import type { CheckedPlan, Leg, Problem, RouteResult } from './results.ts';

const percent = (value: number): string => `${Math.floor(value * 1e5) / 1e5}%`;

/** A route end to end, once every leg is an engineered hop on known ground. */
export function performanceOf(
  plan: Plan,
  legs: readonly Leg[],
  hops: CheckedPlan['hops'],
): RouteResult['performance'] {
  // The hops on either side of a passive share one set of figures, which counts once.
  const all = new Set(legs.map(({ hopId }) => (hopId ? hops[hopId].link : null)));
  const links = [...all].filter((link): link is LinkFigures => Boolean(link));
  if (links.length < all.size) return undefined;
  const sum = (cause: 'multipathPercent' | 'rainPercent'): number =>
    links.reduce((total, link) => total + link.availability[cause], 0);
  const availability = availabilityOf(sum('multipathPercent'), sum('rainPercent'));
  const noises = links.flatMap((link) => link.noiseDbrnc0 ?? []);
  return {
    availability,
    noiseDbrnc0: noises.length === links.length ? sumNoiseDbrnc0(noises) : null,
    meetsObjective:
      legs.every(({ hopId }) => hops[hopId!].verdict !== 'blocked') &&
      availability.percent >= plan.settings.radio.objective.routeAvailabilityPercent,
  };
}

function shortfallOf(plan: Plan, figures: LinkFigures): string {
  const { aim, fadeMarginDb, hopAvailabilityPercent } = plan.settings.radio.objective;
  if (aim === 'availability')
    return `is available ${percent(figures.availability.percent)} of the year, short of ${hopAvailabilityPercent}%`;
  if (aim === 'receiveLevel')
    return `receives ${formatNumber(figures.receivedDbm, 1)} dBm, below its radio's recommended level`;
  return `has a fade margin of ${formatNumber(Math.min(figures.fadeMarginDb, fadeMarginDb - 0.1), 1)} dB, short of ${fadeMarginDb} dB`;
}

export function linkProblems(
  { plan, routes }: Pick<CheckedPlan, 'plan' | 'routes'>,
  links: readonly CheckedLink[],
): Problem[] {
  const ofLinks = links.flatMap(({ span, figures, faults }) => {
    const name = `${plan.sites[span.siteIds[0]].name} to ${plan.sites[span.siteIds[span.siteIds.length - 1]].name}`;
    const short =
      figures && !figures.meetsObjective
        ? [`${name} ${shortfallOf(plan, figures)}. Design it, or change its equipment.`]
        : [];
    return [...short, ...faults.map((fault) => `${name}: ${fault}`)].map((message): Problem => ({
      severity: figures && figures.fadeMarginDb < 0 ? 'error' : 'warning',
      message,
      target: { kind: 'hop', id: span.lead.id },
    }));
  });
  const ofRoutes = Object.values(plan.routes).flatMap(({ id, name }): Problem[] => {
    const { performance } = routes[id];
    if (!performance || performance.meetsObjective) return [];
    const message = `${name} is available ${percent(performance.availability.percent)} of the year end to end, short of ${plan.settings.radio.objective.routeAvailabilityPercent}%.`;
    return [{ severity: 'warning', message, target: { kind: 'route', id } }];
  });
  return [...ofLinks, ...ofRoutes];
}

import type { End } from '../../radio/link.ts';
import { choicesOf, type Airwaves } from './airwaves.ts';
import { alternatesOf, dishReliefOf } from './assign.ts';
import { degradationDbOf, ratioOf } from './methods.ts';
import type { Cure } from './types.ts';

interface Trial extends Cure {
  /** What the receiver would be left with. */
  load: number;
}

/** A change that does not cure is still offered if it leaves no more than this share. */
const HELPFUL_SHARE = 0.5;

const outcome = (air: Airwaves, load: number): string =>
  `${load > air.mostLoad ? 'that still leaves' : 'that leaves'} ${degradationDbOf(load).toFixed(1)} dB.`;

/** The best channel for a link, as long as the network as a whole gains by it. */
function channelTrials(air: Airwaves, victim: number, station: number): Trial[] {
  const at = air.linkAt(station);
  const present = at === null ? null : air.choices[at];
  if (at === null || !present) return [];
  const link = air.links[at];
  const choices = [present, ...choicesOf(link, [present.firstEndHigh])];
  const costs = air.costsOf(at, choices);
  const best = choices[costs.indexOf(Math.min(...costs))];
  air.tune(at, best);
  const load = air.loads[victim];
  air.tune(at, present);
  const { pair, firstEndHigh } = best;
  const polarization = best.isVertical ? 'vertical' : 'horizontal';
  const locked = link.assignment?.locked ?? false;
  const assignment = { ...pair, firstEndHigh, alternates: alternatesOf(air, at, best), locked };
  return [
    {
      load,
      sentence: `Move ${link.title}${locked ? ', which is locked,' : ''} to ${pair.lowMHz} and ${pair.highMHz} MHz, ${polarization}: ${outcome(air, load)}`,
      edit: { type: 'setAssignment', hopId: link.hopId, assignment, polarization },
    },
  ];
}

/** Each dish at a station that is at least as large as its own, cheapest first. */
function dishTrials(air: Airwaves, victim: number, station: number): Trial[] {
  const [at, end] = [air.linkAt(station), (station % 2) as End];
  if (at === null) return [];
  const link = air.links[at];
  const { catalogue } = link.input;
  const own = catalogue.get('dish', link.input.link.ends[end].dishKey);
  const offenders = air.offendersOf(victim);
  return catalogue
    .all('dish')
    .filter((dish) => dish !== own && dish.diameterM >= own.diameterM)
    .toSorted((a, b) => a.cost - b.cost)
    .map((dish) => {
      const reliefDb = dishReliefOf(link, end, dish.key);
      const load = offenders.reduce((sum, { edge, load: before }) => {
        if (station === victim) return sum + before / ratioOf(reliefDb(edge.heardOffAxisDeg));
        return sum + (edge.sender === station ? before / ratioOf(reliefDb(edge.sentOffAxisDeg)) : before);
      }, 0);
      return {
        load,
        sentence: `Fit the ${dish.name} at ${link.stations[end].name}: ${outcome(air, load)}`,
        edit: { type: 'changeLinkEnd', hopId: link.hopId, end, changes: { dishKey: dish.key } },
      };
    });
}

/** A channel and an antenna for a harmed receiver, at its own end or its worst offender's. Full cures come first. */
export function curesFor(air: Airwaves, victim: number): Cure[] {
  const stations = [victim, air.offendersOf(victim)[0].edge.sender];
  const helpful = HELPFUL_SHARE * air.loads[victim];
  const isCure = ({ load }: Trial): boolean => load <= air.mostLoad;
  return [channelTrials, dishTrials]
    .flatMap((trialsAt) => {
      const trials = stations.flatMap((station) => trialsAt(air, victim, station));
      const helps = trials.filter(({ load }) => load <= helpful).toSorted((a, b) => a.load - b.load);
      return trials.find(isCure) ?? helps.slice(0, 1);
    })
    .toSorted((a, b) => Number(isCure(b)) - Number(isCure(a)))
    .map(({ sentence, edit }) => ({ sentence, edit }));
}

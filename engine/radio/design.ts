import { METRES_PER_FOOT } from '../geo/units.ts';
import { budgetOf, type Budget } from './budget.ts';
import { isInBand } from './catalogue.ts';
import { endBudget } from './end-budget.ts';
import type { Link, LinkEnd } from './link-schema.ts';
import { antennaHeightAtM, ENDS, receiversOf, withEnd, type End, type LinkInput } from './link.ts';
import { costOf, endParts } from './materials.ts';
import { dishGainDb } from './methods/antennas.ts';
import type { Design } from './sheet-types.ts';
import { linkTitle } from './sheet.ts';
import { shown, Working } from './working.ts';

const LARGEST_DISH_M = 15 * METRES_PER_FOOT + 1e-6;
/** Diversity spacings to try, best first. */
const SPACINGS_M = [12, 9, 6, 3];
const FREQUENCY_DIVERSITY_SHARE = 0.02;

interface Choice {
  end: LinkEnd;
  netGainDb: number;
  cost: number;
}

type Trial = { link: Link; cost: number; budget: Budget };

/** The arrangements of an end that are worth their cost: each gains more than every cheaper one. */
function choicesAt(input: LinkInput, at: End): Choice[] {
  const { catalogue, frequencyMHz, link } = input;
  const end = link.ends[at];
  const keepsDish = end.kept.includes('dish');
  const dishKeys = keepsDish
    ? [end.dishKey]
    : catalogue
        .all('dish')
        .filter((dish) => dish.diameterM <= LARGEST_DISH_M)
        .map((dish) => dish.key);
  const feederKeys = end.kept.includes('feeder')
    ? [end.feederKey]
    : [
        null,
        ...catalogue
          .feedersFor(frequencyMHz)
          .slice(1)
          .map((feeder) => feeder.key),
      ];
  const { periscope } = end;
  const curved = periscope && catalogue.get('reflector', periscope.reflectorKey).curved;
  const reflectors = catalogue
    .all('reflector')
    .filter((each) => each.use === 'periscope' && each.curved === curved);
  const periscopes =
    periscope && !keepsDish
      ? reflectors.map(({ key }) => ({ ...periscope, reflectorKey: key }))
      : [periscope];
  const choices = dishKeys.flatMap((dishKey) =>
    feederKeys.flatMap((feederKey) =>
      periscopes.map((each): Choice => {
        const diversity =
          end.diversity && !end.kept.includes('diversity') ? { ...end.diversity, dishKey } : end.diversity;
        const tried = withEnd(link, at, { dishKey, feederKey, periscope: each, diversity });
        const { gainDb, lossDb } = endBudget({ ...input, link: tried }, at, new Working(link.overrides));
        return {
          end: tried.ends[at],
          netGainDb: gainDb - lossDb,
          cost: costOf(endParts(tried, at, antennaHeightAtM(input, at), frequencyMHz, catalogue)),
        };
      }),
    ),
  );
  const worthwhile: Choice[] = [];
  for (const choice of choices.toSorted((a, b) => a.cost - b.cost)) {
    if (choice.netGainDb > (worthwhile.at(-1)?.netGainDb ?? -Infinity)) worthwhile.push(choice);
  }
  return worthwhile;
}

/** The cheapest pair of ends that passes, or else the pair that gains most. */
function cheapestPassing(input: LinkInput, passes: (budget: Budget) => boolean): Trial & { passed: boolean } {
  const [firsts, seconds] = ENDS.map((at) => choicesAt(input, at));
  const pairs = firsts
    .flatMap((a) =>
      seconds.map((b) => ({
        link: { ...input.link, ends: [a.end, b.end] } as Link,
        cost: a.cost + b.cost,
        gainDb: a.netGainDb + b.netGainDb,
      })),
    )
    .toSorted((a, b) => a.gainDb - b.gainDb);
  const trialOf = ({ link, cost }: (typeof pairs)[number]): Trial => ({
    link,
    cost,
    budget: budgetOf({ ...input, link }),
  });
  // More gain never does harm, so the least that passes can be found by halving.
  let least = pairs.length;
  for (let low = 0; low < least;) {
    const middle = (low + least) >> 1;
    if (passes(trialOf(pairs[middle]).budget)) least = middle;
    else low = middle + 1;
  }
  const trials = pairs.slice(least).toSorted((a, b) => a.cost - b.cost);
  const found = trials.find((pair) => passes(trialOf(pair).budget));
  return { ...trialOf(found ?? pairs[pairs.length - 1]), passed: Boolean(found) };
}

/** The link without diversity that nobody asked to keep; then with space diversity; then with frequency diversity. */
function* arrangements(input: LinkInput): Generator<Link> {
  const free = ENDS.filter((at) => !input.link.ends[at].kept.includes('diversity'));
  const plain = free.reduce((link, at) => withEnd(link, at, { diversity: null }), input.link);
  yield plain;
  if (input.settings.objective.aim !== 'availability') return;
  const spaced = free
    .filter((at) => receiversOf(plain).includes(at))
    .reduce((link, at) => {
      const spacingM = SPACINGS_M.find(
        (each) =>
          each < antennaHeightAtM(input, at) && input.paths.at(-at)!.lowerVerdict(at, each) === 'clear',
      );
      return spacingM ? withEnd(link, at, { diversity: { dishKey: link.ends[at].dishKey, spacingM } }) : link;
    }, plain);
  if (spaced !== plain) yield spaced;
  if (!plain.frequencyDiversityMHz)
    yield { ...spaced, frequencyDiversityMHz: Math.round(FREQUENCY_DIVERSITY_SHARE * input.frequencyMHz) };
}

function limitOf(input: LinkInput, { budget, link }: Trial, shortDb: number): string {
  const { availability } = budget.figures!;
  const diffractionDb = input.paths.reduce((sum, path) => sum + path.diffractionDb, 0);
  const best = link.ends.some((end) => end.kept.length > 0)
    ? 'With what is kept as it is'
    : 'With the largest dishes';
  if (diffractionDb > 3)
    return `The path is obstructed, at a loss of ${shown(diffractionDb, 1)} dB. Raise the antennas, or add a repeater.`;
  if (input.settings.objective.aim !== 'availability') {
    const next =
      input.paths.length > 1
        ? 'Use a larger passive, or one nearer an end.'
        : 'Raise the power, shorten the feeders, or add a repeater.';
    return `${best}, it is ${shown(shortDb, 1)} dB short. ${next}`;
  }
  const reached = `${best}, it reaches ${shown(availability.percent, 5)}%.`;
  return availability.rainPercent > availability.multipathPercent
    ? `${reached} Rain limits it, and diversity does not help: shorten the hop, or use a lower band.`
    : `${reached} Multipath limits it: shorten the hop, or raise the antennas to make room for diversity.`;
}

/** The least level at which a link meets an availability objective, found by overriding its margin. */
function levelForAvailabilityDbm(input: LinkInput, link: Link, thresholdDbm: number): number {
  let [lowDb, highDb] = [0, 90];
  while (highDb - lowDb > 0.02) {
    const marginDb = (lowDb + highDb) / 2;
    const overrides = { ...link.overrides, 'fadeMargin.0': marginDb, 'fadeMargin.1': marginDb };
    if (budgetOf({ ...input, link: { ...link, overrides } }).figures?.meetsObjective) highDb = marginDb;
    else lowDb = marginDb;
  }
  return thresholdDbm + highDb;
}

function stepsOf(
  input: LinkInput,
  { budget, link }: Trial,
  neededDbm: number,
  aimedDbm: number,
): Design['steps'] {
  const { worst, radio, figures } = budget;
  // As in the handbook, the gain is first worked out for the feeders as they stand.
  const { totalLossDb } = budgetOf(input);
  const { catalogue, frequencyMHz, sites } = input;
  const netLossDb = worst.powerDbm - aimedDbm;
  const passivesDb = sites
    .slice(1, -1)
    .reduce((sum, _, at) => sum + Number(budget.work.cell(`passiveGain.${at + 1}`).value), 0);
  const eachDb = (totalLossDb - netLossDb - passivesDb) / 2;
  const enough = catalogue
    .all('dish')
    .filter((dish) => dishGainDb(dish.diameterM, frequencyMHz, dish.efficiency) >= eachDb);
  const steps: [string, number, Design['steps'][number]['quantity']][] = [
    ['Practical threshold', worst.thresholdDbm, 'dBm'],
    ['Fade margin that the objective needs', neededDbm - worst.thresholdDbm, 'dB'],
    ['Level that gives it', neededDbm, 'dBm'],
    ["The radio's recommended level", radio.recommendedDbm, 'dBm'],
    ['Level aimed at', aimedDbm, 'dBm'],
    ['Transmitter power', worst.powerDbm, 'dBm'],
    ['Greatest net path loss', netLossDb, 'dB'],
    ['Total losses, with the present feeders', totalLossDb, 'dB'],
    ['Total gain needed', totalLossDb - netLossDb, 'dB'],
    ['Gain needed at each end, shared equally', eachDb, 'dB'],
    ['Smallest dish that gives it', Math.min(...enough.map((dish) => dish.diameterM)), 'height'],
    ...ENDS.map((at): (typeof steps)[number] => [
      `Dish chosen at ${sites.at(-at)!.name}`,
      catalogue.get('dish', link.ends[at].dishKey).diameterM,
      'height',
    ]),
    ...ENDS.map((at): (typeof steps)[number] => [
      `Diversity spacing at ${sites.at(-at)!.name}`,
      link.ends[at].diversity?.spacingM ?? NaN,
      'height',
    ]),
    ['Frequency diversity spacing', link.frequencyDiversityMHz ?? NaN, 'MHz'],
    ['Total losses, with the feeders chosen', budget.totalLossDb, 'dB'],
    ['Fade margin reached', figures!.fadeMarginDb, 'dB'],
    ['Availability reached', figures!.availability.percent, 'percent'],
  ];
  return steps
    .filter(([, value]) => Number.isFinite(value))
    .map(([text, value, quantity]) => ({ text, value, quantity }));
}

/** The handbook's backward procedure: from the objective to the cheapest equipment that meets it. */
export function designOf(input: LinkInput, hopId: number): Design {
  const identity = { hopId, title: linkTitle(input) };
  if (!input.paths.every((path) => path.complete)) {
    return {
      ...identity,
      steps: [],
      link: input.link,
      figures: null,
      cost: 0,
      limit: 'Ground is missing under the path. Add terrain for it.',
    };
  }
  const { aim, fadeMarginDb } = input.settings.objective;
  const meets = (budget: Budget): boolean => budget.figures!.meetsObjective;
  // As in the handbook, a margin is raised to the radio's recommended level where that is higher and within reach.
  const recommended = (budget: Budget): boolean =>
    meets(budget) && budget.directions.every((each) => each.receivedDbm >= budget.radio.recommendedDbm);
  let best!: Trial & { passed: boolean };
  search: for (const link of arrangements(input)) {
    for (const passes of aim === 'fadeMargin' ? [recommended, meets] : [meets]) {
      const trial = cheapestPassing({ ...input, link }, passes);
      if (
        trial.passed ||
        !best ||
        trial.budget.figures!.availability.percent > best.budget.figures!.availability.percent
      )
        best = trial;
      if (trial.passed) break search;
    }
  }
  const { worst, radio, figures } = best.budget;
  const levels = { fadeMargin: worst.thresholdDbm + fadeMarginDb, receiveLevel: radio.recommendedDbm };
  const neededDbm =
    aim === 'availability' ? levelForAvailabilityDbm(input, best.link, worst.thresholdDbm) : levels[aim];
  const aimedDbm =
    aim === 'fadeMargin' && recommended(best.budget) ? Math.max(neededDbm, radio.recommendedDbm) : neededDbm;
  return {
    ...identity,
    steps: stepsOf(input, best, neededDbm, aimedDbm),
    link: best.link,
    figures,
    cost: Math.round(best.cost),
    limit: !isInBand(radio, input.frequencyMHz)
      ? `The radio is not made for ${input.frequencyMHz} MHz. Choose another.`
      : best.passed
        ? null
        : limitOf(input, best, neededDbm - worst.receivedDbm),
  };
}

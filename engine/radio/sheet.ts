import { formatNumber } from '../geo/units.ts';
import { availabilityOf, climateOf, fadingAt, rangeNotes, workingSpacingM } from './availability.ts';
import { budgetOf, type Budget } from './budget.ts';
import { ENDS, type LinkInput } from './link.ts';
import { loadingDbm0 } from './methods/fm-noise.ts';
import { sheetRows } from './sheet-rows.ts';
import type { Sheet } from './sheet-types.ts';

const METHODS = [
  'Gases: ITU-R P.676-10, Annex 2',
  'Diffraction: delta-Bullington, ITU-R P.452-18',
  'Rain: ITU-R P.838-3 and P.530-17',
  'Multipath: ITU-R P.530-17, flat fading only; Vigants–Barnett (1975); Rayleigh',
];
const METHOD_NAMES = { p530: 'P.530-17', vigants: 'Vigants–Barnett', rayleigh: 'Rayleigh' };
/** Above its recommended level by this much, a receiver may overload. */
const OVERLOAD_DB = 12;

export function linkTitle({ sites }: LinkInput): string {
  const by = sites.slice(1, -1).map((site) => site.name);
  return `${sites[0].name} to ${sites[sites.length - 1].name}${by.length > 0 ? `, by ${by.join(' and ')}` : ''}`;
}

function headingOf(input: LinkInput, { radio }: Budget): Sheet['heading'] {
  const { link, frequencyMHz, paths, settings } = input;
  const climate = climateOf(input);
  const { system } = radio;
  const roughness =
    climate.terrainRoughnessM === null
      ? paths[0].complete
        ? `${formatNumber(paths[0].areaRoughnessM())} m, from the terrain`
        : 'unknown'
      : `${climate.terrainRoughnessM} m, typed`;
  const operation =
    link.operation === 'duplex'
      ? 'duplex'
      : `simplex from ${input.sites.at(link.operation === 'forward' ? 0 : -1)!.name}`;
  const spacing = link.frequencyDiversityMHz
    ? `, frequency diversity at ${link.frequencyDiversityMHz} MHz`
    : '';
  return [
    ['Frequency', `${frequencyMHz} MHz, ${link.polarization}, ${operation}${spacing}`],
    ['Radio', radio.name + (radio.generic ? ' (generic)' : '')],
    system.type === 'fdm'
      ? ['Loading', `${formatNumber(loadingDbm0(system.channels), 1)} dBm0, ${system.channels} channels`]
      : [
          'Modulation',
          (system.modulations.find((each) => each.name === link.modulation) ?? system.modulations[0]).name,
        ],
    [
      'Climate',
      `dN1 ${formatNumber(climate.dN1)}, ${climate.preset ? `preset "${climate.preset}"` : 'typed'}; roughness ${roughness}`,
    ],
    ['Rain', `${climate.rainRateMmH} mm/h, ${climate.rainZone ? `zone ${climate.rainZone}` : 'typed'}`],
    ['Reliability by', METHOD_NAMES[settings.multipathMethod]],
  ];
}

/** What is wrong with a link's arrangement, whatever its objective. */
export function faultsOf(input: LinkInput, { work, worst, radio }: Budget): string[] {
  const { sites, link } = input;
  const idle = ENDS.filter((end) => link.ends[end].diversity && !workingSpacingM(input, end));
  return [
    ...work.warnings,
    ...idle.map(
      (end) =>
        `The diversity antenna at ${sites.at(-end)!.name} does not clear its rule, so it is given no credit. Raise it.`,
    ),
    ...(worst.receivedDbm > radio.recommendedDbm + OVERLOAD_DB
      ? ['The received level is far above the recommended one. Lower the power, or use smaller dishes.']
      : []),
  ];
}

export function sheetOf(
  input: LinkInput,
  facts: Pick<Sheet, 'hopIds' | 'siteIds' | 'engineered'> & { groundNote: string },
): Sheet {
  const { groundNote, ...identity } = facts;
  const budget = budgetOf(input);
  const { radio, directions, figures } = budget;
  const modulations = (figures && radio.system.type === 'digital' ? radio.system.modulations : []).map(
    ({ name, capacityMbps, thresholdDbm }) => {
      const each = directions.map(({ end, receivedDbm }) => {
        const { percents, rainPercent } = fadingAt(input, end, receivedDbm - thresholdDbm);
        return {
          fadeMarginDb: receivedDbm - thresholdDbm,
          availability: availabilityOf(percents[input.settings.multipathMethod], rainPercent),
        };
      });
      return {
        name,
        capacityMbps,
        ...each.reduce((a, b) => (b.availability.percent < a.availability.percent ? b : a)),
      };
    },
  );
  const unclear = input.paths.flatMap(({ verdict }, at) =>
    verdict === 'clear'
      ? []
      : `The path from ${input.sites[at].name} to ${input.sites[at + 1].name} is ${verdict}.`,
  );
  return {
    ...identity,
    title: linkTitle(input),
    heading: [...headingOf(input, budget), ['Ground', groundNote.replace(/^Ground: /, '')]],
    link: input.link,
    rows: sheetRows(input, budget, facts.hopIds.join(', ')),
    figures,
    modulations,
    reflections: input.paths.map((path) => path.reflection()),
    warnings: [
      ...unclear,
      ...(figures ? [] : ['Ground is missing, so no level or availability can be given.']),
      ...faultsOf(input, budget),
      ...new Set(figures ? rangeNotes(input, figures.fadeMarginDb) : []),
    ],
    methods: METHODS,
  };
}

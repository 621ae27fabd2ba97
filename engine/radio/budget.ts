import { lowK } from '../path/rules.ts';
import { availabilityOf, fadingAt, rainPathOf, type Fading } from './availability.ts';
import { isInBand } from './catalogue.ts';
import { endBudget } from './end-budget.ts';
import type { EquipmentOf } from './equipment-schema.ts';
import { ENDS, receiversOf, type End, type LinkInput } from './link.ts';
import { freeSpaceLossDb } from './methods/antennas.ts';
import { channelNoiseDbrnc0, noiseFloorDbm, practicalThresholdDbm } from './methods/fm-noise.ts';
import { gasDbPerKm } from './methods/gases.ts';
import { rainFade001Db } from './methods/rain.ts';
import { passiveGainDb } from './passives.ts';
import type { Availability, LinkFigures } from './sheet-types.ts';
import { shown, Working } from './working.ts';

/** The direction received at one end. */
export interface Direction {
  end: End;
  powerDbm: number;
  receivedDbm: number;
  thresholdDbm: number;
  fadeMarginDb: number;
  noiseDbrnc0: number | null;
  fading: Fading | null;
  availability: Availability;
}

export interface Budget {
  work: Working;
  radio: EquipmentOf<'radio'>;
  totalLossDb: number;
  directions: Direction[];
  worst: Direction;
  /** Null where ground is missing. */
  figures: LinkFigures | null;
}

const total = (values: readonly number[]): number => values.reduce((sum, value) => sum + value, 0);
const terms = (values: readonly number[]): string => values.map((value) => shown(value)).join(' + ');

function thresholdOf(
  radio: EquipmentOf<'radio'>,
  modulation: string | null,
): [thresholdDbm: number, how: string] {
  const { system } = radio;
  if (system.type === 'fdm') {
    const how = 'The level that gives 55 dBrnc0 in the top channel, or the FM threshold if that is higher.';
    return [practicalThresholdDbm({ ...radio, channels: system.channels }), how];
  }
  const { name, thresholdDbm } =
    system.modulations.find((each) => each.name === modulation) ?? system.modulations[0];
  return [thresholdDbm, `The radio's threshold for ${name}.`];
}

function directionAt(
  input: LinkInput,
  radio: EquipmentOf<'radio'>,
  end: End,
  netLossDb: number,
  work: Working,
): Direction {
  const { link, settings } = input;
  const powerDbm = link.ends[1 - end].powerDbm ?? radio.powerDbm;
  const receivedDbm = work.result(
    `received.${end}`,
    powerDbm - netLossDb,
    () => `${shown(powerDbm)} dBm from the far end, less ${shown(netLossDb)} dB.`,
  );
  const floorDbm = work.result(
    `noiseThreshold.${end}`,
    noiseFloorDbm(radio.noiseFigureDb, radio.bandwidthMHz),
    () => `−174 dBm/Hz, a noise figure of ${radio.noiseFigureDb} dB, and ${radio.bandwidthMHz} MHz.`,
  );
  work.result(`carrierToNoise.${end}`, receivedDbm - floorDbm, () => 'Item 27 less item 28.');
  if (radio.system.type === 'fdm')
    work.result(`fmThreshold.${end}`, floorDbm + 10, () => '10 dB above item 28.');
  const [ownDbm, how] = thresholdOf(radio, link.modulation);
  const thresholdDbm = work.result(`practicalThreshold.${end}`, ownDbm, () => how);
  const fadeMarginDb = work.result(
    `fadeMargin.${end}`,
    receivedDbm - thresholdDbm,
    () => `Item 27 less item 30: ${shown(receivedDbm)} less ${shown(thresholdDbm)} dBm.`,
  );
  const noiseDbrnc0 =
    radio.system.type === 'fdm'
      ? work.result(
          `channelNoise.${end}`,
          channelNoiseDbrnc0({ ...radio, channels: radio.system.channels }, receivedDbm),
          () => 'Thermal noise in the top channel, unfaded. Idle and intermodulation noise are extra.',
        )
      : null;
  const levels = { end, powerDbm, receivedDbm, thresholdDbm, fadeMarginDb, noiseDbrnc0 };
  if (!input.paths.every((path) => path.complete))
    return { ...levels, fading: null, availability: availabilityOf(NaN, NaN) };

  const fading = fadingAt(input, end, fadeMarginDb);
  const atMargin = `at a margin of ${shown(fadeMarginDb, 1)} dB`;
  const percents = {
    p530: work.result(
      `p530.${end}`,
      fading.percents.p530,
      () =>
        `P.530 flat fading ${atMargin}: ${fading.worstMonthPercent.toPrecision(3)}% of the worst month, taken to the year, with any diversity.`,
    ),
    vigants: work.result(
      `vigants.${end}`,
      fading.percents.vigants,
      () => `2.5e−6·a·b·f·D³·10^(−F/10) ${atMargin}, with a from the profile's roughness, and any diversity.`,
    ),
    rayleigh: work.result(
      `rayleigh.${end}`,
      fading.percents.rayleigh,
      () => `Rayleigh fading all the time, ${atMargin}, with any diversity: the handbook's worst case.`,
    ),
  };
  const rainPercent = work.result(
    `rainOutage.${end}`,
    fading.rainPercent,
    () => `P.530 rain ${atMargin}. Below 0.001% it is an extrapolation.`,
  );
  const computed = availabilityOf(percents[settings.multipathMethod], rainPercent);
  const percent = work.result(
    `reliability.${end}`,
    computed.percent,
    () =>
      `100% less ${computed.multipathPercent.toPrecision(2)}% for multipath and ${rainPercent.toPrecision(2)}% for rain.`,
  );
  const availability =
    percent === computed.percent ? computed : availabilityOf(Math.max(0, 100 - percent), 0);
  return { ...levels, fading, availability };
}

export function meetsObjective(
  { objective }: LinkInput['settings'],
  radio: EquipmentOf<'radio'>,
  direction: Direction,
): boolean {
  if (objective.aim === 'availability')
    return direction.availability.percent >= objective.hopAvailabilityPercent;
  return objective.aim === 'fadeMargin'
    ? direction.fadeMarginDb >= objective.fadeMarginDb
    : direction.receivedDbm >= radio.recommendedDbm;
}

/** A link's gains, losses, levels and availability, in each direction that it works in. */
export function budgetOf(input: LinkInput): Budget {
  const { link, paths, frequencyMHz, settings } = input;
  const work = new Working(link.overrides);
  const radio = input.catalogue.get('radio', link.radioKey);
  if (!isInBand(radio, frequencyMHz))
    work.warnings.add(`The radio is not made for ${frequencyMHz} MHz. Choose another.`);
  const distanceM = total(paths.map((path) => path.line.distanceM));
  const spacesDb = paths.map(({ line }, at) =>
    work.result(
      `pathLoss.${at}`,
      freeSpaceLossDb(line.distanceM, frequencyMHz),
      () => `92.45 + 20 log(${frequencyMHz / 1000} GHz × ${shown(line.distanceM / 1000, 3)} km).`,
    ),
  );
  const gasPerKm = settings.gasAbsorption ? gasDbPerKm(frequencyMHz) : 0;
  const gasDb = work.result('gasLoss', (gasPerKm * distanceM) / 1000, () =>
    settings.gasAbsorption
      ? `${shown(gasPerKm, 4)} dB/km at sea level, 15 °C and 7.5 g/m³.`
      : 'Left out, by the radio settings.',
  );
  const diffractionDb = work.result(
    'diffractionLoss',
    total(paths.map((path) => path.diffractionDb)),
    () => 'Delta-Bullington over the profile and its cover, at k = 4/3.',
  );
  work.result(
    'diffractionLowK',
    total(paths.map((path) => path.diffractionLowKDb)),
    () =>
      `The same at k = ${shown(lowK(distanceM))}, which is exceeded 99.9% of the worst month. It is not in the total.`,
  );
  const ends = ENDS.map((end) => endBudget(input, end, work));
  const lossesDb = [...spacesDb, gasDb, diffractionDb, ...ends.map((end) => end.lossDb)];
  const totalLossDb = work.result(
    'totalLoss',
    total(lossesDb),
    () => `Free space, gases, diffraction and item 16: ${terms(lossesDb)} dB.`,
  );
  const gainsDb = [
    ...ends.map((end) => end.gainDb),
    ...paths.slice(1).map((_, at) => passiveGainDb(input, at + 1, work)),
  ];
  const totalGainDb = work.result('totalGain', total(gainsDb), () => `${terms(gainsDb)} dB.`);
  const netLossDb = work.result(
    'netLoss',
    totalLossDb - totalGainDb,
    () => `Item 17 less item 24: ${shown(totalLossDb)} less ${shown(totalGainDb)} dB.`,
  );

  const directions = receiversOf(link).map((end) => directionAt(input, radio, end, netLossDb, work));
  const worst = directions.reduce((a, b) => (b.fadeMarginDb < a.fadeMarginDb ? b : a));
  const { availability } = directions.reduce((a, b) =>
    b.availability.percent < a.availability.percent ? b : a,
  );
  const figures = worst.fading && {
    distanceM,
    freeSpaceLossDb: total(spacesDb),
    totalLossDb,
    totalGainDb,
    netLossDb,
    receivedDbm: worst.receivedDbm,
    fadeMarginDb: worst.fadeMarginDb,
    multipathWorstMonthPercent: worst.fading.worstMonthPercent,
    rainFade001Db: rainFade001Db(rainPathOf(input)),
    availability,
    noiseDbrnc0: worst.noiseDbrnc0,
    meetsObjective: directions.every((direction) => meetsObjective(settings, radio, direction)),
  };
  return { work, radio, totalLossDb, directions, worst, figures };
}

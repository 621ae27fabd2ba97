import { formatNumber } from '../../geo/units.ts';
import type { JunctionKind, Needs } from '../../network/schema.ts';
import type { Circuit, Plan } from '../../project/model.ts';
import { cutToWidth, textWidth } from '../text-layout.ts';
import type { Chain, Section } from './chains.ts';

export const JUNCTION_TITLES: Record<JunctionKind, string> = {
  tandem: 'Tandem repeater',
  terminalToTerminal: 'Terminal-to-terminal',
  dropRepeater: 'Drop repeater',
  backToBack: 'Back-to-back terminal',
};

const NEED_WORDS: Record<Exclude<keyof Needs, 'dataMbps'>, string> = {
  voice: 'voice',
  partyLine: 'party line',
  teletype: 'teletype',
  telegraph: 'telegraph',
  telemetry: 'telemetry',
  facsimile: 'fax',
  widebandFacsimile: 'wideband fax',
};

export function counted(count: number, noun: string): string {
  return `${formatNumber(count)} ${count === 1 ? noun : `${noun}s`}`;
}

export function dataWords(dataMbps: number): string {
  return `${Number(dataMbps.toFixed(3))} Mbit/s`;
}

export function needsWords(needs: Needs): string {
  const parts = Object.entries(NEED_WORDS).flatMap(([key, word]) => {
    const count = needs[key as keyof Needs];
    return count > 0 ? [`${formatNumber(count)} ${word}`] : [];
  });
  return [...parts, ...(needs.dataMbps > 0 ? [dataWords(needs.dataMbps)] : [])].join(', ');
}

export function isOverloaded({ loads }: Section): boolean {
  return loads.some(({ overloaded }) => overloaded);
}

/** A section's traffic, a few words to a line. */
export function loadWords(section: Section): string[] {
  const [load] = section.loads;
  if (section.hasGap) return ['not yet joined'];
  if (!load) return ['no link'];
  return [
    counted(load.voiceChannels, 'channel'),
    ...(load.dataMbps > 0 ? [dataWords(load.dataMbps)] : []),
    ...(isOverloaded(section) ? ['OVERLOADED'] : []),
  ];
}

/** Names joined by dashes. The longest are cut first, so that both ends of a pair can always be read. */
export function namesToWidth(plan: Plan, siteIds: number[], fontSize: number, width: number): string {
  const shown = siteIds.length > 4 ? siteIds.slice(0, 3) : siteIds;
  const rest = shown === siteIds ? '' : ` + ${siteIds.length - shown.length} more`;
  for (let each = width; ; each -= 4) {
    const joined = shown.map((id) => cutToWidth(plan.sites[id].name, fontSize, each)).join(' – ') + rest;
    if (textWidth(joined, fontSize) <= width || each < 20) return joined;
  }
}

export function circuitWords(plan: Plan, circuit: Circuit): string {
  return `${circuit.siteIds.map((id) => plan.sites[id].name).join(' – ')}: ${needsWords(circuit)}`;
}

export function chainWords({ name, kind }: Chain, row = 0): string {
  const asides = [
    ...(kind === 'loose' || name.toLowerCase().includes(kind) ? [] : [kind]),
    ...(row > 0 ? ['continued'] : []),
  ];
  return cutToWidth(name, 13, 600) + (asides.length > 0 ? ` (${asides.join(', ')})` : '');
}

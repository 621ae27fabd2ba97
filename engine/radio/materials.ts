import type { Catalogue } from './catalogue.ts';
import type { Equipment } from './equipment-schema.ts';
import type { Link, Passive } from './link-schema.ts';
import { feederLengthM, feederOf, FLEXIBLE_KEY, receiversOf, type End } from './link.ts';

export type Part = [item: Equipment, quantity: number];

export function costOf(parts: readonly Part[]): number {
  return parts.reduce((sum, [item, quantity]) => sum + item.cost * quantity, 0);
}

/** What stands at one end of a link. Each kind of diversity needs a second radio. */
export function endParts(
  link: Link,
  at: End,
  heightM: number,
  frequencyMHz: number,
  catalogue: Catalogue,
): Part[] {
  const end = link.ends[at];
  const { periscope, diversity, radomeKey } = end;
  const dishKeys = [end.dishKey, ...(diversity ? [diversity.dishKey] : [])];
  const lowerFeederM = diversity
    ? feederLengthM({ ...end, periscope: null, feederM: null }, Math.max(0, heightM - diversity.spacingM))
    : 0;
  const radios =
    1 + Number(Boolean(link.frequencyDiversityMHz) || (Boolean(diversity) && receiversOf(link).includes(at)));
  const parts: (Part | null)[] = [
    [catalogue.get('radio', link.radioKey), radios],
    ...dishKeys.map((key): Part => [catalogue.get('dish', key), 1]),
    radomeKey ? [catalogue.get('radome', radomeKey), dishKeys.length] : null,
    periscope && [catalogue.get('reflector', periscope.reflectorKey), 1],
    [feederOf(end, catalogue, frequencyMHz), feederLengthM(end, heightM) + lowerFeederM],
    [catalogue.get('feeder', FLEXIBLE_KEY), end.flexibleM * dishKeys.length],
  ];
  return parts.filter((part) => part !== null);
}

export function passiveParts(passive: Passive, catalogue: Catalogue): Part[] {
  return [
    passive.kind === 'dishes'
      ? [catalogue.get('dish', passive.dishKey), 2]
      : [catalogue.get('reflector', passive.reflectorKey), 1],
  ];
}

/** A quantity's name, its value, the least and most that a method was made for, and their unit. */
export type Range = readonly [name: string, value: number, least: number, most: number, unit: string];

/** A sentence for each quantity that lies outside the range of `method`. */
export function rangeNotes(method: string, ranges: Range[]): string[] {
  return ranges
    .filter(([, value, least, most]) => value < least || value > most)
    .map(([name, value, least, most, unit]) => {
      const span = least === 0 ? `up to ${most}` : `from ${least} to ${most}`;
      return `${method} holds for ${name} ${span} ${unit}; here it is ${Number(value.toPrecision(4))} ${unit}.`;
    });
}

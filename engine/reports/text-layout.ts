import type { Box } from './svg.ts';

const EMS_BY_CHARACTER: [RegExp, number][] = [
  [/[ijlI.,:;!|'’ ·]/, 0.29],
  [/[frt/()-]/, 0.38],
  [/[mwMW@%…\u2E80-\u{10FFFF}]/u, 1],
  [/[\p{Lu}&]/u, 0.72],
];

/** An estimate that errs wide for the usual sans-serif faces, since no font is at hand to measure. */
export function textWidth(content: string, fontSize: number): number {
  const ems = [...content].map(
    (character) => EMS_BY_CHARACTER.find(([kind]) => kind.test(character))?.[1] ?? 0.6,
  );
  return fontSize * ems.reduce((sum, em) => sum + em, 0);
}

/** The text, ending in an ellipsis if it had to be cut to fit. */
export function cutToWidth(content: string, fontSize: number, width: number): string {
  if (textWidth(content, fontSize) <= width) return content;
  let kept = '';
  let room = width - textWidth('…', fontSize);
  for (const character of content) {
    room -= textWidth(character, fontSize);
    if (room < 0) break;
    kept += character;
  }
  return `${kept.trimEnd()}…`;
}

export function wrapToWidth(content: string, fontSize: number, width: number): string[] {
  const rows: string[] = [];
  for (const word of content.split(/\s+/)) {
    const longer = `${rows.at(-1)} ${word}`;
    if (rows.length > 0 && textWidth(longer, fontSize) <= width) rows[rows.length - 1] = longer;
    else rows.push(cutToWidth(word, fontSize, width));
  }
  return rows;
}

/** Finds room for a label near a point, or returns null. Labels placed first keep their place. */
export type LabelPlacer = (x: number, y: number, width: number, height: number) => Box | null;

export function labelPlacer(within: Box): LabelPlacer {
  const taken: Box[] = [];
  const overlap = (a: Box, b: Box): boolean =>
    a.left < b.right + 2 && b.left < a.right + 2 && a.top < b.bottom && b.top < a.bottom;
  return (x, y, width, height) => {
    const left = Math.max(within.left, Math.min(x - width / 2, within.right - width));
    const nearestTop = Math.max(within.top, Math.min(y - height / 2, within.bottom - height));
    const free = [0, 1, -1, 2]
      .map((rows) => nearestTop + rows * (height + 2))
      .map((top) => ({ left, top, right: left + width, bottom: top + height }))
      .filter((box) => box.top >= within.top && box.bottom <= within.bottom)
      .find((box) => !taken.some((other) => overlap(box, other)));
    if (free) taken.push(free);
    return free ?? null;
  };
}

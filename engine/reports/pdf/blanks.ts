import { frameOf, makeRoom, rule } from './page.ts';
import type { Pdf } from './state.ts';
import { MUTED, placeText, widthOf } from './text.ts';

/** Room for a line of handwriting. */
export const WRITING_HEIGHT = 19;
const SIZE = 8;
const GAP = 12;

/** A label before a ruled blank, or before tick boxes where it has `choices`. */
export interface Blank {
  label: string;
  choices?: readonly string[];
}

/** For use in any text, such as a table's cell. */
export function tickBoxes(choices: readonly string[]): string {
  return choices.map((choice) => `☐\u00A0${choice}`).join('    ');
}

/** One line to fill in by hand. The ruled blanks share the room that the words leave. */
export function blankLine(
  pdf: Pdf,
  blanks: readonly (string | Blank)[],
  { left = frameOf(pdf).left, width = frameOf(pdf).width }: { left?: number; width?: number } = {},
): void {
  makeRoom(pdf, WRITING_HEIGHT);
  const bottom = pdf.y + WRITING_HEIGHT;
  const parts = blanks.map((blank) => {
    const { label, choices }: Blank = typeof blank === 'string' ? { label: blank } : blank;
    const text = choices ? `${label}   ${tickBoxes(choices)}`.trim() : label;
    return { text, ruled: !choices, wide: text ? widthOf(pdf, text, { size: SIZE }) + 4 : 0 };
  });
  const spare = parts.reduce((room, { wide }) => room - wide - GAP, width + GAP);
  const share = spare / parts.filter(({ ruled }) => ruled).length;
  let x = left;
  for (const { text, ruled, wide } of parts) {
    placeText(pdf, text, { x, y: bottom - 10, width: wide }, { size: SIZE });
    if (ruled) rule(pdf, x + wide, bottom - 1, share, 0.4, MUTED);
    x += wide + (ruled ? share : 0) + GAP;
  }
  pdf.y = bottom;
}

import { PALETTES } from '../palette.ts';
import { noteUndrawn, rgb, textOperators } from './operators.ts';
import { faceOf, type Pdf } from './state.ts';
import { ASCENT, codeOf, LINE_HEIGHT, type FontName } from './typeface.ts';

/** Sizes and places are in points throughout. */
export interface TextStyle {
  font?: FontName;
  size?: number;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

export const { ink: INK, muted: MUTED } = PALETTES.light;
export const BODY_SIZE = 7.5;
const SHARE_BEFORE = { left: 0, center: 0.5, right: 1 };

export function widthOf(pdf: Pdf, text: string, { font, size = BODY_SIZE }: TextStyle = {}): number {
  return faceOf(pdf, font).run(text).ems * size;
}

export function lineHeight({ size = BODY_SIZE }: TextStyle = {}): number {
  return size * LINE_HEIGHT;
}

/** Keeps line breaks, and splits a word only where it is wider than a line. Gives one line at least. */
export function linesOf(pdf: Pdf, text: string, width: number, style: TextStyle = {}): string[] {
  const measure = (part: string): number => widthOf(pdf, part, style);
  const room = width + 0.01;
  noteUndrawn(pdf, text, style.font);
  if (measure(text) <= room && !text.includes('\n')) return [text];
  const lines: string[] = [];
  for (const given of text.split(/\r?\n/)) {
    let [line, used] = ['', 0];
    for (const word of given.split(/(?<=[ \t])/)) {
      for (const piece of measure(word.trimEnd()) > room ? Array.from(word) : [word]) {
        if (line && used + measure(piece.trimEnd()) > room) {
          lines.push(line.trimEnd());
          [line, used] = ['', 0];
        }
        line += piece;
        used += measure(piece);
      }
    }
    lines.push(line.trimEnd());
  }
  return lines;
}

function withEllipsis(pdf: Pdf, line: string, width: number, style: TextStyle): string {
  let room = width - widthOf(pdf, '…', style);
  const kept = Array.from(line).filter((character) => (room -= widthOf(pdf, character, style)) >= 0);
  return `${kept.join('').trimEnd()}…`;
}

/** The text on one line, ending in an ellipsis if it had to be cut. */
export function fitted(pdf: Pdf, text: string, width: number, style: TextStyle = {}): string {
  noteUndrawn(pdf, text, style.font);
  const line = text.replaceAll('\n', ' ');
  return widthOf(pdf, line, style) <= width + 0.01 ? line : withEllipsis(pdf, line, width, style);
}

/** The text as it will be printed, for a drawing that must leave room for the codes of missing characters. */
export function spelledOut(pdf: Pdf, text: string): string {
  const face = faceOf(pdf);
  if (!face.run(text).lacking) return text;
  noteUndrawn(pdf, text);
  return text.normalize('NFC').replace(/./gu, (each) => (face.run(each).lacking ? codeOf(each) : each));
}

export function textHeight(pdf: Pdf, text: string, width: number, style: TextStyle = {}): number {
  return linesOf(pdf, text, width, style).length * lineHeight(style);
}

export function linesOperators(
  pdf: Pdf,
  lines: readonly string[],
  { x, y, width }: { x: number; y: number; width: number },
  style: TextStyle,
): string {
  const { font, size = BODY_SIZE, colour = INK, align = 'left' } = style;
  let operators = '';
  lines.forEach((line, row) => {
    if (!line) return;
    const left = x + SHARE_BEFORE[align] * (width - widthOf(pdf, line, style));
    operators += textOperators(pdf, line, [left, y + size * (ASCENT + row * LINE_HEIGHT)], size, font);
  });
  return operators && `${rgb(colour)} rg ${operators}`;
}

/** Wraps to `width`, and never starts a page. With a `height`, what does not fit ends in an ellipsis. */
export function placeText(
  pdf: Pdf,
  text: string,
  { x, y, width, height = pdf.page.height }: { x: number; y: number; width: number; height?: number },
  style: TextStyle = {},
): void {
  let lines = linesOf(pdf, text, width, style);
  const most = Math.max(1, Math.floor(height / lineHeight(style) + 1e-6));
  if (lines.length > most) {
    const last = withEllipsis(pdf, lines.slice(most - 1, most + 1).join(' '), width, style);
    lines = [...lines.slice(0, most - 1), last];
  }
  pdf.addContent(linesOperators(pdf, lines, { x, y, width }, style));
  pdf.y = y + lines.length * lineHeight(style);
}

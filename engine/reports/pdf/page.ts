import { lineOperators } from './operators.ts';
import type { Pdf } from './state.ts';
import { INK, lineHeight, linesOf, linesOperators, type TextStyle } from './text.ts';

/** The part of the page inside its margins. */
export function frameOf({ page }: Pdf): { left: number; width: number; bottom: number } {
  const { left, right, bottom } = page.margins;
  return { left, width: page.width - left - right, bottom: page.height - bottom };
}

export function hasRoom(pdf: Pdf, height: number): boolean {
  return pdf.y + height <= frameOf(pdf).bottom;
}

export function makeRoom(pdf: Pdf, height: number): void {
  if (!hasRoom(pdf, height)) pdf.addPage();
}

/** Text across the page, below what is there. It keeps its line breaks, and flows over pages. */
export function paragraph(pdf: Pdf, text: string, style: TextStyle = {}): void {
  const { left, width } = frameOf(pdf);
  const lines = linesOf(pdf, text, width, style);
  const height = lineHeight(style);
  makeRoom(pdf, height * Math.min(3, lines.length));
  for (const line of lines) {
    makeRoom(pdf, height);
    pdf.addContent(linesOperators(pdf, [line], { x: left, y: pdf.y, width }, style));
    pdf.y += height;
  }
  pdf.y += 2;
}

export function rule(pdf: Pdf, x: number, y: number, width: number, weight: number, colour = INK): void {
  pdf.addContent(lineOperators([x, y, x + width, y], weight, colour));
}

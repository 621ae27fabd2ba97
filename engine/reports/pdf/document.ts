import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PdfDocument from 'pdfkit';
import svgToPdf from 'svg-to-pdfkit';
import { PALETTES } from '../palette.ts';
import { svgToString, type SvgNode } from '../svg.ts';

export type Pdf = PDFKit.PDFDocument;
export type Paper = 'A4' | 'Letter';

/** PDF's own fonts hold Western letters alone. These add the rest of Latin, Greek and Cyrillic. */
const FONT_FILES = {
  regular: 'DejaVuSansCondensed.ttf',
  bold: 'DejaVuSansCondensed-Bold.ttf',
  italic: 'DejaVuSansCondensed-Oblique.ttf',
};

/** Sizes and places are in points throughout. */
export interface TextStyle {
  font?: keyof typeof FONT_FILES;
  size?: number;
  colour?: string;
  align?: 'left' | 'center' | 'right';
}

export const { ink: INK, muted: MUTED } = PALETTES.light;
export const BODY_SIZE = 7.5;
const MARGINS = { top: 34, left: 36, right: 36, bottom: 42 };

function fontPath(font: keyof typeof FONT_FILES): string {
  return createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${FONT_FILES[font]}`);
}

/** A document with no pages yet. */
export function createPdf(title: string, paper: Paper, layout: 'portrait' | 'landscape' = 'portrait'): Pdf {
  const pdf = new PdfDocument({
    size: paper.toUpperCase(),
    layout,
    margins: MARGINS,
    autoFirstPage: false,
    bufferPages: true,
    // None yet: a font loaded here would be read again at every use of its registered name.
    font: '',
    info: { Title: title, Creator: 'Hopline' },
  });
  for (const font of ['regular', 'bold', 'italic'] as const) pdf.registerFont(font, fontPath(font));
  return pdf;
}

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

function styled(pdf: Pdf, { font = 'regular', size = BODY_SIZE }: TextStyle): Pdf {
  return pdf.font(font).fontSize(size);
}

function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, ' ');
}

export function textHeight(pdf: Pdf, text: string, width: number, style: TextStyle = {}): number {
  return styled(pdf, style).heightOfString(printable(text) || ' ', { width });
}

/** Wraps to `width`, and never starts a page. With a `height`, what does not fit ends in an ellipsis. */
export function placeText(
  pdf: Pdf,
  text: string,
  { x, y, width, height = pdf.page.height }: { x: number; y: number; width: number; height?: number },
  style: TextStyle = {},
): void {
  styled(pdf, style)
    .fillColor(style.colour ?? INK)
    .text(printable(text), x, y, { width, height, ellipsis: true, align: style.align });
}

/** Text across the page, below what is there. */
export function paragraph(pdf: Pdf, text: string, style: TextStyle = {}): void {
  const { left, width } = frameOf(pdf);
  makeRoom(pdf, textHeight(pdf, text, width, style));
  placeText(pdf, text, { x: left, y: pdf.y, width }, style);
  pdf.y += 2;
}

export function rule(pdf: Pdf, x: number, y: number, width: number, weight: number, colour = INK): void {
  pdf
    .moveTo(x, y)
    .lineTo(x + width, y)
    .lineWidth(weight)
    .stroke(colour);
}

/** Scales a drawing to the box, as vectors, with its text in the document's fonts. */
export function placeSvg(
  pdf: Pdf,
  svg: SvgNode,
  { x, y, width, height }: { x: number; y: number; width: number; height: number },
): void {
  svgToPdf(pdf, svgToString({ ...svg, attributes: { ...svg.attributes, width, height } }), x, y, {
    width,
    height,
    assumePt: true,
    fontCallback: (_family, bold, italic) => (bold ? 'bold' : italic ? 'italic' : 'regular'),
  });
}

/** Puts the footer and a number on every page, and gives the file. */
export function finishPdf(pdf: Pdf, footer: string): Promise<Uint8Array> {
  const { count } = pdf.bufferedPageRange();
  for (let page = 0; page < count; page++) {
    pdf.switchToPage(page);
    const { left, width, bottom } = frameOf(pdf);
    const line = { x: left, y: bottom + 12, height: 10 };
    const style = { size: 6.5, colour: MUTED };
    rule(pdf, left, bottom + 8, width, 0.3, MUTED);
    placeText(pdf, footer, { ...line, width: width - 70 }, style);
    placeText(pdf, `Page ${page + 1} of ${count}`, { ...line, width }, { ...style, align: 'right' });
  }
  pdf.end();
  return buffer(pdf);
}

import { createRequire } from 'node:module';

type Pdf = PDFKit.PDFDocument;

/** PDF's own fonts hold Western letters alone. These add the rest of Latin, Greek and Cyrillic. */
const FONT_FILES = {
  regular: 'DejaVuSansCondensed.ttf',
  bold: 'DejaVuSansCondensed-Bold.ttf',
  italic: 'DejaVuSansCondensed-Oblique.ttf',
};
export type FontName = keyof typeof FONT_FILES;

/** In ems, the same for every face. */
export const ASCENT = 0.928;
export const LINE_HEIGHT = 1.164;

/**
 * What we use of the object behind PDFKit's current font. Its public `text` shapes every word, which takes most
 * of the time of a page of figures.
 */
interface EmbeddedFont {
  id: string;
  scale: number;
  widths: number[];
  unicode: number[][];
  font: { glyphForCodePoint(code: number): { id: number; advanceWidth: number } };
  subset: { includeGlyph(id: number): number };
  ref(): PDFKit.PDFKitReference;
  encode(text: string, features: string[]): [codes: string[], positions: { advanceWidth: number }[]];
}

/** Glyph codes in hexadecimal, and their width in ems. */
export interface Run {
  codes: string;
  ems: number;
  /** Whether a character had to be written as its code. */
  lacking: boolean;
}

const PLAIN = /^[ -~°±·–−]*$/;
/** These scripts run from the right, and Arabic letters join. */
const SHAPED = /([\p{sc=Arabic}\p{sc=Hebrew}](?:[ \p{M}]*[\p{sc=Arabic}\p{sc=Hebrew}])*)/u;
const MOST_CACHED = 20_000;

export class Typeface {
  readonly #embedded: EmbeddedFont;
  readonly #glyphs = new Map<string, Run>();
  readonly #runs = new Map<string, Run>();

  constructor(pdf: Pdf, name: FontName) {
    this.#embedded = (pdf.font(name) as unknown as { _font: EmbeddedFont })._font;
  }

  /** Makes the font known to the page, and gives its name there. */
  nameOn(page: PDFKit.PDFPage): string {
    page.fonts[this.#embedded.id] ??= this.#embedded.ref();
    return this.#embedded.id;
  }

  run(text: string): Run {
    let run = this.#runs.get(text);
    if (run) return run;
    run = PLAIN.test(text) ? this.#unshaped(text) : this.#mixed(text);
    if (this.#runs.size >= MOST_CACHED) this.#runs.clear();
    this.#runs.set(text, run);
    return run;
  }

  #mixed(text: string): Run {
    const visible = text
      .normalize('NFC')
      .replace(/[\p{Cc}\p{Zl}\p{Zp}]/gu, ' ')
      .replace(/\p{Default_Ignorable_Code_Point}/gu, '');
    return joined(
      visible.split(SHAPED).map((part, at) => {
        const unshaped = this.#unshaped(part);
        if (at % 2 === 0 || unshaped.lacking) return unshaped;
        const [codes, positions] = this.#embedded.encode(part, []);
        const ems = positions.reduce((sum, { advanceWidth }) => sum + advanceWidth / 1000, 0);
        return { codes: codes.join(''), ems, lacking: false };
      }),
    );
  }

  #unshaped(text: string): Run {
    return joined(Array.from(text, (character) => this.#glyphs.get(character) ?? this.#include(character)));
  }

  #include(character: string): Run {
    const { font, subset, widths, unicode, scale } = this.#embedded;
    const code = character.codePointAt(0)!;
    const glyph = font.glyphForCodePoint(code);
    let run: Run;
    if (glyph.id === 0) {
      run = { ...this.#unshaped(codeOf(character)), lacking: true };
    } else {
      const id = subset.includeGlyph(glyph.id);
      widths[id] ??= glyph.advanceWidth * scale;
      unicode[id] ??= [code];
      run = { codes: hex(id), ems: widths[id] / 1000, lacking: false };
    }
    this.#glyphs.set(character, run);
    return run;
  }
}

/** What is printed for a character that the fonts lack. */
export function codeOf(character: string): string {
  return `[U+${hex(character.codePointAt(0)!)}]`;
}

function hex(code: number): string {
  return code.toString(16).toUpperCase().padStart(4, '0');
}

function joined(runs: Run[]): Run {
  const whole = { codes: '', ems: 0, lacking: false };
  for (const { codes, ems, lacking } of runs) {
    whole.codes += codes;
    whole.ems += ems;
    whole.lacking ||= lacking;
  }
  return whole;
}

export function registerFonts(pdf: Pdf): void {
  const { resolve } = createRequire(import.meta.url);
  for (const [name, file] of Object.entries(FONT_FILES))
    pdf.registerFont(name, resolve(`dejavu-fonts-ttf/ttf/${file}`));
}

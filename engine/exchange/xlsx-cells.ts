import type { CellObject } from 'write-excel-file/node';

/** Typed as a string, which a spreadsheet never runs, whatever it starts with. */
export function words(text: string, style: CellObject = {}): CellObject {
  return { ...style, type: String, value: text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ') };
}

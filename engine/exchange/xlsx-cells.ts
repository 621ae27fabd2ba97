import type { Blob } from 'node:buffer';
import type Stream from 'node:stream';
import type { CellObject } from 'write-excel-file/node';

/** What the library takes as a file, and asks for in its types. */
export type Content = Stream | Buffer | Blob;

/** Typed as a string, which a spreadsheet never runs, whatever it starts with. */
export function words(text: string, style: CellObject = {}): CellObject {
  return { ...style, type: String, value: text.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, ' ') };
}

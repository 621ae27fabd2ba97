import { linesOf, SEPARATORS, SPACINGS, splitRows } from './delimited.ts';
import { decodeAny } from './encoding.ts';
import type { Row } from './rows.ts';
import { withoutMarks } from './source.ts';
import { isZip } from './zip.ts';

/** One way to see a source as rows: a sheet, or its text split by one separator. */
export interface Grid {
  sheet?: string;
  /** The encoding, where it had to be guessed. */
  guessedEncoding?: string;
  rows(limit?: number): Row[];
}

export async function gridsOf(
  input: Uint8Array | string,
  name: string,
  options?: { showErrors: boolean },
): Promise<Grid[]> {
  if (typeof input !== 'string' && isZip(input)) {
    const sheets = await (await import('./workbook.ts')).readWorkbook(input, name, options);
    return sheets.map((sheet) => ({ sheet: sheet.name, rows: () => sheet.rows }));
  }
  const { text, encoding, isGuess } =
    typeof input === 'string' ? { text: input, encoding: undefined, isGuess: false } : await decodeAny(input);
  const lines = linesOf(withoutMarks(text), name);
  return [...SEPARATORS, ...SPACINGS].map((separator) => ({
    guessedEncoding: isGuess ? encoding : undefined,
    rows: (limit) => splitRows(lines, separator, limit),
  }));
}

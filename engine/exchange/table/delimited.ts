import Papa from 'papaparse';
import { checkTableSize, MAX_COLUMNS, MAX_ROWS, type Row } from './rows.ts';

export const SEPARATORS = ['\t', ';', ',', '|'];
/** Columns lined up with spaces, and then single spaces. */
export const SPACINGS = [/\s{2,}|\t/, /\s+/];
const MAX_LINES_IN_CELL = 500;

export type Separator = string | RegExp;

/** `name` is the file's, for the message. */
export function linesOf(text: string, name: string): string[] {
  const lines = text.split(/\r\n|\n|\r/, 2 * MAX_ROWS + 2);
  checkTableSize(name, lines.length > 2 * MAX_ROWS + 1 ? Infinity : lines.filter(Boolean).length - 1);
  return lines;
}

function parseRecord(record: string, delimiter: string): Papa.ParseResult<string[]> {
  const parsed = Papa.parse<string[]>(record, { delimiter, newline: '\n' });
  const hasSpaceBeforeQuote = parsed.data[0]?.some((cell) => /^ +"/.test(cell));
  if (!hasSpaceBeforeQuote) return parsed;
  const closedUp = record.replace(new RegExp(`(^|[${delimiter}]) +"`, 'g'), '$1"');
  return Papa.parse<string[]>(closedUp, { delimiter, newline: '\n' });
}

/** A quoted cell may run over lines. A quote that never closes properly is plain text, so it swallows no rows. */
function quotedRecord(lines: string[], first: number, delimiter: string): { cells: string[]; last: number } {
  for (let last = first; last < Math.min(lines.length, first + MAX_LINES_IN_CELL); last++) {
    if (!lines[last].includes('"')) continue;
    const { data, errors } = parseRecord(lines.slice(first, last + 1).join('\n'), delimiter);
    if (errors.length === 0 && data.length === 1) return { cells: data[0], last };
    if (errors.some(({ code }) => code !== 'MissingQuotes')) break;
  }
  return { cells: lines[first].split(delimiter).map((cell) => cell.replace(/^"(.*)"$/, '$1')), last: first };
}

/** The rows that are not empty, up to `limit` of them. */
export function splitRows(lines: string[], separator: Separator, limit = Infinity): Row[] {
  const rows: Row[] = [];
  for (let index = 0; index < lines.length && rows.length < limit; index++) {
    const [text, line] = [lines[index], index + 1];
    let cells: string[];
    if (typeof separator !== 'string') cells = text.trim().split(separator, MAX_COLUMNS + 1);
    else if (text.includes('"')) ({ cells, last: index } = quotedRecord(lines, index, separator));
    else cells = text.split(separator, MAX_COLUMNS + 1);
    cells = cells.map((cell) => cell.trim());
    if (cells.some(Boolean)) rows.push({ line, cells });
  }
  return rows;
}

import Papa from 'papaparse';
import { defuseText } from './spreadsheet-text.ts';

/** A number that is shown to so many decimals. */
export interface Figure {
  value: number;
  decimals: number;
}

export type Cell = string | number | Figure | null | undefined;

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function written(cell: Cell): Exclude<Cell, Figure> {
  if (typeof cell === 'string') return defuseText(cell);
  return cell && typeof cell === 'object' ? cell.value.toFixed(cell.decimals) : cell;
}

/** A table that a spreadsheet opens safely. An unknown value is an empty cell. */
export function csvText(rows: Cell[][]): string {
  // Where the list separator is a semicolon, an unquoted one would start a new cell, and so perhaps a formula.
  const quotes = (value: unknown): boolean => typeof value === 'string' && /[;\t]/.test(value);
  const cells = rows.map((row) => row.map(written));
  return `${BYTE_ORDER_MARK}${Papa.unparse(cells, { quotes })}\r\n`;
}

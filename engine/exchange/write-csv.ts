import Papa from 'papaparse';
import { rounded, type Fields, type PlanFeatures } from './features.ts';
import { FIELD_LABELS } from './fields.ts';
import { defuseText } from './spreadsheet-text.ts';

const COLUMNS = ['name', 'lat', 'lon', ...Object.keys(FIELD_LABELS)];

/** Without it, Excel reads the file in the system's code page. */
const BYTE_ORDER_MARK = '\uFEFF';

function cells(row: Fields): Fields[string][] {
  return COLUMNS.map((column) => row[column]).map((value) =>
    typeof value === 'string' ? defuseText(value) : value,
  );
}

/** One table: sites, alternates, then hops, told apart by `kind`. An unknown value is an empty cell. */
export function writeCsv({ sites, alternates, hops }: PlanFeatures): string {
  const rows = [
    ...[...sites, ...alternates].map(({ name, lat, lon, fields }) =>
      cells({ name, lat: rounded(lat, 8), lon: rounded(lon, 8), ...fields }),
    ),
    ...hops.map(({ name, fields }) => cells({ name, ...fields })),
  ];
  // Where the list separator is a semicolon, an unquoted one would start a new cell, and so perhaps a formula.
  const quotes = (value: unknown): boolean => typeof value === 'string' && /[;\t]/.test(value);
  return `${BYTE_ORDER_MARK}${Papa.unparse([COLUMNS, ...rows], { quotes })}\r\n`;
}

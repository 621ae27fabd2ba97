import {
  frameOf,
  hasRoom,
  INK,
  makeRoom,
  placeText,
  rule,
  textHeight,
  type Pdf,
  type TextStyle,
} from './document.ts';

/** Each cell has its own width, so that rows can divide the same span differently. */
export interface TableCell extends TextStyle {
  text: string;
  width: number;
  fill?: string;
  boxed?: boolean;
  /** Ruled off from the cell on its left. */
  divided?: boolean;
}

export interface TableRow {
  cells: TableCell[];
  /** A heading has a heavy rule, and stays with the row below it. */
  heading?: boolean;
  plain?: boolean;
}

const PAD_X = 2.5;
const PAD_Y = 1.2;
const HEADING_SPACE = 5;
const HAIRLINE = '#c3c8cf';

function rowHeight(pdf: Pdf, { cells, heading }: TableRow): number {
  const heights = cells.map((cell) => textHeight(pdf, cell.text, cell.width - 2 * PAD_X, cell));
  return Math.max(...heights) + 2 * PAD_Y + (heading ? HEADING_SPACE : 0);
}

export function tableHeight(pdf: Pdf, rows: readonly TableRow[]): number {
  return rows.reduce((sum, row) => sum + rowHeight(pdf, row), 0);
}

function drawRow(pdf: Pdf, row: TableRow, left: number, height = rowHeight(pdf, row)): void {
  const bottom = pdf.y + height;
  const top = pdf.y + (row.heading ? HEADING_SPACE : 0);
  let x = left;
  for (const cell of row.cells) {
    const box = [x + 0.8, top + 0.6, cell.width - 1.6, bottom - top - 1.2] as const;
    if (cell.divided) pdf.moveTo(x, top).lineTo(x, bottom).lineWidth(0.5).stroke(INK);
    if (cell.fill) pdf.rect(...box).fill(cell.fill);
    if (cell.boxed)
      pdf
        .rect(...box)
        .lineWidth(0.6)
        .stroke('black');
    if (cell.text)
      placeText(pdf, cell.text, { x: x + PAD_X, y: top + PAD_Y, width: cell.width - 2 * PAD_X }, cell);
    x += cell.width;
  }
  if (row.heading) rule(pdf, left, bottom, x - left, 0.7);
  else if (!row.plain) rule(pdf, left, bottom, x - left, 0.25, HAIRLINE);
  pdf.y = bottom;
}

/** Draws below what is there, over as many pages as it takes. `head` starts the table, and each further page. */
export function drawTable(
  pdf: Pdf,
  rows: readonly TableRow[],
  { left = frameOf(pdf).left, head = [] }: { left?: number; head?: readonly TableRow[] } = {},
): void {
  if (rows.length === 0) return;
  const drawHead = (): void => head.forEach((row) => drawRow(pdf, row, left));
  const heights = rows.map((row) => rowHeight(pdf, row));
  makeRoom(pdf, tableHeight(pdf, [...head, ...rows.slice(0, 1)]));
  drawHead();
  rows.forEach((row, index) => {
    if (!hasRoom(pdf, heights[index] + (row.heading ? (heights[index + 1] ?? 0) : 0))) {
      pdf.addPage();
      drawHead();
    }
    drawRow(pdf, row, left, heights[index]);
  });
}

/** Two tables abreast, whole. Draws nothing and returns false where the page has no room for them. */
export function drawAbreast(pdf: Pdf, tables: readonly (readonly TableRow[])[], step: number): boolean {
  const height = Math.max(...tables.map((rows) => tableHeight(pdf, rows)));
  if (!hasRoom(pdf, height + 1)) return false;
  const top = pdf.y;
  tables.forEach((rows, column) => {
    pdf.y = top;
    drawTable(pdf, rows, { left: frameOf(pdf).left + column * step });
  });
  pdf.y = top + height;
  return true;
}

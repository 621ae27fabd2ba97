/** Text that already starts with apostrophes is matched too, or restoring it would be ambiguous. */
const LOOKS_LIKE_FORMULA = /^'*(?:[\t\r\n]|\s*[=+\-@＝＋－＠])/;

/** Puts an apostrophe before text that a spreadsheet would run as a formula. */
export function defuseText(text: string): string {
  return LOOKS_LIKE_FORMULA.test(text) ? `'${text}` : text;
}

/** The exact inverse of `defuseText`. */
export function restoreText(cell: string): string {
  return cell.startsWith("'") && LOOKS_LIKE_FORMULA.test(cell) ? cell.slice(1) : cell;
}

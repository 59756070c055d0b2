import Papa from 'papaparse';

export type Cell = string | number | boolean | undefined;

/** Excel reads a file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\uFEFF';

/** Papa Parse's own pattern misses text with a line break in it, or with a space before the sign. */
const FORMULA = /^(\s*[=+\-@＝＋－＠]|[\t\r])/;

/** Rows as CSV lines, each with its line end. Text that a spreadsheet would run gets an apostrophe in front. */
export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return rows.length === 0 ? '' : `${Papa.unparse([...rows], { escapeFormulae: FORMULA })}\r\n`;
}

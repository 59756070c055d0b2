import Papa from 'papaparse';

export type Cell = string | number | boolean | undefined;

/** Excel reads a file as UTF-8 only if it starts with this. */
export const BYTE_ORDER_MARK = '\uFEFF';

/**
 * Papa Parse's own pattern misses text with a line break in it, or with a space before the sign.
 * Text that only looks guarded is guarded too, so that taking one apostrophe off always gives it back.
 */
const FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

/** Rows as CSV lines, each with its line end. Text that a spreadsheet would run gets an apostrophe in front. */
export function csvLines(rows: readonly (readonly Cell[])[]): string {
  return rows.length === 0 ? '' : `${Papa.unparse([...rows], { escapeFormulae: FORMULA })}\r\n`;
}

/** A cell without the apostrophe that `csvLines` put in front. */
export function unguarded(cell: string): string {
  return cell.startsWith("'") && FORMULA.test(cell) ? cell.slice(1) : cell;
}

/** The cells of a CSV file or of one sheet of a workbook, before anything is made of them. */

export const MAX_SHEET_MEGABYTES = 10;
export const MAX_UNPACKED_MEGABYTES = 32;
export const MAX_SHEET_ROWS = 20_000;
export const MAX_SHEET_COLUMNS = 104;
export const HEADER_WITHIN_ROWS = 50;

export interface SheetProblem {
  line?: number | undefined;
  column?: string | undefined;
  message: string;
}

export interface GridRow {
  /** Where it starts in the file, from 1. */
  line: number;
  cells: string[];
  /** By the cell's index, why its text may not be what was typed. */
  doubts?: Map<number, string>;
  /** Why the row cannot be told apart into cells. */
  broken?: string | undefined;
  /** How a workbook sets the row apart from the others. */
  look?: 'hidden' | 'struck' | 'banner' | undefined;
}

export interface Grid {
  /** Only a workbook's sheets have names. */
  name?: string;
  hidden?: boolean;
  /** Only text files have an encoding. */
  encoding?: string;
  /** Those that hold anything. */
  rows: GridRow[];
  /** Why there are no rows. */
  problem?: SheetProblem | undefined;
}

export function unreadable(message: string, line?: number): Grid {
  return { rows: [], problem: { line, message } };
}

export function describeSheetProblem({ line, column, message }: SheetProblem): string {
  return line === undefined ? message : `Line ${line}${column ? `, column ${column}` : ''}: ${message}`;
}

/** `A` for 0, `AA` for 26. */
export function columnLetter(index: number): string {
  return (index < 26 ? '' : columnLetter(Math.floor(index / 26) - 1)) + String.fromCodePoint(65 + (index % 26));
}

export const ZIP_START = '80,75,3,4';
export const OLD_OFFICE_START = '208,207,17,224';

/** By its first bytes, because a file's name can be anything. */
export function isWorkbook(bytes: Uint8Array): boolean {
  return [ZIP_START, OLD_OFFICE_START].includes(bytes.subarray(0, 4).join());
}

export function oversized(bytes: Uint8Array): Grid | undefined {
  const over = bytes.length > MAX_SHEET_MEGABYTES * 2 ** 20;
  return over ? unreadable(`The file is over ${MAX_SHEET_MEGABYTES} MB.`) : undefined;
}

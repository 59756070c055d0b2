/** Cells that hold a list of names and values. */
import { isAny } from '../../typed/reading.ts';
import { CellError } from './row.ts';

/** Several values in one cell. One that holds a separator is quoted. */
export function joinTerms(terms: readonly string[]): string {
  return terms.map((term) => (/[,;"\r\n]|^\s|\s$/.test(term) ? `"${term.replaceAll('"', '""')}"` : term)).join(', ');
}

export function splitTerms(cell: string): string[] {
  return [...cell.matchAll(/"((?:[^"]|"")*)"(?=\s*(?:[,;\n]|$))|[^,;\s][^,;\n]*/g)].map(
    ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole.trim(),
  );
}

export function meansAny(term: string): boolean {
  return term.trim() === '*' || isAny(term);
}

/** The terms of a cell in which nothing, or “any” alone, means no restriction. */
export function restrictingTerms(cell: string, words?: { isName(term: string): boolean }): string[] {
  const terms = splitTerms(cell);
  if (!terms.some((term) => meansAny(term) && !words?.isName(term))) return terms;
  if (terms.length > 1) throw new CellError('“any” cannot be combined with other values.');
  return [];
}

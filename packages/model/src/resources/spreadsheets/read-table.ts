/** Reads CSV as spreadsheets and people write it. */
import Papa from 'papaparse';

import { unguarded } from '../../csv.ts';

export const MAX_SHEET_MEGABYTES = 10;
export const MAX_SHEET_ROWS = 20_000;

const DELIMITERS = [',', ';', '\t'];
const HEADER_WITHIN_ROWS = 50;

export interface SheetProblem {
  line?: number | undefined;
  column?: string | undefined;
  message: string;
}

export interface TableRow {
  /** Where it starts in the file, from 1. */
  line: number;
  /** By the header's own name. A column that the file or the row lacks is missing. */
  cells: Map<string, string>;
}

export interface Table {
  rows: TableRow[];
  ignoredColumns: string[];
  encoding: string;
  problems: SheetProblem[];
}

export interface Heading {
  header: string;
  aliases?: readonly string[];
}

interface RawRow {
  line: number;
  cells: string[];
  badQuotes: boolean;
}

export function describeSheetProblem({ line, column, message }: SheetProblem): string {
  return line === undefined ? message : `Line ${line}${column ? `, column ${column}` : ''}: ${message}`;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [first, second] = bytes;
  if (first === 0xef && second === 0xbb) return 'UTF-8';
  if (first === 0xff && second === 0xfe) return 'UTF-16LE';
  if (first === 0xfe && second === 0xff) return 'UTF-16BE';
  const start = bytes.subarray(0, 200);
  if (start.filter((byte) => byte === 0).length <= start.length / 8) return undefined;
  return start.indexOf(0) % 2 === 1 ? 'UTF-16LE' : 'UTF-16BE';
}

function decodeAs(encoding: string, bytes: Uint8Array, fatal: boolean): string {
  // Only a streaming decoder knows windows-1252 on Node.js 20.
  const decoder = new TextDecoder(encoding, { fatal });
  return (decoder.decode(bytes, { stream: true }) + decoder.decode()).replaceAll(/\r\n?/g, '\n');
}

function decode(bytes: Uint8Array): { text: string; encoding: string } | SheetProblem {
  if (bytes.length > MAX_SHEET_MEGABYTES * 2 ** 20) return { message: `The file is over ${MAX_SHEET_MEGABYTES} MB.` };
  if (['80,75,3,4', '208,207,17,224'].includes(bytes.subarray(0, 4).join())) {
    return { message: 'This is a workbook. Save it as CSV, and choose that file.' };
  }

  const marked = markedEncoding(bytes);
  const encoding = marked ?? 'UTF-8';
  try {
    return { text: decodeAs(encoding, bytes, true), encoding };
  } catch {
    if (!marked) return { text: decodeAs('Windows-1252', bytes, false), encoding: 'Windows-1252' };
    const [readable = ''] = decodeAs(encoding, bytes, false).split('\uFFFD', 1);
    return { line: readable.split('\n').length, message: `This is not valid ${encoding} text.` };
  }
}

/** The rows that hold anything, up to `most`. */
function rawRows(text: string, delimiter: string, most: number): RawRow[] {
  const rows: RawRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }, parser) {
      const badQuotes = errors.length > 0;
      if (badQuotes || cells.some((cell) => cell.trim() !== '')) rows.push({ line, cells, badQuotes });
      line += cells.join('').split('\n').length;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

const headerKey = (text: string): string => text.toLowerCase().replaceAll(/[^\p{L}\d]/gu, '');

/** The header is the row, under any delimiter, that names the most columns. */
function findHeader(text: string, known: Map<string, string>): { delimiter: string; index: number } | undefined {
  let best: { delimiter: string; index: number } | undefined;
  let most = 1;
  for (const delimiter of DELIMITERS) {
    for (const [index, { cells }] of rawRows(text, delimiter, HEADER_WITHIN_ROWS).entries()) {
      const count = new Set(cells.flatMap((cell) => known.get(headerKey(cell)) ?? [])).size;
      if (count > most) [best, most] = [{ delimiter, index }, count];
    }
  }
  return best;
}

export function readTable(bytes: Uint8Array, headings: readonly Heading[]): Table {
  const refusal = (problem: SheetProblem): Table => ({
    rows: [],
    ignoredColumns: [],
    encoding: '',
    problems: [problem],
  });
  const decoded = decode(bytes);
  if ('message' in decoded) return refusal(decoded);
  const { text, encoding } = decoded;
  if (text.trim() === '') return refusal({ message: 'The file is empty.' });

  const known = new Map(
    headings.flatMap(({ header, aliases = [] }) => [header, ...aliases].map((name) => [headerKey(name), header])),
  );
  const found = findHeader(text, known);
  const [head, ...body] = found
    ? rawRows(text, found.delimiter, found.index + MAX_SHEET_ROWS + 2).slice(found.index)
    : [];
  if (!head) {
    const names = headings.map(({ header }) => header).join(', ');
    return refusal({ message: `No row is a header. One must name at least two of these columns: ${names}.` });
  }
  if (body.length > MAX_SHEET_ROWS) {
    return refusal({ message: `The file has more than ${MAX_SHEET_ROWS.toLocaleString('en')} rows.` });
  }

  const badQuotes = 'A quotation mark is not closed, or text follows it. Inside a quoted cell, write it twice.';
  if (head.badQuotes) return refusal({ line: head.line, message: badQuotes });
  const headers = head.cells.map((cell) => known.get(headerKey(cell)));
  const twice = headers.find((header, index) => header && headers.indexOf(header) !== index);
  if (twice) return refusal({ line: head.line, column: twice, message: 'The header has this column twice.' });

  const problems: SheetProblem[] = [];
  const rows = body.flatMap(({ line, cells, badQuotes: broken }): TableRow[] => {
    const extra = cells.findIndex((cell, index) => index >= headers.length && cell.trim() !== '');
    if (broken) problems.push({ line, column: headers[cells.length - 1], message: badQuotes });
    else if (extra !== -1) {
      const message = 'This cell has no header. Put quotation marks around a cell that holds the separator.';
      problems.push({ line, column: String(extra + 1), message });
    } else {
      const named = cells.flatMap((cell, at): [string, string][] =>
        headers[at] ? [[headers[at], unguarded(cell)]] : [],
      );
      return [{ line, cells: new Map(named) }];
    }
    return [];
  });

  const ignoredColumns = head.cells.filter((cell, index) => !headers[index] && cell.trim()).map((cell) => cell.trim());
  return { rows, ignoredColumns, encoding, problems };
}

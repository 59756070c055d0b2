/** Reads CSV as spreadsheets and people write it. */
import Papa from 'papaparse';

import { unguarded } from '../../csv.ts';
import { HEADER_WITHIN_ROWS, MAX_SHEET_ROWS, oversized, unreadable, type Grid, type GridRow } from './grid.ts';
import { findHeader, type Heading } from './map-columns.ts';

const DELIMITERS = [',', ';', '\t'];
const BAD_QUOTES = 'A quotation mark is not closed, or text follows it. Inside a quoted cell, write it twice.';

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

function decode(bytes: Uint8Array): { text: string; encoding: string } | Grid {
  const marked = markedEncoding(bytes);
  const encoding = marked ?? 'UTF-8';
  try {
    return { text: decodeAs(encoding, bytes, true), encoding };
  } catch {
    if (!marked) return { text: decodeAs('Windows-1252', bytes, false), encoding: 'Windows-1252' };
    const [readable = ''] = decodeAs(encoding, bytes, false).split('\uFFFD', 1);
    return unreadable(`This is not valid ${encoding} text.`, readable.split('\n').length);
  }
}

/** The rows that hold anything, up to `most`. */
function rowsOf(text: string, delimiter: string, most: number): GridRow[] {
  const rows: GridRow[] = [];
  let line = 1;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: '\n',
    step({ data: cells, errors }, parser) {
      const broken = errors.length > 0 ? BAD_QUOTES : undefined;
      if (broken || cells.some((cell) => cell.trim() !== '')) rows.push({ line, cells: cells.map(unguarded), broken });
      line += cells.join('').split('\n').length;
      if (rows.length >= most) parser.abort();
    },
  });
  return rows;
}

/** The one under which a row names the most columns, or else the one under which the most rows are equally long. */
function delimiterOf(text: string, headings: readonly Heading[]): string {
  const trials = DELIMITERS.map((delimiter) => {
    const rows = rowsOf(text, delimiter, HEADER_WITHIN_ROWS);
    const { known, titles } = findHeader(rows, headings);
    const alike = rows.filter(({ cells }) => cells.length > 1 && cells.length === titles.length).length;
    return { delimiter, known, alike };
  });
  return trials.toSorted((left, right) => right.known - left.known || right.alike - left.alike)[0]?.delimiter ?? ',';
}

export function readCsv(bytes: Uint8Array, headings: readonly Heading[]): Grid {
  const decoded = oversized(bytes) ?? decode(bytes);
  if ('rows' in decoded) return decoded;

  const { text, encoding } = decoded;
  const rows = rowsOf(text, delimiterOf(text, headings), HEADER_WITHIN_ROWS + MAX_SHEET_ROWS + 1);
  return rows.length === 0 ? unreadable('The file is empty.') : { rows, encoding };
}

/** Finds a file's header, and guesses what each of its columns is read as. */
import { columnLetter, HEADER_WITHIN_ROWS, MAX_SHEET_COLUMNS, MAX_SHEET_ROWS } from './grid.ts';
import type { Grid, GridRow, SheetProblem } from './grid.ts';

/** What a column can be read as, apart from a heading. */
export const IGNORED = '(ignored)';

const SAMPLES = 3;
const NUMBERING = /^(|n[or]?|num(ber)?|seq(uence)?|order|pos(ition)?|line|row|rule(n[or]|number|id)?)$/;

export interface Heading {
  header: string;
  /** The likelier first. */
  aliases?: readonly string[];
  /** Ports may have been written with a thousands separator. In prose, a date or a fraction does no harm. */
  holds?: 'ports' | 'prose';
}

/** What the user has said about a file. Anything left out is guessed if that is safe, and asked otherwise. */
export interface Choices {
  /** 0 for a file without a header. */
  headerLine?: number | undefined;
  /** A heading's header or `IGNORED`, by the column's index. */
  columns?: Readonly<Record<number, string>>;
  /** By the question's key. */
  answers?: Readonly<Record<string, string>>;
}

export interface MappedColumn {
  index: number;
  letter: string;
  title: string;
  samples: string[];
  /** Nothing until the user has said. */
  readAs: string | undefined;
}

export interface Mapping {
  headerLine: number;
  /** Those with a title or any content. */
  columns: MappedColumn[];
  body: GridRow[];
  problem?: SheetProblem | undefined;
}

interface Header {
  line: number;
  titles: string[];
  /** How many headings it names. */
  known: number;
}

const keyOf = (text: string): string => text.toLowerCase().replaceAll(/[^\p{L}\d]/gu, '');
const filledIn = (cells: readonly string[]): number => cells.filter((cell) => cell.trim() !== '').length;

/** Each word alone and with each ending: `Src`, `Src IP`, `Src address`. */
export function spellings(words: readonly string[], endings: readonly string[]): string[] {
  return endings.flatMap((ending) => words.map((word) => `${word} ${ending}`));
}

const keysOfHeadings = new WeakMap<Heading, string[]>();

function keysOf(heading: Heading): string[] {
  const keys = keysOfHeadings.get(heading) ?? [heading.header, ...(heading.aliases ?? [])].map(keyOf);
  keysOfHeadings.set(heading, keys);
  return keys;
}

/** The column for each heading that the titles name. Its own header beats an alias, so `Name` beats `Rule`. */
function guess(titles: readonly string[], headings: readonly Heading[]): Map<number, string> {
  const keys = titles.slice(0, MAX_SHEET_COLUMNS).map(keyOf);
  return new Map(
    headings.flatMap((heading): [number, string][] => {
      const index = keysOf(heading)
        .map((key) => keys.indexOf(key))
        .find((at) => at !== -1);
      return index === undefined ? [] : [[index, heading.header]];
    }),
  );
}

/** A header can have two rows, as when `Source` spans `Address` and `Port`. */
function headerAt(rows: readonly GridRow[], index: number, headings: readonly Heading[]): Header {
  const { line = 0, cells = [] } = rows[index] ?? {};
  const alone = { line, titles: cells, known: guess(cells, headings).size };
  const above = rows[index - 1];
  if (above?.line !== line - 1 || filledIn(above.cells) < 2) return alone;

  let group = '';
  const titles = cells.map((cell, at) => {
    const upper = above.cells[at]?.trim() ?? '';
    if (upper || !cell.trim()) group = upper;
    const joined = `${group} ${cell}`.trim();
    return group === cell.trim() || (!upper && guess([joined], headings).size === 0) ? cell : joined;
  });
  const known = guess(titles, headings).size;
  return known > alone.known ? { line, titles, known } : alone;
}

/** The row that names the most headings. If none names two, it is the first of the fullest rows. */
export function findHeader(rows: readonly GridRow[], headings: readonly Heading[]): Header {
  const candidates = rows.slice(0, HEADER_WITHIN_ROWS).map((_, index) => headerAt(rows, index, headings));
  const [best] = candidates.toSorted((left, right) => right.known - left.known);
  if (best && best.known > 1) return best;

  const [fullest] = rows.slice(0, HEADER_WITHIN_ROWS).toSorted((a, b) => filledIn(b.cells) - filledIn(a.cells));
  return { line: fullest?.line ?? 0, titles: fullest?.cells ?? [], known: 0 };
}

/** The sheet of a workbook that looks most like the table. */
export function likeliestGrid(grids: readonly Grid[], headings: readonly Heading[]): number {
  const scores = grids.map(({ rows, hidden }) => (hidden ? -1 : findHeader(rows, headings).known));
  return scores.indexOf(Math.max(...scores));
}

/** Numbers that only count the rows say nothing that the rows' order does not. */
function countsRows(title: string, values: readonly string[]): boolean {
  const rising = (value: string, at: number): boolean => /^\d+$/.test(value) && Number(values[at - 1] ?? 0) <= +value;
  return title !== '' && NUMBERING.test(keyOf(title)) && values.every(rising);
}

export function mapColumns(grid: Grid, headings: readonly Heading[], choices: Choices = {}): Mapping {
  const { rows } = grid;
  const chosen = rows.findIndex(({ line }) => line === choices.headerLine);
  const header = choices.headerLine === undefined ? findHeader(rows, headings) : headerAt(rows, chosen, headings);
  const body = rows.filter(({ line }) => line > header.line);
  const refusal = (problem: SheetProblem): Mapping => ({ headerLine: header.line, columns: [], body: [], problem });

  const broken = rows.find(({ line }) => line === header.line)?.broken;
  const width = header.titles.length || body.reduce((most, { cells }) => Math.max(most, cells.length), 0);
  if (grid.problem) return refusal(grid.problem);
  if (broken) return refusal({ line: header.line, message: broken });
  if (header.titles.slice(MAX_SHEET_COLUMNS).some((title) => title.trim())) {
    return refusal({ message: `The file has more than ${MAX_SHEET_COLUMNS} columns.` });
  }
  if (body.length > MAX_SHEET_ROWS) {
    return refusal({ message: `The file has more than ${MAX_SHEET_ROWS.toLocaleString('en')} rows.` });
  }

  const guessed = guess(header.titles, headings);
  const taken = new Set(Object.values(choices.columns ?? {}));
  const columns = Array.from({ length: Math.min(width, MAX_SHEET_COLUMNS) }, (_, index) => {
    const title = header.titles[index]?.trim() ?? '';
    const values = body.map(({ cells }) => cells[index]?.trim() ?? '').filter(Boolean);
    const likely = taken.has(guessed.get(index) ?? '') ? undefined : guessed.get(index);
    const harmless = values.length === 0 || countsRows(title, values);
    const readAs = choices.columns?.[index] ?? likely ?? (harmless ? IGNORED : undefined);
    return { index, letter: columnLetter(index), title, samples: [...new Set(values)].slice(0, SAMPLES), readAs };
  });
  return { headerLine: header.line, body, columns: columns.filter(({ title, samples }) => title || samples[0]) };
}

/** A heading has one column, so the one that had it is open again. */
export function withColumnReadAs(choices: Choices, index: number, readAs: string): Choices {
  const others = Object.entries(choices.columns ?? {}).filter(([, other]) => other !== readAs || other === IGNORED);
  return { ...choices, columns: { ...Object.fromEntries(others), [index]: readAs } };
}

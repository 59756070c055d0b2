/** Works out what a file would make of a list. Nothing here sends anything. */
import { parsePath, sameValue, withValueAt } from '../../schema/values.ts';
import type { Grid, SheetProblem } from './grid.ts';
import { mapColumns, type Choices, type Mapping } from './map-columns.ts';
import { matchRows, saysTheSame } from './match-rows.ts';
import { Questions, type Question } from './questions.ts';
import { readCsv } from './read-csv.ts';
import { readRows, type TableRow } from './read-rows.ts';
import { CellError } from './row.ts';
import { headingsOf, ID_HEADER, type Sheet } from './sheet.ts';

/** What becomes of items that the file lacks. */
export type Absent = 'keep' | 'remove';

export interface SheetImport<Item> {
  /** The whole list afterwards. With any problem, it is the list as it was. */
  items: Item[];
  added: Item[];
  edited: Item[];
  unchanged: number;
  /** Those that the file lacks, whether kept or removed. */
  absent: Item[];
  reordered: boolean;
  /** What each of the file's rows comes to. */
  rows: Placed<Item>[];
  mapping: Mapping;
  /** Those that the file raises, answered or not. */
  questions: Question[];
  /** A column or a question waits for the user. Each is a problem too. */
  waiting: boolean;
  problems: SheetProblem[];
  warnings: SheetProblem[];
}

interface Remarks {
  questions: Questions;
  problems: SheetProblem[];
  warnings: SheetProblem[];
}

export interface Placed<Item> {
  item: Item;
  before?: Item | undefined;
  line?: number;
}

/** A cell that says what an export would say leaves its field alone, so forms that only the manager writes survive. */
function applyRow<Item>(sheet: Sheet<Item>, row: TableRow, before: Item | undefined, remarks: Remarks): Item {
  const { line } = row;
  let item = before ?? sheet.create();

  for (const { header: column, field, neededToAdd, blank, write, read } of sheet.columns) {
    let cell = row.cells.get(column);
    if (cell === undefined && !before && neededToAdd) {
      const text = `No column is read as ${column}. What does a new ${sheet.noun} get?`;
      if (blank) cell = remarks.questions.ask(line, { key: text, column, text, options: blank.means });
      if (cell === undefined)
        remarks.problems.push({ line, column, message: `A new ${sheet.noun} needs this column.` });
    }
    if (cell === undefined || (before && saysTheSame(cell, write(before)))) continue;

    try {
      const value = read(cell.trim(), item, (message) => remarks.warnings.push({ line, column, message }));
      item = withValueAt(item, [field], value);
    } catch (error) {
      if (!(error instanceof CellError)) throw error;
      remarks.problems.push({ line, column, message: error.message });
    }
  }
  return before && sameValue(before, item) ? before : item;
}

/** Leaves out the rows that have an inherited item's id. Taken for new, they would make copies that nobody asked for. */
function withoutInherited<Item>(sheet: Sheet<Item>, rows: TableRow[], remarks: Remarks): TableRow[] {
  const byId = new Map(sheet.inherited?.map((inherited) => [sheet.idOf(inherited.item), inherited]));

  return rows.filter((row) => {
    const { item, owner } = byId.get(row.cells.get(ID_HEADER)?.trim() ?? '') ?? {};
    if (item === undefined) return true;

    const place = { line: row.line, column: ID_HEADER };
    const belongs = `“${sheet.nameOf(item)}” belongs to ${owner}`;
    if (applyRow(sheet, row, item, remarks) === item)
      remarks.warnings.push({ ...place, message: `${belongs}, so this row is left out.` });
    else
      remarks.problems.push({
        ...place,
        message: `${belongs}. Change it there, or clear the id to add a separate ${sheet.noun} here.`,
      });
    return false;
  });
}

function namesakeWarnings<Item>(sheet: Sheet<Item>, placed: Placed<Item>[]): SheetProblem[] {
  const owners = new Map(sheet.inherited?.map(({ item, owner }) => [sheet.nameOf(item), owner]));
  return placed.flatMap(({ item, before, line }) => {
    const owner = before ? undefined : owners.get(sheet.nameOf(item));
    const message = `This adds a separate ${sheet.noun} here. “${sheet.nameOf(item)}” of ${owner} stays as it is, and so do the rules that use it.`;
    return owner ? [{ line, column: 'Name', message }] : [];
  });
}

/** The file's rows fill, in its order, the places that they had. A new row stays beside the row above it. */
function amongKept<Item>(placed: Placed<Item>[], held: Item[]): Placed<Item>[] {
  const listed = new Set(placed.map(({ before }) => before));
  let next = 0;
  const merged = held.flatMap((item) => {
    if (!listed.has(item)) return [{ item }];
    const start = next;
    while (!placed[next]?.before) next++;
    do next++;
    while (next < placed.length && !placed[next]?.before);
    return placed.slice(start, next);
  });
  return [...merged, ...placed.slice(next)];
}

/** `file` is the bytes of a CSV file, or a grid that has been read. */
export function importSheet<Item>(
  sheet: Sheet<Item>,
  held: Item[],
  file: Uint8Array | Grid,
  whenAbsent: Absent = 'keep',
  choices: Choices = {},
): SheetImport<Item> {
  const headings = headingsOf(sheet);
  const mapping = mapColumns('rows' in file ? file : readCsv(file, headings), headings, choices);
  const questions = new Questions(choices.answers);
  const problems = mapping.problem ? [mapping.problem] : [];
  const warnings: SheetProblem[] = [];

  const unmapped = mapping.columns.filter(({ readAs }) => readAs === undefined);
  for (const { title, letter } of unmapped) {
    const message = 'Say what this column is read as, or that it is ignored.';
    problems.push({ line: mapping.headerLine || 1, column: title || letter, message });
  }
  const byId = new Map(held.map((item) => [sheet.idOf(item), item]));
  const read = unmapped.length > 0 ? [] : readRows(sheet, mapping, byId, questions, problems);
  const remarks = { questions, problems, warnings };
  const rows = questions.open.length > 0 ? [] : withoutInherited(sheet, read, remarks);
  for (const { lines, column, text } of questions.open) problems.push({ line: lines[0], column, message: text });

  const matches = matchRows(sheet, rows, held, problems);
  const placed = rows.map((row, index) => {
    const before = matches[index];
    return { item: applyRow(sheet, row, before, remarks), before, line: row.line };
  });
  warnings.push(...namesakeWarnings(sheet, placed));

  const result: Placed<Item>[] = whenAbsent === 'keep' ? amongKept(placed, held) : placed;
  const items = result.map(({ item }) => item);
  const named = new Set(problems.map(({ line, column }) => `${line} ${column}`));
  for (const { path, message } of sheet.check(items, held)) {
    const [index, field] = parsePath(path);
    const line = result[Number(index)]?.line;
    const column = sheet.columns.find((candidate) => candidate.field === field)?.header;
    if (line === undefined) problems.push({ message: `A kept ${sheet.noun} clashes with the file: ${message}` });
    else if (!named.has(`${line} ${column}`)) problems.push({ line, column, message });
  }

  const listed = new Set(matches);
  const order = matches.filter((item) => item !== undefined);
  return {
    rows: placed,
    mapping,
    questions: questions.all,
    waiting: unmapped.length + questions.open.length > 0,
    warnings,
    items: problems.length > 0 ? held : items,
    added: placed.filter(({ before }) => !before).map(({ item }) => item),
    edited: placed.filter(({ item, before }) => before && item !== before).map(({ item }) => item),
    unchanged: placed.filter(({ item, before }) => item === before).length,
    absent: held.filter((item) => !listed.has(item)),
    reordered: held.filter((item) => listed.has(item)).some((item, index) => item !== order[index]),
    problems: problems.toSorted((left, right) => (left.line ?? 0) - (right.line ?? 0)),
  };
}

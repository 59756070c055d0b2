/** Works out what a file would make of a list. Nothing here sends anything. */
import { parsePath, sameValue, withValueAt } from '../../schema/values.ts';
import { readTable, type SheetProblem, type TableRow } from './read-table.ts';
import { CellError, ID_HEADER, type Sheet } from './sheet.ts';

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
  ignoredColumns: string[];
  encoding: string;
  problems: SheetProblem[];
}

interface Placed<Item> {
  item: Item;
  before?: Item | undefined;
  line?: number;
}

/** A cell without what a spreadsheet changes by itself: line ends, outer spaces, and the zeros of `007`. */
function essenceOf(cell: string): string {
  return cell.replaceAll(/\r\n?/g, '\n').trim();
}

function saysTheSame(cell: string, written: string): boolean {
  const [given, held] = [essenceOf(cell), essenceOf(written)];
  return given === held || (/^\d+$/.test(held) && given === held.replace(/^0+(?=\d)/, ''));
}

/** The item that each row stands for: by id, else by equal cells, else by a name that only one item has. */
function matchRows<Item>(
  sheet: Sheet<Item>,
  rows: TableRow[],
  held: Item[],
  problems: SheetProblem[],
): (Item | undefined)[] {
  const byId = new Map(held.map((item) => [sheet.idOf(item), item]));
  const lines = new Map<Item, number>();
  const matches = rows.map(({ line, cells }) => {
    const item = byId.get(cells.get(ID_HEADER)?.trim() ?? '');
    const earlier = item && lines.get(item);
    if (earlier) {
      const message = `Line ${earlier} has this id too. Clear it in the row that is a new ${sheet.noun}.`;
      problems.push({ line, column: ID_HEADER, message });
    } else if (item) lines.set(item, line);
    return earlier ? undefined : item;
  });

  const matchBy = (
    ofItem: (item: Item) => string | undefined,
    ofRow: (row: TableRow) => string,
    alone: boolean,
  ): void => {
    const waiting = new Map<string, Item[]>();
    for (const item of held) {
      const key = lines.has(item) ? undefined : ofItem(item);
      if (key) waiting.set(key, [...(waiting.get(key) ?? []), item]);
    }
    rows.forEach((row, index) => {
      const candidates = matches[index] ? undefined : waiting.get(ofRow(row));
      const item = alone && candidates?.length !== 1 ? undefined : candidates?.shift();
      if (!item) return;
      matches[index] = item;
      lines.set(item, row.line);
    });
  };

  const given = sheet.columns.filter(({ header }) => rows.some(({ cells }) => cells.has(header)));
  matchBy(
    (item) => JSON.stringify(given.map(({ write }) => essenceOf(write(item)))),
    ({ cells }) => JSON.stringify(given.map(({ header }) => essenceOf(cells.get(header) ?? ''))),
    false,
  );
  matchBy(
    (item) => sheet.nameOf(item)?.trim(),
    ({ cells }) => cells.get('Name')?.trim() ?? '',
    true,
  );
  return matches;
}

/** A cell that says what an export would say leaves its field alone, so forms that only the manager writes survive. */
function applyRow<Item>(sheet: Sheet<Item>, row: TableRow, before: Item | undefined, problems: SheetProblem[]): Item {
  let item = before ?? sheet.create();
  for (const { header, field, neededToAdd, write, read } of sheet.columns) {
    const refuse = (message: string): void => void problems.push({ line: row.line, column: header, message });
    const cell = row.cells.get(header);
    if (cell === undefined) {
      if (!before && neededToAdd) refuse(`A new ${sheet.noun} needs this column.`);
    } else if (!before || !saysTheSame(cell, write(before))) {
      try {
        item = withValueAt(item, [field], read(cell.trim(), item));
      } catch (error) {
        if (!(error instanceof CellError)) throw error;
        refuse(error.message);
      }
    }
  }
  return before && sameValue(before, item) ? before : item;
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

export function importSheet<Item>(
  sheet: Sheet<Item>,
  held: Item[],
  bytes: Uint8Array,
  whenAbsent: Absent = 'keep',
): SheetImport<Item> {
  const { rows, problems, ...about } = readTable(bytes, [...sheet.columns, { header: ID_HEADER }]);
  const matches = matchRows(sheet, rows, held, problems);
  const placed = rows.map((row, index) => {
    const before = matches[index];
    return { item: applyRow(sheet, row, before, problems), before, line: row.line };
  });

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
    ...about,
    items: problems.length > 0 ? held : items,
    added: placed.filter(({ before }) => !before).map(({ item }) => item),
    edited: placed.filter(({ item, before }) => before && item !== before).map(({ item }) => item),
    unchanged: placed.filter(({ item, before }) => item === before).length,
    absent: held.filter((item) => !listed.has(item)),
    reordered: held.filter((item) => listed.has(item)).some((item, index) => item !== order[index]),
    problems: problems.toSorted((left, right) => (left.line ?? 0) - (right.line ?? 0)),
  };
}

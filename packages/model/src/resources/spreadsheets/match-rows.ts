/** Which row of a file stands for which item. */
import type { SheetProblem } from './grid.ts';
import type { TableRow } from './read-rows.ts';
import { ID_HEADER, type Sheet } from './sheet.ts';

/** A cell without what a spreadsheet changes by itself: line ends, outer spaces, and the zeros of `007`. */
function essenceOf(cell: string): string {
  return cell.replaceAll(/\r\n?/g, '\n').trim();
}

export function saysTheSame(cell: string, written: string): boolean {
  const [given, held] = [essenceOf(cell), essenceOf(written)];
  return given === held || (/^\d+$/.test(held) && given === held.replace(/^0+(?=\d)/, ''));
}

/** The item that each row stands for: by id, else by equal cells, else by a name that only one item has. */
export function matchRows<Item>(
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

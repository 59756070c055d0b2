/** A list of rules or objects as the columns of a spreadsheet. */
import { BYTE_ORDER_MARK, csvLines } from '../../csv.ts';
import type { FieldError } from '../../schema/validate.ts';
import type { Heading } from './read-table.ts';

export const ID_HEADER = 'Id';

/** What is wrong with a cell. */
export class CellError extends Error {
  override name = 'CellError';
}

export interface SheetColumn<Item> extends Heading {
  field: keyof Item & string;
  /** A new item is refused without this column, because a guess could open too much. */
  neededToAdd?: boolean;
  write(item: Item): string;
  /** The field's value for a trimmed cell. Throws a `CellError`. */
  read(cell: string, item: Item): unknown;
}

export interface Sheet<Item> {
  noun: string;
  columns: readonly SheetColumn<Item>[];
  /** What the Id column holds. Nothing for an item that the manager has not seen. */
  idOf(item: Item): string | undefined;
  /** What finds an item for a row that has no id. */
  nameOf(item: Item): string | undefined;
  create(): Item;
  /** Each path starts with the item's index. */
  check(items: Item[], stored: Item[]): FieldError[];
}

export function exportSheet<Item>({ columns, idOf }: Sheet<Item>, items: readonly Item[]): string {
  const rows = items.map((item) => [...columns.map(({ write }) => write(item)), idOf(item)]);
  return BYTE_ORDER_MARK + csvLines([[...columns.map(({ header }) => header), ID_HEADER], ...rows]);
}

type Field<Item> = keyof Item & string;
type More<Item> = Partial<SheetColumn<Item>>;

export function textColumn<Item>(header: string, field: Field<Item>, more: More<Item> = {}): SheetColumn<Item> {
  return { header, field, write: (item) => String(item[field] ?? ''), read: (cell) => cell || undefined, ...more };
}

const YES = ['yes', 'y', 'true', 'on', '1', 'x', 'enabled'];
const NO = ['no', 'n', 'false', 'off', '0', 'disabled'];

export function flagColumn<Item>(
  header: string,
  field: Field<Item>,
  whenEmpty: boolean,
  aliases: string[] = [],
): SheetColumn<Item> {
  return textColumn(header, field, {
    aliases,
    write: (item) => (item[field] ? 'yes' : 'no'),
    read(cell) {
      const word = cell.toLowerCase();
      if (word === '') return whenEmpty;
      if (!YES.includes(word) && !NO.includes(word)) throw new CellError(`“${cell}” is neither yes nor no.`);
      return YES.includes(word);
    },
  });
}

export function numberColumn<Item>(header: string, field: Field<Item>, more: More<Item> = {}): SheetColumn<Item> {
  return textColumn(header, field, {
    read(cell) {
      // `1.000` is a thousand in much of the world.
      if (!/^(\d+(\.00?)?)?$/.test(cell)) throw new CellError(`“${cell}” is not a whole number in plain digits.`);
      return cell === '' ? undefined : Number(cell);
    },
    ...more,
  });
}

/** For a field whose values are lower-case words. The schema judges the result. */
export function wordReader(
  synonyms: Readonly<Record<string, string | undefined>>,
): (cell: string) => string | undefined {
  return (cell) => {
    const word = cell.toLowerCase();
    return Object.hasOwn(synonyms, word) ? synonyms[word] : word;
  };
}

/** Several values in one cell. One that holds a separator is quoted. */
export function joinTerms(terms: readonly string[]): string {
  return terms.map((term) => (/[,;"\r\n]|^\s|\s$/.test(term) ? `"${term.replaceAll('"', '""')}"` : term)).join(', ');
}

export function splitTerms(cell: string): string[] {
  return [...cell.matchAll(/"((?:[^"]|"")*)"(?=\s*(?:[,;\n]|$))|[^,;\s][^,;\n]*/g)].map(
    ([whole, quoted]) => quoted?.replaceAll('""', '"') ?? whole.trim(),
  );
}

/** The terms of a cell in which nothing, or “any” alone, means no restriction. */
export function restrictingTerms(cell: string): string[] {
  const terms = splitTerms(cell);
  if (!terms.some((term) => /^(any|\*)$/i.test(term))) return terms;
  if (terms.length > 1) throw new CellError('“any” cannot be combined with other values.');
  return [];
}

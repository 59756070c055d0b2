/** A list of rules or objects as the columns of a spreadsheet. */
import { BYTE_ORDER_MARK, csvLines } from '../../csv.ts';
import type { FieldError } from '../../schema/validate.ts';
import type { Heading } from './map-columns.ts';
import type { Cells, Row } from './row.ts';

export const ID_HEADER = 'Id';

export type Warn = (message: string) => void;

/** For a column in which a blank cell is never taken to mean anything unasked. */
export interface Blank {
  /** What it can mean, apart from the row above: a label for each cell text. */
  means: Readonly<Record<string, string>>;
  /** An export leaves such a cell blank where there is no restriction. */
  inExports?: boolean;
  /** Whether the column applies to the row at all. */
  when?(cells: Cells): boolean;
}

export interface SheetColumn<Item> extends Heading {
  field: keyof Item & string;
  /** Without this column the user has to say what a new item gets, because a guess could open too much. */
  neededToAdd?: boolean;
  blank?: Blank;
  write(item: Item): string;
  /** The field's value for a trimmed cell. Throws a `CellError`. */
  read(cell: string, item: Item, warn: Warn): unknown;
}

export interface Sheet<Item> {
  noun: string;
  columns: readonly SheetColumn<Item>[];
  /** Columns that people keep and no export has, such as a port beside its protocol. */
  parts?: readonly Heading[];
  /** Works a row's parts into the cells of its columns. Throws a `CellError`. */
  combine?(row: Row): void;
  /** An item may go on over several rows. */
  joinsRows?: boolean;
  /** Items that are seen here and belong elsewhere, such as to `the global scope`. No row changes them. */
  inherited?: readonly { item: Item; owner: string }[];
  /** What the Id column holds. Nothing for an item that the manager has not seen. */
  idOf(item: Item): string | undefined;
  /** What finds an item for a row that has no id. */
  nameOf(item: Item): string | undefined;
  create(): Item;
  /** Each path starts with the item's index. */
  check(items: Item[], stored: Item[]): FieldError[];
}

/** All that a file's column can be read as. */
export function headingsOf<Item>({ columns, parts = [] }: Sheet<Item>): Heading[] {
  return [...columns, ...parts, { header: ID_HEADER }];
}

export function exportSheet<Item>({ columns, idOf }: Sheet<Item>, items: readonly Item[]): string {
  const rows = items.map((item) => [...columns.map(({ write }) => write(item)), idOf(item)]);
  return BYTE_ORDER_MARK + csvLines([[...columns.map(({ header }) => header), ID_HEADER], ...rows]);
}

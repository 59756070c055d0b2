/** A table's order and facets, and the rows that stay in view in spite of its filter. */
import type { Column } from './column.ts';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

function compare(left: string | number | undefined, right: string | number | undefined): number {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
  return typeof left === 'number' && typeof right === 'number'
    ? left - right
    : collator.compare(String(left), String(right));
}

/** `sort` is a column's id, with `-` in front for descending. */
export function sortRows<Row>(
  rows: readonly Row[],
  columns: readonly Column<Row>[],
  sort: string | undefined,
): readonly Row[] {
  const column = columns.find(({ id }) => id === sort?.replace(/^-/, ''));
  const keyOf = column?.sortBy ?? column?.value;
  if (!keyOf) return rows;

  const direction = sort?.startsWith('-') ? -1 : 1;
  return rows
    .map((row) => ({ row, key: keyOf(row) }))
    .toSorted((a, b) => direction * compare(a.key, b.key))
    .map(({ row }) => row);
}

export function nextSort(sort: string | undefined, columnId: string): string {
  return sort === columnId ? `-${columnId}` : columnId;
}

export interface Facet {
  id: string;
  header: string;
  values: string[];
}

export function facetsOf<Row>(rows: readonly Row[], columns: readonly Column<Row>[]): Facet[] {
  return columns
    .filter(({ facet }) => facet)
    .map(({ id, header, value }) => ({
      id,
      header,
      values: [...new Set(rows.map((row) => String(value?.(row) ?? '')))].filter(Boolean).toSorted(compare),
    }));
}

/** `chosen` holds a value for some columns, by their id. */
export function facetTest<Row>(
  columns: readonly Column<Row>[],
  chosen: Readonly<Record<string, string>>,
): (row: Row) => boolean {
  const narrowing = columns.filter(({ id }) => chosen[id]);
  return (row) => narrowing.every(({ id, value }) => String(value?.(row)) === chosen[id]);
}

/** How a table that people edit tells that a row was added or changed. */
export interface Edits<Row> {
  /** Differs after an edit. Nothing, for a row that cannot be the result of one. */
  versionOf(row: Row): string | undefined;
  /** For rows that also change by themselves, as a status does: one that was hidden before then stays hidden. */
  keyOf?(row: Row, index: number): string;
}

/** The rows that the filter would hide, though they were added or edited since `before`, when it was set. */
export function editedOutOfSight<Row>(
  before: readonly Row[],
  now: readonly Row[],
  matches: (row: Row) => boolean,
  { versionOf, keyOf }: Edits<Row>,
): Set<Row> {
  if (before === now) return new Set();
  const matched = new Map(keyOf && before.map((row, index) => [keyOf(row, index), matches(row)]));
  // With no row in common, this is another list, or one that has just loaded.
  if (keyOf && !now.some((row, index) => matched.has(keyOf(row, index)))) return new Set();

  // Counted, because a new row may look just like an old one.
  const unchanged = new Map<string | undefined, number>();
  for (const version of before.map(versionOf)) unchanged.set(version, (unchanged.get(version) ?? 0) + 1);

  return new Set(
    now.filter((row, index) => {
      const version = matches(row) ? undefined : versionOf(row);
      const left = unchanged.get(version) ?? 0;
      unchanged.set(version, left - 1);
      return version !== undefined && left <= 0 && !(keyOf && matched.get(keyOf(row, index)) === false);
    }),
  );
}

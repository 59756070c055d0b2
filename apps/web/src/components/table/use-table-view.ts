import { useDebouncedCallback } from '@mantine/hooks';
import { useDeferredValue, useMemo, useRef, useState, useEffect } from 'react';

import { useSearchValues, useSetSearch } from '../location.ts';
import type { Column } from './column.ts';
import { rowFinder } from './table-filter.ts';
import { editedOutOfSight, facetsOf, facetTest, nextSort, sortRows, type Edits, type Facet } from './table-state.ts';

const NONE: ReadonlySet<never> = new Set();

export interface TableView<Row> {
  /** Filtered and sorted. */
  rows: readonly Row[];
  /** With those that the filter hides. */
  sorted: readonly Row[];
  /** Rows that do not match, and are shown because they were added or edited under this filter. */
  strays: ReadonlySet<Row>;
  filter: string;
  filtered: boolean;
  facets: (Facet & { chosen: string })[];
  /** A column's id, with `-` in front for descending. */
  sort: string | undefined;
  setFilter(text: string): void;
  setFacet(id: string, value: string): void;
  toggleSort(id: string): void;
  clear(): void;
}

export interface ViewOptions {
  /** Sets this table's values in the address apart from another's on the same page. */
  prefix?: string | undefined;
  defaultSort?: string | undefined;
}

/** A table's filter and sort, which live in the address. `columns` should keep its identity between renders. */
export function useTableView<Row>(
  all: readonly Row[],
  columns: readonly Column<Row>[],
  { prefix, defaultSort }: ViewOptions = {},
  edits?: Edits<Row>,
): TableView<Row> {
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const nameOf = (name: string): string => (prefix ? `${prefix}.${name}` : name);

  // Typing updates the table at once and the address a moment later.
  const inAddress = search[nameOf('q')] ?? '';
  const [filter, setFilter] = useState(inAddress);
  const lastWritten = useRef(inAddress);
  const writeFilter = useDebouncedCallback((text: string) => {
    lastWritten.current = text;
    setSearch({ [nameOf('q')]: text });
  }, 200);
  useEffect(() => {
    if (inAddress !== lastWritten.current) setFilter((lastWritten.current = inAddress));
  }, [inAddress]);

  const sort = search[nameOf('sort')] ?? defaultSort;
  const sorted = useMemo(() => sortRows(all, columns, sort), [all, columns, sort]);

  const facetValues = useMemo(() => facetsOf(all, columns), [all, columns]);
  const facets = facetValues.map((facet) => ({ ...facet, chosen: search[nameOf(facet.id)] ?? '' }));
  const chosen = JSON.stringify(
    Object.fromEntries(facets.flatMap((facet) => (facet.chosen ? [[facet.id, facet.chosen]] : []))),
  );
  const text = useDeferredValue(filter).trim();

  // oxlint-disable-next-line exhaustive-deps -- it remembers the rows that it has read, and must let old ones go
  const find = useMemo(() => rowFinder(columns), [all, columns]);
  const matches = useMemo(() => {
    if (text === '' && chosen === '{}') return undefined;
    const tests = [facetTest(columns, JSON.parse(chosen)), find(text)];
    return (row: Row) => tests.every((test) => test(row));
  }, [columns, chosen, text, find]);

  const [start, setStart] = useState({ question: chosen + text, rows: all });
  if (start.question !== chosen + text || (start.rows.length === 0 && all.length > 0))
    setStart({ question: chosen + text, rows: all });
  const strays = useMemo<ReadonlySet<Row>>(
    () => (matches && edits ? editedOutOfSight(start.rows, all, matches, edits) : NONE),
    // oxlint-disable-next-line exhaustive-deps -- callers write `edits` in place
    [start, all, matches],
  );
  const rows = useMemo(
    () => (matches ? sorted.filter((row) => strays.has(row) || matches(row)) : sorted),
    [sorted, matches, strays],
  );

  return {
    rows,
    sorted,
    strays,
    filter,
    filtered: matches !== undefined,
    facets,
    sort,
    setFilter(text) {
      setFilter(text);
      writeFilter(text);
    },
    setFacet: (id, value) => setSearch({ [nameOf(id)]: value }),
    toggleSort: (id) => setSearch({ [nameOf('sort')]: nextSort(sort, id) }),
    clear() {
      writeFilter.cancel();
      setFilter((lastWritten.current = ''));
      setSearch(Object.fromEntries(['q', ...facets.map(({ id }) => id)].map((name) => [nameOf(name), undefined])));
    },
  };
}

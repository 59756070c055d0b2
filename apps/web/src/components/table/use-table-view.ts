import { useDebouncedCallback } from '@mantine/hooks';
import { useDeferredValue, useMemo, useRef, useState, useEffect } from 'react';

import { useSearchValues, useSetSearch } from '../location.ts';
import type { Column } from './column.ts';

const collator = new Intl.Collator(undefined, { numeric: true, sensitivity: 'base' });

function compare(left: string | number | undefined, right: string | number | undefined): number {
  if (left === undefined || right === undefined) return Number(left === undefined) - Number(right === undefined);
  return typeof left === 'number' && typeof right === 'number'
    ? left - right
    : collator.compare(String(left), String(right));
}

function searchTextOf<Row>(row: Row, columns: readonly Column<Row>[]): string {
  return columns
    .map((column) => `${column.value?.(row) ?? ''} ${column.searchText?.(row) ?? ''}`)
    .join(' ')
    .toLowerCase();
}

export interface Facet {
  id: string;
  header: string;
  values: string[];
  chosen: string;
}

export interface TableView<Row> {
  /** Filtered and sorted. */
  rows: readonly Row[];
  filter: string;
  filtered: boolean;
  facets: Facet[];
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
  const sorted = useMemo(() => {
    const column = columns.find(({ id }) => id === sort?.replace(/^-/, ''));
    const keyOf = column?.sortBy ?? column?.value;
    const direction = sort?.startsWith('-') ? -1 : 1;
    return keyOf
      ? all
          .map((row) => ({ row, key: keyOf(row) }))
          .toSorted((a, b) => direction * compare(a.key, b.key))
          .map(({ row }) => row)
      : all;
  }, [all, columns, sort]);

  const facetValues = useMemo(
    () =>
      columns
        .filter(({ facet }) => facet)
        .map(({ id, header, value }) => ({
          id,
          header,
          values: [...new Set(all.map((row) => String(value?.(row) ?? '')))].filter(Boolean).toSorted(compare),
        })),
    [all, columns],
  );
  const facets = facetValues.map((facet) => ({ ...facet, chosen: search[nameOf(facet.id)] ?? '' }));
  const chosen = JSON.stringify(facets.flatMap((facet) => (facet.chosen ? [[facet.id, facet.chosen]] : [])));

  const deferredFilter = useDeferredValue(filter).trim().toLowerCase();
  const searching = deferredFilter !== '';
  const texts = useMemo(
    () => new Map(searching ? all.map((row) => [row, searchTextOf(row, columns)]) : []),
    [all, columns, searching],
  );

  const rows = useMemo(() => {
    const words = deferredFilter.split(/\s+/).filter(Boolean);
    const wanted: [string, string][] = JSON.parse(chosen);
    const tests = wanted.map(([id, text]) => ({ value: columns.find((column) => column.id === id)?.value, text }));
    if (words.length + tests.length === 0) return sorted;
    return sorted.filter(
      (row) =>
        tests.every(({ value, text }) => String(value?.(row)) === text) &&
        words.every((word) => texts.get(row)?.includes(word)),
    );
  }, [sorted, columns, chosen, deferredFilter, texts]);

  return {
    rows,
    filter,
    filtered: rows !== sorted,
    facets,
    sort,
    setFilter(text) {
      setFilter(text);
      writeFilter(text);
    },
    setFacet: (id, value) => setSearch({ [nameOf(id)]: value }),
    toggleSort: (id) => setSearch({ [nameOf('sort')]: sort === id ? `-${id}` : id }),
    clear() {
      writeFilter.cancel();
      setFilter((lastWritten.current = ''));
      setSearch(Object.fromEntries(['q', ...facets.map(({ id }) => id)].map((name) => [nameOf(name), undefined])));
    },
  };
}

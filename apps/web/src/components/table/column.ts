import type { ReactNode } from 'react';

export interface Column<Row> {
  id: string;
  header: string;
  /** The plain value, which is filtered, sorted and exported. A column without one is only shown. */
  value?(row: Row): string | number | undefined;
  cell?(row: Row): ReactNode;
  /** In place of the header's text, which then only names the column to a screen reader. */
  headerCell?: ReactNode;
  /** Where the order of the values is not the right one. */
  sortBy?(row: Row): string | number | undefined;
  /** More text that the filter finds, such as the addresses behind a name. */
  searchText?(row: Row): string;
  /** Addresses and services further behind it, such as those of a group's members. Found by value, and not as text. */
  contents?(row: Row): string;
  /** In pixels. Columns without one share the rest. */
  width?: number;
  /** Its part of that rest, where 2 is the usual. */
  share?: number;
  align?: 'right';
  mono?: boolean;
  /** Long text takes more lines instead of being cut. */
  wrap?: boolean;
  /** Offers the column's values in a filter of their own. */
  facet?: boolean;
}

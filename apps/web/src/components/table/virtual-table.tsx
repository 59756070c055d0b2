import { VisuallyHidden } from '@mantine/core';
import { useVirtualizer } from '@tanstack/react-virtual';
import { ArrowDown, ArrowUp } from 'lucide-react';
import { useCallback, useEffect, useMemo, useRef, type ComponentProps, type MouseEvent, type ReactNode } from 'react';

import { None } from '../facts.tsx';
import type { Column } from './column.ts';
import classes from './table.module.css';

const ROW_HEIGHT = 38;
const HEADER_HEIGHT = 34;
const USUAL_SHARE = 2;
const MIN_PIXELS_PER_SHARE = { text: 48, mono: 56 };
const NARROW_COLUMN = 44;

export interface VirtualTableProps<Row> {
  label: string;
  rows: readonly Row[];
  columns: readonly Column<Row>[];
  rowKey(row: Row, index: number): string;
  /** A click anywhere on the row. A cell must offer the same as a link or button, for the keyboard. */
  onOpen?: ((row: Row) => void) | undefined;
  rowProps?(row: Row): ComponentProps<'tr'>;
  sort?: string | undefined;
  onSort?: ((columnId: string) => void) | undefined;
  /** Use the height that the page has left. */
  fill?: boolean | undefined;
  /** Brings a row into view whenever this is a new object. */
  reveal?: { key: string } | undefined;
  /** Rows that get a word on why they are shown. */
  strays?: ReadonlySet<Row> | undefined;
  /** Shown under the header when there are no rows. */
  empty?: ReactNode;
}

function cellProps<Row>({ id, align, width, wrap }: Column<Row>): object {
  return {
    'data-menu': id === 'menu' || undefined,
    'data-wrap': wrap,
    'data-align': align,
    'data-narrow': (width !== undefined && width <= NARROW_COLUMN) || undefined,
  };
}

/** Memoised, so that scrolling renders only the rows that come into view. */
function Cells<Row>({ row, columns, stray }: { row: Row; columns: readonly Column<Row>[]; stray: boolean }): ReactNode {
  return useMemo(
    () =>
      columns.map((column) => {
        const value = column.cell ? undefined : column.value?.(row);
        const noted = stray && column === (columns.find(({ width }) => width === undefined) ?? columns[0]);
        return (
          <td
            key={column.id}
            {...cellProps(column)}
            className={column.mono ? 'mono' : undefined}
            title={typeof value === 'string' && value.length > 18 ? value : undefined}
          >
            {column.cell ? column.cell(row) : value === undefined || value === '' ? <None /> : value}
            {noted && <small className={classes.stray}>Outside the filter</small>}
          </td>
        );
      }),
    [row, columns, stray],
  );
}

/** Renders only the rows in view, so that it is as quick with thousands as with twenty. */
export function VirtualTable<Row>({
  label,
  rows,
  columns,
  rowKey,
  onOpen,
  rowProps,
  sort,
  onSort,
  fill,
  reveal,
  strays,
  empty,
}: VirtualTableProps<Row>): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const getItemKey = useCallback(
    (index: number) => (rows[index] === undefined ? index : rowKey(rows[index], index)),
    // oxlint-disable-next-line exhaustive-deps -- a new function makes the virtualizer measure every row again
    [rows],
  );
  const virtualizer = useVirtualizer({
    count: rows.length,
    getScrollElement: () => frame.current,
    estimateSize: () => ROW_HEIGHT,
    getItemKey,
    scrollMargin: HEADER_HEIGHT,
    scrollPaddingStart: HEADER_HEIGHT,
    overscan: 4,
  });

  useEffect(() => {
    const index = reveal ? rows.findIndex((row, place) => rowKey(row, place) === reveal.key) : -1;
    if (index !== -1) virtualizer.scrollToIndex(index);
    // oxlint-disable-next-line exhaustive-deps -- only a new request scrolls, not new data
  }, [reveal]);

  const fixed = columns.reduce((sum, { width = 0 }) => sum + width, 0);
  const shares = columns.reduce((sum, { width, share = USUAL_SHARE }) => sum + (width === undefined ? share : 0), 0);
  // A table ignores calc() with percentages in a column's width, but not with the width of its container.
  const widthOf = ({ width, mono, share = USUAL_SHARE }: Column<Row>): number | string =>
    width ??
    `max(${share * MIN_PIXELS_PER_SHARE[mono ? 'mono' : 'text']}px, (100cqw - ${fixed}px) * ${share / shares} - 1px)`;

  const items = virtualizer.getVirtualItems();
  const above = (items[0]?.start ?? HEADER_HEIGHT) - HEADER_HEIGHT;
  const below = virtualizer.getTotalSize() - ((items.at(-1)?.end ?? HEADER_HEIGHT) - HEADER_HEIGHT);

  const open = (event: MouseEvent<HTMLElement>, row: Row): void => {
    // React passes on clicks from a row's menu too, though that is drawn elsewhere.
    const inRow =
      event.target instanceof Element &&
      event.currentTarget.contains(event.target) &&
      !event.target.closest('a, button, input, label');
    if (inRow && !getSelection()?.toString()) onOpen?.(row);
  };

  return (
    // oxlint-disable-next-line no-noninteractive-tabindex -- a keyboard has to be able to scroll it
    <div ref={frame} className={classes.frame} data-fill={fill || undefined} tabIndex={0}>
      <table className={classes.table} aria-label={label} aria-rowcount={rows.length + 1}>
        <thead>
          <tr aria-rowindex={1}>
            {columns.map((column) => {
              const { id, header, headerCell, value } = column;
              const direction = sort === id ? 'ascending' : sort === `-${id}` ? 'descending' : undefined;
              return (
                <th
                  key={id}
                  scope="col"
                  style={{ width: widthOf(column) }}
                  aria-sort={direction}
                  {...cellProps(column)}
                >
                  {headerCell !== undefined ? (
                    <>
                      <VisuallyHidden>{header}</VisuallyHidden>
                      {headerCell}
                    </>
                  ) : onSort && value ? (
                    <button type="button" className={classes.sort} onClick={() => onSort(id)}>
                      {header}
                      {direction && (direction === 'ascending' ? <ArrowUp size={12} /> : <ArrowDown size={12} />)}
                    </button>
                  ) : (
                    header
                  )}
                </th>
              );
            })}
          </tr>
        </thead>
        <tbody>
          {above > 0 && <tr aria-hidden style={{ height: above }} />}
          {items.map(({ key, index }) => {
            const row = rows[index];
            if (row === undefined) return null;
            const { className = '', ...extra } = rowProps?.(row) ?? {};
            return (
              <tr
                key={key}
                ref={virtualizer.measureElement}
                data-index={index}
                aria-rowindex={index + 2}
                className={`${classes.row} ${className}`}
                data-opens={onOpen && true}
                onClick={(event) => open(event, row)}
                {...extra}
              >
                <Cells row={row} columns={columns} stray={strays?.has(row) ?? false} />
              </tr>
            );
          })}
          {below > 0 && <tr aria-hidden style={{ height: below }} />}
        </tbody>
      </table>
      {rows.length === 0 && empty}
    </div>
  );
}

import type { Area } from '@parapet/model/roles';
import { useMemo, type ReactNode } from 'react';

import type { Reach } from '~/api/session.ts';

import { ActionMenu, type MenuAction } from '../write-controls.tsx';
import type { Column } from './column.ts';
import { NoMatches, TableToolbar } from './table-toolbar.tsx';
import { useTableView, type ViewOptions } from './use-table-view.ts';
import { VirtualTable, type VirtualTableProps } from './virtual-table.tsx';

/** A short table in a panel is read at a glance, so it does without a filter. */
const ROWS_WITHOUT_TOOLBAR = 10;

interface Props<Row> extends ViewOptions, Omit<VirtualTableProps<Row>, 'sort' | 'onSort' | 'strays'> {
  /** Controls at the end of the toolbar. */
  toolbar?: ReactNode;
  /** In place of the plain export. */
  exporter?: ReactNode;
  /** The menu at the end of each row. The first column's value names it. */
  menu?: Reach & { area: Area; actions(row: Row): MenuAction[] };
  empty: ReactNode;
}

/** A virtualised table that sorts, filters and exports. Declare `columns` at module level, or memoise them. */
export function DataTable<Row>({
  rows,
  columns,
  prefix,
  defaultSort,
  toolbar,
  exporter,
  menu,
  empty,
  ...table
}: Props<Row>): ReactNode {
  const versionOf = (row: Row): string => JSON.stringify(columns.map(({ value }) => value?.(row)));
  const view = useTableView(rows, columns, { prefix, defaultSort }, menu && { versionOf, keyOf: table.rowKey });

  const shownColumns = useMemo((): readonly Column<Row>[] => {
    if (!menu) return columns;
    const cell = (row: Row): ReactNode => (
      <ActionMenu {...menu} subject={String(columns[0]?.value?.(row) ?? 'this row')} actions={menu.actions(row)} />
    );
    return [...columns, { id: 'menu', header: 'Actions', headerCell: null, width: 44, cell }];
  }, [columns, menu]);

  return (
    <>
      {(table.fill || toolbar || view.filtered || rows.length > ROWS_WITHOUT_TOOLBAR) && (
        <TableToolbar label={table.label} view={view} columns={columns} exporter={exporter}>
          {toolbar}
        </TableToolbar>
      )}
      <VirtualTable
        {...table}
        rows={view.rows}
        strays={view.strays}
        columns={shownColumns}
        sort={view.sort}
        onSort={view.toggleSort}
        empty={rows.length > 0 ? <NoMatches onClear={view.clear} /> : empty}
      />
    </>
  );
}

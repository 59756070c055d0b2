import { Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { Download, Search, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';

import { downloadCsv } from '../download.ts';
import { formatNumber } from '../format.ts';
import { EmptyState } from '../states.tsx';
import type { Column } from './column.ts';
import type { TableView } from './use-table-view.ts';

interface Props<Row> {
  label: string;
  view: TableView<Row>;
  columns: readonly Column<Row>[];
  total: number;
  /** In place of the plain export of the rows in view. */
  exporter?: ReactNode;
  children?: ReactNode;
}

export function TableToolbar<Row>({ label, view, columns, total, exporter, children }: Props<Row>): ReactNode {
  const exportRows = (): Promise<void> => {
    const plain = columns.filter(({ value }) => value);
    return downloadCsv(label, [
      plain.map(({ header }) => header),
      ...view.rows.map((row) => plain.map(({ value }) => value?.(row))),
    ]);
  };

  return (
    <Group gap="xs">
      <TextInput
        type="search"
        size="xs"
        w={220}
        aria-label={`Filter ${label}`}
        placeholder="Filter"
        leftSection={<Search size={13} />}
        value={view.filter}
        onChange={(event) => view.setFilter(event.currentTarget.value)}
      />
      {view.facets
        .filter(({ values, chosen }) => values.length > 1 || chosen)
        .map(({ id, header, values, chosen }) => (
          <NativeSelect
            key={id}
            size="xs"
            maw={190}
            aria-label={header}
            value={chosen}
            data={[{ value: '', label: `${header}: all` }, ...new Set([...values, chosen].filter(Boolean))]}
            onChange={(event) => view.setFacet(id, event.currentTarget.value)}
          />
        ))}
      <Text size="xs" c="dimmed" className="figure" flex={1} role="status" style={{ whiteSpace: 'nowrap' }}>
        {view.filtered
          ? `${formatNumber(view.rows.length)} of ${formatNumber(total)}`
          : `${formatNumber(total)} in all`}
      </Text>
      {exporter ?? (
        <Button
          variant="default"
          leftSection={<Download size={14} />}
          aria-label={`Export ${label}`}
          onClick={exportRows}
        >
          Export
        </Button>
      )}
      {children}
    </Group>
  );
}

export function NoMatches({ onClear }: { onClear(): void }): ReactNode {
  const clear = (
    <Button variant="default" onClick={onClear}>
      Clear the filter
    </Button>
  );
  return <EmptyState icon={SearchX} title="Nothing matches the filter" action={clear} />;
}

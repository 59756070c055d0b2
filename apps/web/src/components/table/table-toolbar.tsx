import { Button, Group, NativeSelect, Text, TextInput } from '@mantine/core';
import { Search, SearchX } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { downloadCsv } from '../download.ts';
import { formatNumber } from '../format.ts';
import { EmptyState } from '../states.tsx';
import type { Column } from './column.ts';
import { ExportButton, ShownItems } from './export-button.tsx';
import type { TableView } from './use-table-view.ts';

interface Props<Row> {
  label: string;
  view: TableView<Row>;
  columns: readonly Column<Row>[];
  /** In place of the plain export. */
  exporter?: ReactNode;
  /** What a row stands for to the `exporter`, if not itself. */
  itemOf?: ((row: Row) => unknown) | undefined;
  children?: ReactNode;
}

export function TableToolbar<Row>({ label, view, columns, exporter, itemOf, children }: Props<Row>): ReactNode {
  const { rows, filtered, strays } = view;
  const total = formatNumber(view.sorted.length);
  const shown = useMemo(
    () => (filtered ? new Set<unknown>(exporter && itemOf ? rows.map(itemOf) : rows) : undefined),
    [filtered, rows, exporter, itemOf],
  );

  const exportRows = (chosen: readonly Row[], suffix: string): Promise<void> => {
    const plain = columns.filter(({ value }) => value);
    return downloadCsv(label + suffix, [
      plain.map(({ header }) => header),
      ...chosen.map((row) => plain.map(({ value }) => value?.(row))),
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
        {filtered ? `${formatNumber(rows.length - strays.size)} of ${total}` : `${total} in all`}
        {strays.size > 0 && `, and ${formatNumber(strays.size)} just changed`}
      </Text>
      <ShownItems value={shown}>
        {exporter ?? <ExportButton label={label} items={view.sorted} onExport={exportRows} />}
      </ShownItems>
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

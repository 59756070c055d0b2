import { Button, Menu, Tooltip } from '@mantine/core';
import { ChevronDown, Download } from 'lucide-react';
import { createContext, use, type ReactNode } from 'react';

import { formatNumber } from '../format.ts';

/** The items in view, while a filter is set on the table whose toolbar this is. */
export const ShownItems = createContext<ReadonlySet<unknown> | undefined>(undefined);

interface Props<Item> {
  /** What the items are, for a screen reader. */
  label: string;
  items: readonly Item[];
  /** Explains counts that differ from the table's. */
  note?: string | undefined;
  /** `suffix` goes on the file's name, so that a part is not taken for the whole later. */
  onExport(items: readonly Item[], suffix: string): unknown;
}

/** Exports at a click. Under a filter it asks which is meant: what is shown, or everything. */
export function ExportButton<Item>({ label, items, note, onExport }: Props<Item>): ReactNode {
  const inView = use(ShownItems);
  const button = {
    variant: 'default',
    leftSection: <Download size={14} />,
    'aria-label': `Export ${label}`,
    children: 'Export',
  };
  if (!inView) {
    return (
      <Tooltip label={note} disabled={!note}>
        <Button {...button} onClick={() => onExport(items, '')} />
      </Tooltip>
    );
  }

  const shown = items.filter((item) => inView.has(item));
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button {...button} rightSection={<ChevronDown size={14} />} />
      </Menu.Target>
      <Menu.Dropdown>
        <Menu.Item disabled={shown.length === 0} onClick={() => onExport(shown, '-filtered')}>
          Only the {formatNumber(shown.length)} shown
        </Menu.Item>
        <Menu.Item onClick={() => onExport(items, '')}>All {formatNumber(items.length)}, without the filter</Menu.Item>
        {note && <Menu.Label>{note}</Menu.Label>}
      </Menu.Dropdown>
    </Menu>
  );
}

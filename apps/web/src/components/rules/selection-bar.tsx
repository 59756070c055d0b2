import { Button, Group, Menu, Text } from '@mantine/core';
import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';

import { countOf } from '../format.ts';

export interface BulkChange<Rule> {
  label: string;
  change(rule: Rule): Rule;
}

interface Props<Rule> {
  count: number;
  changes: readonly BulkChange<Rule>[];
  onChange(change: (rule: Rule) => Rule): void;
  onMove(): void;
  onDelete(): void;
  onClear(): void;
}

export function SelectionBar<Rule>({ count, changes, onChange, onMove, onDelete, onClear }: Props<Rule>): ReactNode {
  return (
    <Group gap="xs" role="toolbar" aria-label="Selected rules">
      <Text size="sm" fw={600} className="figure">
        {countOf(count, 'rule')} selected
      </Text>
      <Menu position="bottom-start" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" rightSection={<ChevronDown size={14} />}>
            Change
          </Button>
        </Menu.Target>
        <Menu.Dropdown>
          {changes.map(({ label, change }) => (
            <Menu.Item key={label} onClick={() => onChange(change)}>
              {label}
            </Menu.Item>
          ))}
        </Menu.Dropdown>
      </Menu>
      <Button variant="default" onClick={onMove}>
        Move
      </Button>
      <Button variant="default" c="var(--bad)" onClick={onDelete}>
        Delete
      </Button>
      <Button variant="subtle" c="var(--accent-text)" onClick={onClear}>
        Clear selection
      </Button>
    </Group>
  );
}

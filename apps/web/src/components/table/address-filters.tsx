/** Filters that live in the address, for a list that the BFF searches because it is too long for the browser. */
import { Group, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import type { ReactNode } from 'react';

import { useSearchParam } from '../location.ts';

/** Midnight in the user's own time zone, `days` after a date from a date input. */
export function midnight(date: string | undefined, days: number): string | undefined {
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + days);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

export function TextFilter({ name, ...input }: TextInputProps & { name: string }): ReactNode {
  const [value, set] = useSearchParam(name);
  const setSoon = useDebouncedCallback(set, 300);
  return (
    <TextInput
      size="xs"
      {...input}
      defaultValue={value}
      onChange={(event) => setSoon(event.currentTarget.value.trim())}
    />
  );
}

/** The dates `from` and `to`. */
export function DateFilter(): ReactNode {
  return (
    <Group gap={6} wrap="nowrap">
      <TextFilter name="from" type="date" aria-label="From" />
      <span className="muted">to</span>
      <TextFilter name="to" type="date" aria-label="To" />
    </Group>
  );
}

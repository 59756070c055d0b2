/** Filters that live in the address, for a list that the BFF searches because it is too long for the browser. */
import { Group, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { withoutZeroWidth } from '@parapet/model/typed/characters';
import { useState, type ReactNode } from 'react';

import { useSearchParam } from '../location.ts';

/** Midnight in the user's own time zone, `days` after a date from a date input. */
export function midnight(date: string | undefined, days: number): string | undefined {
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + days);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

export function TextFilter({ name, ...input }: TextInputProps & { name: string }): ReactNode {
  const [value = '', set] = useSearchParam(name);
  // `sent` tells the address's echo of the typing from a link or Back, which replaces the text.
  const [{ text, sent, seen }, setTyped] = useState({ text: value, sent: value, seen: value });
  if (value !== seen) setTyped({ text: value === sent ? text : value, sent: value, seen: value });

  const sendSoon = useDebouncedCallback((next: string) => {
    setTyped((typed) => ({ ...typed, sent: next }));
    set(next);
  }, 300);

  return (
    <TextInput
      size="xs"
      {...input}
      value={text}
      onChange={({ currentTarget }) => {
        setTyped({ text: currentTarget.value, sent, seen });
        sendSoon(withoutZeroWidth(currentTarget.value).trim());
      }}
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

import { Checkbox, Group, NativeSelect } from '@mantine/core';
import { useState, type ReactNode } from 'react';

import type { ReviewOptionProps } from '~/components/review/review.tsx';

const MINUTES = [1, 2, 5, 10, 15, 30];

export default function SafetyTimerPanel({ writes, preview, options, setOptions }: ReviewOptionProps): ReactNode {
  const [minutes, setMinutes] = useState(5);
  const reversible =
    writes.every(({ operation }) => operation !== 'run' && operation !== 'remove') &&
    writes.some(({ base, resource }) => base ?? resource.area === 'objects');
  if (!reversible || preview.steps.some(({ secretsNeeded }) => secretsNeeded.length > 0)) return null;

  const set = (on: boolean, length: number): void => {
    setMinutes(length);
    setOptions({ ...options, rollbackSeconds: on ? length * 60 : undefined });
  };

  return (
    <Group gap="xs">
      <Checkbox
        size="xs"
        label="Unless I confirm, roll back in"
        styles={{ label: { fontSize: 'var(--mantine-font-size-sm)' } }}
        checked={options.rollbackSeconds !== undefined}
        onChange={(event) => set(event.currentTarget.checked, minutes)}
      />
      <NativeSelect
        size="xs"
        aria-label="Length of the safety timer"
        value={minutes}
        data={MINUTES.map((count) => ({ value: String(count), label: `${count} min` }))}
        onChange={(event) => set(true, Number(event.currentTarget.value))}
      />
    </Group>
  );
}

import { TextInput } from '@mantine/core';
import type { ReactNode } from 'react';

export function ReasonField({ value, onChange }: { value: string; onChange(reason: string): void }): ReactNode {
  return (
    <TextInput
      label="Reason or ticket"
      placeholder="Kept with the change, for auditors"
      maxLength={1000}
      value={value}
      onChange={(event) => onChange(event.currentTarget.value)}
    />
  );
}

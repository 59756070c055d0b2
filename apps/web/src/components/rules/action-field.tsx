import { Input, SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';

import { useField } from '../forms/use-field.ts';

/** A rule's declared actions side by side, with any other that the manager holds. */
export function ActionField({ path = 'action' }: { path?: string }): ReactNode {
  const { shape, value, set } = useField(path);
  const held = String(value ?? '');
  const choices = new Map(Object.entries(shape.meta.choices ?? {}));
  if (held && !choices.has(held)) choices.set(held, held);

  return (
    <Input.Wrapper label={shape.label} labelElement="div">
      <SegmentedControl
        fullWidth
        aria-label={shape.label}
        value={held}
        data={[...choices].map(([choice, label]) => ({ value: choice, label }))}
        onChange={set}
      />
    </Input.Wrapper>
  );
}

import { Group, Text } from '@mantine/core';
import type { ComponentProps, ReactNode } from 'react';

import { WriteButton } from '~/components/write-controls.tsx';

interface Props {
  title: string;
  /** Its present state, beside the control. */
  state?: ReactNode;
  control: ReactNode;
  children: ReactNode;
}

/** One thing that can be done or switched, with what it means and its button. */
export function SettingRow({ title, state, control, children }: Props): ReactNode {
  return (
    <Group role="group" aria-label={title} wrap="nowrap" pt={8} style={{ borderTop: '1px solid var(--line)' }}>
      <div style={{ flex: 1, minWidth: 0 }}>
        <Text fw={500} size="sm">
          {title}
        </Text>
        <Text size="sm" c="dimmed">
          {children}
        </Text>
      </div>
      {state}
      {control}
    </Group>
  );
}

export function RowButton(props: Omit<ComponentProps<typeof WriteButton>, 'area'>): ReactNode {
  return <WriteButton area="edges" variant="default" miw={100} flex="none" {...props} />;
}

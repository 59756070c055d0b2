import { Group, Text, Title } from '@mantine/core';
import { useId, type ReactNode } from 'react';

import classes from './surfaces.module.css';

interface HeadedProps {
  title: string;
  /** Beside the title, such as a status. */
  badge?: ReactNode;
  description?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({
  title,
  badge,
  description,
  actions,
  order,
  id,
}: HeadedProps & { order: 1 | 2; id?: string }): ReactNode {
  return (
    <Group justify="space-between" align="flex-start" gap="xs">
      <div style={{ flex: '1 1 200px', minWidth: 0, overflowWrap: 'anywhere' }}>
        <Group gap="sm" mih={30}>
          <Title order={order} id={id}>
            {title}
          </Title>
          {badge}
        </Group>
        {description && (
          <Text size="sm" c="dimmed" component="div">
            {description}
          </Text>
        )}
      </div>
      {actions && <Group gap="xs">{actions}</Group>}
    </Group>
  );
}

/** With `fill`, the page is as high as the window and its table scrolls inside it. */
export function Page({ children, fill, ...heading }: HeadedProps & { fill?: boolean }): ReactNode {
  return (
    <div className={classes.page} data-fill={fill || undefined}>
      <Heading {...heading} order={1} />
      {children}
    </div>
  );
}

/** A titled part of a page. Give each its own `Loaded`, so that one failed call spoils one panel. */
export function Panel({ children, ...heading }: HeadedProps): ReactNode {
  const id = useId();
  return (
    <section className={classes.panel} aria-labelledby={id}>
      <Heading {...heading} order={2} id={id} />
      {children}
    </section>
  );
}

/** Panels side by side, where there is room. */
export function Columns({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.columns}>{children}</div>;
}

import { Button, Center, Skeleton, Stack, Text } from '@mantine/core';
import { CircleSlash, Inbox, Lock, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

interface EmptyProps {
  title: string;
  icon?: LucideIcon;
  action?: ReactNode;
  children?: ReactNode;
}

export function EmptyState({ title, icon: Icon = Inbox, action, children }: EmptyProps): ReactNode {
  return (
    <Center flex={1} py={28} px="md">
      <Stack align="center" gap={4} maw={480} ta="center">
        <Icon size={22} strokeWidth={1.5} className="muted" />
        <Text fw={600} size="md">
          {title}
        </Text>
        {children && (
          <Text size="sm" c="dimmed" component="div" style={{ overflowWrap: 'anywhere' }}>
            {children}
          </Text>
        )}
        {action && <div style={{ marginTop: 8 }}>{action}</div>}
      </Stack>
    </Center>
  );
}

export function LoadingState({ lines = 4 }: { lines?: number }): ReactNode {
  return (
    <Stack gap={10} py="xs" role="progressbar" aria-label="Loading">
      {Array.from({ length: lines }, (_, index) => (
        <Skeleton key={index} height={18} width={`${100 - ((index * 17) % 45)}%`} />
      ))}
    </Stack>
  );
}

export function ErrorState({ error, onRetry }: { error: unknown; onRetry?(): unknown }): ReactNode {
  const { code, title, detail } = problemOf(error);

  if (code === 'not-offered') {
    return (
      <EmptyState icon={CircleSlash} title="This manager does not offer this">
        It answered that it has no such call. The rest of Parapet is not affected.
      </EmptyState>
    );
  }
  if (code === 'forbidden') {
    return (
      <EmptyState icon={Lock} title="Your account cannot see this">
        {detail}
      </EmptyState>
    );
  }

  const retry = onRetry && (
    <Button variant="default" onClick={() => onRetry()}>
      Try again
    </Button>
  );
  return (
    <div role="alert" style={{ display: 'flex', flex: 1 }}>
      <EmptyState icon={TriangleAlert} title={title} action={retry}>
        {detail}
      </EmptyState>
    </div>
  );
}

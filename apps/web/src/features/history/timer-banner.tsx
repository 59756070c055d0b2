import { Button, Group, Stack } from '@mantine/core';
import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { Rollback } from '@parapet/model/history';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode } from 'react';

import { managerUrl, problemOf, send } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { Notice } from '~/components/notice.tsx';
import { useNow } from '~/components/use-now.ts';

function Timer({
  timer: { changeId, title, user, dueAt, state, detail, mayDecide, canTryAgain },
  now,
  outage,
}: {
  timer: Rollback;
  now: number;
  outage: string | undefined;
}): ReactNode {
  const { managerId } = useSession();
  const decide = useMutation({
    mutationFn: (decision: string) =>
      send(managerUrl(managerId, `/rollbacks/${changeId}/${decision}`), { method: 'POST' }),
    onSettled: () => invalidate([JOURNAL_SCOPE]),
    networkMode: 'always',
  });

  const left = Math.max(0, Math.round((Date.parse(dueAt) - now) / 1000));
  const due = state === 'rolling' || left === 0;
  const trouble = due && outage ? outage : detail;
  const actions = mayDecide && state !== 'rolling' && (
    <Group gap="xs" wrap="nowrap" my={-4}>
      {(state === 'armed' || canTryAgain) && (
        <Button variant="default" disabled={decide.isPending} onClick={() => decide.mutate('roll-back')}>
          {state === 'armed' ? 'Roll back now' : 'Try again'}
        </Button>
      )}
      <Button loading={decide.isPending} onClick={() => decide.mutate('confirm')}>
        Keep the change
      </Button>
    </Group>
  );

  return (
    <Notice tone={trouble ? 'bad' : 'warn'} action={actions}>
      “{title}” by {user}{' '}
      {state === 'failed' ? (
        <strong>was not rolled back.</strong>
      ) : due ? (
        <strong>{trouble ? 'is not rolled back yet.' : 'is being rolled back.'}</strong>
      ) : (
        <>
          rolls back in{' '}
          <strong role="timer" aria-live="off" className="figure">
            {Math.floor(left / 60)}:{String(left % 60).padStart(2, '0')}
          </strong>{' '}
          unless it is confirmed.
        </>
      )}{' '}
      {trouble} {decide.error && problemOf(decide.error).detail}
    </Notice>
  );
}

export default function TimerBanner({ timers, error }: { timers: Rollback[]; error: unknown }): ReactNode {
  const now = useNow(1000);

  return (
    <Stack
      component="section"
      aria-label="Safety timers"
      gap={6}
      px={24}
      pt={12}
      pos="sticky"
      top={0}
      bg="var(--mantine-color-body)"
      style={{ zIndex: 5 }}
    >
      {timers.map((timer) => (
        <Timer key={timer.changeId} timer={timer} now={now} outage={error ? problemOf(error).detail : undefined} />
      ))}
    </Stack>
  );
}

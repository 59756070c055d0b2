import { Button, Group, Stack } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { API_ROOT, JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import type { Rollback } from '@parapet/model/history';
import { useMutation } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useEffect, useState, type ReactNode } from 'react';

import { managerUrl, problemOf, send } from '~/api/request.ts';
import { fetchRead, invalidate } from '~/api/resources.ts';
import { useSession, type SignedIn } from '~/api/session.ts';
import { useManagerPath } from '~/components/location.ts';
import { showMessage } from '~/components/messages.tsx';
import { Notice } from '~/components/notice.tsx';
import { useNow } from '~/components/use-now.ts';

/** Says that a timer which has left the list was rolled back, in place of the message that its change was applied. */
async function tellEnding({ managerId, user }: SignedIn, { changeId, title, user: author }: Rollback): Promise<void> {
  const timers = await fetchRead<Rollback[]>(managerUrl(managerId, '/rollbacks'));
  if (timers.data.some((timer) => timer.changeId === changeId)) return;

  const query = new URLSearchParams({ manager: managerId, kind: 'change', q: changeId, limit: '1' });
  const [last] = (await fetchRead<JournalEntry[]>(`${API_ROOT}/audit?${query.toString()}`)).data;
  if (last?.address !== 'safety timer' || last.outcome !== 'applied') return;
  showMessage({
    id: changeId,
    title: 'Rolled back',
    tone: 'warn',
    content: `“${title}” was not confirmed, and is no longer on the manager.`,
    stays: author === user,
    final: true,
  });
}

interface TimerProps {
  timer: Rollback;
  now: number;
  outage: string | undefined;
  /** The timers have just changed places, so a click may have been meant for another. */
  shifted: boolean;
}

function Timer({ timer, now, outage, shifted }: TimerProps): ReactNode {
  const { changeId, title, user, dueAt, state, detail, mayDecide, canTryAgain } = timer;
  const session = useSession();
  const pathTo = useManagerPath();
  const decide = useMutation({
    mutationFn: ({ decision }: { decision: string; seen: string }) =>
      send(managerUrl(session.managerId, `/rollbacks/${changeId}/${decision}`), { method: 'POST' }),
    onSettled: () => invalidate([JOURNAL_SCOPE]),
    networkMode: 'always',
  });
  const seen = `${state} ${dueAt}`;
  const disabled = shifted || decide.isPending || (decide.isSuccess && decide.variables.seen === seen);

  const [ending] = useState(() => () => void tellEnding(session, timer).catch(() => undefined));
  useEffect(() => ending, [ending]);

  const left = Math.max(0, Math.round((Date.parse(dueAt) - now) / 1000));
  const due = state === 'rolling' || left === 0;
  const trouble = due && outage ? outage : detail;
  const actions = mayDecide && state !== 'rolling' && (
    <Group gap="xs" wrap="nowrap" my={-4}>
      {(state === 'armed' || canTryAgain) && (
        <Button variant="default" disabled={disabled} onClick={() => decide.mutate({ decision: 'roll-back', seen })}>
          {state === 'armed' ? 'Roll back now' : 'Try again'}
        </Button>
      )}
      <Button disabled={disabled} onClick={() => decide.mutate({ decision: 'confirm', seen })}>
        {state === 'armed' ? 'Keep the change' : 'Close the alert'}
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
      {trouble}{' '}
      {state === 'failed' && (
        <Link className="link" to={pathTo('audit')} search={{ entry: changeId }}>
          Open the change to undo it.
        </Link>
      )}{' '}
      {decide.error && problemOf(decide.error).detail}
    </Notice>
  );
}

export default function TimerBanner({ timers, error }: { timers: Rollback[]; error: unknown }): ReactNode {
  const now = useNow(1000);
  const order = timers.map(({ changeId }) => changeId).join();
  const [steady] = useDebouncedValue(order, 1000);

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
        <Timer
          key={timer.changeId}
          timer={timer}
          now={now}
          shifted={!order.startsWith(steady)}
          outage={error ? problemOf(error).detail : undefined}
        />
      ))}
    </Stack>
  );
}

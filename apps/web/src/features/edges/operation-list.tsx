import { Button, CloseButton, Progress, Stack } from '@mantine/core';
import { JOURNAL_SCOPE, type JournalEntry, type StepPreview } from '@parapet/model/api';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { useIsMutating } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';

import { managerUrl, problemOf } from '~/api/request.ts';
import { useRead, useResource } from '~/api/resources.ts';
import { useSession, type SignedIn } from '~/api/session.ts';
import { forgetChange, trackChange } from '~/api/tracked-changes.ts';
import { formatTime } from '~/components/format.ts';
import { useManagerPath } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { OUTCOME_WORDS } from '~/components/outcome.tsx';
import { SENDING_KEY } from '~/components/review/review.tsx';
import { announceChange } from '~/components/review/success.tsx';
import { useNow } from '~/components/use-now.ts';

/** Every change is pending for a moment. One that nobody tracks is worth a banner only after this long. */
const NOTICEABLE_MS = 5000;

/**
 * The list of running changes is read apart from each change, and may be older. What has ended is never taken from it
 * again, or it would be tracked and forgotten in turn without end.
 */
const ended = new Set<string>();

function dismiss(session: SignedIn, changeId: string): void {
  ended.add(changeId);
  forgetChange(session, changeId);
}

function duration(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  return seconds < 60 ? `${seconds} s` : `${Math.floor(seconds / 60)} min ${seconds % 60} s`;
}

/** An entry does not say so, as a change's result does. History keeps an edge part by part, never whole. */
function canBeUndone({ resource, operation, previous }: StepPreview): boolean {
  return operation === 'run' ? previous !== undefined : resource !== 'edge-configuration';
}

/** The edge that a change is about, or else the name of what it makes. */
function useSubject({ steps, outcome, edgeName }: JournalEntry): {
  name: string | undefined;
  edgeId: string | undefined;
  settled: boolean;
} {
  const step = steps.at(-1);
  const edgeId = step?.params.edgeId;
  const made = step?.differences[0]?.fields.find(({ path }) => path === 'name')?.after;
  const installed = step?.resource === 'edge-install' && outcome === 'applied';

  // The entry lacks the name of an edge that was too old to be read.
  const edges = useResource(edgeList, {}, { enabled: installed || (edgeId !== undefined && !edgeName) });
  const edge = edges.data?.data.find(({ id, name }) => (installed ? name === made : id === edgeId));
  const other = Object.values(step?.params ?? {})[0];
  return {
    name: edgeName ?? edge?.name ?? edgeId ?? made ?? other,
    edgeId: installed ? edge?.id : undefined,
    settled: !edges.isFetching,
  };
}

function Operation({ entry, now, onDismiss }: { entry: JournalEntry; now: number; onDismiss?(): void }): ReactNode {
  const { name, edgeId, settled } = useSubject(entry);
  const pathTo = useManagerPath();
  const [state, tone] = OUTCOME_WORDS[entry.outcome];
  const title = `${entry.title}${name ? ` (${name})` : ''}`;
  const elapsed = duration((entry.finishedAt ? Date.parse(entry.finishedAt) : now) - Date.parse(entry.at));

  const ending = entry.detail ?? `It took ${elapsed}.`;
  const succeeded = entry.outcome === 'applied';
  const announce = useEffectEvent(() => {
    announceChange({
      title,
      changeId: entry.id,
      ending,
      undoable: entry.steps.every(canBeUndone),
      action: edgeId && (
        <Button component={Link} to={pathTo('edges', edgeId)} variant="default">
          Open edge
        </Button>
      ),
    });
    onDismiss?.();
  });
  useEffect(() => void (succeeded && settled && announce()), [succeeded, settled]);

  if (succeeded) return null;
  if (entry.outcome === 'pending') {
    return (
      <Notice tone={tone} title={`${title}: ${state}`}>
        Started by {entry.user} on {formatTime(entry.at)}.{' '}
        {/* A screen reader would read the status out again every second. */}
        <span role="timer" aria-live="off">
          {elapsed} so far.
        </span>
        {/* The manager does not say how far it has come. */}
        <Progress.Root size="xs" mt={6}>
          <Progress.Section value={100} animated withAria={false} role="progressbar" aria-label={title} />
        </Progress.Root>
      </Notice>
    );
  }

  const action = <CloseButton aria-label={`Dismiss ${title}`} onClick={onDismiss} />;
  return (
    <Notice tone={tone} title={`${title}: ${state}`} action={action}>
      {ending}
      {entry.outcome === 'unknown' && ' Look at the result before you try again.'}
    </Notice>
  );
}

function Tracked({ changeId, now }: { changeId: string; now: number }): ReactNode {
  const session = useSession();
  const url = managerUrl(session.managerId, `/changes/${encodeURIComponent(changeId)}`);
  // The event for a quick ending can pass while the first read is in flight, so a running change is polled too.
  const [running, setRunning] = useState(true);
  const { data, error } = useRead<JournalEntry>(url, [JOURNAL_SCOPE], running ? { poll: 2000 } : {});
  if (running && data && data.data.outcome !== 'pending') setRunning(false);
  const gone = error !== null && problemOf(error).code === 'not-found';

  useEffect(() => {
    if (gone) dismiss(session, changeId);
  }, [gone, session, changeId]);
  return data && <Operation entry={data.data} now={now} onDismiss={() => dismiss(session, changeId)} />;
}

/** Everyone's slow changes while they run, and the failures of one's own until they are dismissed. */
export default function OperationList({ tracked, running }: { tracked: string[]; running: JournalEntry[] }): ReactNode {
  const session = useSession();
  const now = useNow(1000);
  // The review dialog answers for the change that it is sending, however long that takes.
  const inDialog = useIsMutating({ mutationKey: SENDING_KEY }) > 0;
  const untracked = running.filter(
    ({ id, at, user }) =>
      !tracked.includes(id) &&
      !ended.has(id) &&
      now - Date.parse(at) > NOTICEABLE_MS &&
      !(inDialog && user === session.user),
  );

  // One that this person began in another browser, or by a script.
  const ownId = untracked.find(({ user }) => user === session.user)?.id;
  useEffect(() => {
    if (ownId) trackChange(session, ownId);
  }, [ownId, session]);

  if (tracked.length + untracked.length === 0) return null;
  return (
    <Stack component="section" aria-label="Operations" gap={6} px={24} pt={14} flex="none">
      {tracked.map((changeId) => (
        <Tracked key={changeId} changeId={changeId} now={now} />
      ))}
      {untracked.map((entry) => (
        <Operation key={entry.id} entry={entry} now={now} />
      ))}
    </Stack>
  );
}

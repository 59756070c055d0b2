import { Modal } from '@mantine/core';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useEffect, useEffectEvent, useId, useRef, useState, type ReactNode } from 'react';

import { apiEvents, problemOf } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { trackChange } from '~/api/tracked-changes.ts';
import { applyChange, previewChange, type Write } from '~/api/writes.ts';

import { useBackCloses } from '../use-back-closes.ts';
import { Conflict } from './conflict.tsx';
import { ReviewForm, type Decision } from './review-form.tsx';
import classes from './review.module.css';
import { SENDING_KEY, type ChangeOptions, type ReviewEnding, type ReviewRequest } from './review.tsx';
import { LackingSecrets } from './secret-fields.tsx';
import { announceChange } from './success.tsx';
import { useTitleWithPlace } from './use-title-with-place.ts';

/** Reads everything on the page again, without letting one slow panel hold the dialog open. */
async function refreshed(): Promise<void> {
  await Promise.race([invalidate(), new Promise((resolve) => setTimeout(resolve, 3000))]);
}

const OVERTAKEN = 'Nothing was sent, because this changed during your review. Check it, and send it again.';

interface Props {
  request: ReviewRequest;
  onEnd(ending: ReviewEnding): void;
}

/** Leads a change from its dry run, through any conflict, to the manager. */
export default function ReviewDialog({ request, onEnd }: Props): ReactNode {
  const session = useSession();
  const { managerId } = session;
  const title = useTitleWithPlace(request.title, request.writes.at(-1)?.params);
  const [{ writes, notes, lacking, round }, setRound] = useState({
    writes: request.writes,
    notes: request.notes ?? [],
    lacking: request.lacking ?? [],
    round: 0,
  });
  // These outlast a conflict, which takes the form's place for a while.
  const [reason, setReason] = useState(request.reason ?? '');
  const [options, setOptions] = useState<ChangeOptions>({});
  const sending = useRef(false);

  const preview = useQuery({
    queryKey: ['preview', useId(), round],
    queryFn: () => previewChange(managerId, writes),
    enabled: lacking.length === 0,
    gcTime: 0,
    staleTime: Infinity,
  });

  const apply = useMutation({
    mutationKey: SENDING_KEY,
    networkMode: 'always',
    gcTime: 0,
    // Writes are never optimistic: the dialog stays until the page behind it shows what the manager holds.
    mutationFn: (decision: Decision) =>
      applyChange(
        managerId,
        decision.writes,
        { ...options, reason: reason.trim() || undefined },
        preview.data?.slow ?? false,
      ).finally(refreshed),
    onError: () => (sending.current = false),
    onSuccess(result, { trace }) {
      if (result.outcome === 'pending' && result.changeId) trackChange(session, result.changeId);
      // Under a timer, the way back is the timer's own.
      else announceChange({ ...result, title, trace, undoable: result.undoable && !options.rollbackSeconds });
      onEnd({ result });
    },
  });

  const error = apply.error ?? preview.error;
  const problem = error ? problemOf(error) : undefined;
  const failed = writes[problem?.step ?? 0];

  const onSignedIn = useEffectEvent(() => {
    if (problem?.code !== 'signed-out') return;
    if (!apply.isError) void preview.refetch();
    // A refusal at a later step also says what remains of the earlier ones, so it stays.
    else if (!problem.step) apply.reset();
  });
  useEffect(() => {
    const listener = (): void => onSignedIn();
    apiEvents.addEventListener('signed-in', listener);
    return () => apiEvents.removeEventListener('signed-in', listener);
  }, []);

  const nextRound = (next: Write[], found: string[] = []): void => {
    const all = [...(apply.isError ? [OVERTAKEN] : []), ...notes, ...found];
    apply.reset();
    setRound({ writes: next, notes: [...new Set(all)], lacking: [], round: round + 1 });
  };
  const send = (decision: Decision): void => {
    // A second Enter can come before the render that disables the button.
    if (sending.current) return;
    sending.current = true;
    apply.mutate(decision);
  };
  const close = (): void => {
    // If the draft says nothing that the manager does not already hold, there is nothing left to keep.
    const settled = preview.data?.changed === false && round > 0;
    if (!sending.current)
      onEnd(settled ? { result: { outcome: 'unchanged', notes: [], steps: [] } } : { problem, reason });
  };

  useBackCloses(close);

  return (
    <Modal
      opened
      title={title}
      size={760}
      classNames={{ content: classes.dialog, body: classes.frame }}
      zIndex={300}
      closeOnClickOutside={false}
      onClose={close}
    >
      {lacking.length > 0 ? (
        <LackingSecrets writes={writes} lacking={lacking} onGiven={nextRound} onCancel={close} />
      ) : problem?.code === 'conflict' && failed?.base ? (
        <div className={classes.conflict}>
          <Conflict
            write={failed}
            base={failed.base}
            onCancel={close}
            onReapply={(write, found) => nextRound(writes.with(problem.step ?? 0, write), found)}
          />
        </div>
      ) : (
        <ReviewForm
          key={round}
          request={{ ...request, writes, notes }}
          preview={preview}
          problem={problem}
          state={apply.status}
          reason={reason}
          options={options}
          onReason={setReason}
          onOptions={setOptions}
          onSend={send}
          onBack={close}
        />
      )}
    </Modal>
  );
}

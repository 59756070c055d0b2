import { Button, Modal, PasswordInput, Stack, Text, TextInput } from '@mantine/core';
import type { ChangeResult, Problem } from '@parapet/model/api';
import { parsePath, withValueAt } from '@parapet/model/schema/values';
import { useMutation, useQuery } from '@tanstack/react-query';
import { lazy, Suspense, useId, useState, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { invalidate } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { trackChange } from '~/api/tracked-changes.ts';
import { applyChange, previewChange, type Write } from '~/api/writes.ts';
import { reviewPanels } from '~/app/features.ts';

import { Notice, ProblemNotice, Sentences } from '../notice.tsx';
import { LoadingState } from '../states.tsx';
import { toast } from '../toast.tsx';
import { Conflict } from './conflict.tsx';
import { describeWriteErrors } from './describe-error.ts';
import { Differences } from './differences.tsx';
import classes from './review.module.css';
import type { ChangeOptions, ReviewEnding, ReviewRequest } from './review.tsx';

const panels = reviewPanels.map((load) => lazy(load));

function announce(title: string, { outcome, notes }: ChangeResult): void {
  void toast({
    title: outcome === 'pending' ? 'Started' : outcome === 'unchanged' ? 'Nothing to change' : 'Applied',
    message: [title, ...notes].join('. '),
    stays: notes.length > 0,
  });
}

function Failure({
  problem,
  write,
  sending,
}: {
  problem: Problem;
  write: Write | undefined;
  sending: boolean;
}): ReactNode {
  if (sending && problem.code === 'offline') {
    const detail =
      'The connection to Parapet broke, so the change may or may not have been sent. Go back and look before you try again.';
    return <ProblemNotice problem={{ ...problem, title: 'Outcome unknown', detail }} />;
  }
  if (!problem.errors || !write) return <ProblemNotice problem={problem} />;
  return (
    <Notice tone="bad" title={problem.title}>
      <Sentences items={describeWriteErrors(write, problem.errors)} />
    </Notice>
  );
}

export default function ReviewDialog({
  request,
  onEnd,
}: {
  request: ReviewRequest;
  onEnd(ending: ReviewEnding): void;
}): ReactNode {
  const session = useSession();
  const { managerId } = session;
  const { title, destroys, verb = destroys ? 'Delete' : 'Apply' } = request;
  const [{ writes, clashes, round }, setRound] = useState({
    writes: request.writes,
    clashes: new Array<string>(),
    round: 0,
  });
  const [reason, setReason] = useState('');
  const [options, setOptions] = useState<ChangeOptions>({});
  const [typedName, setTypedName] = useState('');
  const [secrets, setSecrets] = useState<Record<string, string>>({});

  const preview = useQuery({
    queryKey: ['preview', useId(), round],
    queryFn: () => previewChange(managerId, writes),
    gcTime: 0,
    staleTime: Infinity,
  });
  const steps = preview.data?.steps ?? [];
  const needed = steps.flatMap(({ secretsNeeded }, step) =>
    secretsNeeded.map((secret) => ({ ...secret, step, key: `${round} ${step} ${secret.path}` })),
  );

  const apply = useMutation({
    networkMode: 'always',
    gcTime: 0,
    async mutationFn() {
      const complete = needed.reduce(
        (all, { step, path, key }) =>
          withValueAt(all, [step, 'data', ...parsePath(path)], { isSet: true, value: secrets[key] }),
        writes,
      );
      // Writes are never optimistic: the dialog stays until the page behind it shows what the manager holds.
      return applyChange(
        managerId,
        complete,
        { ...options, reason: reason.trim() || undefined },
        preview.data?.slow ?? false,
      ).finally(refreshed);
    },
    onSuccess(result) {
      if (result.outcome === 'pending' && result.changeId) trackChange(session, result.changeId);
      announce(title, result);
      onEnd({ result });
    },
  });

  const error = apply.error ?? preview.error;
  const problem = error ? problemOf(error) : undefined;
  const failed = writes[problem?.step ?? 0];
  const warnings = [...(request.notes ?? []), ...clashes, ...new Set(steps.flatMap((step) => step.warnings))];
  const unsure = problem?.code === 'outcome-unknown' || (apply.isError && problem?.code === 'offline');
  const ready =
    preview.data?.changed &&
    !unsure &&
    needed.every(({ key }) => secrets[key]) &&
    (!destroys || typedName.trim() === destroys.name.trim());

  const close = (): void => {
    // If the draft says nothing that the manager does not already hold, there is nothing left to keep.
    const settled = preview.data?.changed === false && round > 0;
    if (!apply.isPending) onEnd(settled ? { result: { outcome: 'unchanged', notes: [], steps: [] } } : { problem });
  };

  return (
    <Modal
      opened
      title={title}
      size={760}
      classNames={{ content: classes.dialog }}
      zIndex={300}
      closeOnClickOutside={false}
      onClose={close}
    >
      {problem?.code === 'conflict' && failed?.base ? (
        <Conflict
          write={failed}
          base={failed.base}
          onCancel={close}
          onReapply={(write, found) => {
            apply.reset();
            setRound({
              writes: writes.with(problem.step ?? 0, write),
              clashes: [...clashes, ...found],
              round: round + 1,
            });
          }}
        />
      ) : (
        <form
          onSubmit={(event) => {
            event.preventDefault();
            if (ready && !apply.isPending) apply.mutate();
          }}
        >
          {/* The panels appear together with the buttons, which would otherwise move under the pointer. */}
          <Suspense fallback={<LoadingState />}>
            <Stack gap="sm" className={classes.body}>
              {destroys && <Notice tone="warn">{destroys.consequence}</Notice>}
              {warnings.length > 0 && (
                <Notice tone="warn" title="Before you go on">
                  <Sentences items={warnings} />
                </Notice>
              )}

              {preview.isPending && <LoadingState />}
              {preview.data?.changed === false && (
                <Text size="sm">This changes nothing, so there is nothing to send.</Text>
              )}
              {preview.data?.changed && <Differences label="Changes" differences={preview.data.differences} />}
              {preview.data?.changed &&
                panels.map((Panel, index) => (
                  <Panel key={index} writes={writes} preview={preview.data} options={options} setOptions={setOptions} />
                ))}

              {needed.length > 0 && (
                <Notice tone="accent" title="Enter these again">
                  The manager does not show them to Parapet, and this write would erase them.
                </Notice>
              )}
              {needed.map(({ key, label }) => (
                <PasswordInput
                  key={key}
                  label={label}
                  autoComplete="new-password"
                  value={secrets[key] ?? ''}
                  onChange={(event) => setSecrets({ ...secrets, [key]: event.currentTarget.value })}
                />
              ))}

              {preview.data?.changed && (
                <TextInput
                  label="Reason or ticket"
                  description="Kept with the change, for auditors."
                  maxLength={1000}
                  value={reason}
                  onChange={(event) => setReason(event.currentTarget.value)}
                />
              )}
              {preview.data?.changed && destroys && (
                <TextInput
                  label={`Type “${destroys.name}” to confirm`}
                  autoComplete="off"
                  value={typedName}
                  onChange={(event) => setTypedName(event.currentTarget.value)}
                />
              )}
              {preview.data?.slow && (
                <Notice tone="accent">This can take many minutes. It goes on even if you close the page.</Notice>
              )}
              {problem && <Failure problem={problem} write={failed} sending={apply.isError} />}

              <div className={classes.footer}>
                <Button variant="default" disabled={apply.isPending} onClick={close}>
                  Back
                </Button>
                {preview.isError && !problem?.errors ? (
                  <Button onClick={() => preview.refetch()}>Try again</Button>
                ) : (
                  <Button type="submit" color={destroys && 'red'} disabled={!ready} loading={apply.isPending}>
                    {verb}
                  </Button>
                )}
              </div>
            </Stack>
          </Suspense>
        </form>
      )}
    </Modal>
  );
}

/** Reads everything on the page again, without letting one slow panel hold the dialog open. */
async function refreshed(): Promise<void> {
  await Promise.race([invalidate(), new Promise((resolve) => setTimeout(resolve, 3000))]);
}

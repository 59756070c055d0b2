import { Button, Group, Loader, Text, TextInput } from '@mantine/core';
import type { Preview, Problem } from '@parapet/model/api';
import { looksLike } from '@parapet/model/typed/characters';
import type { MutationStatus, UseQueryResult } from '@tanstack/react-query';
import { OctagonAlert } from 'lucide-react';
import { lazy, Suspense, useState, type FormEvent, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';
import { reviewConsequence, reviewOptions } from '~/app/features.ts';

import { Notice, Sentences } from '../notice.tsx';
import { LoadingState } from '../states.tsx';
import { Differences, differencesOf } from './differences.tsx';
import { Headline } from './headline.tsx';
import { ReasonField } from './reason-field.tsx';
import { Refusal } from './refusal.tsx';
import classes from './review.module.css';
import type { ChangeOptions, ConsequenceState, ReviewRequest, TraceOffer } from './review.tsx';
import { SecretFields, withSecrets } from './secret-fields.tsx';
import { summaryOf } from './summary.ts';

const Consequence = reviewConsequence && lazy(reviewConsequence);
const Options = reviewOptions.map((load) => lazy(load));

export interface Decision {
  /** With the secrets that were asked for. */
  writes: Write[];
  trace: TraceOffer | undefined;
}

interface Props {
  request: ReviewRequest;
  preview: UseQueryResult<Preview>;
  problem: Problem | undefined;
  /** Of sending it. */
  state: MutationStatus;
  reason: string;
  options: ChangeOptions;
  onReason(reason: string): void;
  onOptions(options: ChangeOptions): void;
  onSend(decision: Decision): void;
  onBack(): void;
}

/** The consequence, the warnings and the difference scroll. What the decision needs stays below them, in view. */
export function ReviewForm({ request, preview, problem, state, reason, options, ...on }: Props): ReactNode {
  const { writes, destroys, verb = destroys ? 'Delete' : 'Apply' } = request;
  const [typedName, setTypedName] = useState('');
  const [secrets, setSecrets] = useState<string[]>([]);
  const [consequence, setConsequence] = useState<ConsequenceState>({ busy: Consequence !== undefined });
  const [impatient, setImpatient] = useState(false);

  const change = preview.data?.changed ? preview.data : undefined;
  const steps = change?.steps ?? [];
  const needed = steps.flatMap(({ secretsNeeded }, step) => secretsNeeded.map((secret) => ({ ...secret, step })));
  // Objects that are made for a rule are sent first, but would push the rule out of view.
  const mainFirst = [...steps.filter((_, at) => !writes[at]?.as), ...steps.filter((_, at) => writes[at]?.as)];
  // An action without input would only repeat the title.
  const differences = mainFirst.flatMap((step) =>
    differencesOf(step).filter(({ fields }) => step.operation !== 'run' || fields.length > 0),
  );
  const warnings = [...new Set([...(request.notes ?? []), ...steps.flatMap((step) => step.warnings)])];
  const lostAnswer = state === 'error' && problem?.code === 'offline';
  const waiting = change !== undefined && consequence.busy && !impatient;
  const ready =
    change !== undefined &&
    !waiting &&
    !lostAnswer &&
    problem?.code !== 'outcome-unknown' &&
    needed.every((_, index) => secrets[index]) &&
    (!destroys || looksLike(typedName, destroys.name));

  const submit = (event: FormEvent): void => {
    event.preventDefault();
    if (ready) on.onSend({ writes: withSecrets(writes, needed, secrets), trace: consequence.trace });
  };

  const loading = (
    <div className={classes.reading}>
      <LoadingState />
    </div>
  );
  if (preview.isPending) return loading;
  const summary = change && !destroys && summaryOf(change);
  const plainly = summary && <Headline tone="neutral">{summary}</Headline>;

  // The parts appear together with the buttons, which would otherwise move under the pointer.
  return (
    <Suspense fallback={loading}>
      <form className={classes.form} onSubmit={submit}>
        {(preview.data || warnings.length > 0) && (
          // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- a keyboard has to be able to scroll it
          <section className={classes.reading} aria-label="The change" tabIndex={0}>
            {change && destroys && (
              <Headline tone="bad" icon={OctagonAlert}>
                {destroys.consequence}
              </Headline>
            )}
            {change && Consequence ? (
              <Consequence writes={writes} onState={setConsequence}>
                {plainly}
              </Consequence>
            ) : (
              plainly
            )}
            {preview.data?.changed === false && (
              <Headline tone="neutral">This changes nothing, so there is nothing to send.</Headline>
            )}
            {warnings.length > 0 && (
              <Notice tone="warn" title="Before you go on">
                <Sentences items={warnings} />
              </Notice>
            )}
            {needed.length > 0 && (
              <SecretFields needed={needed} values={secrets} onChange={setSecrets}>
                The manager does not show them to Parapet, and this write would erase them.
              </SecretFields>
            )}
            {differences.length > 0 && <Differences label="Changes" differences={differences} />}
            {change?.slow && (
              <Notice tone="accent">This can take many minutes. It goes on even if you close the page.</Notice>
            )}
          </section>
        )}

        <div className={classes.decision}>
          {problem && <Refusal problem={problem} write={writes[problem.step ?? 0]} lostAnswer={lostAnswer} />}
          {change && (
            <Group gap="sm" align="flex-end" grow>
              <ReasonField value={reason} onChange={on.onReason} />
              {destroys && (
                <TextInput
                  label={`Type “${destroys.name}” to confirm`}
                  autoComplete="off"
                  value={typedName}
                  onChange={(event) => setTypedName(event.currentTarget.value)}
                />
              )}
            </Group>
          )}
          <div className={classes.actions}>
            {change &&
              Options.map((Option, index) => (
                <Option key={index} writes={writes} preview={change} options={options} setOptions={on.onOptions} />
              ))}
            <Group gap={6} ml="auto" wrap="nowrap">
              {waiting && (
                <>
                  <Loader size={12} />
                  <Text size="xs" c="dimmed">
                    Working out the impact
                  </Text>
                  <Button variant="subtle" size="compact-xs" mr={4} onClick={() => setImpatient(true)}>
                    Do not wait
                  </Button>
                </>
              )}
              <Button variant="default" disabled={state === 'pending'} onClick={on.onBack}>
                Back
              </Button>
              {preview.isError && !problem?.errors ? (
                <Button onClick={() => preview.refetch()}>Try again</Button>
              ) : (
                <Button type="submit" color={destroys && 'red'} disabled={!ready} loading={state === 'pending'}>
                  {verb}
                </Button>
              )}
            </Group>
          </div>
        </div>
      </form>
    </Suspense>
  );
}

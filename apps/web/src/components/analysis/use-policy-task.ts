import type { Answers, Requests, TaskName } from '@parapet/policy/tasks';
import { useEffect, useState } from 'react';

import { runPolicyTask } from './policy-runner.ts';

/** Edits that follow each other this closely are analysed once. */
const SETTLE_MILLISECONDS = 60;

export interface PolicyTask<Answer> {
  /** The answer to the current request, and never to an earlier one. */
  answer: Answer | undefined;
  /** The last answer to any request, for a view that would rather not flicker while `pending`. */
  latest: Answer | undefined;
  error: Error | undefined;
  pending: boolean;
}

interface Outcome<Name extends TaskName> {
  request: Requests[Name];
  answer?: Answers[Name];
  error?: Error;
}

/** Runs a task in a worker whenever `request` is a new object, so memoise it. Without a request, nothing runs. */
export function usePolicyTask<Name extends TaskName>(
  name: Name,
  request: Requests[Name] | undefined,
): PolicyTask<Answers[Name]> {
  const [outcome, setOutcome] = useState<Outcome<Name>>();

  useEffect(() => {
    if (!request) return undefined;
    const outdated = new AbortController();
    const settle = (result: Omit<Outcome<Name>, 'request'>): void => {
      if (!outdated.signal.aborted) setOutcome({ request, ...result });
    };
    const timer = setTimeout(() => {
      runPolicyTask(name, request, outdated.signal).then(
        (answer) => settle({ answer }),
        (error: unknown) => settle({ error: error instanceof Error ? error : new Error(String(error)) }),
      );
    }, SETTLE_MILLISECONDS);

    return () => {
      clearTimeout(timer);
      outdated.abort();
    };
  }, [name, request]);

  const current = outcome?.request === request ? outcome : undefined;
  return {
    answer: current?.answer,
    latest: outcome?.answer,
    error: current?.error,
    pending: Boolean(request && !current),
  };
}

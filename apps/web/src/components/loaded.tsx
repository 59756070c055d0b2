import { fromLocalTime } from '@parapet/model/clock';
import { fieldsOf } from '@parapet/model/schema/values';
import type { UseQueryResult } from '@tanstack/react-query';
import { createContext, use, useMemo, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';

import { formatTime } from './format.ts';
import { pageHoldsTyping } from './forms/held-typing.ts';
import { Notice } from './notice.tsx';
import { ErrorState, LoadingState } from './states.tsx';

interface Props<Result> {
  query: UseQueryResult<Result>;
  /** How many lines the placeholder has. */
  lines?: number;
  children(result: Result): ReactNode;
}

/** The notice that an enclosing read shows. It speaks for this one too, unless this one is much older. */
const Said = createContext<{ cause: string; at: number } | undefined>(undefined);
const SAME_AGE_MS = 60_000;

/** Gives a read its loading, error, not-offered and stale states. */
export function Loaded<Result>({ query, lines, children }: Props<Result>): ReactNode {
  const { data, error, refetch, dataUpdatedAt } = query;
  const problem = error && problemOf(error);
  const withdrawn = problem?.code === 'forbidden' || (problem?.code === 'not-found' && !pageHoldsTyping());

  const { stale, fetchedAt } = fieldsOf(data);
  const cause =
    problem?.code === 'unavailable'
      ? problem.detail.replace(/\.$/, '')
      : problem && problem.code !== 'signed-out'
        ? problem.title
        : stale === true && 'The manager is not answering';
  const at = typeof fetchedAt === 'string' ? Date.parse(fetchedAt) : fromLocalTime(dataUpdatedAt);
  const said = use(Said);
  const news = cause && !(said?.cause === cause && said.at - at < SAME_AGE_MS) && cause;
  const own = useMemo(() => news && { cause: news, at }, [news, at]);

  if (error && (data === undefined || withdrawn)) return <ErrorState error={error} onRetry={refetch} />;
  if (data === undefined) return <LoadingState lines={lines} />;

  return (
    <Said value={own || said}>
      {own && (
        <Notice tone="warn">
          {own.cause}. This is how it was on {formatTime(at)}.
        </Notice>
      )}
      {children(data)}
    </Said>
  );
}

import { fromLocalTime } from '@parapet/model/clock';
import { fieldsOf } from '@parapet/model/schema/values';
import type { UseQueryResult } from '@tanstack/react-query';
import type { ReactNode } from 'react';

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

/** Gives a read its loading, error, not-offered and stale states. */
export function Loaded<Result>({ query, lines, children }: Props<Result>): ReactNode {
  const { data, error, refetch, dataUpdatedAt } = query;
  const problem = error && problemOf(error);
  const withdrawn = problem?.code === 'forbidden' || (problem?.code === 'not-found' && !pageHoldsTyping());

  if (error && (data === undefined || withdrawn)) return <ErrorState error={error} onRetry={refetch} />;
  if (data === undefined) return <LoadingState lines={lines} />;

  const { stale, fetchedAt } = fieldsOf(data);
  const cause =
    problem?.code === 'unavailable'
      ? problem.detail.replace(/\.$/, '')
      : problem && problem.code !== 'signed-out'
        ? problem.title
        : stale === true && 'The manager is not answering';

  return (
    <>
      {cause && (
        <Notice tone="warn">
          {cause}. This is how it was on{' '}
          {formatTime(typeof fetchedAt === 'string' ? fetchedAt : fromLocalTime(dataUpdatedAt))}.
        </Notice>
      )}
      {children(data)}
    </>
  );
}

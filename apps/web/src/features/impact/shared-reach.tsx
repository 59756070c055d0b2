import { Group, Progress, Text } from '@mantine/core';
import { AFFECTED_FIREWALLS_ROUTE, type AffectedFirewalls } from '@parapet/model/resources/impact/affected-firewalls';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useId, type ReactNode } from 'react';

import { managerUrl, problemOf } from '~/api/request.ts';
import { fetchRead, type Read } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { countOf, formatNumber, formatRelative } from '~/components/format.ts';
import { Notice } from '~/components/notice.tsx';
import { useNow } from '~/components/use-now.ts';

import classes from './impact.module.css';

const WHILE_READING_MS = 700;
/** The first answer may be from earlier readings, which the sweep renews for as long as it is asked. */
const WHEN_COMPLETE_MS = 5000;

type ReachQuery = UseQueryResult<Read<AffectedFirewalls>>;

/** The firewalls that use any of these objects, which fill in as the BFF reads them. */
export function useAffectedFirewalls(objectIds: readonly string[]): ReachQuery {
  const search = new URLSearchParams({ objects: objectIds.join() });
  const url = managerUrl(useSession().managerId, `${AFFECTED_FIREWALLS_ROUTE}?${search.toString()}`);
  return useQuery({
    queryKey: ['affected firewalls', useId(), url],
    queryFn: ({ signal }) => fetchRead<AffectedFirewalls>(url, { signal }),
    enabled: objectIds.length > 0,
    gcTime: 0,
    staleTime: Infinity,
    refetchInterval: ({ state: { data: last } }) =>
      last && last.data.read < last.data.total ? WHILE_READING_MS : WHEN_COMPLETE_MS,
  });
}

/** How many firewalls use a shared object, and of which that is not known. */
export function SharedReach({ query: { data: last, error } }: { query: ReachQuery }): ReactNode {
  const now = useNow(10_000);
  if (error) {
    return (
      <Notice tone="warn" title="Not every firewall that uses this could be found">
        {problemOf(error).detail}
      </Notice>
    );
  }
  if (!last) return <Text size="sm">Looking for the firewalls that use this…</Text>;

  const { total, read, scoped, affected, unchecked } = last.data;
  const reading = read < total;
  const aged = now - Date.parse(last.fetchedAt) > 60_000;

  return (
    <>
      <Group gap="sm" className="figure">
        <Text size="sm" flex={1}>
          {!reading && <b>Used by {countOf(affected.length, 'firewall')}. </b>}
          {formatNumber(Math.max(0, read - unchecked.length))} of {formatNumber(total)} checked
          {aged && `, the earliest ${formatRelative(last.fetchedAt, now)}`}.
          {scoped && ' Firewalls outside your scope are not checked, and may use it too.'}
        </Text>
        {reading && <Progress w={120} value={Math.floor((100 * read) / total)} aria-label="Firewalls checked" />}
      </Group>
      {unchecked.length > 0 && (
        <Notice tone="warn">
          <details className={classes.unchecked}>
            <summary>{countOf(unchecked.length, 'firewall')} could not be checked, and may use it too.</summary>
            {[...new Set(unchecked.map(({ problem }) => problem))].map((cause) => (
              <div key={cause}>
                <b>{unchecked.flatMap(({ name, problem }) => (problem === cause ? name : [])).join(', ')}</b>: {cause}
              </div>
            ))}
          </details>
        </Notice>
      )}
    </>
  );
}

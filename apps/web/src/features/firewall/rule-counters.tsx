import { Skeleton } from '@mantine/core';
import { edgeFirewall, ruleStatistics } from '@parapet/model/resources/firewall/firewall';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { fetchRead, resourceUrl, useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { None } from '~/components/facts.tsx';
import { countOf, formatBytes, formatShort } from '~/components/format.ts';
import { useWhenSettled } from '~/components/use-when-settled.ts';

const POLL_MS = 60_000;

/** The manager gives counters one rule at a time, so only the rows in view ask. */
export function Counters({ edgeId, ruleId }: { edgeId: string; ruleId: string }): ReactNode {
  const url = resourceUrl(useSession().managerId, ruleStatistics, { edgeId, ruleId });
  const firewall = useResource(edgeFirewall, { edgeId }, { enabled: false });
  const exists = useMemo(
    () => firewall.data?.data.firewallRules.some(({ id }) => id === ruleId) ?? false,
    [firewall.data, ruleId],
  );

  // A write deletes rules and renumbers the generated ones. So counters follow the firewall's read and not the write.
  const { data, error } = useQuery({
    queryKey: ['counters', url, firewall.data?.etag],
    queryFn: ({ signal }) => fetchRead<ReturnType<typeof ruleStatistics.schema.parse>>(url, { signal }),
    enabled: useWhenSettled() && exists && !firewall.isFetching,
    staleTime: POLL_MS,
    refetchInterval: POLL_MS,
    placeholderData: keepPreviousData,
  });

  if (!exists) return <None />;
  if (!data)
    return error ? (
      <span className="muted" title={problemOf(error).detail}>
        n/a
      </span>
    ) : (
      <Skeleton height={12} width={40} ml="auto" animate={false} />
    );

  const { connectionCount = 0, packetCount = 0, byteCount = 0 } = data.data;
  return (
    <span
      className={connectionCount === 0 ? 'muted' : undefined}
      title={`${countOf(connectionCount, 'connection')}, ${countOf(packetCount, 'packet')}, ${formatBytes(byteCount)}`}
    >
      {formatShort(connectionCount)}
    </span>
  );
}

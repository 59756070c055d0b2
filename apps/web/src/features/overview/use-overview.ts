import type { Overview } from '@parapet/model/monitoring';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { withListedEdges } from '@parapet/model/resources/overview/fleet-figures';
import type { UseQueryResult } from '@tanstack/react-query';

import { managerUrl } from '~/api/request.ts';
import { useRead, useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { useNow } from '~/components/use-now.ts';

const POLL_MS = 10_000;

export interface Fleet {
  state: Overview;
  /** Counted from the manager's last answer, on the BFF's clock, by which figures are dated. */
  now: number;
  /** Whether the manager and the BFF both answer. */
  live: boolean;
}

/** The fleet as collected, or without a service account as the manager lists it. `query` is the read that it rests on. */
export function useOverview(): { fleet: Fleet | undefined; query: UseQueryResult<unknown> } {
  const overview = useRead<Overview>(managerUrl(useSession().managerId, '/overview'), [], { poll: POLL_MS });
  const collected = overview.data?.data;
  const alone = collected?.collector.state === 'no-service-account';
  const list = useResource(edgeList, {}, { enabled: alone, poll: POLL_MS });
  const ticking = useNow(5000);

  const query = alone ? list : overview;
  if (!overview.data || !collected || !query.data) return { fleet: undefined, query };

  const listed = alone && list.data;
  const state = listed
    ? { ...withListedEdges(collected, listed.data, Date.parse(listed.fetchedAt)), alerts: [] }
    : collected;
  const now = Math.max(ticking, Date.parse(overview.data.fetchedAt));
  const cutOff = collected.collector.state === 'unreachable' || collected.collector.state === 'password-refused';
  return { fleet: { state, now, live: !query.error && !query.data.stale && !cutOff }, query };
}

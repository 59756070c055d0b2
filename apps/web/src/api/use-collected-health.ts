import type { Health } from '@parapet/model/monitoring';
import type { EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { useMemo } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

const POLL_MS = 10_000;

/** The edges, with the collector's word on the health of those for which the manager's list has none. */
export function useCollectedHealth(edges: EdgeSummary[] | undefined): EdgeSummary[] {
  const lacking = edges?.some(({ edgeStatus }) => !edgeStatus) ?? false;
  const url = managerUrl(useSession().managerId, '/fleet/health');
  const { data, isError } = useRead<Record<string, Health>>(url, [], { enabled: lacking, poll: POLL_MS });
  const health = isError ? undefined : data?.data;

  return useMemo(
    () => edges?.map((edge) => (edge.edgeStatus ? edge : { ...edge, edgeStatus: health?.[edge.id] })) ?? [],
    [edges, health],
  );
}

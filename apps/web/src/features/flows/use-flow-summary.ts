import type { FlowSummary } from '@parapet/model/resources/flows/flow-summary';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';
import { useRef } from 'react';

import { managerUrl } from '~/api/request.ts';
import { fetchRead, type Read } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { useSearchValues } from '~/components/location.ts';

const PROGRESS_POLL_MS = 150;

export const FLOW_FILTERS = ['source', 'destination', 'service'] as const;

/** The summary that the address asks for. It is polled while the BFF reads, and then stays still until `refresh`. */
export function useFlowSummary(contextId: string): { query: UseQueryResult<Read<FlowSummary>>; refresh(): void } {
  const { managerId } = useSession();
  const search = useSearchValues();
  const wantsFresh = useRef(false);

  const pairs = ['flowType', 'minutes', 'from', 'to', 'verdict', ...FLOW_FILTERS].flatMap((name) =>
    search[name] ? [[name, search[name]]] : [],
  );
  const url = managerUrl(
    managerId,
    `/flows/${encodeURIComponent(contextId)}?${new URLSearchParams([...pairs, ['progress', 'true']]).toString()}`,
  );

  const query = useQuery({
    queryKey: ['flows', url],
    queryFn({ signal }) {
      const fresh = wantsFresh.current;
      wantsFresh.current = false;
      return fetchRead<FlowSummary>(url, { signal, fresh });
    },
    refetchInterval: ({ state }) => (state.data?.data.done === false && !state.error ? PROGRESS_POLL_MS : false),
    refetchIntervalInBackground: true,
    refetchOnWindowFocus: false,
    retry: false,
    gcTime: 30_000,
  });

  return {
    query,
    refresh() {
      wantsFresh.current = true;
      void query.refetch();
    },
  };
}

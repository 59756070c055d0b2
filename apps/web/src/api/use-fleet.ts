import type { Fleet, FleetView } from '@parapet/model/resources/fleet/fleet-view';
import { useQuery, type UseQueryResult } from '@tanstack/react-query';

import { managerUrl } from './request.ts';
import { fetchRead, type Read } from './resources.ts';
import { useSession } from './session.ts';

const WHILE_READING_MS = 1000;
/** Asking is what keeps the BFF's sweep going, and it stops 15 seconds after the last request. */
const WHEN_COMPLETE_MS = 5000;

export interface FleetRead<Row, Data = Fleet<Row>> {
  query: UseQueryResult<Read<Data>>;
  /** Has every edge read again. */
  readAgain(): Promise<void>;
}

/** A view of every edge, which fills in as the BFF reads them. */
export function useFleet<Row, Data extends Fleet<Row> = Fleet<Row>>({
  route,
}: Pick<FleetView<unknown, Row>, 'route' | 'row'>): FleetRead<Row, Data> {
  const url = managerUrl(useSession().managerId, route);
  const query = useQuery({
    queryKey: ['read', url, 'any'],
    queryFn: ({ signal }) => fetchRead<Data>(url, { signal }),
    refetchInterval: ({ state: { data: last, error } }) =>
      !error && last && last.data.read < last.data.total ? WHILE_READING_MS : WHEN_COMPLETE_MS,
  });

  return {
    query,
    async readAgain() {
      // Whatever stops this request stops the next one too, which reports it.
      await fetchRead(url, { fresh: true }).catch(() => undefined);
      await query.refetch();
    },
  };
}

import { useDebouncedValue } from '@mantine/hooks';
import { SEARCH_ROUTE, USES_ROUTE, type Found } from '@parapet/model/resources/search/search';
import { keepPreviousData, useQuery, type UseQueryResult } from '@tanstack/react-query';

import { managerUrl } from '~/api/request.ts';
import { fetchRead, type Read } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

const TYPING_MS = 150;
const WHILE_INDEXING_MS = 1000;
const WHEN_COMPLETE_MS = 30_000;

export type FoundQuery = UseQueryResult<Read<Found>>;

function useFound(route: string): FoundQuery {
  const url = managerUrl(useSession().managerId, route);
  return useQuery({
    queryKey: ['read', url, 'any'],
    queryFn: ({ signal }) => fetchRead<Found>(url, { signal }),
    placeholderData: keepPreviousData,
    refetchInterval: ({ state: { data: last, error } }) =>
      !error && last?.data.coverage.indexing ? WHILE_INDEXING_MS : WHEN_COMPLETE_MS,
  });
}

/** Even an empty text is asked for, which starts the indexing. `behind` says that the results are for an earlier text. */
export function useFleetSearch(text: string, limit: number): { query: FoundQuery; behind: boolean } {
  const [q] = useDebouncedValue(text.trim(), TYPING_MS);
  const query = useFound(`${SEARCH_ROUTE}?${new URLSearchParams({ q, limit: String(limit) }).toString()}`);
  return { query, behind: q !== text.trim() || query.isPlaceholderData || query.isPending };
}

export function useUses(objectId: string, limit: number): FoundQuery {
  return useFound(`${USES_ROUTE.replace('{objectId}', encodeURIComponent(objectId))}?limit=${limit}`);
}

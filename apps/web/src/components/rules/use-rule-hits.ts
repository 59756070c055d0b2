import { scopesOf } from '@parapet/model/resource';
import { ruleHits, type RuleHits } from '@parapet/model/resources/findings/rule-hits';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';

import { fetchRead, readKey, resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

import { formatNumber } from '../format.ts';

const POLL_MS = 300_000;

export interface CountedHits {
  hits: RuleHits['hits'] | undefined;
  /** What was left out. */
  note: string | undefined;
  /** Present while some rules have not been asked for. */
  checkAll: (() => void) | undefined;
}

/** The counters of an edge's first rules. Each costs a call to the appliance, so the rest are read only on request. */
export function useRuleHits(edgeId: string): CountedHits {
  const { managerId } = useSession();
  const [allOf, setAllOf] = useState<string>();
  const all = allOf === edgeId;
  const urlOf = (from: number): string =>
    resourceUrl(managerId, ruleHits, { edgeId, from: from ? String(from) : undefined });

  const { data, isError, isFetching, hasNextPage, fetchNextPage } = useInfiniteQuery({
    queryKey: readKey(urlOf(0), scopesOf(ruleHits, { edgeId })),
    queryFn: async ({ pageParam, signal }) => (await fetchRead<RuleHits>(urlOf(pageParam), { signal })).data,
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
    // Nobody pays again for every rule just by leaving the page open, or by coming back to it.
    refetchInterval: all ? false : POLL_MS,
    refetchOnWindowFocus: !all,
    gcTime: 0,
  });

  const pages = data?.pages;
  useEffect(() => {
    if (all && pages && hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [all, pages, hasNextPage, isFetching, isError, fetchNextPage]);

  const hits = useMemo(() => pages && Object.fromEntries(pages.flatMap((page) => Object.entries(page.hits))), [pages]);
  const { next, total = 0, note } = pages?.at(-1) ?? {};
  if (isError) return { hits, note: 'Not all hits could be checked.', checkAll: undefined };
  if (next === undefined) return { hits, note, checkAll: undefined };
  return all
    ? { hits, note: `Checking hits: ${formatNumber(next)} of ${formatNumber(total)} rules…`, checkAll: undefined }
    : { hits, note, checkAll: () => setAllOf(edgeId) };
}

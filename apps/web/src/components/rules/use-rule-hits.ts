import { ruleHits, type RuleHits } from '@parapet/model/resources/findings/rule-hits';
import { edgeFirewall } from '@parapet/model/resources/firewall/firewall';
import type { Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { sameValue } from '@parapet/model/schema/values';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useEffect, useMemo, useState } from 'react';

import { fetchRead, resourceUrl, useResource, type Read } from '~/api/resources.ts';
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

/** The counters of a rule that has changed say nothing about what it has become. */
export function hitsOfUnchanged(hits: RuleHits['hits'], changed: Firewall, counted: Firewall): RuleHits['hits'] {
  const [now, before] = [changed, counted].map(
    ({ firewallRules }) => new Map(firewallRules.map((rule) => [rule.id, rule])),
  );
  return Object.fromEntries(Object.entries(hits).filter(([id]) => sameValue(now?.get(id), before?.get(id))));
}

/** The counters of an edge's first rules. Each costs a call to the appliance, so the rest are read only on request. */
export function useRuleHits(edgeId: string): CountedHits {
  const { managerId } = useSession();
  const firewall = useResource(edgeFirewall, { edgeId }, { enabled: false }).data;
  const first = useResource(ruleHits, { edgeId }, { poll: POLL_MS });
  const [asked, setAsked] = useState<{ edgeId: string; firewall: Read<Firewall> }>();
  const checked = asked?.edgeId === edgeId ? asked.firewall : undefined;

  // Not among the reads that a write or time outdates: nobody pays for every rule again without asking.
  const { data, isError, isFetching, hasNextPage, fetchNextPage, refetch } = useInfiniteQuery({
    queryKey: ['all hits', managerId, edgeId, checked?.etag],
    async queryFn({ pageParam, signal }) {
      const url = resourceUrl(managerId, ruleHits, { edgeId, from: pageParam ? String(pageParam) : undefined });
      return (await fetchRead<RuleHits>(url, { signal })).data;
    },
    initialPageParam: 0,
    getNextPageParam: ({ next }) => next,
    enabled: checked !== undefined,
    staleTime: Infinity,
    gcTime: 0,
  });

  const pages = data?.pages;
  useEffect(() => {
    if (pages && hasNextPage && !isFetching && !isError) void fetchNextPage();
  }, [pages, hasNextPage, isFetching, isError, fetchNextPage]);

  const newest = first.data?.data;
  const hits = useMemo(() => {
    if (!pages || !checked || !firewall) return newest?.hits;
    const all = Object.fromEntries(pages.flatMap((page) => Object.entries(page.hits)));
    return { ...hitsOfUnchanged(all, firewall.data, checked.data), ...newest?.hits };
  }, [pages, checked, firewall, newest]);

  const checkAll = newest?.next === undefined ? undefined : () => setAsked(firewall && { edgeId, firewall });
  if (first.isError || isError) {
    return { hits, note: 'Not all hits could be checked.', checkAll: isError ? () => void refetch() : undefined };
  }
  if (!checked || !checkAll) return { hits, note: newest?.note, checkAll };
  if (checked.etag !== firewall?.etag) {
    return { hits, note: 'The hits of later rules were checked before the last change.', checkAll };
  }

  const { next, total = 0, note } = pages?.at(-1) ?? newest ?? {};
  const progress = next === undefined ? note : `Checking hits: ${formatNumber(next)} of ${formatNumber(total)} rules…`;
  return { hits, note: progress, checkAll: undefined };
}

import { edge, settingOf } from '@parapet/model/resources/edges/edge';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import type { FirewallContext } from '@parapet/model/resources/firewall/firewall';
import { firewallSchema, type Firewall } from '@parapet/model/resources/firewall/firewall-schema';
import { edgeNat } from '@parapet/model/resources/nat/nat';
import type { Nat } from '@parapet/model/resources/nat/nat-schema';
import { blank } from '@parapet/model/schema/complete';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import type { AnalysisRequest } from '@parapet/policy/analyse';
import type { Finding } from '@parapet/policy/findings';
import { bySeverity } from '@parapet/policy/severity';
import { useMemo } from 'react';

import { useResource } from '~/api/resources.ts';

import { usePolicyTask } from '../analysis/use-policy-task.ts';
import { useDraft, type Draft } from './use-draft.ts';
import { hitsOfUnchanged, useRuleHits, type CountedHits } from './use-rule-hits.ts';

export interface RuleFindings extends Partial<Omit<CountedHits, 'hits'>> {
  firewall: FirewallRef;
  drafted: boolean;
  /** By rule id, most severe first. While `pending`, they are those from before the last edit. */
  byRule: ReadonlyMap<string | undefined, Finding[]>;
  pending: boolean;
  /** Why there are none to show. */
  failure: { title: string; message: string } | undefined;
}

/** Analyses rules in the page's worker whenever `request` is a new object. Without one, it is waiting for data. */
export function useRuleFindings(
  firewall: FirewallRef,
  request: AnalysisRequest | undefined,
  drafted: boolean,
  table: 'firewall' | 'nat' = 'firewall',
): RuleFindings {
  const { latest, error, pending } = usePolicyTask('analyse', request);
  const byRule = useMemo(() => {
    const grouped = new Map<string | undefined, Finding[]>();
    for (const found of latest?.status === 'complete' ? latest.findings.toSorted(bySeverity) : []) {
      if (table === (found.translates ? 'nat' : 'firewall'))
        grouped.set(found.ruleId, [...(grouped.get(found.ruleId) ?? []), found]);
    }
    return grouped;
  }, [latest, table]);

  const failure = error
    ? { title: 'The rules could not be analysed', message: error.message }
    : latest?.status === 'too-complex'
      ? { title: 'Too complex, so no rule has been checked', message: latest.message }
      : undefined;
  return { firewall, drafted, byRule, pending: pending || !request, failure };
}

/** The findings of an edge's firewall rules, with the drafts of both the firewall and NAT. */
export function useEdgeFindings(edgeId: string, draft: Draft<Firewall>, context: FirewallContext): RuleFindings {
  const params = { edgeId };
  const publishedNat = useResource(edgeNat, params);
  const natDraft = useDraft(edgeNat, params, publishedNat.data);
  const { hits, note, checkAll } = useRuleHits(edgeId);

  const { data: firewall, base } = draft;
  const { objects, vnics } = context;
  const nat = natDraft?.data;
  const ready = nat !== undefined || publishedNat.isError;
  const request = useMemo(
    () =>
      ready
        ? { policy: edgePolicy({ firewall, objects, vnics, nat }), hits: hits && hitsOfUnchanged(hits, firewall, base) }
        : undefined,
    [ready, firewall, base, objects, vnics, nat, hits],
  );

  const findings = useRuleFindings({ kind: 'edge', id: edgeId }, request, Boolean(draft.write ?? natDraft?.write));
  return { ...findings, note, checkAll };
}

/** What NAT rules do to each other depends on no firewall rule, so they are analysed without any. */
const NO_FIREWALL = {
  firewall: blank(firewallSchema),
  objects: { ipSets: [], services: [], serviceGroups: [], complete: true },
};

/** The findings of an edge's NAT draft. */
export function useNatFindings(edgeId: string, { data: nat, write }: Draft<Nat>): RuleFindings {
  const detail = useResource(edge, { edgeId }).data?.data;
  const request = useMemo(
    () => detail && { policy: edgePolicy({ ...NO_FIREWALL, ...settingOf(detail), nat }) },
    [detail, nat],
  );
  return useRuleFindings({ kind: 'edge', id: edgeId }, request, write !== undefined, 'nat');
}

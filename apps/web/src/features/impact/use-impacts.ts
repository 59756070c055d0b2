import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import type { Impact } from '@parapet/policy/impact';
import { useEffect, useState } from 'react';

import { problemOf } from '~/api/request.ts';
import { readerFor } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Write } from '~/api/writes.ts';
import { runPolicyTask } from '~/components/analysis/policy-runner.ts';

import { policyChange } from './policy-change.ts';

export interface Outcome {
  name?: string;
  caveat?: string | undefined;
  impact: Impact | { status: 'failed'; message: string };
}

/** Compares firewalls one after another, in the page's worker, until the dialog closes. Outcomes are by firewall id. */
export function useImpacts(firewalls: readonly FirewallRef[], writes: readonly Write[]): ReadonlyMap<string, Outcome> {
  const { managerId } = useSession();
  const [outcomes, setOutcomes] = useState(new Map<string, Outcome>());
  const { kind, id } = firewalls.find((firewall) => !outcomes.has(firewall.id)) ?? {};

  useEffect(() => {
    if (!kind || !id) return undefined;
    const closed = new AbortController();
    const compare = async (): Promise<Outcome> => {
      const { name, caveat, ...request } = await policyChange(readerFor(managerId), { kind, id }, writes);
      return { name, caveat, impact: await runPolicyTask('impact', request, closed.signal) };
    };
    const keep = (outcome: Outcome): void => {
      if (!closed.signal.aborted) setOutcomes((old) => new Map(old).set(id, outcome));
    };

    compare().then(keep, (error: unknown) => keep({ impact: { status: 'failed', message: problemOf(error).detail } }));
    return () => closed.abort();
  }, [managerId, kind, id, writes]);

  return outcomes;
}

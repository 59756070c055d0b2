import type { Params, Readable, Reader } from '@parapet/model/resource';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { consequencesOf, type Consequence } from '@parapet/policy/consequence';
import type { Impact } from '@parapet/policy/impact';
import { useEffect, useState } from 'react';

import { problemOf } from '~/api/request.ts';
import { fetchRead, resourceUrl } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import type { Write } from '~/api/writes.ts';
import { runPolicyTask } from '~/components/analysis/policy-runner.ts';

import { policyChange } from './policy-change.ts';
import { stillInUse } from './still-in-use.ts';

export interface Outcome {
  firewall: FirewallRef;
  name: string;
  consequences: Consequence[];
  caveat?: string | undefined;
  layer2?: boolean | undefined;
  /** What the manager is going to refuse has no impact. */
  impact: Impact | { status: 'failed' | 'refused'; message: string };
}

/** What is served from before an outage is good enough to look at, but not to prove anything by. */
function currentReader(managerId: string, signal: AbortSignal): Reader {
  return async <Data>(resource: Readable<Data>, params: Params = {}) => {
    const { data, stale } = await fetchRead<Data>(resourceUrl(managerId, resource, params), { signal });
    if (stale) throw new Error(`The manager did not answer for ${resource.title}.`);
    return data;
  };
}

/** Compares firewalls one after another, in the page's worker, until the dialog closes. Outcomes are by firewall id. */
export function useImpacts(
  firewalls: readonly (FirewallRef & { name?: string })[],
  writes: readonly Write[],
): ReadonlyMap<string, Outcome> {
  const { managerId } = useSession();
  const [outcomes, setOutcomes] = useState(new Map<string, Outcome>());
  const { kind, id, name: listedName } = firewalls.find((firewall) => !outcomes.has(firewall.id)) ?? {};

  useEffect(() => {
    if (!kind || !id) return undefined;
    const closed = new AbortController();
    const firewall = { kind, id };
    const compare = async (): Promise<Outcome> => {
      const { name, caveat, layer2, ...request } = await policyChange(
        currentReader(managerId, closed.signal),
        firewall,
        writes,
      );
      const impact = await runPolicyTask('impact', request, closed.signal);
      const message = impact.status === 'complete' && stillInUse(request.before, impact.introduced);
      if (message) return { firewall, name, consequences: [], impact: { status: 'refused', message } };

      return {
        firewall,
        name,
        caveat,
        layer2,
        impact,
        consequences: impact.status === 'complete' ? consequencesOf(impact) : [],
      };
    };
    const keep = (outcome: Outcome): void => {
      if (!closed.signal.aborted) setOutcomes((old) => new Map(old).set(id, outcome));
    };

    compare().then(keep, (error: unknown) =>
      keep({
        firewall,
        name: listedName ?? id,
        consequences: [],
        impact: { status: 'failed', message: problemOf(error).detail },
      }),
    );
    return () => closed.abort();
  }, [managerId, kind, id, listedName, writes]);

  return outcomes;
}

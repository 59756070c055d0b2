import { Button } from '@mantine/core';
import { useEffect, useState, type ReactNode } from 'react';

import { formatNumber } from '~/components/format.ts';
import { Headline } from '~/components/review/headline.tsx';
import type { ConsequenceProps } from '~/components/review/review.tsx';

import { FirewallImpact } from './firewall-impact.tsx';
import classes from './impact.module.css';
import { ManyFirewalls } from './many-firewalls.tsx';
import { reachOf } from './policy-change.ts';
import { SharedReach, useAffectedFirewalls } from './shared-reach.tsx';
import { useImpacts } from './use-impacts.ts';

/** Comparing one firewall takes about six calls to the manager, so past this many it waits to be asked. */
const COMPARED_AT_A_TIME = 50;

/** What the writes under review do to traffic and findings. */
export default function ChangeImpact({ writes, onState, children }: ConsequenceProps): ReactNode {
  const { firewalls: written, sharedIds } = reachOf(writes);
  const reach = useAffectedFirewalls(sharedIds);
  const [limit, setLimit] = useState(COMPARED_AT_A_TIME);

  const found = reach.data?.data;
  const using = found?.affected.filter(({ id }) => !written.some((own) => own.id === id)) ?? [];
  const firewalls = [...written, ...using];
  const compared = firewalls.slice(0, limit);
  const outcomes = useImpacts(compared, writes);

  const shared = sharedIds.length > 0;
  const searching = shared && !reach.isError && (!found || found.read < found.total);
  const busy = searching || compared.some(({ id }) => !outcomes.has(id));

  const traced = firewalls.find(({ id }) => outcomes.get(id)?.consequences.length) ?? written[0];
  const { kind, id } = traced ?? {};
  const packet = outcomes.get(id ?? '')?.consequences[0]?.example;
  useEffect(
    () => onState({ busy, trace: kind && id ? { firewall: { kind, id }, packet } : undefined }),
    [onState, busy, kind, id, packet],
  );

  if (!shared && written.length === 0) return children;
  // The title names a firewall that is written, so its sentences can stand alone.
  const single = written.length === 1 && using.length === 0 && !searching;
  const [only] = single ? outcomes.values() : [];

  return (
    <section className={classes.panel} aria-label="Impact" aria-busy={busy} data-grows>
      {only?.consequences.length === 0 && only.impact.status === 'complete' && children}
      {only ? (
        <FirewallImpact outcome={only} />
      ) : single ? (
        <Headline tone="neutral">Working out what this does to traffic…</Headline>
      ) : (
        <ManyFirewalls
          outcomes={[...outcomes.values()]}
          busy={busy}
          whole={!reach.isError && !found?.scoped && !found?.unchecked.length && firewalls.length <= limit}
        />
      )}
      {shared && <SharedReach query={reach} />}
      {firewalls.length > limit && (
        <Button variant="default" mr="auto" onClick={() => setLimit(limit + COMPARED_AT_A_TIME)}>
          Compare more ({formatNumber(firewalls.length - limit)} left)
        </Button>
      )}
    </section>
  );
}

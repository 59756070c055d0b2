import { Button, Group, Loader, Text } from '@mantine/core';
import type { FirewallRef } from '@parapet/model/resources/findings/firewalls';
import { ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import type { Write } from '~/api/writes.ts';
import { formatNumber } from '~/components/format.ts';

import { FirewallImpact, ImpactMarks } from './firewall-impact.tsx';
import classes from './impact.module.css';
import { reachOf } from './policy-change.ts';
import { SharedReach, useAffectedFirewalls } from './shared-reach.tsx';
import { useImpacts, type Outcome } from './use-impacts.ts';

/** Comparing one firewall takes about six calls to the manager, so past this many it waits to be asked. */
const COMPARED_AT_A_TIME = 50;

interface LineProps {
  firewall: FirewallRef & { name?: string };
  outcome: Outcome | undefined;
  waiting: string;
}

function FirewallLine({ firewall: { kind, id, name }, outcome, waiting }: LineProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <details className={classes.firewall} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <ChevronRight size={14} />
        <span className={classes.name}>
          {name ?? outcome?.name ?? id} {kind === 'app' && <span className="muted">App firewall</span>}
        </span>
        {outcome ? <ImpactMarks outcome={outcome} /> : <span className="muted">{waiting}</span>}
      </summary>
      {open && outcome && (
        <div className={classes.detail}>
          <FirewallImpact outcome={outcome} />
        </div>
      )}
    </details>
  );
}

/** What the writes under review do to traffic and findings. It only informs: the dialog never waits for it. */
export default function ChangeImpact({ writes }: { writes: readonly Write[] }): ReactNode {
  const { firewalls: written, sharedIds } = reachOf(writes);
  const reach = useAffectedFirewalls(sharedIds);
  const [limit, setLimit] = useState(COMPARED_AT_A_TIME);

  const using = reach.data?.data.affected.filter(({ id }) => !written.some((own) => own.id === id)) ?? [];
  const firewalls = [...written, ...using];
  const compared = firewalls.slice(0, limit);
  const outcomes = useImpacts(compared, writes);

  const shared = sharedIds.length > 0;
  if (!shared && written.length === 0) return null;
  const single = !shared && written.length === 1;
  const [only] = single ? outcomes.values() : [];
  const busy = compared.some(({ id }) => !outcomes.has(id));

  return (
    <section className={classes.panel} aria-label="Impact" aria-busy={busy} data-grows>
      <Group justify="space-between" gap="xs" mih={22}>
        <Text fw={600}>Impact</Text>
        {only && <ImpactMarks outcome={only} />}
        {busy && (
          <Group gap={6}>
            <Loader size={12} />
            <Text size="xs" c="dimmed">
              Comparing. You need not wait for it.
            </Text>
          </Group>
        )}
      </Group>

      {only && <FirewallImpact outcome={only} />}
      {shared && <SharedReach query={reach} />}
      {!single && firewalls.length > 0 && (
        <div className={classes.firewalls}>
          {firewalls.map((firewall, index) => (
            <FirewallLine
              key={firewall.id}
              firewall={firewall}
              outcome={outcomes.get(firewall.id)}
              waiting={index < limit ? 'Waiting' : 'Not compared yet'}
            />
          ))}
        </div>
      )}
      {firewalls.length > limit && (
        <Button variant="default" mr="auto" onClick={() => setLimit(limit + COMPARED_AT_A_TIME)}>
          Compare more ({formatNumber(firewalls.length - limit)} left)
        </Button>
      )}
    </section>
  );
}

import type { EdgeState } from '@parapet/model/monitoring';
import type { ServiceRow } from '@parapet/model/resources/fleet/fleet-services';
import { expiringCertificates } from '@parapet/model/resources/overview/fleet-figures';
import { Button } from '@mantine/core';
import { Link } from '@tanstack/react-router';
import { CircleCheck } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { healthOf } from '~/components/edge-health.tsx';
import { formatNumber, formatRelative } from '~/components/format.ts';
import { useManagerPath } from '~/components/location.ts';
import { EmptyState } from '~/components/states.tsx';
import { Status, type Tone } from '~/components/status.tsx';

import classes from './overview.module.css';
import type { Fleet } from './use-overview.ts';

const FIRST_ROWS = 8;
const MORE_ROWS = 25;

interface Concern {
  tone: Tone;
  verdict: string;
  subject: string;
  detail: string;
  /** Below the manager's pages. */
  path: string[];
}

function edgeConcerns(edge: EdgeState): Concern[] {
  const path = ['edges', edge.id];
  const subject = `Edge ${edge.name}`;
  const { tone, label, meaning } = healthOf(edge.health?.status);
  if (edge.idle === 'needs-upgrade')
    return [
      { tone: 'warn', verdict: 'Outdated', subject, detail: 'It needs upgrading before it can be managed.', path },
    ];

  const services = (noun: string, page: string, rows: readonly ServiceRow[] = []): Concern[] =>
    rows
      .filter(({ state }) => state === 'down' || state === 'degraded')
      .map(({ name, state, explanation }) => ({
        tone: state === 'down' ? 'bad' : 'warn',
        verdict: state === 'down' ? 'Down' : 'Degraded',
        subject: `${noun} ${name} on ${edge.name}`,
        detail: explanation,
        path: [...path, page],
      }));

  return [
    ...(tone === 'bad' || tone === 'warn' ? [{ tone, verdict: label, subject, detail: meaning, path }] : []),
    ...services('IPsec site', 'ipsec', edge.sites?.rows),
    ...services('Virtual server', 'load-balancer', edge.virtualServers?.rows),
  ];
}

/** Worst first, and among equals whole edges before their parts. */
function concernsOf({ state, now }: Fleet): Concern[] {
  const certificates = expiringCertificates(state, now).map(({ edge, name, expiresAt }): Concern => ({
    tone: expiresAt > now ? 'warn' : 'bad',
    verdict: expiresAt > now ? 'Expiring' : 'Expired',
    subject: `Certificate ${name} on ${edge.name}`,
    detail: `It ${expiresAt > now ? 'expires' : 'expired'} ${formatRelative(expiresAt, now)}.`,
    path: ['edges', edge.id, 'certificates'],
  }));
  const incidents = state.alerts
    .filter(({ kind }) => kind === 'incident')
    .map(({ title, detail }): Concern => ({
      tone: 'bad',
      verdict: 'Incident',
      subject: title,
      detail,
      path: ['alerts'],
    }));

  const rank = ({ tone, path }: Concern): number => (tone === 'bad' ? 0 : 10) + path.length;
  return [...incidents, ...state.edges.flatMap(edgeConcerns), ...certificates].toSorted((a, b) => rank(a) - rank(b));
}

export function Attention({ fleet }: { fleet: Fleet }): ReactNode {
  const pathTo = useManagerPath();
  const [limit, setLimit] = useState(FIRST_ROWS);
  const concerns = concernsOf(fleet);

  if (concerns.length === 0) {
    return fleet.live && fleet.state.edges.some(({ health }) => health) ? (
      <EmptyState icon={CircleCheck} title="Nothing needs attention" />
    ) : (
      <EmptyState title="No problem is known">There is no current word on the health of any edge.</EmptyState>
    );
  }

  return (
    <>
      <ul className={classes.list}>
        {concerns.slice(0, limit).map(({ tone, verdict, subject, detail, path }, index) => (
          <li key={index}>
            <Status tone={tone}>{verdict}</Status>
            <div>
              <Link to={pathTo(...path)} className="link">
                {subject}
              </Link>
              <small>{detail}</small>
            </div>
          </li>
        ))}
      </ul>
      {concerns.length > limit && (
        <Button variant="default" style={{ alignSelf: 'start' }} onClick={() => setLimit(limit + MORE_ROWS)}>
          Show more ({formatNumber(concerns.length - limit)} left)
        </Button>
      )}
    </>
  );
}

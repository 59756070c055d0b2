import { HEALTHS } from '@parapet/model/readings';
import {
  currentReadings,
  healthByDatacenter,
  healthCounts,
  readingsOf,
  sumOf,
} from '@parapet/model/resources/overview/fleet-figures';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { healthOf } from '~/components/edge-health.tsx';
import { countOf, formatNumber } from '~/components/format.ts';
import { useManagerPath } from '~/components/location.ts';
import { Status } from '~/components/status.tsx';

import classes from './overview.module.css';
import type { Fleet } from './use-overview.ts';

const MAX_DATACENTERS = 6;

function Services({ fleet: { state, now } }: { fleet: Fleet }): ReactNode {
  const pathTo = useManagerPath();
  const upOfAll = (name: 'sites' | 'virtualServers'): string => {
    const states = readingsOf(state, name, now).flatMap(({ figure, current }) =>
      figure.rows.flatMap((row) => (row.state === 'off' ? [] : [current && row.state])),
    );
    if (states.length === 0) return '–';
    return `${formatNumber(states.filter((one) => one === 'up').length)} of ${formatNumber(states.length)}`;
  };
  const sslVpn = currentReadings(state, 'sslVpn', now);
  const sessions = sslVpn.length > 0 ? formatNumber(sumOf(sslVpn, ({ figure }) => figure.sessions)) : '–';

  return (
    <div className={classes.figures}>
      <Link to={pathTo('vpn')}>
        <span className="muted">IPsec sites up</span> <b>{upOfAll('sites')}</b>
      </Link>
      <Link to={pathTo('load-balancers')}>
        <span className="muted">Virtual servers up</span> <b>{upOfAll('virtualServers')}</b>
      </Link>
      <div>
        <span className="muted">SSL VPN sessions</span> <b>{sessions}</b>
      </div>
    </div>
  );
}

export function FleetHealth({ fleet }: { fleet: Fleet }): ReactNode {
  const { state, now, live } = fleet;
  const edges = useManagerPath()('edges');
  const counts = healthCounts(state, state.edges, now);
  const collects = state.collector.state !== 'no-service-account';

  return (
    <div className={classes.health} data-stale={!live || undefined}>
      <div className={classes.figures}>
        {HEALTHS.map((health) => {
          const { label, tone } = healthOf(health);
          return (
            <Link key={health} to={edges} search={state.collector.healthFrom === 'each-edge' ? {} : { health: label }}>
              <Status tone={tone}>{label}</Status> <b>{formatNumber(counts[health])}</b>
            </Link>
          );
        })}
      </div>

      {healthByDatacenter(state, now)
        .slice(0, MAX_DATACENTERS)
        .map(({ name, counts: own }) => (
          <div key={name} className={classes.share}>
            <Link to={edges} search={{ datacenter: name }} className="link">
              {name || 'No datacenter'}
            </Link>
            <span className="muted figure">
              {formatNumber(own.green)} of{' '}
              {countOf(
                sumOf(HEALTHS, (health) => own[health]),
                'edge',
              )}{' '}
              healthy
            </span>
            <div>
              {HEALTHS.filter((health) => own[health] > 0).map((health) => (
                <i key={health} data-tone={healthOf(health).tone} style={{ flexGrow: own[health] }} />
              ))}
            </div>
          </div>
        ))}

      {collects && <Services fleet={fleet} />}
      {!collects && state.edges.length > 0 && !state.edges.some(({ health }) => health) && (
        <span className="muted">
          This manager leaves health out of its list. The Edges page asks each edge in view.
        </span>
      )}
    </div>
  );
}

import type { ServiceState } from '@parapet/model/resources/fleet/service-state';
import type { ServiceSummary, WallView } from '@parapet/model/resources/wall/wall-view';
import type { ReactNode } from 'react';

import { TrafficChart } from '~/components/charts/traffic-chart.tsx';
import { formatNumber, formatRate } from '~/components/format.ts';
import type { Tone } from '~/components/status.tsx';

import classes from './boards.module.css';
import { Bars, Card, Cards, Rows, Stat, Stats } from './figures.tsx';

const STATES: Record<ServiceState, [word: string, tone: Tone]> = {
  down: ['Down', 'bad'],
  degraded: ['Degraded', 'warn'],
  unknown: ['Unknown', 'neutral'],
  up: ['Up', 'good'],
  off: ['Off', 'neutral'],
};

function rate(kbps: number): { value: string; unit: string | undefined } {
  const [value = '', unit] = formatRate(kbps).split(' ');
  return { value, unit };
}

export function TrafficBoard({ view: { traffic, connections, trend } }: { view: WallView }): ReactNode {
  return (
    <>
      <Stats>
        <Stat label="In, on all uplinks" age={traffic.age} {...rate(traffic.inKbps)} />
        <Stat label="Out, on all uplinks" age={traffic.age} {...rate(traffic.outKbps)} />
        <Stat label="Firewall connections" age={connections.age} value={Math.round(connections.count)} />
      </Stats>
      <Cards>
        <Card title="The last hour" age={traffic.age} wide>
          {trend ? <TrafficChart {...trend} /> : <p className={classes.empty}>Trends need global scope.</p>}
        </Card>
        <Card title="Busiest edges" age={traffic.age}>
          <Bars ranking={traffic.busiest} format={formatRate} empty="No traffic is known." />
        </Card>
      </Cards>
    </>
  );
}

function ServiceStats({ summary, whole, part }: { summary: ServiceSummary; whole: string; part: string }): ReactNode {
  const { age, counts, parts, partsUp } = summary;
  const allUp = parts > 0 && partsUp === parts && counts.down + counts.degraded + counts.unknown === 0;
  return (
    <>
      <Stat label={`${whole} down`} age={age} value={counts.down} tone={counts.down > 0 ? 'bad' : undefined} />
      <Stat
        label="Degraded"
        age={age}
        value={counts.degraded}
        unit={counts.unknown > 0 ? `+ ${formatNumber(counts.unknown)} unknown` : undefined}
        tone={counts.degraded > 0 ? 'warn' : undefined}
      />
      <Stat
        label={`${part} up`}
        age={age}
        value={partsUp}
        unit={`of ${formatNumber(parts)}`}
        tone={allUp ? 'good' : undefined}
      />
    </>
  );
}

function ServiceList({ summary: { age, counts, rows }, title }: { summary: ServiceSummary; title: string }): ReactNode {
  const total = counts.down + counts.degraded + counts.unknown + counts.up;
  return (
    <Card
      title={total > rows.length ? `${title}: worst ${rows.length} of ${formatNumber(total)}` : title}
      age={age}
      wide
    >
      <Rows
        empty="None is known."
        rows={rows.map(({ name, edge, address, state, parts, partsUp }) => {
          const [word, tone] = STATES[state];
          const value = state === 'degraded' && partsUp !== undefined ? `${partsUp} of ${parts} up` : word;
          return { tone, name, detail: [edge, address].filter(Boolean).join(' · '), value };
        })}
      />
    </Card>
  );
}

export function VpnBoard({ view: { sites, sslVpn } }: { view: WallView }): ReactNode {
  return (
    <>
      <Stats>
        <ServiceStats summary={sites} whole="IPsec sites" part="Tunnels" />
        <Stat label="SSL VPN sessions" age={sslVpn.age} value={sslVpn.sessions} />
      </Stats>
      <Cards>
        <ServiceList summary={sites} title="IPsec sites" />
        <Card title="SSL VPN by edge" age={sslVpn.age}>
          <Bars ranking={sslVpn.busiest} empty="No session is known." />
        </Card>
      </Cards>
    </>
  );
}

export function LoadBalancerBoard({ view: { virtualServers } }: { view: WallView }): ReactNode {
  return (
    <>
      <Stats>
        <ServiceStats summary={virtualServers} whole="Virtual servers" part="Pool members" />
        <Stat label="Sessions" age={virtualServers.age} value={virtualServers.sessions} />
      </Stats>
      <Cards>
        <ServiceList summary={virtualServers} title="Virtual servers" />
        <Card title="Most sessions" age={virtualServers.age}>
          <Bars ranking={virtualServers.busiest} empty="No session is known." />
        </Card>
      </Cards>
    </>
  );
}

import { ALERT_KINDS, COLLECTOR_STATES, HEALTHS, isCurrent, type FleetState } from '@parapet/model/monitoring';
import { Gauge, Registry } from 'prom-client';

import type { Monitor } from './monitor.ts';
import { totalsOf } from './totals.ts';

const BITS_PER_KILOBIT = 1000;

/** The names, after `parapet_`, with their help and their labels beside `manager`. */
const GAUGES = {
  collector_state: ['1 for the state that the collector is in', 'state'],
  manager_up: ['1 while the manager answers the collector'],
  manager_last_answer_timestamp_seconds: ['When the manager last answered the collector'],
  alerts_open: ['Alerts that are open', 'kind'],
  edge_info: ['Always 1. It gives the names of an edge', 'edge', 'name', 'tenant', 'datacenter'],
  edge_health: ['1 for the health that the edge has', 'edge', 'status'],
  edge_health_timestamp_seconds: ['When the health of the edge was last read', 'edge'],
  edge_receive_bits_per_second: ['Traffic into the uplinks', 'edge'],
  edge_transmit_bits_per_second: ['Traffic out of the uplinks', 'edge'],
  edge_connections: ['Firewall connections', 'edge'],
  edge_ipsec_tunnels: ['IPsec tunnels that are turned on', 'edge'],
  edge_ipsec_tunnels_up: ['IPsec tunnels that are established', 'edge'],
  edge_ssl_vpn_sessions: ['SSL VPN sessions', 'edge'],
  edge_pool_members: ['Pool members, counted for each virtual server that is turned on', 'edge'],
  edge_pool_members_up: ['Pool members that pass their health checks', 'edge'],
  edge_certificate_expiry_timestamp_seconds: ['When a certificate expires', 'edge', 'certificate', 'name'],
  blocked_flows: ['App firewall flows that were blocked in the last 15 minutes', 'datacenter'],
  data_security_scan_running: ['1 while a data security scan runs'],
} as const;

type Setter = (name: keyof typeof GAUGES, value: number | boolean | undefined, labels?: Record<string, string>) => void;

function setEdges({ collector, edges }: FleetState, set: Setter, now: number): void {
  for (const edge of edges) {
    const { id, name, tenant = '', datacenter = '', health, certificates } = edge;
    const labels = { edge: id };
    const totals = totalsOf(edge, collector, now);

    set('edge_info', 1, { ...labels, name, tenant, datacenter });
    set('edge_health_timestamp_seconds', health && health.at / 1000, labels);
    if (isCurrent(collector, 'health', health, now))
      for (const status of HEALTHS) set('edge_health', health?.status === status, { ...labels, status });

    set('edge_receive_bits_per_second', totals.inKbps && totals.inKbps * BITS_PER_KILOBIT, labels);
    set('edge_transmit_bits_per_second', totals.outKbps && totals.outKbps * BITS_PER_KILOBIT, labels);
    set('edge_connections', totals.connections, labels);
    set('edge_ipsec_tunnels', totals.tunnels, labels);
    set('edge_ipsec_tunnels_up', totals.tunnelsUp, labels);
    set('edge_ssl_vpn_sessions', totals.sslVpnSessions, labels);
    set('edge_pool_members', totals.members, labels);
    set('edge_pool_members_up', totals.membersUp, labels);
    for (const row of certificates?.rows ?? [])
      set('edge_certificate_expiry_timestamp_seconds', row.expiresAt / 1000, {
        ...labels,
        certificate: row.id,
        name: row.name,
      });
  }
}

/** The fleet as it is now. A figure that is not current has no series, so that nothing stays green in an outage. */
export function fleetMetrics(monitor: Monitor, now: number): Registry {
  const state = monitor.state();
  const { managerId: manager, collector, blockedFlows, scan } = state;
  const registry = new Registry();

  const gauges = new Map(
    Object.entries(GAUGES).map(([name, [help, ...labels]]) => [
      name,
      new Gauge<string>({ name: `parapet_${name}`, help, labelNames: ['manager', ...labels], registers: [registry] }),
    ]),
  );
  const set: Setter = (name, value, labels) => {
    if (value !== undefined) gauges.get(name)?.set({ manager, ...labels }, Number(value));
  };

  for (const name of Object.keys(COLLECTOR_STATES)) set('collector_state', collector.state === name, { state: name });
  for (const kind of Object.keys(ALERT_KINDS))
    set('alerts_open', monitor.openAlerts().filter((alert) => alert.kind === kind).length, { kind });
  if (collector.state === 'no-service-account') return registry;

  const { answeredAt = 0, problem } = collector;
  set('manager_up', isCurrent(collector, 'health', { at: answeredAt, problem }, now));
  set('manager_last_answer_timestamp_seconds', collector.answeredAt && answeredAt / 1000);
  setEdges(state, set, now);
  if (isCurrent(collector, 'scan', scan, now)) set('data_security_scan_running', scan?.state === 'STARTED');
  if (isCurrent(collector, 'blockedFlows', blockedFlows, now))
    for (const { name, blocked } of blockedFlows?.datacenters ?? [])
      set('blocked_flows', blocked, { datacenter: name });
  return registry;
}

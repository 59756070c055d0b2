import { matchesFilter, type Alert, type FleetFilter, type FleetState } from '@parapet/model/monitoring';
import { withListedEdges } from '@parapet/model/resources/overview/fleet-figures';

import type { Monitor } from '../collector/monitor.ts';
import type { Audience } from './audience.ts';

export interface VisibleFleet {
  state: FleetState;
  alerts: Alert[];
}

/** The part of what was collected that an audience may see and has asked for. */
export function visibleFleet(monitor: Monitor, audience: Audience, filter: FleetFilter): VisibleFleet {
  const { listed, global, dataSecurity } = audience;
  const collected = monitor.state();
  const whole =
    listed && collected.collector.state === 'no-service-account'
      ? withListedEdges(collected, listed.edges, listed.at)
      : collected;

  const allowed = global ? undefined : new Set(listed?.edges.map(({ id }) => id));
  const edges = whole.edges.filter((edge) => (allowed?.has(edge.id) ?? true) && matchesFilter(edge, filter));
  const shown = new Set(edges.map(({ id }) => id));

  // Flows, scans and most events have no tenant, so a tenant's screen would show those of other tenants.
  const shared = global && !filter.tenant;
  const everything = shared && !filter.datacenter;
  const { blockedFlows, scan, systemEvents } = whole;

  const state: FleetState = {
    managerId: whole.managerId,
    collector: whole.collector,
    edges,
    scan: shared && dataSecurity ? scan : undefined,
    blockedFlows:
      shared && blockedFlows
        ? {
            ...blockedFlows,
            datacenters: blockedFlows.datacenters.filter(
              ({ id, name }) => everything || filter.datacenter === id || filter.datacenter === name,
            ),
          }
        : undefined,
    systemEvents:
      global && systemEvents
        ? { ...systemEvents, rows: systemEvents.rows.filter(({ objectId = '' }) => everything || shown.has(objectId)) }
        : undefined,
  };

  const concernsManager = ({ kind }: Alert): boolean => kind === 'manager-unreachable' || kind === 'password-refused';
  const alerts = monitor
    .openAlerts()
    .filter((alert) => (alert.edgeId ? shown.has(alert.edgeId) : everything || concernsManager(alert)));
  return { state, alerts };
}

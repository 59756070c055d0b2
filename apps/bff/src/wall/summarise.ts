/** Builds a wall's figures field by field. Nothing is copied whole, so a new field of the collector's stays off the wall. */
import {
  HEALTHS,
  isCurrent,
  type Alert,
  type EdgeFigure,
  type FleetState,
  type ManagerFigure,
} from '@parapet/model/monitoring';
import { SERVICE_STATES, type ServiceState } from '@parapet/model/resources/fleet/service-state';
import {
  busiestEdges,
  currentReadings,
  expiringCertificates,
  healthAt,
  healthByDatacenter,
  healthCounts,
  readingsOf,
  sumOf,
} from '@parapet/model/resources/overview/fleet-figures';
import {
  LIST_ROWS,
  NAMED_TILES,
  type Age,
  type Ranking,
  type ServiceSummary,
  type WallView,
} from '@parapet/model/resources/wall/wall-view';

import { hideAddresses, hideHosts } from './hide-addresses.ts';
import type { VisibleFleet } from './visible-fleet.ts';

const MAX_DATACENTERS = 4;
const MAX_TEXT = 200;

const byName = new Intl.Collator('en', { numeric: true }).compare;

interface Moment {
  state: FleetState;
  now: number;
  addresses: boolean;
}

type ServiceRow = ServiceSummary['rows'][number];

/** Every text passes through here. It is cut after hiding, as half an address would not be recognised. */
function shown({ addresses }: Moment, text: string, hide = hideAddresses): string {
  return (addresses ? text : hide(text)).slice(0, MAX_TEXT);
}

function ageOf({ state, now }: Moment, name: EdgeFigure | ManagerFigure, figures: { at: number }[]): Age {
  if (figures.length === 0) return undefined;
  const current = figures.filter((figure) => isCurrent(state.collector, name, figure, now)).map(({ at }) => at);
  const missing = figures.length - current.length;
  if (current.length === 0) return { at: Math.max(...figures.map(({ at }) => at)), currentUntil: 0, missing };
  return {
    at: Math.min(...current),
    currentUntil: Math.max(...current) + state.collector.freshSeconds[name] * 1000,
    missing,
  };
}

/** In a large fleet the first round takes minutes, and until then a total is only part of the truth. */
function edgesAge(moment: Moment, name: EdgeFigure): Age {
  const { edges } = moment.state;
  const age = ageOf(
    moment,
    name,
    edges.flatMap((edge) => edge[name] ?? []),
  );
  const unread = edges.filter((edge) => !edge[name] && !edge.idle && !edge.without?.includes(name));
  return age && { ...age, missing: age.missing + unread.length };
}

function ranked(moment: Moment, entries: Ranking): Ranking {
  return entries
    .filter(({ value }) => value > 0)
    .toSorted((a, b) => b.value - a.value || byName(a.name, b.name))
    .slice(0, LIST_ROWS)
    .map(({ name, value }) => ({ name: shown(moment, name), value }));
}

function health(moment: Moment, alerts: readonly Alert[]): WallView['health'] {
  const { state, now } = moment;
  // Not every red edge may get a tile, so the latest come first. One that has no alert yet has only just turned.
  const raised = new Map(
    alerts.filter(({ kind }) => kind === 'edge-red').map(({ edgeId, raisedAt }) => [edgeId, raisedAt]),
  );
  const tiles = state.edges
    .map((edge) => ({ edge, status: healthAt(state, edge, now), since: raised.get(edge.id) ?? now }))
    .toSorted(
      (a, b) =>
        HEALTHS.indexOf(a.status) - HEALTHS.indexOf(b.status) || b.since - a.since || byName(a.edge.name, b.edge.name),
    )
    .slice(0, NAMED_TILES)
    .map(({ edge, status }) => ({
      name: shown(moment, edge.name),
      place: shown(moment, edge.datacenter ?? ''),
      status,
    }));

  const counts = healthCounts(state, state.edges, now);
  const datacenters = healthByDatacenter(state, now);
  return {
    age: edgesAge(moment, 'health'),
    counts,
    tiles,
    datacenters:
      datacenters.length > MAX_DATACENTERS
        ? [{ name: `${datacenters.length} datacenters`, counts }]
        : datacenters.map((group) => ({ name: shown(moment, group.name), counts: group.counts })),
  };
}

function services(moment: Moment, name: EdgeFigure, all: (ServiceRow & { current: boolean })[]): ServiceSummary {
  const rows = all
    .filter(({ state }) => state !== 'off')
    .map((row): ServiceRow => (row.current ? row : { ...row, state: 'unknown', partsUp: undefined }));
  const counts: Record<ServiceState, number> = {
    down: 0,
    degraded: 0,
    unknown: 0,
    up: 0,
    off: all.length - rows.length,
  };
  for (const { state } of rows) counts[state]++;

  return {
    age: edgesAge(moment, name),
    counts,
    parts: sumOf(rows, ({ parts }) => parts),
    partsUp: sumOf(rows, ({ partsUp }) => partsUp),
    rows: rows
      .toSorted((a, b) => SERVICE_STATES.indexOf(a.state) - SERVICE_STATES.indexOf(b.state) || byName(a.edge, b.edge))
      .slice(0, LIST_ROWS)
      .map((row) => ({
        name: shown(moment, row.name),
        edge: shown(moment, row.edge),
        state: row.state,
        parts: row.parts,
        partsUp: row.partsUp,
        address: moment.addresses ? row.address : undefined,
      })),
  };
}

function vpn(moment: Moment): Pick<WallView, 'sites' | 'sslVpn'> {
  const sites = readingsOf(moment.state, 'sites', moment.now).flatMap(({ edge, figure, current }) =>
    figure.rows.map(({ name, state, tunnels, tunnelsUp, peerIp, peerId }) => {
      // A site without a name goes by its peer, which can be a host name.
      const named = moment.addresses || (name !== peerIp && name !== peerId) ? name : hideHosts(name);
      return {
        name: named,
        edge: edge.name,
        state,
        parts: Math.max(1, tunnels),
        partsUp: tunnelsUp,
        address: peerIp,
        current,
      };
    }),
  );
  const sessions = currentReadings(moment.state, 'sslVpn', moment.now).map(({ edge, figure }) => ({
    name: edge.name,
    value: figure.sessions,
  }));

  return {
    sites: services(moment, 'sites', sites),
    sslVpn: {
      age: edgesAge(moment, 'sslVpn'),
      sessions: sumOf(sessions, ({ value }) => value),
      busiest: ranked(moment, sessions),
    },
  };
}

function virtualServers(moment: Moment): WallView['virtualServers'] {
  const rows = readingsOf(moment.state, 'virtualServers', moment.now).flatMap(({ edge, figure, current }) =>
    figure.rows.map(({ name, state, members, membersUp, ipAddress, sessions = 0 }) => ({
      name,
      edge: edge.name,
      state,
      parts: members,
      partsUp: membersUp,
      address: ipAddress,
      current,
      sessions: current ? sessions : 0,
    })),
  );
  return {
    ...services(moment, 'virtualServers', rows),
    sessions: sumOf(rows, ({ sessions }) => sessions),
    busiest: ranked(
      moment,
      rows.map(({ name, edge, sessions }) => ({ name: `${name} · ${edge}`, value: sessions })),
    ),
  };
}

function traffic(moment: Moment): Pick<WallView, 'traffic' | 'connections'> {
  const { state, now } = moment;
  const rates = currentReadings(state, 'traffic', now);
  return {
    traffic: {
      age: edgesAge(moment, 'traffic'),
      inKbps: sumOf(rates, ({ figure }) => figure.inKbps),
      outKbps: sumOf(rates, ({ figure }) => figure.outKbps),
      busiest: busiestEdges(state, now, LIST_ROWS).map(({ edge, kbps }) => ({
        name: shown(moment, edge.name),
        value: kbps,
      })),
    },
    connections: {
      age: edgesAge(moment, 'connections'),
      count: sumOf(currentReadings(state, 'connections', now), ({ figure }) => figure.count),
    },
  };
}

function security(moment: Moment): Pick<WallView, 'certificates' | 'blockedFlows' | 'scan' | 'systemEvents'> {
  const { blockedFlows, scan, systemEvents } = moment.state;
  const certificates = expiringCertificates(moment.state, moment.now);
  const expired = certificates.filter(({ expiresAt }) => expiresAt <= moment.now).length;

  return {
    certificates: {
      age: edgesAge(moment, 'certificates'),
      expired,
      expiring: certificates.length - expired,
      // A certificate's name is usually a host's.
      rows: certificates.slice(0, LIST_ROWS).map(({ name, edge, expiresAt }) => ({
        name: shown(moment, name, hideHosts),
        edge: shown(moment, edge.name),
        expiresAt,
      })),
    },
    blockedFlows: blockedFlows?.datacenters.length
      ? {
          age: ageOf(moment, 'blockedFlows', [blockedFlows]),
          minutes: blockedFlows.minutes,
          blocked: sumOf(blockedFlows.datacenters, ({ blocked }) => blocked),
          bySpoofGuard: sumOf(blockedFlows.datacenters, ({ bySpoofGuard }) => bySpoofGuard),
          complete: blockedFlows.datacenters.every(({ complete }) => complete),
        }
      : undefined,
    scan: scan && { age: ageOf(moment, 'scan', [scan]), state: shown(moment, scan.state) },
    systemEvents: systemEvents && {
      age: ageOf(moment, 'systemEvents', [systemEvents]),
      rows: systemEvents.rows.slice(0, LIST_ROWS).map(({ at, severity, message, objectId }) => ({
        at,
        edge: shown(moment, moment.state.edges.find(({ id }) => id === objectId)?.name ?? ''),
        severity: severity && shown(moment, severity),
        message: shown(moment, message, hideHosts),
      })),
    },
  };
}

export function summarise(
  { state, alerts }: VisibleFleet,
  addresses: boolean,
  now: number,
): Omit<WallView, 'version' | 'manager' | 'collector' | 'silent' | 'trend'> {
  const moment = { state, now, addresses };
  const critical = alerts.filter(({ severity }) => severity === 'critical');
  const newest = critical[0] ?? alerts[0];

  return {
    alerts: {
      open: alerts.length,
      critical: critical.length,
      newest: newest && shown(moment, newest.title, hideHosts),
    },
    health: health(moment, alerts),
    ...traffic(moment),
    ...vpn(moment),
    virtualServers: virtualServers(moment),
    ...security(moment),
  };
}

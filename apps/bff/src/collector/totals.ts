import { isCurrent, type CollectorStatus, type EdgeFigure, type EdgeState } from '@parapet/model/monitoring';

export interface EdgeTotals {
  inKbps?: number;
  outKbps?: number;
  connections?: number;
  tunnels?: number;
  tunnelsUp?: number;
  sslVpnSessions?: number;
  members?: number;
  membersUp?: number;
}

function sum<Row>(rows: readonly Row[], value: (row: Row) => number | undefined): number {
  return rows.reduce((total, row) => total + (value(row) ?? 0), 0);
}

/** The numbers of one edge that are current. Services that are turned off do not count. */
export function totalsOf(edge: EdgeState, collector: CollectorStatus, now: number): EdgeTotals {
  const current = <Name extends EdgeFigure>(name: Name): EdgeState[Name] | undefined =>
    isCurrent(collector, name, edge[name], now) ? edge[name] : undefined;

  const sites = current('sites')?.rows.filter(({ state }) => state !== 'off');
  const servers = current('virtualServers')?.rows.filter(({ state }) => state !== 'off');
  return {
    inKbps: current('traffic')?.inKbps,
    outKbps: current('traffic')?.outKbps,
    connections: current('connections')?.count,
    // A site that the appliance says nothing about still has a tunnel to make.
    tunnels: sites && sum(sites, ({ tunnels }) => Math.max(1, tunnels)),
    tunnelsUp: sites && sum(sites, ({ tunnelsUp }) => tunnelsUp),
    sslVpnSessions: current('sslVpn')?.sessions,
    members: servers && sum(servers, ({ members }) => members),
    membersUp: servers && sum(servers, ({ membersUp }) => membersUp),
  };
}

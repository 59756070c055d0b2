/** How the overview and the wall read a fleet's state. A figure that is too old counts as not known. */
import type { EdgeFigure, EdgeState, FleetState, Health } from '../../monitoring.ts';
import { HEALTHS, isCurrent } from '../../readings.ts';
import { needsUpgrade, type EdgeSummary } from '../edges/edge-list.ts';

const LIST_FRESH_SECONDS = 60;
const CERTIFICATE_NOTICE_DAYS = 30;
const DAY_MS = 86_400_000;

export interface Reading<Name extends EdgeFigure> {
  edge: EdgeState;
  figure: NonNullable<EdgeState[Name]>;
  current: boolean;
}

/** One figure of every edge that has it. */
export function readingsOf<Name extends EdgeFigure>(state: FleetState, name: Name, now: number): Reading<Name>[] {
  return state.edges.flatMap((edge) => {
    const figure = edge[name];
    return figure ? [{ edge, figure, current: isCurrent(state.collector, name, figure, now) }] : [];
  });
}

export function currentReadings<Name extends EdgeFigure>(state: FleetState, name: Name, now: number): Reading<Name>[] {
  return readingsOf(state, name, now).filter(({ current }) => current);
}

export function sumOf<Item>(items: readonly Item[], value: (item: Item) => number | undefined): number {
  return items.reduce((sum, item) => sum + (value(item) ?? 0), 0);
}

export function healthAt(state: FleetState, { health }: EdgeState, now: number): Health {
  return health && isCurrent(state.collector, 'health', health, now) ? health.status : 'grey';
}

export function healthCounts(state: FleetState, edges: readonly EdgeState[], now: number): Record<Health, number> {
  const counts = { red: 0, yellow: 0, grey: 0, green: 0 };
  for (const edge of edges) counts[healthAt(state, edge, now)]++;
  return counts;
}

/** The largest first. */
export function healthByDatacenter(state: FleetState, now: number): { name: string; counts: Record<Health, number> }[] {
  const groups = new Map<string, EdgeState[]>();
  for (const edge of state.edges) {
    const group = groups.get(edge.datacenter ?? '') ?? [];
    groups.set(edge.datacenter ?? '', group);
    group.push(edge);
  }
  return [...groups]
    .toSorted(([a, left], [b, right]) => right.length - left.length || a.localeCompare(b))
    .map(([name, edges]) => ({ name, counts: healthCounts(state, edges, now) }));
}

export function busiestEdges(state: FleetState, now: number, count: number): { edge: EdgeState; kbps: number }[] {
  return currentReadings(state, 'traffic', now)
    .map(({ edge, figure }) => ({ edge, kbps: figure.inKbps + figure.outKbps }))
    .filter(({ kbps }) => kbps > 0)
    .toSorted((a, b) => b.kbps - a.kbps)
    .slice(0, count);
}

/** Those that have expired or soon will, the earliest first. */
export function expiringCertificates(
  state: FleetState,
  now: number,
): { edge: EdgeState; id: string; name: string; expiresAt: number }[] {
  return readingsOf(state, 'certificates', now)
    .flatMap(({ edge, figure }) => figure.rows.map((row) => ({ edge, ...row })))
    .filter(({ expiresAt }) => expiresAt - now < CERTIFICATE_NOTICE_DAYS * DAY_MS)
    .toSorted((a, b) => a.expiresAt - b.expiresAt);
}

/** What the list of edges alone says, for a console without a service account. */
export function withListedEdges(state: FleetState, listed: readonly EdgeSummary[], at: number): FleetState {
  const edges = listed.map((edge): EdgeState => {
    const status = HEALTHS.find((health) => health === edge.edgeStatus?.toLowerCase());
    return {
      id: edge.id,
      name: edge.name,
      tenant: edge.tenantId,
      datacenter: edge.datacenterName,
      datacenterId: edge.datacenterMoid,
      idle: needsUpgrade(edge) ? 'needs-upgrade' : undefined,
      health: status && { at, status },
    };
  });
  const freshSeconds = { ...state.collector.freshSeconds, health: LIST_FRESH_SECONDS };
  return { ...state, edges, collector: { ...state.collector, freshSeconds } };
}

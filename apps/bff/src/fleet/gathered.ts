import { isCurrent, type Board, type EdgeState } from '@parapet/model/monitoring';

import type { Monitor } from '../collector/monitor.ts';

/** Where the collector keeps the rows of a view. */
export interface Collected<Row> {
  figure: 'sites' | 'virtualServers';
  board: Board;
  of(edge: EdgeState): { at: number; rows: Row[]; problem?: string | undefined } | undefined;
}

/** By edge, the rows that the collector has and keeps current. A sweep need not read those edges. */
export type Gathered<Row> = ReadonlyMap<string, { at: number; rows: Row[] }>;

export function gatheredBy<Row>(monitor: Monitor, { figure, board, of }: Collected<Row>): Gathered<Row> {
  const { collector, edges } = monitor.state();
  const gathered = new Map<string, { at: number; rows: Row[] }>();
  const { answeredAt = 0, problem } = collector;
  if (!isCurrent(collector, 'health', { at: answeredAt, problem }, Date.now())) return gathered;

  monitor.glance({ boards: [board] });
  for (const edge of edges) {
    const reading = of(edge);
    if (reading && isCurrent(collector, figure, reading, Date.now())) gathered.set(edge.id, reading);
    // With no time, so that it never replaces what the sweep has read itself.
    if (edge.without?.includes(figure)) gathered.set(edge.id, { at: 0, rows: [] });
  }
  return gathered;
}

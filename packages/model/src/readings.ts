/** Apart from the schemas of the fleet's state, so that the first page can judge a figure without loading them. */
import type { CollectorStatus, EdgeFigure, ManagerFigure } from './monitoring.ts';

/** Worst first. `grey` is the manager's own word for an edge that it has no verdict on. */
export const HEALTHS = ['red', 'yellow', 'grey', 'green'] as const;

/** Whether a figure may be shown as true now: its latest read went well, and is not too old. */
export function isCurrent(
  { freshSeconds }: CollectorStatus,
  name: EdgeFigure | ManagerFigure,
  reading: { at: number; problem?: string | undefined } | undefined,
  now: number,
): boolean {
  return reading !== undefined && reading.problem === undefined && now - reading.at <= freshSeconds[name] * 1000;
}

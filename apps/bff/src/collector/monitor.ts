import { setMaxListeners } from 'node:events';

import type { Alert, Board, FleetFilter, FleetState, Trend, TrendRange } from '@parapet/model/monitoring';

import { ProblemError } from '../http/problem.ts';
import type { Manager, Services } from '../services.ts';
import { FleetMonitor } from './fleet-monitor.ts';

/** What is on someone's screen. The collector reads that first. */
export interface Interest extends FleetFilter {
  boards: readonly Board[];
  /** Only these edges. By default, all that match the filter. */
  edgeIds?: readonly string[] | undefined;
}

/** What has been collected from one manager, unfiltered, on any replica. No method calls the manager. */
export interface Monitor {
  /** Settles once the state that was stored has been loaded. */
  readonly ready: Promise<void>;
  /** Never changed in place: it is the same object until something changes, and so is each edge in it. */
  state(): FleetState;
  /** The newest first. */
  openAlerts(): readonly Alert[];
  /** Calls `listener` when the state or the open alerts have changed, about once a second at most. Returns its undo. */
  subscribe(listener: () => void): () => void;
  trends(range: TrendRange, filter?: FleetFilter): Promise<Trend>;
  /** Lasts until the function that it returns is called. */
  watch(interest: Interest): () => void;
  /** Lasts 15 seconds, for a page that asks again and again. */
  glance(interest: Interest): void;
  /** The most lately cleared first. */
  clearedAlerts(): Promise<Alert[]>;
}

const monitors = new WeakMap<Manager, FleetMonitor>();

function fleetMonitorOf(services: Services, manager: Manager): FleetMonitor {
  const monitor = monitors.get(manager) ?? new FleetMonitor(services, manager);
  monitors.set(manager, monitor);
  return monitor;
}

export function monitorOf(services: Services, managerId: string): Monitor {
  const manager = services.managers.get(managerId);
  if (!manager) throw new ProblemError('not-found', 'This console has no manager with that id.');
  return fleetMonitorOf(services, manager);
}

/** Every replica follows every manager, and the one that leads polls them. */
export function startMonitors(services: Services): void {
  const all = [...services.managers.values()].map((manager) => fleetMonitorOf(services, manager));
  services.cluster.lead('collector', (leading) => {
    setMaxListeners(0, leading);
    for (const monitor of all)
      monitor.lead(leading).catch((error: unknown) => services.log.error({ err: error }, 'the collector has failed'));
  });
}

/** The figures that belong to a manager as a whole. */
import type { EdgeState, FleetState, ManagerFigure } from '@parapet/model/monitoring';
import type { Reader } from '@parapet/model/resource';
import { scanStatus } from '@parapet/model/resources/data-security/scans';
import { flowTypeSchema } from '@parapet/model/resources/flows/flow';
import { mayRead } from '@parapet/model/roles';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { Account } from '../accounts/account.ts';
import { countBlockedFlows } from '../flows/blocked-flows.ts';
import { newestSystemEvents } from '../manager/log-search.ts';
import type { Manager } from '../services.ts';
import type { Cadence } from './probes.ts';

const FLOW_MINUTES = 15;
/** For each datacenter and type of flow. */
const MAX_COUNTED_FLOWS = 10_000;
const KEPT_EVENTS = 30;
const MAX_MESSAGE_LENGTH = 500;

interface Means {
  manager: Manager;
  account: Account;
  read: Reader;
  edges: readonly EdgeState[];
  at: number;
}

interface ManagerProbe extends Cadence {
  read(means: Means): Promise<Pick<FleetState, ManagerFigure>>;
}

type DatacenterFlows = NonNullable<FleetState['blockedFlows']>['datacenters'][number];

async function flowsOf({ manager, account, at }: Means, id: string, name: string): Promise<DatacenterFlows[]> {
  const sum = { id, name, flows: 0, blocked: 0, bySpoofGuard: 0, complete: true };
  try {
    for (const flowType of flowTypeSchema.options) {
      const range = { contextId: id, flowType, from: at - FLOW_MINUTES * 60_000, to: at };
      const count = await countBlockedFlows(manager.client, account, range, MAX_COUNTED_FLOWS);
      sum.flows += count.flows;
      sum.blocked += count.blocked;
      sum.bySpoofGuard += count.bySpoofGuard;
      sum.complete &&= count.complete;
    }
    return [sum];
  } catch (error) {
    // A datacenter without App refuses the call.
    if (error instanceof ManagerError && !error.isOutage && error.status !== 401) return [];
    throw error;
  }
}

export const MANAGER_PROBES: Readonly<Record<ManagerFigure, ManagerProbe>> = {
  blockedFlows: {
    polls: 30,
    board: 'security',
    async read(means) {
      // The manager has no call that lists datacenters.
      const known = new Map(means.edges.map(({ datacenterId, datacenter }) => [datacenterId, datacenter]));
      const datacenters: DatacenterFlows[] = [];
      for (const [id, name] of known) if (id) datacenters.push(...(await flowsOf(means, id, name ?? id)));
      return { blockedFlows: { at: means.at, minutes: FLOW_MINUTES, datacenters } };
    },
  },

  scan: {
    polls: 6,
    board: 'security',
    async read({ account, read, at }) {
      if (!mayRead(account.role, scanStatus.area)) return { scan: undefined };
      const { currentScanState: state, vmsInProgress, vmsCompleted } = await read(scanStatus);
      return { scan: { at, state, vmsInProgress, vmsCompleted } };
    },
  },

  systemEvents: {
    polls: 6,
    board: 'security',
    async read({ manager, account, at }) {
      const rows = (await newestSystemEvents(manager, account, { limit: KEPT_EVENTS })).map((event) => ({
        id: event.eventId,
        at: event.timestamp,
        severity: event.severity,
        message: (event.message ?? '').slice(0, MAX_MESSAGE_LENGTH),
        source: event.displayName ?? event.eventSource,
        objectId: event.objectId,
      }));
      return { systemEvents: { at, rows } };
    },
  },
};

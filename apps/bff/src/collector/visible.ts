/** The collector reads with the service account, so what it has is cut down to what the manager shows each account. */
import type { Alert, FleetState } from '@parapet/model/monitoring';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { mayRead } from '@parapet/model/roles';

import type { Account } from '../accounts/account.ts';
import type { Manager } from '../services.ts';

export interface Sight {
  state(state: FleetState): FleetState;
  alert(alert: Alert): boolean;
}

export async function sightOf({ reads }: Manager, account: Account): Promise<Sight> {
  if (account.global) {
    const seesScans = mayRead(account.role, 'dataSecurityScans');
    return { state: (state) => (seesScans ? state : { ...state, scan: undefined }), alert: () => true };
  }

  const ids = new Set((await reads.reader(account)(edgeList)).map(({ id }) => id));
  return {
    state: ({ managerId, collector, edges }) => ({
      managerId,
      collector,
      edges: edges.filter(({ id }) => ids.has(id)),
    }),
    alert: ({ kind, edgeId }) => (edgeId === undefined ? kind !== 'incident' : ids.has(edgeId)),
  };
}

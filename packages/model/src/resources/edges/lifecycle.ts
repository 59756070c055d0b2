import * as z from 'zod';

import { call, defineAction, type Params, type Reader } from '../../resource.ts';
import { OBJECTS_SCOPE } from '../objects/grouping-object.ts';
import { rebuildWarnings } from './appliances.ts';
import { readEdge } from './edge-context.ts';
import { EDGE_LIST_SCOPE, edgeList, needsUpgrade, type EdgeSummary } from './edge-list.ts';
import { EDGE, type Edge } from './edge.ts';

const SLOW = { slow: true };
const lifecycle = { area: 'edges', touches: [EDGE_LIST_SCOPE], schema: z.object({}) } as const;

/** The list has even the edges that API 3.0 does not serve. */
async function readSummary(read: Reader, { edgeId }: Params): Promise<EdgeSummary | undefined> {
  return (await read(edgeList)).find(({ id }) => id === edgeId);
}

export const redeployEdge = defineAction<object, Edge>({
  ...lifecycle,
  name: 'edge-redeploy',
  title: 'Redeploy edge',
  route: '/edges/{edgeId}/redeploy',
  run: call('POST', `${EDGE}?action=redeploy`, 'guide', SLOW),
  context: readEdge,
  check: (_, { appliances }) =>
    appliances.appliance.length > 0 ? [] : [{ path: '', message: 'This edge has no appliance to redeploy.' }],
  warnings: (_, edge) => rebuildWarnings(edge),
});

/** A GET with effects. As an action it is never cached, prefetched, retried or open to those who only read. */
export const forceSyncEdge = defineAction<object>({
  ...lifecycle,
  name: 'edge-force-sync',
  title: 'Force sync edge',
  route: '/edges/{edgeId}/force-sync',
  run: call('GET', `${EDGE}?action=forcesync`, 'guide', SLOW),
  warnings: () => ['The manager sends its whole stored configuration to the appliance. Traffic may pause meanwhile.'],
});

export const upgradeEdge = defineAction<object, EdgeSummary | undefined>({
  ...lifecycle,
  name: 'edge-upgrade',
  title: 'Upgrade edge',
  route: '/edges/{edgeId}/upgrade',
  run: call('POST', `${EDGE}?action=upgrade`, 'inferred', SLOW),
  context: readSummary,
  check: (_, summary) =>
    summary && !needsUpgrade(summary) ? [{ path: '', message: `${summary.name} does not need upgrading.` }] : [],
  warnings: () => [
    'This call is poorly evidenced: it is known only from the successor product, and this manager may refuse it. If so, upgrade the edge in the manager’s own console.',
    'The appliance is replaced, traffic stops meanwhile, and there is no way back.',
  ],
  async verify(read, params) {
    const summary = await readSummary(read, params);
    return summary !== undefined && !needsUpgrade(summary);
  },
});

export const deleteEdge = defineAction<object>({
  ...lifecycle,
  name: 'edge-delete',
  title: 'Delete edge',
  route: '/edges/{edgeId}',
  method: 'DELETE',
  touches: [EDGE_LIST_SCOPE, OBJECTS_SCOPE],
  run: call('DELETE', EDGE, 'client', SLOW),
  warnings: () => ['Its rules, keys, certificates and the objects in its scope cannot be brought back.'],
  verify: async (read, params) => (await readSummary(read, params)) === undefined,
});

/** Another GET with effects: the appliance packs its logs, and the manager answers with where it put them. */
export const collectSupportLog = defineAction<object>({
  name: 'edge-support-log',
  title: 'Collect support log',
  route: '/edges/{edgeId}/support-log',
  area: 'edges',
  run: call('GET', `${EDGE}/techsupportlogs`, 'guide', SLOW),
  schema: z.object({}),
  result: { root: [], plainText: true, schema: z.string() },
  warnings: () => ['The file stays on the manager, whose API cannot send it. You are told where to fetch it.'],
});

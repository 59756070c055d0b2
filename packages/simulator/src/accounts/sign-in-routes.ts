import type { Account, Estate } from '../estate.ts';
import { seesEdge } from '../edges/edge-access.ts';
import { ok, route, type Route } from '../http/route.ts';
import { describeScope } from '../objects/object-store.ts';
import { forbidden, invalid, notFound } from '../refusal.ts';
import { node, textAt, type Content } from '../xml.ts';
import { seesDatacenter } from './access.ts';

const USERS = '/api/2.0/services/usermgmt';

export function accessControlEntry(estate: Estate, { role, scope = ['globalroot-0'] }: Account): Content {
  return {
    role,
    resource: scope.map((objectId) => ({ objectId, name: describeScope(estate, objectId)?.name ?? objectId })),
  };
}

export const signInRoutes: Route[] = [
  route('GET /api/2.0/global/heartbeat', 'anyone', () => ok()),

  route(`GET ${USERS}/role/{userId}`, 'anyone', ({ estate, account: asker, params: { userId = '' } }) => {
    if (asker.role === 'auditor' && estate.switches.auditorsRefused !== 'nothing') throw forbidden();
    if (userId.includes('\\')) throw invalid('A backslash is not allowed in a user id. Write user@Domain.');
    const account = estate.accounts.get(userId);
    if (!account) throw notFound(userId);
    return ok(node('accessControlEntry', accessControlEntry(estate, account)));
  }),

  route(`GET ${USERS}/scopingobjects`, 'read', ({ estate, account }) => {
    const datacenters = [...estate.datacenters]
      .filter(([id]) => seesDatacenter(account, id))
      .map(([objectId, name]) => ({ objectId, objectTypeName: 'Datacenter', name }));
    const edges = [...estate.edges]
      .filter(([, edge]) => seesEdge(account, edge))
      .map(([objectId, { config }]) => ({ objectId, objectTypeName: 'Edge', name: textAt(config, 'name') }));
    const root = { objectId: 'globalroot-0', objectTypeName: 'GlobalRoot', name: 'Global' };
    return ok(node('scopingObjects', { object: [root, ...datacenters, ...edges] }));
  }),
];

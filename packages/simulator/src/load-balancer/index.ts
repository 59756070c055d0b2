import { EDGE, edgeOf, reachableEdgeOf } from '../edges/edge-access.ts';
import { storedFeature, storeFeature } from '../edges/edge-feature.ts';
import { itemRoutes, listIn } from '../edges/item-routes.ts';
import { dashboardSeries, dashboardWindow, loadAt } from '../edges/load-curve.ts';
import type { Edge } from '../estate.ts';
import { NO_CONTENT, ok, route, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { all, node, one, put, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { enabledServers, loadBalancerFeature, poolOf } from './features.ts';
import { failingMembers } from './load-balancer-seed.ts';

/** What a healthy member holds on one protocol, for each unit of load. */
const SESSIONS = 14;

function counters(protocol: string, status: string, curSessions: number): Content {
  const totalSessions = curSessions * 41_300;
  const requests = protocol === 'HTTP' ? 3 : 0;
  const rate = Math.ceil(curSessions / 6);
  return {
    protocol,
    status,
    bytesIn: totalSessions * 1900,
    bytesOut: totalSessions * 23_000,
    curSessions,
    maxSessions: curSessions * 3,
    totalSessions,
    rate,
    rateMax: rate * 4,
    rateLimit: 0,
    httpReqTotal: totalSessions * requests,
    httpReqRate: rate * requests,
    httpReqRateMax: rate * requests * 4,
  };
}

function identity(entry: Node): Content {
  return { id: textAt(entry, 'id'), name: textAt(entry, 'name'), description: textAt(entry, 'description') };
}

function statistics(edge: Edge, stored: Node): Content {
  const now = Math.floor(Date.now() / 1000);
  if (textAt(stored, 'enabled') === 'false') return { timeStamp: now, serverStatus: 'DOWN' };

  const servers = enabledServers(stored);
  const passes = (member: Node, protocol: string): boolean => {
    const address = textAt(member, 'ipAddress') ?? '';
    return !failingMembers(edge).has(address) && !failingMembers(edge).has(`${address} ${protocol}`);
  };
  const usersOf = (pool: Node | undefined, protocol: string): number =>
    servers.filter(
      (server) => poolOf(server, stored) === pool && textsAt(server, 'applicationProfile/protocol').includes(protocol),
    ).length;
  /** What one virtual server sends to a member. */
  const share = (member: Node, protocol: string): number => {
    const load = loadAt(edge, now - (now % 10), `${textAt(member, 'ipAddress')}${protocol}`);
    return passes(member, protocol) && textAt(member, 'weight') !== '0' ? Math.round(load * SESSIONS) : 0;
  };
  const total = (members: Node[], protocol: string): number =>
    members.reduce((sum, member) => sum + share(member, protocol), 0);

  const pool = all(stored, 'pool').map((entry) => {
    const ports = (members: Node[]): Content[] =>
      textsAt(entry, 'servicePort/protocol').map((protocol) => {
        const status = members.some((member) => passes(member, protocol)) ? 'UP' : 'DOWN';
        return counters(protocol, status, total(members, protocol) * usersOf(entry, protocol));
      });
    return {
      ...identity(entry),
      servicePort: ports(all(entry, 'member')),
      member: all(entry, 'member').map((member) => ({
        ipAddress: textAt(member, 'ipAddress'),
        servicePort: ports([member]),
      })),
    };
  });

  const virtualServer = servers.map((server) => ({
    ...identity(server),
    ipAddress: textAt(server, 'ipAddress'),
    applicationProfile: textsAt(server, 'applicationProfile/protocol').map((protocol) =>
      counters(protocol, 'OPEN', total(all(poolOf(server, stored), 'member'), protocol)),
    ),
  }));
  return { timeStamp: now, serverStatus: 'UP', pool, virtualServer };
}

/** Only a whole write has to number its pools itself. */
function numberPool(pool: Node, others: Node[]): void {
  const ids = others.map((other) => Number(textAt(other, 'id')) || 0);
  if (!one(pool, 'id')) pool.nodes.unshift(node('id', Math.max(0, ...ids) + 1));
}

const LISTS = [
  { item: 'pool', path: 'loadbalancer/config/pools', receive: numberPool },
  { item: 'virtualServer', path: 'loadbalancer/config/virtualservers' },
];

export const loadBalancerRoutes: Route[] = [
  ...LISTS.flatMap((list) =>
    itemRoutes({ ...listIn(loadBalancerFeature, loadBalancerFeature.tag, list.item), ...list, idTag: 'id' }, [
      'GET',
      'GET /{id}',
      'POST',
      'PUT /{id}',
      'DELETE',
      'DELETE /{id}',
    ]),
  ),

  route(`GET ${EDGE}/loadbalancer/statistics`, 'read', (request) => {
    const edge = reachableEdgeOf(request);
    const stored = storedFeature(loadBalancerFeature, { estate: request.estate, edge });
    return ok(node('loadBalancerStatusAndStats', statistics(edge, stored)));
  }),

  route(`POST ${EDGE}/loadbalancer/acceleration`, 'security', (request) => {
    const on = { estate: request.estate, edge: edgeOf(request) };
    const enable = request.query.get('enable');
    if (enable !== 'true' && enable !== 'false') throw invalid('enable must be true or false.');

    const changed = structuredClone(storedFeature(loadBalancerFeature, on));
    put(changed, 'accelerationEnabled', enable);
    storeFeature(loadBalancerFeature, changed, on);
    return NO_CONTENT;
  }),

  route(`GET ${EDGE}/statistics/dashboard/loadbalancer`, 'read', (request) => {
    const edge = edgeOf(request);
    const window = dashboardWindow(request.query);
    const stored = storedFeature(loadBalancerFeature, { estate: request.estate, edge });
    const sessions = enabledServers(stored).reduce(
      (sum, server) =>
        sum + SESSIONS * all(server, 'applicationProfile').length * all(poolOf(server, stored), 'member').length,
      0,
    );

    const loadBalancer = {
      lbSessions: dashboardSeries(edge, window, 'lbSessions', sessions),
      lbHttpReqs: dashboardSeries(edge, window, 'lbHttpReqs', sessions / 2),
      lbBpsIn: dashboardSeries(edge, window, 'lbIn', sessions * 4000),
      lbBpsOut: dashboardSeries(edge, window, 'lbOut', sessions * 16_000),
    };
    return ok(node('dashboardStatistics', { meta: window.meta, data: { loadBalancer } }));
  }),
];

import { EDGE, reachableEdgeOf } from '../edges/edge-access.ts';
import { storedFeature } from '../edges/edge-feature.ts';
import { itemRoutes, listIn } from '../edges/item-routes.ts';
import type { Edge } from '../estate.ts';
import { ok, route, type Route } from '../http/route.ts';
import { noise } from '../seed/random.ts';
import { all, node, textAt, type Content, type Node } from '../xml.ts';
import { dhcpFeature, POOLS, spanOf } from './features.ts';

function leaseTime(milliseconds: number): string {
  const date = new Date(milliseconds);
  return `${date.getUTCDay()} ${date.toISOString().slice(0, 19).replaceAll('-', '/').replace('T', ' ')}`;
}

/** Only the pools that were seeded have clients. The guest network is nearly out of addresses. */
function leasesOf(pool: Node, edge: Edge): Content[] {
  const subnet = edge.blueprint?.subnets.find(({ prefix }) => textAt(pool, 'ipRange')?.startsWith(`${prefix}.100-`));
  if (!subnet) return [];

  const [first, last] = spanOf(pool);
  const share = subnet.name === 'guests' ? 0.98 : 0.2 + noise(subnet.prefix) * 0.5;
  const lasts = Number(textAt(pool, 'leaseTime')) * 1000;

  return Array.from({ length: Math.floor(Math.min(last - first + 1, 120) * share) }, (_, index) => {
    const ipAddress = `${subnet.prefix}.${100 + index}`;
    const chance = noise(ipAddress);
    const bindingState = chance < 0.01 ? 'abandoned' : chance < 0.04 ? 'free' : 'active';
    const starts = Date.now() - (lasts || 86_400_000) * (bindingState === 'active' ? chance / 2 : 2);
    const device = [1, 2, 3].map((part) => Math.floor(16 + noise(`${ipAddress}/${part}`) * 239).toString(16));
    return {
      macAddress: ['00:50:56', ...device].join(':'),
      ipAddress,
      clientHostname: `${subnet.name.replace(/s$/, '')}-${index + 21}`,
      hardwareType: 'ethernet',
      bindingState,
      nextBindingState: 'free',
      starts: leaseTime(starts),
      ends: lasts ? leaseTime(starts + lasts) : 'never',
      cltt: leaseTime(starts),
    };
  });
}

const LISTS = [
  { ...listIn(dhcpFeature, 'ipPools', 'ipPool'), path: 'dhcp/config/ippools', idTag: 'poolId' },
  { ...listIn(dhcpFeature, 'staticBindings', 'staticBinding'), path: 'dhcp/config/bindings', idTag: 'bindingId' },
];

export const dhcpRoutes: Route[] = [
  // No call changes one pool or binding.
  ...LISTS.flatMap((list) => itemRoutes(list, ['POST', 'DELETE /{id}'])),

  route(`GET ${EDGE}/dhcp/leaseInfo`, 'read', (request) => {
    const edge = reachableEdgeOf(request);
    const dhcp = storedFeature(dhcpFeature, { estate: request.estate, edge });
    const leaseInfo =
      textAt(dhcp, 'enabled') === 'true' ? all(dhcp, POOLS).flatMap((pool) => leasesOf(pool, edge)) : [];
    return ok(node('dhcpLeases', { timeStamp: Date.now(), dhcpLeaseInfo: { leaseInfo } }));
  }),
];

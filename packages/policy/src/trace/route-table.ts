import { contains, overlaps, parseAddress, parseNetwork, type AddressRange } from '@parapet/model/network/addresses';

import { describeAddresses } from '../describe.ts';
import type { PolicyInterface, PolicyRoute } from '../policy.ts';

export interface Route {
  network: AddressRange;
  /** Absent for the edge's own addresses. */
  via?: PolicyInterface;
  /** Such as `the default route through 198.51.100.1`. */
  description: string;
}

/** Narrowest first. Among equals, a connected network comes before a static route. */
export function routeTable(interfaces: PolicyInterface[], routes: PolicyRoute[]): Route[] {
  const connected = interfaces.filter((candidate) => candidate.connected);
  const direct = connected.flatMap((via): Route[] => [
    ...via.addresses.map((own) => ({ network: { first: own, last: own }, description: `the address of ${via.name}` })),
    ...via.subnets.map((network) => ({
      network,
      via,
      description: `the connected network ${describeAddresses(network)}`,
    })),
  ]);

  const configured = routes.flatMap(({ network: text, nextHop, vnic }): Route[] => {
    const network = parseNetwork(text);
    const hop = parseAddress(nextHop ?? '') ?? -1;
    const via = connected.find(({ index, subnets }) =>
      vnic === undefined ? subnets.some((subnet) => contains(subnet, { first: hop, last: hop })) : index === vnic,
    );
    if (!network || !via) return [];
    const name = text.endsWith('/0') ? 'the default route' : `the static route ${text}`;
    return [{ network, via, description: nextHop ? `${name} through ${nextHop}` : name }];
  });

  const size = ({ network }: Route): number => network.last - network.first;
  return [...direct, ...configured].sort((left, right) => size(left) - size(right));
}

/** The route of some addresses, or `several` if they do not all take the same. */
export function routeTo(table: Route[], addresses: AddressRange): Route | 'several' | undefined {
  const route = table.find(({ network }) => overlaps(network, addresses));
  return route && !contains(route.network, addresses) ? 'several' : route;
}

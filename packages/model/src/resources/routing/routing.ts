import * as z from 'zod';

import { formatAddress, parseNetwork, parseRange } from '../../network/addresses.ts';
import { ipAddress, ipNetwork } from '../../network/fields.ts';
import { call, defineDocument } from '../../resource.ts';
import { flag, integer, list, owned, version } from '../../schema/fields.ts';
import { errorsUnder, type Problems } from '../../schema/problems.ts';
import type { FieldError } from '../../schema/validate.ts';
import { EDGE } from '../edges/edge.ts';
import {
  groupHolding,
  unusedVnicProblem,
  vnicAt,
  vnicContext,
  vnicNames,
  vnicReference,
  type VnicContext,
} from '../edges/vnic-reference.ts';
import { vnicName, type Vnic } from '../edges/vnic.ts';

const mtu = integer(68, 9000, {
  label: 'MTU',
  help: 'At most that of the interface, which is the default.',
  defaulted: true,
}).optional();

export const staticRouteSchema = z.object({
  vnic: vnicReference(),
  network: ipNetwork(),
  nextHop: ipAddress(),
  mtu,
  type: owned(),
});

export const defaultRouteSchema = z.object({
  vnic: vnicReference(),
  gatewayAddress: ipAddress({ label: 'Gateway' }),
  mtu,
});

export type StaticRoute = z.output<typeof staticRouteSchema>;
export type DefaultRoute = z.output<typeof defaultRouteSchema>;

export function isGeneratedRoute({ type }: StaticRoute): boolean {
  return type !== undefined && type !== 'user';
}

export const routingSchema = z.object({
  version: version(),
  enabled: flag(true),
  staticRoutes: list(staticRouteSchema, {
    item: 'route',
    noun: 'route',
    title: (route) => route.network,
    locked: isGeneratedRoute,
  }),
  defaultRoute: defaultRouteSchema.optional(),
});

export type Routing = z.output<typeof routingSchema>;

function interfaceProblems(route: StaticRoute | DefaultRoute, vnics: readonly Vnic[]): Problems {
  const vnic = vnicAt(vnics, route.vnic);
  return {
    vnic: unusedVnicProblem(vnics, route.vnic),
    mtu: vnic && (route.mtu ?? 0) > vnic.mtu ? `Use at most ${vnic.mtu}, the MTU of ${vnicName(vnic)}.` : undefined,
  };
}

function hostBitsProblem(network: string): string | undefined {
  const range = parseNetwork(network);
  const [address, length] = network.split('/');
  const start = range && formatAddress(range.first);
  return start && start !== address ? `This network starts at ${start}. Use ${start}/${length}.` : undefined;
}

export function checkRouting({ staticRoutes, defaultRoute }: Routing, { vnics }: VnicContext): FieldError[] {
  const identity = ({ network, nextHop, vnic }: StaticRoute): string => `${network} ${nextHop} ${vnic}`;
  const uses = new Map<string, number>();
  for (const key of staticRoutes.map(identity)) uses.set(key, (uses.get(key) ?? 0) + 1);

  return [
    ...staticRoutes.flatMap((route, index) =>
      errorsUnder(`staticRoutes.${index}`, {
        ...interfaceProblems(route, vnics),
        network: uses.get(identity(route)) === 1 ? hostBitsProblem(route.network) : 'The edge has this route already.',
      }),
    ),
    ...(defaultRoute ? errorsUnder('defaultRoute', interfaceProblems(defaultRoute, vnics)) : []),
  ];
}

function distantHops({ staticRoutes, defaultRoute }: Routing, vnics: readonly Vnic[]): Set<string> {
  const hops = [...staticRoutes, ...(defaultRoute ? [{ ...defaultRoute, nextHop: defaultRoute.gatewayAddress }] : [])];
  return new Set(
    hops.flatMap(({ vnic: index, nextHop }) => {
      const [vnic, hop] = [vnicAt(vnics, index), parseRange(nextHop)];
      return vnic && hop && !groupHolding(vnic, hop)
        ? [`${nextHop} is in no subnet of ${vnicName(vnic)}, so the edge may not reach it.`]
        : [];
    }),
  );
}

function routingWarnings(before: Routing, after: Routing, { vnics }: VnicContext): string[] {
  const known = distantHops(before, vnics);
  const warnings = [...distantHops(after, vnics)].filter((warning) => !known.has(warning));

  const [old, next] = [before.defaultRoute, after.defaultRoute];
  if (old && !next) {
    warnings.push('Without a default route, the edge reaches only its own subnets and its static routes.');
  } else if (old && next && (old.gatewayAddress !== next.gatewayAddress || old.vnic !== next.vnic)) {
    warnings.push(`All traffic with no other route, VPN tunnels included, will go to ${next.gatewayAddress}.`);
  }
  if (before.enabled && !after.enabled) warnings.push('With static routing off, none of these routes is used.');
  return warnings;
}

export const edgeRouting = defineDocument<Routing, VnicContext>({
  name: 'edge-routing',
  title: 'Routing',
  route: '/edges/{edgeId}/routing',
  area: 'networking',
  read: call('GET', `${EDGE}/routing/config`, 'guide'),
  replace: call('PUT', `${EDGE}/routing/config`, 'guide'),
  root: 'staticRouting',
  schema: routingSchema,
  context: vnicContext,
  names: vnicNames,
  check: checkRouting,
  warnings: ({ before, after }, context) => (before && after ? routingWarnings(before, after, context) : []),
});

/** Nothing is known of a real manager's reply to a test, so the one here is made up. */
import { isAddress } from '../addresses.ts';
import { anyText, between, conform, group, oneOf, required, such, withDefault } from '../grammar.ts';
import { bodyOf, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid } from '../refusal.ts';
import { noise } from '../seed/random.ts';
import { node, textAt } from '../xml.ts';
import { fabricOf } from './fabric-seed.ts';
import { CLUSTERS, found, VDN, type Scope } from './fabric.ts';
import { scopeAt } from './scope-routes.ts';
import { wireAt } from './wire-routes.ts';

const HOST = required(group({ hostId: required(anyText), switchId: anyText, vlanId: between(0, 4094) }));
const PACKETS = 3;

function runTest(request: Request, scope: Scope, kind: 'p2p' | 'multicast'): Response {
  const body = bodyOf(request, 'testParameters');
  conform(body, {
    gateway: such(isAddress),
    packetSizeMode: withDefault(oneOf('0', '1', '2'), 0),
    packetSize: between(1, 9000),
    sourceHost: HOST,
    ...(kind === 'p2p' && { destinationHost: HOST }),
  });
  const size = [1550, 64, Number(textAt(body, 'packetSize') ?? 0)][Number(textAt(body, 'packetSizeMode'))];
  if (!size) throw invalid('A custom packet size is required.');

  const { mappings, switches } = fabricOf(request.estate);
  const hosts = CLUSTERS.filter(({ id }) => scope.clusterIds.includes(id)).flatMap((cluster) =>
    cluster.hosts.map((host) => ({ ...host, mtu: found(switches, found(mappings, cluster.id).switchId).mtu })),
  );
  const hostAt = (side: string): (typeof hosts)[number] => {
    const id = textAt(body, `${side}/hostId`);
    const host = hosts.find((candidate) => candidate.id === id);
    if (!host) throw invalid(`The host ${id} is not in the network scope ${scope.name}.`);
    return host;
  };

  const source = hostAt('sourceHost');
  const targets = kind === 'p2p' ? [hostAt('destinationHost')] : hosts.filter((host) => host !== source);
  const hostResult = targets.map(({ id, name, mtu }) => {
    const fits = size <= Math.min(mtu, source.mtu);
    return {
      hostId: id,
      hostName: name,
      packetsSent: PACKETS,
      packetsReceived: fits ? PACKETS : 0,
      averageRoundTripMs: fits ? (0.2 + noise(source.id + id) / 2).toFixed(2) : undefined,
    };
  });
  const status = hostResult.every(({ packetsReceived }) => packetsReceived > 0) ? 'SUCCESS' : 'FAILURE';
  return ok(node('testResult', { status, hostResult }));
}

function scopeOfWire(request: Request): Scope {
  return found(fabricOf(request.estate).scopes, textAt(wireAt(request), 'vdnScopeId'));
}

export const connectivityRoutes: Route[] = [
  route(`POST ${VDN}/virtualwires/{id}/conn-check/p2p`, 'operations', (request) =>
    runTest(request, scopeOfWire(request), 'p2p'),
  ),
  route(`POST ${VDN}/virtualwires/{id}/conn-check/multicast`, 'operations', (request) =>
    runTest(request, scopeOfWire(request), 'multicast'),
  ),
  route(`POST ${VDN}/scopes/{id}/conn-check/multicast`, 'operations', (request) =>
    runTest(request, scopeAt(request), 'multicast'),
  ),
];

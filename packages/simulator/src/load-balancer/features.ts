import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { NO_LOGGING, requireDistinct, requireOwnAddress } from '../edges/service-grammar.ts';
import { invalid } from '../refusal.ts';
import { all, node, one, put, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { loadBalancerGrammar } from './load-balancer-grammar.ts';
import { seedLoadBalancer } from './load-balancer-seed.ts';

const DEFAULT_PORTS: Record<string, number> = { HTTP: 80, HTTPS: 443, TCP: 8090 };
const PERSISTS_ON: Record<string, string> = { COOKIE: 'HTTP', SSL_SESSION_ID: 'HTTPS' };

function fillPort(service: Node): void {
  if (!one(service, 'port')) put(service, 'port', DEFAULT_PORTS[textAt(service, 'protocol') ?? ''] ?? 0);
}

function acceptPool(pool: Node): void {
  const protocols = textsAt(pool, 'servicePort/protocol');
  requireDistinct(protocols, 'Service port protocol');
  requireDistinct(textsAt(pool, 'member/ipAddress'), 'Member address');
  all(pool, 'servicePort').forEach(fillPort);

  const stray = textsAt(pool, 'member/servicePort/protocol').find((protocol) => !protocols.includes(protocol));
  if (stray) throw invalid(`A member has a port for ${stray}, which pool ${textAt(pool, 'name')} lacks.`);
}

export function poolOf(server: Node, config: Node): Node | undefined {
  return all(config, 'pool').find((pool) => textAt(pool, 'id') === textAt(server, 'pool/id'));
}

function acceptVirtualServer(server: Node, body: Node, { edge }: OnEdge): void {
  const pool = poolOf(server, body);
  if (!pool) throw invalid(`Pool ${textAt(server, 'pool/id')} of ${textAt(server, 'name')} does not exist.`);
  requireOwnAddress(edge, textAt(server, 'ipAddress'));
  requireDistinct(textsAt(server, 'applicationProfile/protocol'), 'Profile protocol');
  if (!one(server, 'logging')) put(server, 'logging', NO_LOGGING);

  for (const profile of all(server, 'applicationProfile')) {
    const protocol = textAt(profile, 'protocol') ?? '';
    const method = textAt(profile, 'persistence/method');
    fillPort(profile);

    if (!textsAt(pool, 'servicePort/protocol').includes(protocol)) {
      throw invalid(`Pool ${textAt(pool, 'name')} has no service port for ${protocol}.`);
    }
    if (method && PERSISTS_ON[method] !== protocol)
      throw invalid(`Persistence ${method} is not valid for ${protocol}.`);
    if (method === 'COOKIE' && !(one(profile, 'persistence/cookieName') && one(profile, 'persistence/cookieMode'))) {
      throw invalid('COOKIE persistence needs cookieName and cookieMode.');
    }
  }
}

function accept(body: Node, held: Node, on: OnEdge): void {
  for (const tag of ['virtualServer', 'pool']) {
    if (all(body, tag).length > 64) throw invalid(`An edge supports at most 64 of ${tag}.`);
    requireDistinct(textsAt(body, `${tag}/id`), `${tag} id`);
    requireDistinct(textsAt(body, `${tag}/name`), `${tag} name`);
  }
  all(body, 'pool').forEach(acceptPool);

  const servers = all(body, 'virtualServer');
  let lastId = Math.max(0, ...[held, body].flatMap((config) => textsAt(config, 'virtualServer/id').map(Number)));
  for (const server of servers) {
    const removed = !poolOf(server, body) && poolOf(server, held);
    if (removed) throw invalid(`Pool ${textAt(removed, 'name')} is in use by ${textAt(server, 'name')}.`);
    acceptVirtualServer(server, body, on);
    if (!one(server, 'id')) server.nodes.unshift(node('id', ++lastId));
  }

  const listeners = servers.flatMap((server) =>
    textsAt(server, 'applicationProfile/port').map((port) => `${textAt(server, 'ipAddress')}:${port}`),
  );
  requireDistinct(listeners, 'Listener');
}

export function enabledServers(stored: Node): Node[] {
  return textAt(stored, 'enabled') === 'false'
    ? []
    : all(stored, 'virtualServer').filter((server) => textAt(server, 'enabled') !== 'false');
}

function generatedRules(stored: Node): Content[] {
  return enabledServers(stored).map((server) => ({
    name: 'loadBalancer',
    description: textAt(server, 'name'),
    destination: { ipAddress: textAt(server, 'ipAddress') },
    application: { service: { protocol: 'tcp', port: textsAt(server, 'applicationProfile/port') } },
  }));
}

export const loadBalancerFeature: EdgeFeature = {
  tag: 'loadBalancer',
  path: 'loadbalancer/config',
  service: 'loadBalancer',
  hasServer: true,
  access: 'security',
  grammar: loadBalancerGrammar,
  untouched: () => ({ enabled: false, accelerationEnabled: false }),
  seed: seedLoadBalancer,
  accept,
  generatedRules,
};

export const loadBalancerFeatures: EdgeFeature[] = [loadBalancerFeature];

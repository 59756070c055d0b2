import { NO_LOGGING } from '../edges/service-grammar.ts';
import { statePart, type Blueprint, type Edge } from '../estate.ts';
import { noise } from '../seed/random.ts';
import type { Content } from '../xml.ts';

const TIMING = { interval: 5, timeout: 15, healthThreshold: 2, unHealthThreshold: 3 };

function service(protocol: string, port: number, algorithm: string, check: Content): Content {
  return { protocol, algorithm, port, healthCheck: { ...check, ...TIMING } };
}

function hosts({ subnets }: Blueprint, subnet: number, count: number): string[] {
  return Array.from({ length: count }, (_, index) => `${subnets[subnet]?.prefix}.${11 + index}`);
}

export function seedLoadBalancer(blueprint: Blueprint): Content | undefined {
  const members = (subnet: number, count: number): Content[] =>
    hosts(blueprint, subnet, count).map((ipAddress) => ({ ipAddress, weight: 1 }));
  const server = (id: number, name: string, description: string, applicationProfile: Content[]): Content => ({
    id,
    name,
    description,
    ipAddress: blueprint.publicAddresses[3],
    applicationProfile,
    enabled: true,
    logging: NO_LOGGING,
    pool: { id },
  });
  const https = { protocol: 'HTTPS', port: 443, persistence: { method: 'SSL_SESSION_ID' } };
  const secure = service('HTTPS', 443, 'LEAST_CONN', { mode: 'SSL' });
  const on = { enabled: true, accelerationEnabled: false };

  if (blueprint.purpose === 'pci') {
    return {
      ...on,
      virtualServer: server(1, 'payment-api', 'Calls from the checkout', [https]),
      pool: { id: 1, name: 'app-servers', servicePort: secure, member: members(0, 2) },
    };
  }
  if (blueprint.purpose !== 'web') return undefined;

  const cookie = { method: 'COOKIE', cookieName: 'SERVERID', cookieMode: 'INSERT' };
  return {
    ...on,
    virtualServer: [
      server(1, 'www', 'The public site', [{ protocol: 'HTTP', port: 80, persistence: cookie }, https]),
      server(2, 'order-feed', 'Order events for partners', [{ protocol: 'TCP', port: 8090 }]),
    ],
    pool: [
      {
        id: 1,
        name: 'web-servers',
        servicePort: [service('HTTP', 80, 'ROUND_ROBIN', { mode: 'HTTP', uri: '/health' }), secure],
        member: members(0, 4),
      },
      {
        id: 2,
        name: 'app-servers',
        servicePort: service('TCP', 8090, 'IP_HASH', { mode: 'TCP' }),
        member: members(1, 2),
      },
    ],
  };
}

/** Members that fail their health checks: `10.0.0.5`, or `10.0.0.5 HTTPS` for one protocol. Change it at any time. */
export const failingMembers = statePart(({ blueprint }: Edge) => {
  if (!blueprint) return new Set<string>();
  const { number } = blueprint;
  if (number === 12) return new Set(hosts(blueprint, 1, 2));

  const unlucky = number === 2 || (number > 24 && noise(`member${number}`) < 0.05);
  return new Set(unlucky ? hosts(blueprint, 0, 2).slice(1) : []);
});

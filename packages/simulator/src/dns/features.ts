import { isAddress } from '../addresses.ts';
import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { internalSubnets } from '../edges/vnic-subnets.ts';
import type { Blueprint } from '../estate.ts';
import { between, boolean, group, many, oneOf, such, withDefault } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { all, textsAt, type Node } from '../xml.ts';

export const LOGGING_OFF = { enable: false, logLevel: 'info' };

export const loggingRule = group({
  enable: withDefault(boolean, false),
  logLevel: withDefault(oneOf('debug', 'info', 'notice', 'warning', 'error', 'critical', 'alert', 'emergency'), 'info'),
});

/** The resolvers of the edge's datacenter. */
export function siteResolvers({ number }: Blueprint): string[] {
  return [53, 54].map((host) => `10.${(number + 1) % 2}.0.${host}`);
}

function accept(body: Node, held: Node, { edge }: OnEdge): void {
  if (all(body, 'dnsServers/ipAddress').length > 2) throw invalid('At most 2 DNS servers can be configured.');

  const allowed = ['any', ...textsAt(held, 'listeners/ipAddress'), ...internalSubnets(edge).flatMap(({ own }) => own)];
  const stray = textsAt(body, 'listeners/ipAddress').find((address) => !allowed.includes(address));
  if (stray) throw invalid(`DNS listener ${stray} is not an address of an internal interface.`);
}

export const dnsFeature: EdgeFeature = {
  tag: 'dns',
  path: 'dns/config',
  service: 'dns',
  hasServer: true,
  access: 'operations',
  grammar: {
    enabled: withDefault(boolean, true),
    dnsServers: group({ ipAddress: many(such(isAddress)) }),
    cacheSize: withDefault(between(1, 8192), 16),
    listeners: group({ ipAddress: many(such((value) => value === 'any' || isAddress(value))) }),
    logging: loggingRule,
  },
  untouched: () => ({ enabled: false, cacheSize: 16, listeners: { ipAddress: 'any' }, logging: LOGGING_OFF }),
  seed: (blueprint) =>
    ['pci', 'partner'].includes(blueprint.purpose)
      ? undefined
      : {
          enabled: true,
          dnsServers: { ipAddress: siteResolvers(blueprint) },
          cacheSize: blueprint.purpose === 'office' ? 64 : 16,
          listeners: { ipAddress: 'any' },
          logging: LOGGING_OFF,
        },
  accept,
  generatedRules: () => [
    {
      name: 'dns',
      source: { vnicGroupId: 'internal' },
      destination: { vnicGroupId: 'vse' },
      application: { service: ['udp', 'tcp'].map((protocol) => ({ protocol, port: 53 })) },
    },
  ],
};

export const dnsFeatures: EdgeFeature[] = [dnsFeature];

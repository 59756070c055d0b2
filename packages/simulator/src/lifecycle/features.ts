import { addressValue, isAddress } from '../addresses.ts';
import type { EdgeFeature, OnEdge } from '../edges/edge-feature.ts';
import { loggingRule, NO_LOGGING } from '../edges/service-grammar.ts';
import { between, boolean, group, many, oneOf, such, withDefault } from '../grammar.ts';
import { invalid } from '../refusal.ts';
import { all, node, put, textAt, textsAt, type Content, type Node } from '../xml.ts';
import { addStandby, appliancesOf, destroyStandby } from './appliances.ts';
import { hasSubnetOverlapping, isConnectedInside, spanOf } from './vnics.ts';

export const LOG_LEVELS = ['debug', 'info', 'notice', 'warning', 'error', 'critical', 'alert', 'emergency'];

function haOff(): Content {
  return { enabled: false, declareDeadTime: 6, logging: NO_LOGGING };
}

function checkPair(addresses: string[], vnics: Node[]): void {
  const [first, second, ...more] = addresses.map((address) => address.slice(0, -3));
  if (first === undefined) return;
  const span = spanOf(first, '255.255.255.252');
  const usable = (address: string): boolean => addressValue(address) > span[0] && addressValue(address) < span[1];

  if (second === undefined || more.length > 0 || first === second || !usable(first) || !usable(second))
    throw invalid('ipAddresses must be the two host addresses of one /30.');
  if (vnics.some((vnic) => hasSubnetOverlapping(vnic, span)))
    throw invalid('ipAddresses overlap the subnet of a vnic.');
}

function acceptHa(body: Node, held: Node, on: OnEdge): void {
  const wasOn = textAt(held, 'enabled') === 'true';
  if (textAt(body, 'enabled') === 'false' || body.nodes.every(({ tag }) => tag === 'version')) {
    body.nodes = node(body.tag, haOff()).nodes;
    if (wasOn) destroyStandby(on);
    return;
  }

  const vnics = all(on.edge.config, 'vnics/vnic');
  const index = textAt(body, 'vnic') ?? 'any';
  if (index !== 'any' && !vnics.some((vnic) => textAt(vnic, 'index') === index && isConnectedInside(vnic)))
    throw invalid(`vnic ${index} is not a connected internal interface.`);
  checkPair(textsAt(body, 'ipAddresses/ipAddress'), vnics);

  put(body, 'enabled', true);
  put(body, 'declareDeadTime', textAt(body, 'declareDeadTime') ?? 6);
  if (!wasOn) addStandby(on);
}

export const haFeature: EdgeFeature = {
  tag: 'highAvailability',
  path: 'highavailability/config',
  service: 'highAvailability',
  hasServer: true,
  access: 'operations',
  // No defaults here: an empty document has a meaning of its own.
  grammar: {
    enabled: boolean,
    vnic: such((value) => /^(\d|any)$/.test(value)),
    declareDeadTime: between(1, 900),
    ipAddresses: group({ ipAddress: many(such((value) => value.endsWith('/30') && isAddress(value.slice(0, -3)))) }),
    logging: loggingRule,
  },
  untouched: haOff,
  seed: (_, { edge }) => (appliancesOf(edge).length > 1 ? { ...haOff(), enabled: true, vnic: 1 } : undefined),
  accept: acceptHa,
};

const syslogFeature: EdgeFeature = {
  tag: 'syslog',
  path: 'syslog/config',
  service: 'syslog',
  hasServer: true,
  access: 'operations',
  grammar: {
    enabled: withDefault(boolean, true),
    protocol: withDefault(oneOf('udp', 'tcp'), 'udp'),
    serverAddresses: group({ ipAddress: many(such(isAddress)) }),
  },
  untouched: () => ({ enabled: false }),
  seed: ({ purpose }) =>
    purpose === 'dev'
      ? undefined
      : {
          enabled: true,
          protocol: purpose === 'pci' ? 'tcp' : 'udp',
          serverAddresses: { ipAddress: purpose === 'pci' ? ['10.10.60.14', '10.10.64.14'] : ['10.10.60.14'] },
        },
  accept(body) {
    const { length } = all(body, 'serverAddresses/ipAddress');
    if (length > 2) throw invalid('At most two syslog servers are allowed.');
    if (length === 0 && textAt(body, 'enabled') === 'true') throw invalid('A syslog server is required.');
  },
};

export const settingsFeatures: EdgeFeature[] = [haFeature, syslogFeature];

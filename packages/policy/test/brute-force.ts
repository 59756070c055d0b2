/** Random edges over a few addresses, and a packet-by-packet judge of them that shares no code with the engine. */
import fc from 'fast-check';

import { natOf, NO_OBJECTS, policyOf, rule, vnic } from './policies.ts';

export const cross = (options) =>
  Object.entries(options).reduce(
    (all, [name, values]) => all.flatMap((partial) => values.map((value) => ({ ...partial, [name]: value }))),
    [{}],
  );

/** Rules name hosts 0 to 2 and ports 1 and 2. Host 9, port 9 and GRE stand for all the others. */
const HOSTS = [0, 1, 2, 9];
const ZONES = ['out', 'lan', 'the edge itself'];
const SERVICES = [
  ...cross({ protocol: ['tcp', 'udp'], port: [1, 2, 9], sourcePort: [1, 9] }),
  { protocol: 'icmp', port: 8 },
  { protocol: 'icmp', port: 9 },
  { protocol: 'gre' },
];

export const address = (host) => `10.0.0.${host}`;
export const PACKETS = cross({
  source: HOSTS,
  destination: HOSTS,
  from: ZONES,
  to: ZONES,
  direction: ['in', 'out'],
}).flatMap((path) => SERVICES.map((service) => ({ ...path, ...service })));

export const rarely = (value, otherwise) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(otherwise) }, { weight: 1, arbitrary: value });
const GROUPS = {
  external: 'out',
  'vnic-index-0': 'out',
  internal: 'lan',
  'vnic-index-1': 'lan',
  vse: 'the edge itself',
};
const NAMED = {
  tcp: ({ protocol }) => protocol === 'tcp',
  'tcp/1': ({ protocol, port }) => protocol === 'tcp' && port === 1,
  'tcp/2': ({ protocol, port }) => protocol === 'tcp' && port === 2,
  'tcp/1-2': ({ protocol, port }) => protocol === 'tcp' && port <= 2,
  udp: ({ protocol }) => protocol === 'udp',
  'udp/1': ({ protocol, port }) => protocol === 'udp' && port === 1,
  icmp: ({ protocol }) => protocol === 'icmp',
  'icmp/echo-request': ({ protocol, port }) => protocol === 'icmp' && port === 8,
};

const side = fc.record({
  hosts: fc.subarray([0, 1, 2]),
  groups: rarely(fc.subarray(Object.keys(GROUPS), { maxLength: 2 }), []),
  negated: rarely(fc.constant(true), false),
});
export const anyAction = fc.constantFrom('accept', 'deny');
export const anyRule = fc.record({
  action: anyAction,
  source: side,
  destination: side,
  services: fc.subarray(Object.keys(NAMED), { maxLength: 2 }),
  fromPort: rarely(fc.constant(true), false),
  direction: rarely(fc.constantFrom('in', 'out'), undefined),
  matchTranslated: rarely(fc.constant(true), false),
  enabled: rarely(fc.boolean(), true),
  loggingEnabled: rarely(fc.constant(true), false),
});
const anyDnat = fc.record({
  host: fc.constantFrom(0, 1, 2),
  toHost: fc.constantFrom(0, 1, 2),
  port: fc.constantFrom(undefined, 1, 2),
  toPort: fc.constantFrom(1, 2),
});
export const anyEdge = fc.record({
  rules: fc.array(anyRule, { minLength: 1, maxLength: 9, size: 'max' }),
  action: anyAction,
  logged: fc.boolean(),
  dnat: fc.array(anyDnat, { maxLength: 2 }),
});

/** Hosts 0 and 1 are behind `lan`, and all others beyond `out`. */
export function build({ rules, action, logged, dnat }, parts = {}) {
  const words = (items) => items.join('+') || 'any';
  const sideOf = ({ hosts, groups, negated, vm }) =>
    (negated ? '!' : '') + words([...hosts.map(address), ...groups, ...(vm ? ['vm-1'] : [])]);
  const written = rules.map(({ action, source, destination, services, fromPort, ...rest }) =>
    rule(`${action} ${sideOf(source)} ${sideOf(destination)} ${words(services)}`, {
      ...rest,
      sourcePort: fromPort ? ['1'] : [],
    }),
  );
  const translations = dnat.map(({ host, toHost, port, toPort }) => ({
    action: 'dnat',
    vnic: 0,
    originalAddress: address(host),
    translatedAddress: address(toHost),
    ...(port && { protocol: 'tcp', originalPort: String(port), translatedPort: String(toPort) }),
  }));
  return policyOf(written, {
    action,
    logged,
    objects: NO_OBJECTS,
    vnics: [vnic(0, 'out', 'uplink', '192.0.2.2'), vnic(1, 'lan', 'internal', '172.16.0.1')],
    nat: natOf(...translations),
    routing: {
      enabled: true,
      staticRoutes: [{ vnic: 1, network: '10.0.0.0/31', nextHop: '172.16.0.2' }],
      defaultRoute: { vnic: 0, gatewayAddress: '192.0.2.1' },
    },
    ...parts,
  });
}

export function translate({ dnat }, packet) {
  const found = dnat.find(
    ({ host, port }) =>
      packet.from === 'out' &&
      packet.destination === host &&
      (!port || (packet.protocol === 'tcp' && packet.port === port)),
  );
  return found ? { ...packet, destination: found.toHost, port: found.port ? found.toPort : packet.port } : packet;
}

function sideMatches({ hosts, groups, negated, vm }, host, zone) {
  if (hosts.length + groups.length === 0 && !vm) return true;
  return (
    negated !== (hosts.includes(host) || groups.some((group) => GROUPS[group] === zone) || Boolean(vm?.includes(host)))
  );
}

function matches(spec, packet) {
  const portless = packet.sourcePort === undefined;
  return (
    spec.enabled &&
    sideMatches(spec.source, packet.source, packet.from) &&
    sideMatches(spec.destination, packet.destination, packet.to) &&
    (spec.services.length === 0 || spec.services.some((name) => NAMED[name](packet))) &&
    (!spec.fromPort || (portless ? spec.services.length > 0 : packet.sourcePort === 1)) &&
    (!spec.direction || spec.direction === packet.direction)
  );
}

/** Every rule that matches the packet, in order, with the default last. */
export function matching(edge, packet) {
  const translated = translate(edge, packet);
  const rules = edge.rules.flatMap((spec, at) =>
    matches(spec, spec.matchTranslated ? translated : packet)
      ? [{ id: String(at + 1), action: spec.action, logged: spec.loggingEnabled }]
      : [],
  );
  return [...rules, { id: 'default', action: edge.action, logged: edge.logged }];
}

/** The anomaly of each rule that has one, with the rules that decide its packets in its place. */
export function anomalies(edge) {
  const all = PACKETS.map((packet) => matching(edge, packet));
  return edge.rules.flatMap(({ action, enabled, loggingEnabled }, at) => {
    const id = String(at + 1);
    const own = all.filter((rules) => rules.some((other) => other.id === id));
    const reached = own.filter(([first]) => first.id === id);
    const instead = reached.length > 0 ? reached.map(([, second]) => second) : own.map(([first]) => first);
    const agree = instead.every((other) => other.action === action);
    const losesLogging = loggingEnabled && instead.some((other) => !other.logged);
    if (!enabled || (reached.length > 0 && (!agree || losesLogging))) return [];

    const kind = reached.length > 0 ? 'removable' : agree ? 'redundant' : 'shadowed';
    const by = [...new Set(instead.map((other) => other.id))].sort();
    const coversAlone = (other) =>
      own.every((rules) => rules.some((match) => match.id === other)) &&
      (kind === 'redundant' || (kind === 'shadowed' && edge.rules[other - 1].action !== action));
    return [{ id, kind, by: [...by.filter(coversAlone), ...by.filter((other) => !coversAlone(other))] }];
  });
}

/** The packets of the small space that an example stands for. */
export function packetsLike({
  protocol,
  source,
  destination,
  port,
  icmpType,
  sourcePort,
  arrivesOn,
  leavesOn,
  direction,
}) {
  const host = (text) => HOSTS.find((candidate) => address(candidate) === text) ?? 9;
  const small = (number, known) => (number === undefined || known.includes(number) ? number : 9);
  const wanted = Object.entries({
    protocol: ['tcp', 'udp', 'icmp'].includes(protocol) ? protocol : 'gre',
    source: host(source),
    destination: host(destination),
    port:
      protocol === 'icmp'
        ? small(icmpType, [8])
        : protocol === 'tcp' || protocol === 'udp'
          ? small(port, [1, 2])
          : undefined,
    sourcePort: protocol === 'tcp' || protocol === 'udp' ? small(sourcePort, [1]) : undefined,
    from: arrivesOn,
    to: leavesOn,
    direction,
  }).filter(([, value]) => value !== undefined);
  return PACKETS.filter((packet) => wanted.every(([name, value]) => packet[name] === value));
}

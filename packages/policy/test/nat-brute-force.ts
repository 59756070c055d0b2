/** Random NAT rules and virtual servers over a few addresses, and a packet-by-packet judge of them. */
import fc from 'fast-check';

import { address, cross, rarely } from './brute-force.ts';
import { balancerOf, natOf, policyOf, vnic } from './policies.ts';

const ZONES = ['out', 'lan', 'the edge itself'];

/** Rules name hosts 0 to 2 and ports 1 to 3, and 9 stands for all the others. Host and zone are those that NAT looks at. */
export const NAT_PACKETS = cross({ kind: ['dnat', 'snat'], host: [0, 1, 2, 9], zone: ZONES }).flatMap((path) =>
  [...cross({ protocol: ['tcp', 'udp'], port: [1, 2, 3, 9] }), { protocol: 'gre' }].map((service) => ({
    ...path,
    ...service,
  })),
);

const hosts = fc.constantFrom(undefined, [0], [1], [2], [0, 1], [1, 2]);
const ports = fc.constantFrom(undefined, [1], [2], [1, 2], [2, 3]);

export const anyNatRule = fc
  .record({
    kind: fc.constantFrom('dnat', 'dnat', 'snat'),
    vnic: rarely(fc.constant(1), 0),
    hosts,
    toHosts: hosts,
    protocol: fc.constantFrom(undefined, 'tcp', 'tcp', 'udp'),
    ports,
    toPorts: ports,
    enabled: rarely(fc.boolean(), true),
  })
  .map((spec) =>
    spec.kind === 'dnat' && spec.protocol
      ? spec
      : { ...spec, protocol: undefined, ports: undefined, toPorts: undefined },
  );

export const anyNat = fc.record({
  rules: fc.array(anyNatRule, { maxLength: 7, size: 'max' }),
  servers: fc.uniqueArray(fc.record({ host: fc.nat(2), port: fc.constantFrom(1, 2) }), {
    maxLength: 2,
    selector: ({ host, port }) => `${host} ${port}`,
  }),
});

export const rangeOf = (values, write = String) => values?.map(write).join('-');

export function buildNat({ rules, servers }) {
  const written = rules.map((spec) => ({
    action: spec.kind,
    vnic: spec.vnic,
    enabled: spec.enabled,
    originalAddress: rangeOf(spec.hosts, address) ?? 'any',
    translatedAddress: rangeOf(spec.toHosts, address) ?? 'any',
    protocol: spec.protocol ?? 'any',
    originalPort: rangeOf(spec.ports) ?? 'any',
    translatedPort: rangeOf(spec.toPorts) ?? 'any',
  }));
  return policyOf([], {
    vnics: [vnic(0, 'out', 'uplink', '192.0.2.2'), vnic(1, 'lan', 'internal', '172.16.0.1')],
    nat: natOf(...written),
    loadBalancer: balancerOf(...servers.map(({ host, port }) => [address(host), port])),
  });
}

export function natMatches(spec, packet) {
  return (
    spec.enabled &&
    spec.kind === packet.kind &&
    ZONES[spec.vnic] === packet.zone &&
    (spec.hosts?.includes(packet.host) ?? true) &&
    (spec.protocol ?? packet.protocol) === packet.protocol &&
    (spec.ports?.includes(packet.port) ?? true)
  );
}

/** A range that is translated to itself is left as it is. */
export function outcome({ hosts, toHosts, ports, toPorts }, packet) {
  const changed = (from, to, own) => (to && String(to) !== String(from) ? to : own);
  return `${changed(hosts, toHosts, packet.host)}:${changed(ports, toPorts, packet.port)}`;
}

/** Everything that matches the packet, in order: rules, a virtual server, and last nothing at all. */
export function takers({ rules, servers }, packet) {
  const listens = ({ host, port }) =>
    packet.kind === 'dnat' && packet.protocol === 'tcp' && packet.host === host && packet.port === port;
  return [
    ...rules.flatMap((spec, at) => (natMatches(spec, packet) ? [{ id: `nat-${at + 1}`, spec }] : [])),
    ...servers.flatMap((server, at) => (listens(server) ? [{ id: `vs-${at + 1}`, spec: {} }] : [])),
    { id: 'none', spec: {} },
  ].map((taker) => ({ ...taker, outcome: outcome(taker.spec, packet) }));
}

/** The packet of the small space that an example stands for, on each interface that it may be on. */
export function natPacketsLike(kind, example) {
  const text = kind === 'dnat' ? example.destination : example.source;
  const zone = kind === 'dnat' ? example.arrivesOn : example.leavesOn;
  const host = [0, 1, 2].find((known) => address(known) === text) ?? 9;
  const protocol = ['tcp', 'udp'].includes(example.protocol) ? example.protocol : 'gre';
  const port = protocol === 'gre' ? undefined : [1, 2, 3].includes(example.port) ? example.port : 9;
  return (zone ? [zone] : ZONES).map((one) => ({ kind, host, zone: one, protocol, port }));
}

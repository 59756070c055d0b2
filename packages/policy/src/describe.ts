/** Packets and sets of packets in the words that people type. */
import { formatAddress } from '@parapet/model/network/addresses';
import { ICMP_TYPES } from '@parapet/model/network/ports';

import { hasPorts, protocolName } from './compile/protocols.ts';
import type { Forwarding, Packet } from './policy.ts';
import { has, includes, intersect, sizeOf, subtract, type Range, type Ranges } from './space/ranges.ts';
import { EDGE_ITSELF, EVERYTHING, EXAMPLE_SOURCE, ICMP, INCOMING, zoneOf } from './space/region.ts';
import type { Dimension, Point, Region } from './space/region.ts';

/** All the uplinks, all the internal interfaces, or the edge's own services. */
export type Side = 'outside' | 'inside' | 'edge';

/** A set of packets. Each part is ready to show, and the optional ones are given only where they restrict it. */
export interface Traffic {
  source: string;
  destination: string;
  service: string;
  sourcePorts?: string | undefined;
  arrivesOn?: string | undefined;
  leavesOn?: string | undefined;
  /** Set where `arrivesOn` or `leavesOn` is just one side of the edge. */
  fromSide?: Side | undefined;
  toSide?: Side | undefined;
  direction?: 'in' | 'out' | undefined;
  translatedDestination?: string | undefined;
  translatedPorts?: string | undefined;
}

/** What packets are described against: the names of the interfaces, and the packets that can occur at all. */
interface Setting {
  policy: Forwarding;
  possible: Region;
}

export function describeAddresses({ first, last }: Range): string {
  if (first === last) return formatAddress(first);
  const size = last - first + 1;
  const bits = Math.round(Math.log2(size));
  return 2 ** bits === size && first % size === 0
    ? `${formatAddress(first)}/${32 - bits}`
    : `${formatAddress(first)}-${formatAddress(last)}`;
}

export function describeNumbers({ first, last }: Range): string {
  return first === last ? String(first) : `${first}-${last}`;
}

function icmpName(type: number): string {
  return Object.keys(ICMP_TYPES).find((name) => ICMP_TYPES[name] === type) ?? String(type);
}

function valuesOf(ranges: Ranges): number[] {
  return ranges.flatMap(({ first, last }) => Array.from({ length: last - first + 1 }, (_, at) => first + at));
}

/** Lists the set, or what it lacks if that is shorter. Nothing if it lacks nothing. */
function describeSet(set: Ranges, whole: Ranges, list: (ranges: Ranges) => string[]): string | undefined {
  if (includes(set, whole)) return undefined;
  const held = list(intersect(set, whole));
  const lacking = list(subtract(whole, set));
  const mostly = lacking.length < held.length || (lacking.length === held.length && sizeOf(set) > 0.99 * sizeOf(whole));
  return mostly ? `any except ${lacking.join(', ')}` : held.join(', ');
}

const EDGE_NAME = 'the edge itself';

export function zoneName(zone: number, { interfaces }: Forwarding): string {
  if (zone === EDGE_ITSELF) return EDGE_NAME;
  const known = interfaces?.find((candidate) => zoneOf(candidate) === zone);
  return known?.name ?? `vNic${zone >> 1} (${zone % 2 === 1 ? 'uplink' : 'internal'})`;
}

/** Names the interfaces that a set has, which reads better than those that it lacks. */
function describeZones(set: Ranges, { policy, possible }: Setting): { names?: string; side?: Side } {
  if (includes(set, possible.ingress)) return {};
  const all = valuesOf(possible.ingress).filter((zone) => zone !== EDGE_ITSELF);
  const held = all.filter((zone) => has(set, zone));
  if (held.length === 0) return { names: EDGE_NAME, side: 'edge' };
  if (held.length === all.length && all.length > 1) return { names: 'any interface' };

  const own = has(set, EDGE_ITSELF) ? [EDGE_NAME] : [];
  const isJust = (uplink: boolean): boolean => all.every((zone) => has(set, zone) === (zone % 2 === Number(uplink)));
  const side = own.length > 0 ? undefined : isJust(true) ? 'outside' : isJust(false) ? 'inside' : undefined;
  const names =
    isJust(false) && held.length > 1
      ? ['any internal interface']
      : isJust(true) && held.length > 1
        ? ['any uplink']
        : held.map((zone) => zoneName(zone, policy));
  return { names: [...names, ...own].join(' or '), side };
}

function describeService({ protocol, port }: Region): string {
  const names = describeSet(protocol, EVERYTHING.protocol, (ranges) => valuesOf(ranges).map(protocolName)) ?? 'any';
  const ports =
    names === 'icmp'
      ? describeSet(port, [{ first: 0, last: 255 }], (ranges) => valuesOf(ranges).map(icmpName))
      : describeSet(port, EVERYTHING.port, (ranges) => ranges.map(describeNumbers));
  return ports ? `${names}/${ports}` : names;
}

export function trafficOf(region: Region, compiled: Setting): Traffic {
  const addresses = (set: Ranges): string | undefined =>
    describeSet(set, EVERYTHING.source, (ranges) => ranges.map(describeAddresses));
  const ports = (set: Ranges): string | undefined =>
    describeSet(set, EVERYTHING.port, (ranges) => ranges.map(describeNumbers));
  const [from, to] = [describeZones(region.ingress, compiled), describeZones(region.egress, compiled)];

  return {
    source: addresses(region.source) ?? 'any',
    destination: addresses(region.destination) ?? 'any',
    service: describeService(region),
    sourcePorts: ports(region.sourcePort),
    arrivesOn: from.names,
    leavesOn: to.names,
    fromSide: from.side,
    toSide: to.side,
    direction: sizeOf(region.direction) > 1 ? undefined : has(region.direction, INCOMING) ? 'in' : 'out',
    translatedDestination: addresses(region.translatedDestination),
    translatedPorts: ports(region.translatedPort),
  };
}

/** The packet at a point. Its less usual properties are given where one of these regions depends on them. */
export function packetAt(point: Point, regions: Region[], { policy, possible }: Setting): Packet {
  const matters = (dimension: Dimension): boolean =>
    regions.some((region) => !includes(region[dimension], possible[dimension]));
  const ported = hasPorts(point.protocol);

  return {
    protocol: protocolName(point.protocol),
    source: formatAddress(point.source),
    destination: formatAddress(point.destination),
    ...(ported && { port: point.port }),
    ...(ported && matters('sourcePort') && { sourcePort: point.sourcePort }),
    ...(point.protocol === ICMP && { icmpType: point.port }),
    ...(matters('ingress') && { arrivesOn: zoneName(point.ingress, policy) }),
    ...(matters('egress') && { leavesOn: zoneName(point.egress, policy) }),
    ...(matters('direction') && { direction: point.direction === INCOMING ? 'in' : 'out' }),
    ...(matters('translatedDestination') && { translatedDestination: formatAddress(point.translatedDestination) }),
    ...(ported && matters('translatedPort') && { translatedPort: point.translatedPort }),
  };
}

/** SNAT takes no notice of the destination, so its example goes to the outside address that others come from. */
export function natPacketAt(point: Point, regions: Region[], table: Setting & { kind: 'dnat' | 'snat' }): Packet {
  const outbound = table.kind === 'snat' && point.source !== EXAMPLE_SOURCE;
  return packetAt(outbound ? { ...point, destination: EXAMPLE_SOURCE } : point, regions, table);
}

/** `tcp/443 from 10.0.0.0/24 to any, arriving on uplink` */
export function describeTraffic(traffic: Traffic): string {
  const { service, source, destination } = traffic;
  return [`${service.replace(/^any/, 'any service')} from ${source} to ${destination}`, ...conditionsOf(traffic)].join(
    ', ',
  );
}

/** What restricts the traffic beyond its service and addresses. */
export function conditionsOf(traffic: Traffic): string[] {
  const { arrivesOn, leavesOn } = traffic;
  return [
    traffic.sourcePorts && `source port ${traffic.sourcePorts}`,
    arrivesOn && (arrivesOn === EDGE_NAME ? `sent by ${EDGE_NAME}` : `arriving on ${arrivesOn}`),
    leavesOn && (leavesOn === EDGE_NAME ? `meant for ${EDGE_NAME}` : `leaving on ${leavesOn}`),
    traffic.direction && (traffic.direction === 'in' ? 'incoming' : 'outgoing'),
    traffic.translatedDestination && `translated to ${traffic.translatedDestination}`,
    traffic.translatedPorts && `translated to port ${traffic.translatedPorts}`,
  ].flatMap((words) => words || []);
}

/** `tcp/443 from 10.0.0.1 to 198.51.100.7` */
export function describePacket({ protocol, port, icmpType, sourcePort, translatedPort, ...rest }: Packet): string {
  const target = icmpType === undefined ? port : icmpName(icmpType);
  const name = /^\d/.test(protocol) ? `protocol ${protocol}` : protocol;
  return describeTraffic({
    ...rest,
    service: target === undefined ? name : `${name}/${target}`,
    sourcePorts: sourcePort?.toString(),
    translatedPorts: translatedPort?.toString(),
  });
}

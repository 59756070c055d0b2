import { splitValues } from '@parapet/model/network/addresses';
import { ICMP_TYPES, parsePortRange } from '@parapet/model/network/ports';

import { span, unite, type Ranges } from '../space/ranges.ts';
import { EVERYTHING, ICMP, TCP, UDP } from '../space/region.ts';

const NUMBERS = new Map(
  Object.entries({
    icmp: ICMP,
    igmp: 2,
    tcp: TCP,
    udp: UDP,
    dccp: 33,
    gre: 47,
    esp: 50,
    ah: 51,
    ospf: 89,
    sctp: 132,
    udplite: 136,
  }),
);

const WITH_PORTS = new Set([TCP, UDP, 33, 132, 136]);

/** Services that the edge follows with a helper count as their control connection: its protocol and usual port. */
const CARRIED = new Map<string, [protocol: number, port: string]>([
  ['ftp', [TCP, '21']],
  ['oracle_tns', [TCP, '1521']],
  ['ms_rpc_tcp', [TCP, '135']],
  ['ms_rpc_udp', [UDP, '135']],
  ['sun_rpc_tcp', [TCP, '111']],
  ['sun_rpc_udp', [UDP, '111']],
  ['nbns_broadcast', [UDP, '137']],
  ['nbdg_broadcast', [UDP, '138']],
]);

function byteOf(text: string): number | undefined {
  return /^\d{1,3}$/.test(text) && Number(text) < 256 ? Number(text) : undefined;
}

export function protocolNumber(name: string): number | undefined {
  return NUMBERS.get(name.trim().toLowerCase()) ?? byteOf(name.trim());
}

export function protocolName(protocol: number): string {
  return [...NUMBERS].find(([, number]) => number === protocol)?.[0] ?? String(protocol);
}

export function hasPorts(protocol: number): boolean {
  return WITH_PORTS.has(protocol);
}

export function isAny(text: string | undefined): boolean {
  return !text?.trim() || text.trim().toLowerCase() === 'any';
}

function parseList(text: string | undefined, parse: (entry: string) => Ranges[number] | undefined): Ranges | undefined {
  const entries = splitValues(text);
  if (entries.length === 0 || entries.some(isAny)) return EVERYTHING.port;
  const ranges = entries.flatMap((entry) => parse(entry) ?? []);
  return ranges.length === entries.length ? unite(ranges) : undefined;
}

/** `80,8000-8080`. Nothing if any entry cannot be read. */
export function parsePorts(text: string | undefined): Ranges | undefined {
  return parseList(text, (entry) => parsePortRange(entry.replace(/\s*-\s*/, '-')));
}

function parseIcmpType(entry: string): Ranges[number] | undefined {
  const name = entry.toLowerCase();
  const type = Object.hasOwn(ICMP_TYPES, name) ? ICMP_TYPES[name] : byteOf(name);
  return type === undefined ? undefined : { first: type, last: type };
}

/** One protocol, or all of them, with its ports or ICMP types. */
export interface ServicePart {
  protocol: Ranges;
  port: Ranges;
  sourcePort: Ranges;
}

export const ANY_SERVICE: ServicePart = {
  protocol: EVERYTHING.protocol,
  port: EVERYTHING.port,
  sourcePort: EVERYTHING.sourcePort,
};

export function parseServicePart(name = 'any', value?: string, sourcePorts?: string): ServicePart | undefined {
  const word = name.trim().toLowerCase();
  if (word === 'any') return isAny(value) && isAny(sourcePorts) ? ANY_SERVICE : undefined;

  const [carrier, usualPort] = CARRIED.get(word) ?? [];
  const protocol = carrier ?? protocolNumber(word === 'l3_others' ? (value ?? '') : word);
  if (protocol === undefined) return undefined;

  const anyPort = { ...ANY_SERVICE, protocol: span(protocol) };
  if (word === 'l3_others') return anyPort;
  if (protocol !== ICMP && !hasPorts(protocol)) return isAny(value) ? anyPort : undefined;

  const port = protocol === ICMP ? parseList(value, parseIcmpType) : parsePorts(value || usualPort);
  const sourcePort = protocol === ICMP ? EVERYTHING.sourcePort : parsePorts(sourcePorts);
  return port && sourcePort && { protocol: anyPort.protocol, port, sourcePort };
}

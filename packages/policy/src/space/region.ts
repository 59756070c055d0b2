/** A region is a set of packets: one set of values for each property of a packet, in every combination. */
import { has, includes, intersect, meets, span, subtract, type Ranges } from './ranges.ts';

/** Subtraction splits in this order. Protocol is first, so that no piece has ports of a protocol without any. */
export const DIMENSIONS = [
  'protocol',
  'port',
  'destination',
  'source',
  'sourcePort',
  'ingress',
  'egress',
  'direction',
  'translatedDestination',
  'translatedPort',
] as const;

export type Dimension = (typeof DIMENSIONS)[number];
export type Region = Readonly<Record<Dimension, Ranges>>;
export type Point = Readonly<Record<Dimension, number>>;

export const ICMP = 1;
export const TCP = 6;
export const UDP = 17;

export const INCOMING = 0;
export const OUTGOING = 1;

/** An interface is numbered by its index and its type, so groups stay apart even when the edge is not known. */
export function zoneOf({ index, uplink }: { index: number; uplink: boolean }): number {
  return index * 2 + (uplink ? 1 : 0);
}

export const EDGE_ITSELF = 20;

/** Where a packet without a route leaves. */
export const NOWHERE = 21;

const ADDRESSES = span(0, 2 ** 32 - 1);
const PORTS = span(0, 65_535);
const ZONES = span(0, NOWHERE);

/** For ICMP, `port` is the type. */
export const EVERYTHING: Region = {
  protocol: span(0, 255),
  port: PORTS,
  destination: ADDRESSES,
  source: ADDRESSES,
  sourcePort: PORTS,
  ingress: ZONES,
  egress: ZONES,
  direction: span(INCOMING, OUTGOING),
  translatedDestination: ADDRESSES,
  translatedPort: PORTS,
};

export function regionOf(limits: Partial<Region>): Region {
  return { ...EVERYTHING, ...limits };
}

export function isEmpty(region: Region): boolean {
  return DIMENSIONS.some((dimension) => region[dimension].length === 0);
}

export function holds(region: Region, point: Point): boolean {
  return DIMENSIONS.every((dimension) => has(region[dimension], point[dimension]));
}

export function overlaps(left: Region, right: Region): boolean {
  return DIMENSIONS.every((dimension) => meets(left[dimension], right[dimension]));
}

export function encloses(outer: Region, inner: Region): boolean {
  return DIMENSIONS.every((dimension) => includes(outer[dimension], inner[dimension]));
}

export function overlapOf(left: Region, right: Region): Region {
  const shared = { ...left };
  for (const dimension of DIMENSIONS) shared[dimension] = intersect(left[dimension], right[dimension]);
  return shared;
}

/** What is left of a region, in pieces that do not overlap. */
export function without(region: Region, hole: Region): Region[] {
  if (!overlaps(region, hole)) return [region];

  const pieces: Region[] = [];
  const inside = { ...region };
  for (const dimension of DIMENSIONS) {
    if (includes(hole[dimension], inside[dimension])) continue;
    const piece = { ...inside };
    piece[dimension] = subtract(inside[dimension], hole[dimension]);
    pieces.push(piece);
    inside[dimension] = intersect(inside[dimension], hole[dimension]);
  }
  return pieces;
}

/** The steps that one operation on a region costs. */
export function weightOf({ source, destination, port, sourcePort, translatedDestination }: Region): number {
  return (
    1 + ((source.length + destination.length + port.length + sourcePort.length + translatedDestination.length) >> 3)
  );
}

export const EXAMPLE_SOURCE = 0xcb_00_71_09;
const EXAMPLE_DESTINATION = 0xc6_33_64_07;
export const EXAMPLE_SOURCE_PORT = 49_152;

function pick(ranges: Ranges, preferred: number): number {
  if (has(ranges, preferred)) return preferred;
  const { first = 0, last = 0 } = ranges[0] ?? {};
  // The first of a range is often a network's own address, or port 0.
  return first < last && first % 256 === 0 ? first + 1 : first;
}

/** A packet of a region that is not empty, as ordinary as it can be, since it may be shown as the example. */
export function sample(region: Region): Point {
  const protocol = pick(region.protocol, has(region.protocol, TCP) ? TCP : UDP);
  const port = pick(region.port, protocol === ICMP ? 8 : 443);
  const destination = pick(region.destination, EXAMPLE_DESTINATION);
  return {
    protocol,
    port,
    destination,
    source: pick(region.source, EXAMPLE_SOURCE),
    sourcePort: pick(region.sourcePort, EXAMPLE_SOURCE_PORT),
    ingress: pick(region.ingress, 1),
    egress: pick(region.egress, 2),
    direction: pick(region.direction, INCOMING),
    translatedDestination: pick(region.translatedDestination, destination),
    translatedPort: pick(region.translatedPort, port),
  };
}

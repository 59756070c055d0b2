import { parseRange } from '@parapet/model/network/addresses';

import type { Budget } from '../budget.ts';
import type { Translation } from '../policy.ts';
import { includes, intersect, meets, span, type Ranges } from '../space/ranges.ts';
import { EVERYTHING, ICMP, isEmpty, overlapOf, regionOf, without, zoneOf, type Region } from '../space/region.ts';
import { isAny, parsePorts, parseServicePart } from './protocols.ts';

/** What a NAT rule matches, and what it makes of it. A target of several values is a pool: any of them may be chosen. */
export interface Mapping {
  rule: Translation;
  region: Region;
  /** Absent when it stays as it is. */
  address?: Ranges | undefined;
  port?: Ranges | undefined;
  /** False when a value of the rule could not be read, so that `region` is only the most that it may match. */
  readable: boolean;
}

export function parseAddresses(text: string | undefined): Ranges | undefined {
  if (isAny(text)) return EVERYTHING.source;
  const range = parseRange(text?.trim() ?? '');
  return range && [range];
}

function targetOf(original: Ranges | undefined, target: Ranges | undefined, whole: Ranges): Ranges | undefined {
  const same = original && target && includes(original, target) && includes(target, original);
  return same || target === whole ? undefined : target;
}

export function mappingOf(rule: Translation): Mapping {
  const zones =
    rule.vnic === undefined
      ? EVERYTHING.ingress
      : span(zoneOf({ index: rule.vnic, uplink: false }), zoneOf({ index: rule.vnic, uplink: true }));
  const original = parseAddresses(rule.originalAddress);
  const translated = parseAddresses(rule.translatedAddress);
  const address = targetOf(original, translated, EVERYTHING.source);

  if (rule.action === 'snat') {
    const region = regionOf({ egress: zones, source: original ?? EVERYTHING.source });
    return { rule, region, address, readable: Boolean(original && translated) };
  }

  const icmp = parseServicePart(rule.protocol)?.protocol[0]?.first === ICMP;
  const service = parseServicePart(rule.protocol || 'any', icmp ? rule.icmpType : rule.originalPort);
  const ports = icmp ? EVERYTHING.port : parsePorts(rule.translatedPort);
  return {
    rule,
    region: regionOf({ ...service, ingress: zones, destination: original ?? EVERYTHING.destination }),
    address,
    port: targetOf(service?.port, ports, EVERYTHING.port),
    readable: Boolean(original && translated && service && ports),
  };
}

export interface Match {
  region: Region;
  /** False when packets of the region may match or not. */
  sure: boolean;
}

export function carve(regions: Region[], hole: Region, budget: Budget): Region[] {
  budget.spend(3 * regions.length + 1);
  budget.hold(regions.length);
  return regions.flatMap((region) => without(region, hole));
}

/** The packets, as they arrive, that are in the region once DNAT has changed them. */
export function beforeDnat({ region, sure }: Match, mappings: Mapping[], budget: Budget): Match[] {
  const { destination, port } = region;
  const anyTarget = { ...region, destination: EVERYTHING.destination, port: EVERYTHING.port };
  const matches: Match[] = [];
  let untouched = [region];

  mappings.forEach((mapping, position) => {
    untouched = carve(untouched, mapping.region, budget);
    const { address: toAddress, port: toPort, readable } = mapping;
    if (readable && ((toAddress && !meets(toAddress, destination)) || (toPort && !meets(toPort, port)))) return;

    const arriving = { ...overlapOf(mapping.region, anyTarget) };
    if (readable && !toAddress) arriving.destination = intersect(arriving.destination, destination);
    if (readable && !toPort) arriving.port = intersect(arriving.port, port);
    if (isEmpty(arriving)) return;

    const always = readable && includes(destination, toAddress ?? []) && includes(port, toPort ?? []);
    const own = mappings.slice(0, position).reduce((left, earlier) => carve(left, earlier.region, budget), [arriving]);
    for (const piece of own) matches.push({ region: piece, sure: sure && always });
  });
  return [...untouched.map((piece) => ({ region: piece, sure })), ...matches];
}

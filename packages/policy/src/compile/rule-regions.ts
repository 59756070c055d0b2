/** Turns one rule into the regions that it matches. */
import { describeInlineService } from '@parapet/model/resources/firewall/firewall-schema';

import type { Budget } from '../budget.ts';
import type { Endpoint, PolicyInterface, PolicyRule } from '../policy.ts';
import { intersect, span, subtract, unite, type Range, type Ranges } from '../space/ranges.ts';
import { EDGE_ITSELF, EVERYTHING, INCOMING, isEmpty, OUTGOING, TCP, UDP, zoneOf } from '../space/region.ts';
import type { Region } from '../space/region.ts';
import { ANY_SERVICE, hasPorts, parsePorts, parseServicePart, type ServicePart } from './protocols.ts';
import { combine, gap, mergeServices, resolveAddresses, type Gap, type Resolved, type Resolver } from './resolver.ts';
import type { Match } from './translation.ts';

/** What one part of a rule surely matches, and the most that it may. They are the same list when there are no gaps. */
interface Bounds<Part> {
  sure: readonly Part[];
  most: readonly Part[];
  gaps: readonly Gap[];
}

interface Side {
  addresses: Ranges;
  zones: Ranges;
}

const ANYWHERE: readonly Side[] = [{ addresses: EVERYTHING.source, zones: EVERYTHING.ingress }];
const SLOTS = Array.from({ length: 10 }, (_, index) => index);

function resolveGroup(id: string, interfaces: PolicyInterface[] | undefined): Resolved<Range> {
  if (id === 'vse') return { parts: span(EDGE_ITSELF), gaps: [] };
  if (id === 'internal' || id === 'external') {
    return { parts: SLOTS.flatMap((index) => span(zoneOf({ index, uplink: id === 'external' }))), gaps: [] };
  }

  const index = SLOTS.find((slot) => id === `vnic-index-${slot}`);
  if (index === undefined) return gap(`“${id}” is no interface group that Parapet knows.`);
  if (interfaces?.every((known) => known.index !== index)) return gap(`Interface ${index} is not in use.`, id);
  return { parts: span(zoneOf({ index, uplink: false }), zoneOf({ index, uplink: true })), gaps: [] };
}

function sideBounds(endpoint: Endpoint, resolver: Resolver, interfaces: PolicyInterface[] | undefined): Bounds<Side> {
  const { objectIds, addresses: literals, interfaceGroups, negated } = endpoint;
  if (objectIds.length + literals.length + interfaceGroups.length === 0) {
    return { sure: ANYWHERE, most: ANYWHERE, gaps: [] };
  }

  const named = combine([
    ...objectIds.map((id) => resolver.addresses(id)),
    ...literals.map((text) => resolveAddresses(text, 'The rule')),
  ]);
  const groups = combine(interfaceGroups.map((id) => resolveGroup(id, interfaces)));
  const addresses = unite(named.parts);
  const zones = unite(groups.parts);
  const gaps = [...named.gaps, ...groups.gaps];

  if (negated) {
    const rest = [{ addresses: subtract(EVERYTHING.source, addresses), zones: subtract(EVERYTHING.ingress, zones) }];
    return { sure: gaps.length > 0 ? [] : rest, most: rest, gaps };
  }
  const known = [
    { addresses, zones: EVERYTHING.ingress },
    { addresses: EVERYTHING.source, zones },
  ].filter((side) => side.addresses.length > 0 && side.zones.length > 0);
  return { sure: known, most: gaps.length > 0 ? ANYWHERE : known, gaps };
}

/** Source ports limit the protocols that have ports. With any service, they select TCP and UDP. */
function fromPorts(parts: readonly ServicePart[], ports: Ranges): readonly ServicePart[] {
  if (ports === EVERYTHING.sourcePort) return parts;
  return parts.map((part) => {
    if (part.protocol === EVERYTHING.protocol)
      return { ...part, protocol: [...span(TCP), ...span(UDP)], sourcePort: ports };
    return hasPorts(part.protocol[0]?.first ?? 0) ? { ...part, sourcePort: intersect(part.sourcePort, ports) } : part;
  });
}

function serviceBounds(
  { serviceIds, inlineServices, sourcePorts }: PolicyRule,
  resolver: Resolver,
): Bounds<ServicePart> {
  const { parts, gaps } = combine([
    ...serviceIds.map((id) => resolver.service(id)),
    ...inlineServices.map((service) => {
      const target = service.port.join() || service.icmpType;
      const part = parseServicePart(service.protocol, target, service.sourcePort.join());
      return part
        ? { parts: [part], gaps: [] }
        : gap(`“${describeInlineService(service)}” cannot be resolved to ports.`);
    }),
  ]);
  const known = parts.length + gaps.length === 0 ? [ANY_SERVICE] : mergeServices(parts);
  const most = gaps.length > 0 ? [ANY_SERVICE] : known;

  const ports = parsePorts(sourcePorts.join());
  if (!ports) return { sure: [], most, gaps: [...gaps, { reason: `“${sourcePorts.join()}” are no source ports.` }] };
  return { sure: fromPorts(known, ports), most: gaps.length > 0 ? most : fromPorts(known, ports), gaps };
}

const DIRECTIONS = new Map([
  ['', EVERYTHING.direction],
  ['in', span(INCOMING)],
  ['out', span(OUTGOING)],
]);

export function ruleMatches(
  rule: PolicyRule,
  resolver: Resolver,
  interfaces: PolicyInterface[] | undefined,
  budget: Budget,
): { matches: Match[]; gaps: Gap[] } {
  const source = sideBounds(rule.source, resolver, interfaces);
  const destination = sideBounds(rule.destination, resolver, interfaces);
  const service = serviceBounds(rule, resolver);
  const direction = DIRECTIONS.get(rule.direction ?? '');

  const doubts = [...(rule.unreadable ?? [])];
  if (!direction) doubts.push(`The direction “${rule.direction}” is not known.`);
  if (rule.action === 'unknown') doubts.push('Its action is neither to accept nor to deny.');
  const gaps = [...source.gaps, ...destination.gaps, ...service.gaps, ...doubts.map((reason) => ({ reason }))];

  const matches: Match[] = [];
  const add = (bound: 'sure' | 'most'): void => {
    for (const from of source[bound]) {
      for (const to of destination[bound]) {
        for (const { protocol, port, sourcePort } of service[bound]) {
          const region: Region = {
            ...EVERYTHING,
            protocol,
            port,
            destination: to.addresses,
            source: from.addresses,
            sourcePort,
            ingress: from.zones,
            egress: to.zones,
            direction: direction ?? EVERYTHING.direction,
          };
          budget.spend(10);
          if (!isEmpty(region)) matches.push({ region, sure: bound === 'sure' });
        }
      }
    }
  };
  if (doubts.length === 0) add('sure');
  if (rule.unreadable?.length) matches.push({ region: EVERYTHING, sure: false });
  else if (gaps.length > 0) add('most');
  return { matches, gaps };
}

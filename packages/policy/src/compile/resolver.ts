import { parseRange, splitValues } from '@parapet/model/network/addresses';
import type { IpSet } from '@parapet/model/resources/objects/ip-set';
import { describeServiceElement, type Service, type ServiceElement } from '@parapet/model/resources/objects/service';
import type { SecurityGroup } from '@parapet/model/resources/objects/security-group';
import type { ServiceGroup } from '@parapet/model/resources/objects/service-group-list';
import { parseService, typedText } from '@parapet/model/resources/objects/typed-objects';

import type { Budget } from '../budget.ts';
import type { ObjectKind, Policy } from '../policy.ts';
import { rangesKey, unite, type Range } from '../space/ranges.ts';
import { EVERYTHING } from '../space/region.ts';
import { isAny, parseServicePart, type ServicePart } from './protocols.ts';

/** Something in a rule that cannot be turned into addresses or ports. */
export interface Gap {
  /** A whole sentence. */
  reason: string;
  /** The id, if it names something that does not exist. */
  brokenId?: string | undefined;
}

export interface Resolved<Part> {
  parts: readonly Part[];
  gaps: readonly Gap[];
}

export function gap(reason: string, brokenId?: string): Resolved<never> {
  return { parts: [], gaps: [{ reason, brokenId }] };
}

export function combine<Part>(all: Resolved<Part>[]): Resolved<Part> {
  const [only] = all;
  if (only && all.length === 1) return only;
  return { parts: all.flatMap(({ parts }) => parts), gaps: all.flatMap(({ gaps }) => gaps) };
}

export function resolveAddresses(value: string | undefined, owner: string): Resolved<Range> {
  const entries = splitValues(value);
  // Whether a manager reads an empty set as nothing or as anything is not known.
  if (entries.length === 0) return gap(`${owner} is empty.`);

  const { parts, gaps } = combine(
    entries.map((entry) => {
      const range = isAny(entry) ? EVERYTHING.source[0] : parseRange(entry);
      return range ? { parts: [range], gaps: [] } : gap(`${owner} holds “${entry}”, which is no IPv4 address.`);
    }),
  );
  return { parts: unite(parts), gaps };
}

/** Joins the ports of each protocol, so that a group of fifty services is two or three parts. */
export function mergeServices(parts: readonly ServicePart[]): readonly ServicePart[] {
  if (parts.length < 2) return parts;
  const merged = new Map<string, { part: ServicePart; ports: Range[] }>();
  for (const part of parts) {
    const key = `${rangesKey(part.protocol)} ${rangesKey(part.sourcePort)}`;
    const entry = merged.get(key) ?? { part, ports: [] };
    for (const range of part.port) entry.ports.push(range);
    merged.set(key, entry);
  }
  return [...merged.values()].map(({ part, ports }) => ({ ...part, port: unite(ports) }));
}

function resolveElements(elements: ServiceElement[], owner: string): Resolved<ServicePart> {
  if (elements.length === 0) return gap(`${owner} is empty.`);
  return combine(
    elements.map((element) => {
      const part = parseServicePart(element.applicationProtocol, element.value);
      return part
        ? { parts: [part], gaps: [] }
        : gap(`${owner} holds “${describeServiceElement(element)}”, which is no IPv4 protocol or port.`);
    }),
  );
}

const KINDS = new Map<string, ObjectKind>([
  ['ipset', 'ipSets'],
  ['application', 'services'],
  ['applicationgroup', 'serviceGroups'],
]);

function byId<Item extends { objectId?: string | undefined }>(items: Item[]): Map<string | undefined, Item> {
  return new Map(items.map((item) => [item.objectId, item]));
}

/** Expands the ids in rules, each one once. */
export class Resolver {
  private readonly ipSets: Map<string | undefined, IpSet>;
  private readonly services: Map<string | undefined, Service>;
  private readonly groups: Map<string | undefined, ServiceGroup | SecurityGroup>;
  private readonly knownAddresses = new Map<string, Resolved<Range>>();
  private readonly knownServices = new Map<string, Resolved<ServicePart>>();

  constructor(
    private readonly policy: Pick<Policy, 'objects' | 'securityGroups' | 'names' | 'unlisted'>,
    private readonly budget: Budget,
  ) {
    this.ipSets = byId(policy.objects.ipSets);
    this.services = byId(policy.objects.services);
    this.groups = byId([...policy.objects.serviceGroups, ...(policy.securityGroups ?? [])]);
  }

  addresses(id: string): Resolved<Range> {
    let resolved = this.knownAddresses.get(id);
    if (!resolved) {
      const { parts, gaps } = combine([...this.reachedFrom([id])].map((member) => this.readAddresses(member)));
      resolved = parts.length + gaps.length > 0 ? { parts: unite(parts), gaps } : this.emptyGroup(id);
      this.knownAddresses.set(id, resolved);
    }
    this.budget.spend(1 + resolved.parts.length + resolved.gaps.length);
    return resolved;
  }

  service(id: string): Resolved<ServicePart> {
    let resolved = this.knownServices.get(id);
    if (!resolved) {
      const { parts, gaps } = combine([...this.reachedFrom([id])].map((member) => this.readService(member)));
      resolved = parts.length + gaps.length > 0 ? { parts: mergeServices(parts), gaps } : this.emptyGroup(id);
      this.knownServices.set(id, resolved);
    }
    this.budget.spend(resolved.parts.reduce((steps, { port }) => steps + port.length, 1 + resolved.gaps.length));
    return resolved;
  }

  /** The ids, and the members of those that are groups, at any depth. Groups may form a cycle. */
  reachedFrom(ids: Iterable<string>): Set<string> {
    const reached = new Set(ids);
    for (const id of reached) {
      const members = this.groups.get(id)?.member ?? [];
      this.budget.spend(10 + members.length);
      for (const { objectId } of members) reached.add(objectId);
    }
    return reached;
  }

  private emptyGroup(id: string): Resolved<never> {
    return gap(`The group “${this.groups.get(id)?.name ?? id}” is empty.`);
  }

  private readAddresses(id: string): Resolved<Range> {
    if (this.groups.has(id)) return { parts: [], gaps: [] };
    const set = this.ipSets.get(id);
    if (set) return resolveAddresses(set.value, `The IP set “${set.name}”`);
    const typed = typedText(id);
    return typed === undefined ? this.missing(id, 'addresses') : resolveAddresses(typed, 'The rule');
  }

  private readService(id: string): Resolved<ServicePart> {
    if (this.groups.has(id)) return { parts: [], gaps: [] };
    const service = this.services.get(id);
    if (service) return resolveElements(service.element, `The service “${service.name}”`);
    const typed = parseService(typedText(id) ?? '');
    return typed ? resolveElements([typed], 'The rule') : this.missing(id, 'ports');
  }

  private missing(id: string, wanted: string): Resolved<never> {
    const kind = KINDS.get(id.toLowerCase().replace(/-[^-]*$/, ''));
    if (!kind) return gap(`“${this.policy.names?.get(id) ?? id}” cannot be resolved to ${wanted}.`);
    const listed = this.policy.objects.complete && !this.policy.unlisted?.includes(kind);
    return listed ? gap(`“${id}” does not exist.`, id) : gap(`“${id}” is not among the objects that were read.`);
  }
}

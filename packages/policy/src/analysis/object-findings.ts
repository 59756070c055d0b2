import type { VisibleObjects } from '@parapet/model/resources/objects/visible-objects';

import { Budget } from '../budget.ts';
import { mergeServices, Resolver } from '../compile/resolver.ts';
import { finding, type Finding } from '../findings.ts';
import type { Policy } from '../policy.ts';
import { rangesKey } from '../space/ranges.ts';

type AnyObject = VisibleObjects['ipSets' | 'services' | 'serviceGroups'][number];

function contentOf(object: AnyObject, resolver: Resolver): string | undefined {
  const id = object.objectId ?? '';
  if (!('element' in object) && !('member' in object)) {
    const { parts, gaps } = resolver.addresses(id);
    return gaps.length > 0 ? undefined : rangesKey(parts);
  }

  const { parts, gaps } = resolver.service(id);
  const ports = mergeServices(parts).map(({ protocol, port }) => `${rangesKey(protocol)}/${rangesKey(port)}`);
  // FTP and tcp/21 match the same packets, but only one of them opens the data connection.
  const protocols = 'element' in object ? new Set(object.element.map((element) => element.applicationProtocol)) : [];
  return gaps.length > 0 ? undefined : [...ports, ...protocols].sort().join(' ');
}

/**
 * Objects that none of the rules uses, and objects that say the same as an earlier one. `judged` picks those that
 * nothing but these rules can use. A disabled rule still uses what it names.
 */
export function objectFindings(
  { objects, securityGroups, rules }: Pick<Policy, 'objects' | 'securityGroups' | 'rules'>,
  judged: (object: AnyObject) => boolean,
  budget = new Budget(Infinity),
): Finding[] {
  const resolver = new Resolver({ objects, securityGroups }, budget);
  const used = resolver.reachedFrom(
    rules.flatMap(({ source, destination, serviceIds }) => [
      ...source.objectIds,
      ...destination.objectIds,
      ...serviceIds,
    ]),
  );
  const kinds: [string, AnyObject[]][] = [
    ['IP set', objects.ipSets],
    ['service', objects.services],
    ['service group', objects.serviceGroups],
  ];

  const findings: Finding[] = [];
  for (const [noun, list] of kinds) {
    if (!list.some(judged)) continue;
    const originals = new Map<string | undefined, AnyObject>();

    for (const object of [...list.filter((shared) => !judged(shared)), ...list.filter(judged)]) {
      const { objectId, name } = object;
      const content = contentOf(object, resolver);
      const original = originals.get(content);
      if (content !== undefined && !original) originals.set(content, object);
      if (!judged(object)) continue;

      if (!used.has(objectId ?? '')) {
        findings.push(finding('unused-object', undefined, `No rule uses the ${noun} “${name}”.`, { objectId }));
      }
      if (original) {
        const message = `The ${noun} “${name}” holds the same as “${original.name}”.`;
        findings.push(finding('duplicate-object', undefined, message, { objectId }));
      }
    }
  }
  return findings;
}

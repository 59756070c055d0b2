import * as z from 'zod';

import { call, defineDocument, defineReport } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import type { FieldError } from '../../schema/validate.ts';
import { isPlaceholder } from '../../schema/values.ts';
import { edge, EDGE } from '../edges/edge.ts';
import { vnicName, type Vnic } from '../edges/vnic.ts';
import { typedText } from '../objects/typed-objects.ts';
import { objectNames, visibleObjects, type VisibleObjects } from '../objects/visible-objects.ts';
import { firewallSchema, isGenerated, type Firewall } from './firewall-schema.ts';

export interface FirewallContext {
  objects: VisibleObjects;
  vnics: Vnic[];
  natRuleCount: number;
}

/** The groups of interfaces that a rule can name, by id. */
export function interfaceGroups(vnics: readonly Vnic[]): Map<string, string> {
  return new Map([
    ['external', 'All uplinks'],
    ['internal', 'All internal'],
    ['vse', 'This edge'],
    ...vnics.map((vnic): [string, string] => [`vnic-index-${vnic.index}`, vnicName(vnic)]),
  ]);
}

export function firewallNames({ objects, vnics }: FirewallContext): Names {
  const groups = interfaceGroups(vnics);
  const objectName = objectNames(objects);
  return (id, form) => groups.get(id) ?? objectName(id, form) ?? typedText(id);
}

function checkFirewall({ firewallRules }: Firewall, { objects }: FirewallContext): FieldError[] {
  const errors: FieldError[] = [];
  const addressIds = new Set(objects.ipSets.map((set) => set.objectId));
  const serviceIds = new Set([...objects.services, ...objects.serviceGroups].map((service) => service.objectId));
  const tags = new Set<number>();

  firewallRules.forEach((rule, index) => {
    if (isGenerated(rule)) return;
    const refuse = (path: string, message: string): void =>
      void errors.push({ path: `firewallRules.${index}.${path}`, message });
    const checkIds = (path: string, ids: string[], known: Set<string | undefined>, kind: string): void =>
      ids.forEach((id, position) => {
        // Other kinds of grouping object, such as security groups, are the manager's to judge.
        const unknown = objects.complete && !known.has(id) && !isPlaceholder(id) && !id.startsWith('securitygroup-');
        if (unknown) refuse(`${path}.${position}`, `“${id}” is not ${kind} that this edge can use.`);
      });

    for (const side of ['source', 'destination'] as const) {
      checkIds(`${side}.groupingObjectId`, rule[side].groupingObjectId, addressIds, 'an IP set');
      rule[side].ipAddress.forEach((_, position) =>
        refuse(`${side}.ipAddress.${position}`, 'vShield takes no literal addresses in rules. Use an IP set.'),
      );
      if (rule[side].exclude) refuse(`${side}.exclude`, 'An edge firewall on vShield cannot negate.');
    }
    checkIds('application.applicationId', rule.application.applicationId, serviceIds, 'a service or service group');
    rule.application.service.forEach((_, position) =>
      refuse(`application.service.${position}`, 'vShield takes no literal ports in rules. Use a service.'),
    );

    if (rule.ruleTag === undefined) return;
    if (tags.has(rule.ruleTag)) refuse('ruleTag', 'Another rule has this tag.');
    tags.add(rule.ruleTag);
  });
  return errors;
}

function firewallWarnings(before: Firewall, after: Firewall, { natRuleCount }: FirewallContext): string[] {
  const warnings: string[] = [];
  const policy = after.defaultPolicy.action;

  if (before.enabled && !after.enabled) {
    warnings.push('With the firewall off, the edge passes all traffic.');
    if (natRuleCount > 0) {
      warnings.push(`NAT runs inside the firewall, so this edge's NAT rules (${natRuleCount}) stop working too.`);
    }
  }
  if (before.defaultPolicy.action !== policy) {
    warnings.push(`All traffic that no rule matches will be ${policy === 'accept' ? 'accepted' : 'denied'}.`);
  }
  return warnings;
}

export const edgeFirewall = defineDocument<Firewall, FirewallContext>({
  name: 'edge-firewall',
  title: 'Firewall',
  route: '/edges/{edgeId}/firewall',
  area: 'firewall',
  read: call('GET', `${EDGE}/firewall/config`, 'client'),
  replace: call('PUT', `${EDGE}/firewall/config`, 'guide'),
  root: 'firewall',
  schema: firewallSchema,

  async context(read, { edgeId }) {
    const [objects, { vnics, features }] = await Promise.all([
      read(visibleObjects, { scopeId: edgeId }),
      read(edge, { edgeId }),
    ]);
    return { objects, vnics, natRuleCount: features.nat?.natRules.length ?? 0 };
  },
  names: firewallNames,
  check: checkFirewall,
  warnings: ({ before, after }, context) => (before && after ? firewallWarnings(before, after, context) : []),
});

export const ruleStatistics = defineReport({
  name: 'edge-firewall-rule-statistics',
  title: 'Rule counters',
  route: '/edges/{edgeId}/firewall/rules/{ruleId}/statistics',
  area: 'firewall',
  cacheSeconds: 30,
  read: call('GET', `${EDGE}/firewall/statistics/{ruleId}`, 'guide'),
  root: ['firewallRuleStats', 'firewallRuleStatistics'],
  schema: z.object({
    timestamp: z.number().optional(),
    connectionCount: z.number().optional(),
    packetCount: z.number().optional(),
    byteCount: z.number().optional(),
  }),
});

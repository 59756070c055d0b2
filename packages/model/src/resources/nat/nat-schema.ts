import * as z from 'zod';

import { ipRangeOrAny, portRangeOrAny } from '../../network/fields.ts';
import { ICMP_TYPES } from '../../network/ports.ts';
import { choice, flag, integer, list, owned, text, version } from '../../schema/fields.ts';
import type { Fields } from '../../schema/values.ts';
import { vnicReference } from '../edges/vnic-reference.ts';
import { followsUserRules, isGenerated } from '../firewall/firewall-schema.ts';

const MIN_RULE_TAG = 65_537;
const MAX_RULE_TAG = 131_072;

export const NAT_ACTIONS = { dnat: 'DNAT', snat: 'SNAT' };
export const PORT_PROTOCOLS: readonly string[] = ['tcp', 'udp', 'udplite', 'sctp', 'dccp'];

const PROTOCOLS = {
  any: 'Any',
  tcp: 'TCP',
  udp: 'UDP',
  icmp: 'ICMP',
  udplite: 'UDP-Lite',
  sctp: 'SCTP',
  dccp: 'DCCP',
  gre: 'GRE',
  esp: 'ESP',
  ah: 'AH',
};

/** A read shows these as `any` on SNAT too, but a write must leave them out. */
const DNAT_ONLY = { omit: (rule: Fields) => rule.action === 'snat' };

export const natRuleSchema = z.object({
  ruleId: owned(),
  ruleType: owned(),
  ruleTag: integer(MIN_RULE_TAG, MAX_RULE_TAG, {
    help: 'Your own number for the rule, which appears in its log lines.',
    generated: (tag) => Number(tag) > MAX_RULE_TAG,
  }).optional(),
  action: choice(NAT_ACTIONS, { label: 'Type' }),
  vnic: vnicReference(),
  description: text({}, 1024).optional(),
  originalAddress: ipRangeOrAny(),
  translatedAddress: ipRangeOrAny(),
  protocol: choice(PROTOCOLS, { absent: 'any', ...DNAT_ONLY }),
  originalPort: portRangeOrAny({ absent: 'any', ...DNAT_ONLY }),
  translatedPort: portRangeOrAny({ absent: 'any', ...DNAT_ONLY }),
  icmpType: choice(Object.fromEntries(['any', ...Object.keys(ICMP_TYPES)].map((name) => [name, name])), {
    label: 'ICMP type',
    ...DNAT_ONLY,
  }).optional(),
  enabled: flag(true),
  loggingEnabled: flag(false, { label: 'Log' }),
});

export type NatRule = z.output<typeof natRuleSchema>;

export function withPort(address: string, port: string): string {
  return port === 'any' ? address : `${address}:${port}`;
}

/** `DNAT 198.51.100.5:443 → 10.0.0.5:8443` */
export function describeNatRule(rule: NatRule): string {
  const original = withPort(rule.originalAddress, rule.originalPort);
  return `${rule.action.toUpperCase()} ${original} → ${withPort(rule.translatedAddress, rule.translatedPort)}`;
}

export const natSchema = z.object({
  version: version(),
  enabled: flag(true),
  natRules: list(natRuleSchema, {
    item: 'natRule',
    key: 'ruleId',
    ordered: true,
    noun: 'NAT rule',
    title: (rule) => rule.description || describeNatRule(rule),
    locked: isGenerated,
    trailing: followsUserRules,
  }),
});

export type Nat = z.output<typeof natSchema>;

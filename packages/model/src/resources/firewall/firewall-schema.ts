import * as z from 'zod';

import { portRangeOrAny } from '../../network/fields.ts';
import { choice, field, flag, integer, list, owned, text, version } from '../../schema/fields.ts';

const MAX_RULE_TAG = 65_536;

const ANY_IF_EMPTY = { oneValue: { empty: 'any' } };

export const ACTIONS = { accept: 'Accept', deny: 'Deny' };

const endpointSchema = z.object({
  groupingObjectId: list(text({ reference: true }, 300), {}, { label: 'Objects' }),
  vnicGroupId: list(
    field(
      z.string().regex(/^(vnic-index-\d|vse|internal|external)$/, 'Use vnic-index-0 to 9, vse, internal or external.'),
      { reference: true },
    ),
    {},
    { label: 'Interfaces' },
  ),
  // The successor product has these two. They are shown and kept, but never introduced.
  ipAddress: list(text({ mono: true }), {}, { label: 'Addresses' }),
  exclude: field(z.boolean().optional(), { label: 'Not' }),
});

const inlineServiceSchema = z.object({
  protocol: z.string().optional(),
  port: list(z.string()),
  sourcePort: list(z.string()),
  icmpType: z.string().optional(),
});

export type InlineService = z.output<typeof inlineServiceSchema>;

/** `udp/67`, with the source ports if they are restricted. */
export function describeInlineService({ protocol = 'any', port, sourcePort, icmpType }: InlineService): string {
  const target = [...port, icmpType].filter((value) => value && value !== 'any').join(',');
  const from = sourcePort.filter((value) => value !== 'any').join(',');
  return `${protocol}${target && `/${target}`}${from && ` from port ${from}`}`;
}

export const firewallRuleSchema = z.object({
  id: owned(),
  ruleType: owned(),
  ruleTag: integer(1, MAX_RULE_TAG, {
    help: 'Your own number for the rule, which appears in its log lines.',
    generated: (tag) => Number(tag) > MAX_RULE_TAG,
  }).optional(),
  name: text().optional(),
  description: text({}, 1024).optional(),
  source: field(endpointSchema, ANY_IF_EMPTY),
  sourcePort: list(portRangeOrAny(), {}, { label: 'Source ports' }),
  destination: field(endpointSchema, ANY_IF_EMPTY),
  application: field(
    z.object({
      applicationId: list(text({ reference: true }, 300), {}, { label: 'Objects' }),
      service: list(inlineServiceSchema, { noun: 'inline service', title: describeInlineService }),
    }),
    { label: 'Service', ...ANY_IF_EMPTY },
  ),
  action: choice(ACTIONS),
  direction: choice({ in: 'Incoming', out: 'Outgoing' }).optional(),
  matchTranslated: flag(false, {
    label: 'Match translated addresses',
    help: 'Compare the rule with addresses and ports as they are after NAT.',
  }),
  enabled: flag(true),
  loggingEnabled: flag(false, { label: 'Log' }),
});

export type FirewallRule = z.output<typeof firewallRuleSchema>;
export type RuleEndpoint = z.output<typeof endpointSchema>;

/** The manager mixes rules of its own in with the user's, and renumbers them on every write. */
export function isGenerated(rule: { ruleType?: string | undefined }): boolean {
  return rule.ruleType !== undefined && rule.ruleType !== 'user';
}

export function followsUserRules(rule: { ruleType?: string | undefined }): boolean {
  return rule.ruleType === 'internal_low' || rule.ruleType === 'default_policy';
}

export const firewallSchema = z.object({
  version: version(),
  enabled: flag(true),
  defaultPolicy: z.object({
    action: choice(ACTIONS, { absent: 'deny' }),
    loggingEnabled: flag(false, { label: 'Log' }),
  }),
  firewallRules: list(firewallRuleSchema, {
    item: 'firewallRule',
    key: 'id',
    ordered: true,
    noun: 'rule',
    locked: isGenerated,
    trailing: followsUserRules,
  }),
});

export type Firewall = z.output<typeof firewallSchema>;

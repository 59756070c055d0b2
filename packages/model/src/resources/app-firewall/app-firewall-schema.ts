import * as z from 'zod';

import { splitValues } from '../../network/addresses.ts';
import { ADDRESS_LIST, portList } from '../../network/fields.ts';
import { choice, field, flag, list, owned, text } from '../../schema/fields.ts';

export const APP_ACTIONS = { allow: 'Allow', deny: 'Block' };

/** The two lists of a configuration. Each is matched on its own, from the top, and the first match wins. */
export const LAYERS = { layer3FirewallRule: 'Layer 3', layer2FirewallRule: 'Layer 2' };
export type Layer = keyof typeof LAYERS;
export const LAYER_FIELDS: readonly Layer[] = ['layer3FirewallRule', 'layer2FirewallRule'];

const ANY_IF_EMPTY = { oneValue: { empty: 'any' } };

// Nobody has shown whether `address` or `containerId` repeats, or where `exclude` sits, so every form is read and kept.
const addressSchema = z.object({
  exclude: flag(false, { attribute: true, label: 'Not' }),
  excludeElement: field(z.boolean().optional(), {
    elements: ['exclude'],
    label: 'Not',
    help: 'Stands in for `exclude` on a manager that writes it as an element.',
  }),
  containerId: list(text({ reference: true }, 300), {}, { label: 'Objects' }),
  ipAddress: list(text({ mono: true, typed: ADDRESS_LIST, set: true }, 1024), {}, { label: 'Addresses', set: true }),
});

const applicationSchema = z.object({
  applicationSetId: list(text({ reference: true }, 300), {}, { label: 'Objects' }),
  protocol: text({ mono: true }).optional(),
  portInfo: portList({ label: 'Ports' }).optional(),
});

const sourceSchema = z.object({
  address: list(addressSchema, {}, { label: 'Source', ...ANY_IF_EMPTY }),
  portInfo: portList({ label: 'Source ports' }).optional(),
});

const destinationSchema = z.object({
  address: list(addressSchema, {}, { label: 'Destination', ...ANY_IF_EMPTY }),
  application: list(applicationSchema, {}, { label: 'Service', ...ANY_IF_EMPTY }),
});

/** A rule of either layer. */
export const appRuleSchema = z.object({
  id: owned({ attribute: true, whenNew: '0' }),
  precedence: owned({ attribute: true, whenNew: 'none' }),
  disabled: flag(false, { attribute: true }),
  name: text().optional(),
  action: choice(APP_ACTIONS),
  logged: flag(false, { label: 'Log' }),
  notes: text({}, 1024).optional(),
  source: field(sourceSchema, { label: '' }),
  destination: field(destinationSchema, { label: '', keepEmpty: true }),
  protocol: text({ label: 'Ethernet protocol', help: 'For layer 2 rules only.' }).optional(),
});

export type AppRule = z.output<typeof appRuleSchema>;
export type AppAddress = z.output<typeof addressSchema>;
export type AppApplication = z.output<typeof applicationSchema>;

/** It decides what no other rule matches. It is sent back like any rule, but always last. */
export function isDefaultRule(rule: { precedence?: string | undefined }): boolean {
  return rule.precedence?.toLowerCase() === 'default';
}

export function appRuleTitle(rule: Pick<AppRule, 'name' | 'precedence'>): string | undefined {
  return rule.name || (isDefaultRule(rule) ? 'Default rule' : undefined);
}

export function isNegated({ exclude, excludeElement }: AppAddress): boolean {
  return exclude || excludeElement === true;
}

/** `tcp/80,443` for a service that is written into the rule, and nothing for one that only names objects. */
export function describeInlineApplication({ protocol, portInfo }: AppApplication): string | undefined {
  return [protocol?.toLowerCase(), splitValues(portInfo).join(',')].filter(Boolean).join('/') || undefined;
}

const RULE_LIST = { key: 'id', ordered: true, title: appRuleTitle };

export const appFirewallSchema = z.object({
  contextId: owned({ attribute: true }),
  generationNumber: owned({ attribute: true, volatile: true }),
  timestamp: owned({ attribute: true, volatile: true }),
  layer3FirewallRule: list(
    // A layer 3 rule has a source element even when it is empty. The layer 2 default has none.
    appRuleSchema.extend({ source: field(sourceSchema, { label: '', keepEmpty: true }) }),
    { ...RULE_LIST, noun: 'rule' },
    { label: 'Layer 3 rules' },
  ),
  layer2FirewallRule: list(appRuleSchema, { ...RULE_LIST, noun: 'layer 2 rule' }, { label: 'Layer 2 rules' }),
});

export type AppFirewall = z.output<typeof appFirewallSchema>;

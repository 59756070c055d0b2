import type { Vnic } from '@parapet/model/resources/edges/vnic';
import { vnicNameAt } from '@parapet/model/resources/edges/vnic-reference';
import { natSchema, withPort, type NatRule } from '@parapet/model/resources/nat/nat-schema';

import { RuleList, type RuleRow } from '~/components/rules/rule-list.ts';
import type { RuleKind } from '~/components/rules/rule-table.tsx';
import type { Column } from '~/components/table/column.ts';

export const natRuleKind: RuleKind<NatRule> = {
  label: 'NAT rules',
  area: 'nat',
  list: new RuleList(natSchema, 'natRules'),
  nameHeader: 'Description',
  isEnabled: (rule) => rule.enabled,
  withEnabled: (rule, enabled) => ({ ...rule, enabled }),
  copy: (rule) => ({ ...rule, description: rule.description && `${rule.description} (copy)` }),
  bulkChanges: [
    { label: 'Turn logging on', change: (rule) => ({ ...rule, loggingEnabled: true }) },
    { label: 'Turn logging off', change: (rule) => ({ ...rule, loggingEnabled: false }) },
  ],
};

function protocolOf({ protocol, icmpType = 'any' }: NatRule): string {
  return icmpType === 'any' ? protocol : `${protocol}/${icmpType}`;
}

/** A rule for any protocol names no service, as one for any address names no address. */
function servicesOf({ protocol, originalPort, translatedPort, icmpType = 'any' }: NatRule): string {
  if (protocol === 'icmp') return `icmp/${icmpType}`;
  const ports = translatedPort === 'any' ? [originalPort] : [originalPort, translatedPort];
  return protocol === 'any' ? '' : ports.map((port) => `${protocol}/${port}`).join(' ');
}

export function natColumns(vnics: readonly Vnic[]): Column<RuleRow<NatRule>>[] {
  return [
    { id: 'type', header: 'Type', width: 60, facet: true, value: ({ rule }) => rule.action.toUpperCase() },
    { id: 'vnic', header: 'Interface', width: 84, facet: true, value: ({ rule }) => vnicNameAt(vnics, rule.vnic) },
    {
      id: 'protocol',
      header: 'Protocol',
      width: 76,
      value: ({ rule }) => protocolOf(rule),
      contents: ({ rule }) => servicesOf(rule),
    },
    {
      id: 'original',
      header: 'Original',
      share: 3,
      wrap: true,
      mono: true,
      value: ({ rule }) => withPort(rule.originalAddress, rule.originalPort),
    },
    {
      id: 'translated',
      header: 'Translated',
      share: 2.6,
      wrap: true,
      mono: true,
      value: ({ rule }) => withPort(rule.translatedAddress, rule.translatedPort),
    },
    { id: 'log', header: 'Log', width: 46, value: ({ rule }) => (rule.loggingEnabled ? 'On' : undefined) },
  ];
}

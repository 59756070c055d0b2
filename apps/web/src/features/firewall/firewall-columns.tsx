import { firewallSchema, type FirewallRule } from '@parapet/model/resources/firewall/firewall-schema';
import { capitalise } from '@parapet/model/schema/shape';

import { None } from '~/components/facts.tsx';
import { Verdict } from '~/components/rules/rule-cells.tsx';
import { RuleList, type RuleRow } from '~/components/rules/rule-list.ts';
import type { RuleKind } from '~/components/rules/rule-table.tsx';
import { termContents, termDetails, termNames, Terms } from '~/components/rules/terms.tsx';
import type { Column } from '~/components/table/column.ts';

import type { FirewallTerms } from './firewall-terms.ts';
import { Counters } from './rule-counters.tsx';

type Row = RuleRow<FirewallRule>;

export const firewallRuleKind: RuleKind<FirewallRule> = {
  label: 'Firewall rules',
  area: 'firewall',
  list: new RuleList(firewallSchema, 'firewallRules'),
  isEnabled: (rule) => rule.enabled,
  withEnabled: (rule, enabled) => ({ ...rule, enabled }),
  copy: (rule) => ({ ...rule, name: rule.name && `${rule.name} (copy)` }),
  bulkChanges: [
    { label: 'Turn logging on', change: (rule) => ({ ...rule, loggingEnabled: true }) },
    { label: 'Turn logging off', change: (rule) => ({ ...rule, loggingEnabled: false }) },
    { label: 'Set action to accept', change: (rule) => ({ ...rule, action: 'accept' }) },
    { label: 'Set action to deny', change: (rule) => ({ ...rule, action: 'deny' }) },
  ],
};

function optionsOf({ loggingEnabled, direction, matchTranslated, sourcePort }: FirewallRule): string {
  const ports = sourcePort.filter((port) => port !== 'any').join(',');
  return [
    loggingEnabled && 'log',
    direction && `${direction} only`,
    matchTranslated && 'after NAT',
    ports && `from port ${ports}`,
  ]
    .filter(Boolean)
    .join(', ');
}

export function firewallColumns(edgeId: string, terms: FirewallTerms): Column<Row>[] {
  const endpoint = (side: 'source' | 'destination'): Column<Row> => ({
    id: side,
    header: capitalise(side),
    share: 2.5,
    value: ({ rule }) => termNames(terms.ofEndpoint(rule[side]), rule[side].exclude),
    searchText: ({ rule }) => termDetails(terms.ofEndpoint(rule[side])),
    cell: ({ rule }) => <Terms terms={terms.ofEndpoint(rule[side])} negated={rule[side].exclude} />,
  });

  return [
    endpoint('source'),
    endpoint('destination'),
    {
      id: 'service',
      header: 'Service',
      share: 2.3,
      value: ({ rule }) => termNames(terms.ofService(rule)),
      searchText: ({ rule }) => `${termDetails(terms.ofService(rule))} ${rule.description ?? ''}`,
      contents: ({ rule }) => termContents(terms.ofService(rule), terms.find),
      cell: ({ rule }) => <Terms terms={terms.ofService(rule)} />,
    },
    {
      id: 'action',
      header: 'Action',
      width: 88,
      facet: true,
      value: ({ rule }) => capitalise(rule.action),
      cell: ({ rule }) => (
        <Verdict allows={rule.action === 'accept'} inactive={!rule.enabled}>
          {capitalise(rule.action)}
        </Verdict>
      ),
    },
    {
      id: 'options',
      header: 'Options',
      width: 66,
      wrap: true,
      value: ({ rule }) => optionsOf(rule),
      cell: ({ rule }) => <span className="muted">{optionsOf(rule)}</span>,
    },
    {
      id: 'hits',
      header: 'Hits',
      width: 68,
      align: 'right',
      cell: ({ rule, state }) =>
        state === 'added' || !rule.id ? <None /> : <Counters edgeId={edgeId} ruleId={rule.id} />,
    },
  ];
}

import { Skeleton } from '@mantine/core';
import { ruleStatistics } from '@parapet/model/resources/firewall/firewall';
import { firewallSchema, type FirewallRule } from '@parapet/model/resources/firewall/firewall-schema';
import { capitalise } from '@parapet/model/schema/shape';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { useResource } from '~/api/resources.ts';
import { None } from '~/components/facts.tsx';
import { countOf, formatBytes, formatShort } from '~/components/format.ts';
import { Verdict } from '~/components/rules/rule-cells.tsx';
import { RuleList, type RuleRow } from '~/components/rules/rule-list.ts';
import type { RuleKind } from '~/components/rules/rule-table.tsx';
import { termDetails, termNames, Terms } from '~/components/rules/terms.tsx';
import type { Column } from '~/components/table/column.ts';
import { useWhenSettled } from '~/components/use-when-settled.ts';

import type { FirewallTerms } from './firewall-terms.ts';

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

/** The manager gives counters one rule at a time, so only the rows in view ask. */
function Counters({ edgeId, ruleId }: { edgeId: string; ruleId: string }): ReactNode {
  const { data, error } = useResource(ruleStatistics, { edgeId, ruleId }, { enabled: useWhenSettled(), poll: 60_000 });
  if (!data)
    return error ? (
      <span className="muted" title={problemOf(error).detail}>
        n/a
      </span>
    ) : (
      <Skeleton height={12} width={40} ml="auto" animate={false} />
    );

  const { connectionCount = 0, packetCount = 0, byteCount = 0 } = data.data;
  return (
    <span
      className={connectionCount === 0 ? 'muted' : undefined}
      title={`${countOf(connectionCount, 'connection')}, ${countOf(packetCount, 'packet')}, ${formatBytes(byteCount)}`}
    >
      {formatShort(connectionCount)}
    </span>
  );
}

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

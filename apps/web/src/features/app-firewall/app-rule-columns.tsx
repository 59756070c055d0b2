import { Stack } from '@mantine/core';
import {
  APP_ACTIONS,
  appFirewallSchema,
  isDefaultRule,
  LAYERS,
  type AppRule,
  type Layer,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { capitalise } from '@parapet/model/schema/shape';

import { Verdict } from '~/components/rules/rule-cells.tsx';
import { RuleList } from '~/components/rules/rule-list.ts';
import type { RuleKind } from '~/components/rules/rule-table.tsx';
import { literalTerm, termContents, termDetails, termNames, Terms, type Term } from '~/components/rules/terms.tsx';
import type { Column } from '~/components/table/column.ts';

import type { AppTerms } from './app-terms.ts';

function kindOf(layer: Layer): RuleKind<AppRule> {
  return {
    label: `${LAYERS[layer]} rules`,
    area: 'firewall',
    list: new RuleList<AppRule>(appFirewallSchema, layer).pinning(isDefaultRule),
    isEnabled: (rule) => !rule.disabled,
    withEnabled: (rule, enabled) => ({ ...rule, disabled: !enabled }),
    copy: (rule) => ({ ...rule, name: rule.name && `${rule.name} (copy)` }),
    bulkChanges: [
      ...[true, false].map((logged) => ({
        label: `Turn logging ${logged ? 'on' : 'off'}`,
        change: (rule: AppRule) => ({ ...rule, logged }),
      })),
      ...Object.entries(APP_ACTIONS).map(([action, word]) => ({
        label: `Set action to ${word.toLowerCase()}`,
        change: (rule: AppRule) => ({ ...rule, action }),
      })),
    ],
  };
}

export const APP_RULE_KINDS = {
  layer3FirewallRule: kindOf('layer3FirewallRule'),
  layer2FirewallRule: kindOf('layer2FirewallRule'),
};

const ACTION_WORDS = new Map(Object.entries(APP_ACTIONS));

function actionOf({ action }: AppRule): string {
  return ACTION_WORDS.get(action) ?? capitalise(action);
}

export function appRuleColumns(terms: AppTerms): Column<{ rule: AppRule }>[] {
  const serviceOf = (rule: AppRule): Term[] => [
    ...(rule.protocol ? [literalTerm(rule.protocol)] : []),
    ...terms.ofService(rule),
  ];

  const sides = (['source', 'destination'] as const).map((id): Column<{ rule: AppRule }> => ({
    id,
    header: capitalise(id),
    share: 2.8,
    value: ({ rule }) =>
      terms
        .sides(rule[id].address)
        .map((side) => termNames(side.terms, side.negated))
        .join('; '),
    searchText: ({ rule }) => termDetails(terms.ofAddresses(rule[id].address)),
    contents: ({ rule }) => termContents(terms.ofAddresses(rule[id].address), terms.find),
    cell: ({ rule }) => (
      <Stack gap={3}>
        {terms.sides(rule[id].address).map((side) => (
          <Terms key={String(side.negated)} {...side} />
        ))}
      </Stack>
    ),
  }));

  return [
    ...sides,
    {
      id: 'service',
      header: 'Service',
      share: 2.4,
      value: ({ rule }) => termNames(serviceOf(rule)),
      searchText: ({ rule }) => `${termDetails(serviceOf(rule))} ${rule.notes ?? ''}`,
      contents: ({ rule }) => termContents(serviceOf(rule), terms.find),
      cell: ({ rule }) => <Terms terms={serviceOf(rule)} />,
    },
    {
      id: 'action',
      header: 'Action',
      width: 88,
      facet: true,
      value: ({ rule }) => actionOf(rule),
      cell: ({ rule }) => (
        <Verdict allows={rule.action === 'allow'} inactive={rule.disabled}>
          {actionOf(rule)}
        </Verdict>
      ),
    },
    {
      id: 'options',
      header: 'Options',
      width: 96,
      wrap: true,
      value: ({ rule: { logged, source } }) =>
        [logged && 'log', source.portInfo && `from port ${source.portInfo}`].filter(Boolean).join(', '),
    },
  ];
}

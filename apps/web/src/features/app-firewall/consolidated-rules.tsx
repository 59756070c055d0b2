import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { consolidatedAppFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import {
  appRuleTitle,
  LAYERS,
  type AppFirewall,
  type AppRule,
  type Layer,
} from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Loaded } from '~/components/loaded.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

import { appRuleColumns } from './app-rule-columns.tsx';
import { appTerms } from './app-terms.ts';
import type { LoadedFirewall } from './with-firewall.tsx';

interface Row {
  rule: AppRule;
  layer: Layer;
  position: number;
  contextId: string | undefined;
}

function rowsOf(configurations: readonly AppFirewall[]): Row[] {
  return (['layer3FirewallRule', 'layer2FirewallRule'] as const).flatMap((layer) =>
    configurations
      .flatMap(({ contextId, [layer]: rules }) => rules.map((rule) => ({ rule, layer, contextId })))
      .map((row, index) => ({ ...row, position: index + 1 })),
  );
}

/** Only for reading: posting this view back could copy other contexts' rules into this one. */
export function ConsolidatedRules({ contextId, objects }: LoadedFirewall): ReactNode {
  const query = useResource(consolidatedAppFirewall, { contextId });
  const contexts = useResource(appContexts).data?.data.contexts;
  const configurations = query.data?.data;
  const rows = useMemo(() => rowsOf(configurations ?? []), [configurations]);

  const columns = useMemo(
    (): Column<Row>[] => [
      { id: 'layer', header: 'Layer', width: 76, facet: true, value: ({ layer }) => LAYERS[layer] },
      { id: 'position', header: 'No.', width: 56, value: ({ position }) => position },
      {
        id: 'name',
        header: 'Name',
        share: 3,
        value: ({ rule, position }) =>
          `${appRuleTitle(rule) ?? `Rule ${position}`}${rule.disabled ? ' (disabled)' : ''}`,
      },
      ...appRuleColumns(appTerms(objects)),
      {
        id: 'from',
        header: 'Set in',
        width: 110,
        facet: true,
        value: (row) => contexts?.find(({ id }) => id === row.contextId)?.name ?? row.contextId,
      },
    ],
    [objects, contexts],
  );

  return (
    <Loaded query={query} lines={10}>
      {() => (
        <DataTable
          fill
          label="Consolidated rules"
          rows={rows}
          columns={columns}
          rowKey={({ layer, position }) => layer + position}
          empty={<EmptyState title="No rules apply here" />}
        />
      )}
    </Loaded>
  );
}

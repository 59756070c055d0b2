import { isBlocked, VERDICTS, type Flow } from '@parapet/model/resources/flows/flow';
import { Link, useNavigate } from '@tanstack/react-router';
import { Plus } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { None } from '~/components/facts.tsx';
import { formatBytes, formatNumber, formatTime } from '~/components/format.ts';
import { NEW } from '~/components/forms/list-item.ts';
import { useManagerPath } from '~/components/location.ts';
import { Verdict } from '~/components/rules/rule-cells.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

import type { FlowRule } from './use-flow-rules.ts';

type RuleOf = (flow: Flow) => FlowRule;

function RuleCell({ flow, found: { contextId, rule } }: { flow: Flow; found: FlowRule }): ReactNode {
  const pathTo = useManagerPath();
  if (flow.verdict === 'spoofGuard')
    return (
      <Link className="link" to={pathTo('spoofguard')} search={{ context: contextId, tab: 'review' }}>
        SpoofGuard
      </Link>
    );
  if (!rule) return <None>{flow.ruleId && `Rule ${flow.ruleId}`}</None>;

  return (
    <Link
      className="link"
      to={pathTo('app-firewall')}
      search={{ context: contextId, tab: rule.layer2 ? 'layer-2' : undefined, show: rule.id }}
    >
      {rule.title}
    </Link>
  );
}

function columnsFor(ruleOf: RuleOf): Column<Flow>[] {
  return [
    {
      id: 'time',
      header: 'Began',
      width: 168,
      value: ({ startTime }) => formatTime(startTime),
      sortBy: ({ startTime }) => startTime,
    },
    {
      id: 'verdict',
      header: 'Verdict',
      width: 112,
      value: ({ verdict }) => VERDICTS[verdict],
      cell: ({ verdict }) =>
        verdict === 'unknown' ? (
          <Status tone="neutral">{VERDICTS[verdict]}</Status>
        ) : (
          <Verdict allows={verdict === 'allowed'}>{VERDICTS[verdict]}</Verdict>
        ),
    },
    { id: 'source', header: 'Source', mono: true, share: 2.4, value: ({ source }) => source },
    { id: 'destination', header: 'Destination', mono: true, share: 2.4, value: ({ destination }) => destination },
    {
      id: 'service',
      header: 'Service',
      mono: true,
      share: 2.4,
      value: ({ service, control }) => (control ? `${service} (opened by ${control})` : service),
    },
    { id: 'direction', header: 'Direction', width: 104, facet: true, value: ({ direction }) => direction },
    {
      id: 'rule',
      header: 'Rule',
      share: 2.6,
      facet: true,
      value: (flow) => ruleOf(flow).rule?.title ?? (flow.ruleId && `Rule ${flow.ruleId}`),
      cell: (flow) => <RuleCell flow={flow} found={ruleOf(flow)} />,
    },
    {
      id: 'sessions',
      header: 'Sessions',
      width: 84,
      align: 'right',
      value: ({ sessions }) => sessions,
      cell: ({ sessions }) => formatNumber(sessions),
    },
    {
      id: 'bytes',
      header: 'Bytes',
      width: 76,
      align: 'right',
      value: ({ bytes }) => bytes,
      cell: ({ bytes }) => formatBytes(bytes),
    },
  ];
}

export function FlowTable({ flows, layer2, ruleOf }: { flows: Flow[]; layer2: boolean; ruleOf: RuleOf }): ReactNode {
  const navigate = useNavigate();
  const pathTo = useManagerPath();
  const columns = useMemo(() => columnsFor(ruleOf), [ruleOf]);

  /** The new rule does the opposite, just above the rule that decided, which is the lowest place where it has effect. */
  const createRule = (flow: Flow): void => {
    const { contextId, rule } = ruleOf(flow);
    const search = {
      context: contextId,
      tab: layer2 ? 'layer-2' : undefined,
      rule: NEW,
      at: String(rule?.layer2 === layer2 ? rule.position : 1),
      flowSource: flow.source,
      flowDestination: flow.destination,
      flowService: flow.service,
      flowAction: isBlocked(flow) ? 'allow' : 'deny',
    };
    void navigate({ to: pathTo('app-firewall'), search });
  };

  return (
    <DataTable
      label="Flows"
      prefix="list"
      rows={flows}
      columns={columns}
      rowKey={(_, index) => String(index)}
      defaultSort="-time"
      menu={{
        area: 'firewall',
        // No rule can let through what SpoofGuard blocks.
        actions: (flow) => [
          {
            label: 'Create a rule from this flow',
            icon: Plus,
            disabled: flow.verdict === 'spoofGuard',
            onClick: () => createRule(flow),
          },
        ],
      }}
      empty={<EmptyState title="No flows" />}
    />
  );
}

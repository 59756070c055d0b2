import { Progress, SimpleGrid, Stack, Text } from '@mantine/core';
import type { AppContext } from '@parapet/model/resources/app-firewall/app-contexts';
import { FLOW_SPAN_FIELDS, flowInfo, flowTypeSchema } from '@parapet/model/resources/flows/flow';
import { MAX_FLOWS, type FlowSummary } from '@parapet/model/resources/flows/flow-summary';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { TimeChart } from '~/components/charts/time-chart.tsx';
import { countOf, formatBytes, formatNumber, formatShort, formatTime } from '~/components/format.ts';
import { useSearchValues } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';

import { FlowTable } from './flow-table.tsx';
import { TopList } from './top-list.tsx';
import { useFlowRules } from './use-flow-rules.ts';

function Reading({ read, total }: FlowSummary): ReactNode {
  const goal = total && Math.min(total, MAX_FLOWS);
  return (
    <Stack gap={4}>
      <Text size="sm" className="figure">
        Reading flows from the manager: {formatNumber(read)}
        {goal ? ` of ${formatNumber(goal)}` : ' so far'}
      </Text>
      <Progress aria-label="Flows read" size="sm" value={goal ? (100 * read) / goal : 100} animated={!goal} />
    </Stack>
  );
}

function CutShort({ cutShort, read, total, covered }: FlowSummary): ReactNode {
  return (
    <Notice
      tone="warn"
      title={`Only ${formatNumber(read)} ${total ? `of ${formatNumber(total)} flows` : 'flows'} in this range were read`}
    >
      {cutShort === 'limit'
        ? `Parapet reads at most ${formatNumber(MAX_FLOWS)} at a time.`
        : "The manager's pages ended before the total that it gave."}{' '}
      {covered && `Those began between ${formatTime(covered.from)} and ${formatTime(covered.to)}.`} Choose a shorter
      range, or one port group or machine, to see everything.
    </Notice>
  );
}

function NoFlows({ contextId, read }: { contextId: string; read: number }): ReactNode {
  const flowType = flowTypeSchema.safeParse(useSearchValues().flowType).data ?? 'TCP_UDP';
  const { minimumStartTime: from, maximumEndTime: to } =
    useResource(flowInfo, { contextId }).data?.data[FLOW_SPAN_FIELDS[flowType]] ?? {};
  if (read > 0)
    return <EmptyState title="No flow passes the filters">{countOf(read, 'flow')} in this range did not.</EmptyState>;

  return (
    <EmptyState title="No flows in this range">
      {from && to
        ? `The manager holds flows of this type from ${formatTime(from)} to ${formatTime(to)}.`
        : 'Flows are recorded on hosts that have App installed.'}
    </EmptyState>
  );
}

interface Props {
  summary: FlowSummary;
  contextId: string;
  datacenterId: string;
  contexts: AppContext[];
}

export function FlowReport({ summary, contextId, datacenterId, contexts }: Props): ReactNode {
  const { done, matched, totals, overTime, bucketMs, flows } = summary;
  const { flowType } = useSearchValues();
  const ruleOf = useFlowRules(flows, contexts, contexts.some(({ id }) => id === contextId) ? contextId : datacenterId);
  const minutes = bucketMs / 60_000;
  const bucket = minutes < 60 ? countOf(minutes, 'minute') : countOf(minutes / 60, 'hour');

  const series = (['allowed', 'blocked'] as const).map((verdict) => ({
    label: verdict === 'allowed' ? 'Allowed' : 'Blocked',
    colour: verdict === 'allowed' ? undefined : 'var(--bad)',
    points: overTime.map((point) => ({ timestamp: point.time / 1000, value: point[verdict] })),
  }));

  return (
    <>
      {!done && <Reading {...summary} />}
      {summary.cutShort && <CutShort {...summary} />}
      {done && matched === 0 && <NoFlows contextId={contextId} read={summary.read} />}
      {matched > 0 && (
        <>
          <Panel
            title="Allowed and blocked"
            description={`${countOf(totals.allowed, 'session')} allowed and ${formatNumber(totals.blocked)} blocked, in ${countOf(matched, 'flow')} carrying ${formatBytes(totals.bytes)}. Each point is ${bucket}.`}
          >
            <TimeChart label="Sessions over time" series={series} format={formatShort} height={170} />
          </Panel>
          <SimpleGrid cols={{ base: 1, md: 3 }} spacing={14}>
            <TopList title="Top sources" filter="source" ranked={summary.topSources} />
            <TopList title="Top destinations" filter="destination" ranked={summary.topDestinations} />
            <TopList title="Top services" filter="service" ranked={summary.topServices} />
          </SimpleGrid>
          {summary.approximate && (
            <Notice tone="neutral">
              This range has too many different values to count them all, so the top lists may count low.
            </Notice>
          )}
        </>
      )}
      {flows.length > 0 && (
        <Panel
          title="Latest flows"
          description={
            matched > flows.length &&
            `The newest ${formatNumber(flows.length)} of ${formatNumber(matched)}. To reach older ones, narrow the range or click an entry of a top list.`
          }
        >
          <FlowTable flows={flows} layer2={flowType === 'LAYER2'} ruleOf={ruleOf} />
        </Panel>
      )}
    </>
  );
}

import { NativeSelect } from '@mantine/core';
import {
  connectionStatistics,
  interfaceStatistics,
  RANGES,
  type interfaceStatisticsSchema,
} from '@parapet/model/resources/edges/statistics';
import { vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { useMemo, type ReactNode } from 'react';
import type * as z from 'zod';

import { useResource } from '~/api/resources.ts';
import { useRange } from '~/components/charts/range-picker.tsx';
import { TimeChart, type Series } from '~/components/charts/time-chart.tsx';
import { formatRate, formatShort } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { useNow } from '~/components/use-now.ts';

type Sample = z.output<typeof interfaceStatisticsSchema>['data'][number];

const SAMPLE_SECONDS = 300;

function totals(samples: Sample[], direction: 'in' | 'out'): Series['points'] {
  const sums = new Map<number, number>();
  for (const sample of samples)
    sums.set(sample.timestamp, (sums.get(sample.timestamp) ?? 0) + (sample[direction] ?? 0));
  return [...sums].map(([timestamp, value]) => ({ timestamp, value })).toSorted((a, b) => a.timestamp - b.timestamp);
}

interface TrafficProps {
  edgeId: string;
  vnics: Vnic[];
  controls?: ReactNode;
}

export function TrafficPanel({ edgeId, vnics, controls }: TrafficProps): ReactNode {
  const range = useRange();
  const [chosen = 'uplink', choose] = useSearchParam('interface');

  // Whole sample periods, so that everyone who looks at this edge shares one call.
  const endTime = Math.ceil(useNow(60_000) / 1000 / SAMPLE_SECONDS) * SAMPLE_SECONDS;
  const params = { edgeId, startTime: String(endTime - RANGES[range] - SAMPLE_SECONDS), endTime: String(endTime) };
  const statistics = useResource(interfaceStatistics, params, { keepPrevious: true, poll: 60_000 });

  const indexes = useMemo(
    () =>
      new Set(
        vnics.filter(({ type, index }) => ['all', type, String(index)].includes(chosen)).map(({ index }) => index),
      ),
    [vnics, chosen],
  );
  const options = [
    { value: 'uplink', label: 'Uplinks' },
    { value: 'internal', label: 'Internal interfaces' },
    { value: 'all', label: 'All interfaces' },
    ...vnics
      .filter(({ isConnected }) => isConnected)
      .map((vnic) => ({ value: String(vnic.index), label: vnicName(vnic) })),
  ];

  return (
    <Panel
      title="Traffic"
      actions={
        <>
          <NativeSelect
            size="xs"
            aria-label="Interfaces in the chart"
            data={options}
            value={chosen}
            onChange={(event) => choose(event.currentTarget.value)}
          />
          {controls}
        </>
      }
    >
      <Loaded query={statistics} lines={7}>
        {({ data }) => {
          const samples = data.data.filter(({ vnic }) => indexes.has(vnic));
          const series = [
            { label: 'In', points: totals(samples, 'in') },
            { label: 'Out', points: totals(samples, 'out') },
          ];
          return <TimeChart label="Traffic" series={series} format={formatRate} />;
        }}
      </Loaded>
    </Panel>
  );
}

export function ConnectionsPanel({ edgeId }: { edgeId: string }): ReactNode {
  const statistics = useResource(
    connectionStatistics,
    { edgeId, interval: useRange() },
    { keepPrevious: true, poll: 60_000 },
  );

  return (
    <Panel title="Firewall connections">
      <Loaded query={statistics} lines={7}>
        {({ data }) => (
          <TimeChart
            label="Firewall connections"
            series={[{ label: 'Open', points: data.data.firewall.connections }]}
            format={(count) => formatShort(Math.round(count))}
          />
        )}
      </Loaded>
    </Panel>
  );
}

import type { Trend, TrendRange } from '@parapet/model/monitoring';
import { busiestEdges, currentReadings, sumOf } from '@parapet/model/resources/overview/fleet-figures';
import { SegmentedControl } from '@mantine/core';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { TrafficChart } from '~/components/charts/traffic-chart.tsx';
import { EdgeLink } from '~/components/edge-link.tsx';
import { formatNumber, formatRate } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';

import classes from './overview.module.css';
import type { Fleet } from './use-overview.ts';

const BUSIEST = 5;
const RANGES: Record<TrendRange, string> = { hour: 'Hour', day: 'Day', week: 'Week', month: 'Month' };

export function TrafficPanel({ fleet: { state, now } }: { fleet: Fleet }): ReactNode {
  const { managerId, global } = useSession();
  const [chosen = '', setRange] = useSearchParam('range');
  const range = Object.hasOwn(RANGES, chosen) ? chosen : 'hour';
  const trend = useRead<Trend>(managerUrl(managerId, `/trends?range=${range}`), [], {
    enabled: global,
    keepPrevious: true,
  });

  const rates = currentReadings(state, 'traffic', now).map(({ figure }) => figure);
  const connections = sumOf(currentReadings(state, 'connections', now), ({ figure }) => figure.count);
  const busiest = busiestEdges(state, now, BUSIEST);
  const description =
    rates.length === 0
      ? 'There are no current figures.'
      : `${formatRate(sumOf(rates, ({ inKbps }) => inKbps))} in and ${formatRate(sumOf(rates, ({ outKbps }) => outKbps))} out on the uplinks, in ${formatNumber(Math.round(connections))} connections.`;

  const ranges = Object.entries(RANGES).map(([value, label]) => ({ value, label }));
  const picker = <SegmentedControl size="xs" aria-label="Time range" value={range} data={ranges} onChange={setRange} />;

  return (
    <Panel title="Traffic" description={description} actions={global && picker}>
      {global && (
        <div className={classes.chart}>
          <Loaded query={trend} lines={6}>
            {({ data }) => <TrafficChart {...data} />}
          </Loaded>
        </div>
      )}
      {busiest.map(({ edge, kbps }) => (
        <div key={edge.id} className={classes.share}>
          <EdgeLink id={edge.id} name={edge.name} />
          <span className="muted figure">{formatRate(kbps)}</span>
          <div>
            <i style={{ width: `${(kbps / (busiest[0]?.kbps ?? kbps)) * 100}%` }} />
          </div>
        </div>
      ))}
    </Panel>
  );
}

import type { Readable } from '@parapet/model/resource';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';

import { formatShort } from '../format.ts';
import { Loaded } from '../loaded.tsx';
import { Panel } from '../page.tsx';
import { useRange } from './range-picker.tsx';
import { TimeChart, type Series } from './time-chart.tsx';

interface Props<Data> {
  title: string;
  /** One of an edge's dashboards, which takes `interval`. */
  resource: Readable<Data>;
  edgeId: string;
  series(data: Data): Series[];
  /** By default the values are counts. */
  format?(value: number): string;
  actions?: ReactNode;
}

function formatCount(count: number): string {
  return formatShort(Math.round(count));
}

/** A chart of some series of a dashboard, over the page's time range. */
export function DashboardPanel<Data>({ title, resource, edgeId, series, format, actions }: Props<Data>): ReactNode {
  const query = useResource(resource, { edgeId, interval: useRange() }, { keepPrevious: true, poll: 60_000 });
  return (
    <Panel title={title} actions={actions}>
      <Loaded query={query} lines={7}>
        {({ data }) => <TimeChart label={title} series={series(data)} format={format ?? formatCount} />}
      </Loaded>
    </Panel>
  );
}

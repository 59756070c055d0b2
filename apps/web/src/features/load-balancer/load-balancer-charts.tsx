import { loadBalancerTraffic } from '@parapet/model/resources/load-balancer/load-balancer-statistics';
import type { ReactNode } from 'react';

import { DashboardPanel } from '~/components/charts/dashboard-panel.tsx';
import { RangePicker } from '~/components/charts/range-picker.tsx';
import { formatBytes } from '~/components/format.ts';
import { Columns } from '~/components/page.tsx';

export default function LoadBalancerCharts({ edgeId }: { edgeId: string }): ReactNode {
  return (
    <Columns>
      <DashboardPanel
        title="Sessions"
        resource={loadBalancerTraffic}
        edgeId={edgeId}
        series={({ data: { loadBalancer } }) => [
          { label: 'Sessions', points: loadBalancer.lbSessions },
          { label: 'HTTP requests', points: loadBalancer.lbHttpReqs },
        ]}
      />
      <DashboardPanel
        title="Traffic"
        resource={loadBalancerTraffic}
        edgeId={edgeId}
        actions={<RangePicker />}
        format={(bytes) => `${formatBytes(bytes)}/s`}
        series={({ data: { loadBalancer } }) => [
          { label: 'In', points: loadBalancer.lbBpsIn },
          { label: 'Out', points: loadBalancer.lbBpsOut },
        ]}
      />
    </Columns>
  );
}

import { ipsecTraffic } from '@parapet/model/resources/ipsec/ipsec-statistics';
import type { ReactNode } from 'react';

import { DashboardPanel } from '~/components/charts/dashboard-panel.tsx';
import { RangePicker } from '~/components/charts/range-picker.tsx';
import { formatBytes } from '~/components/format.ts';
import { Columns } from '~/components/page.tsx';

export default function IpsecCharts({ edgeId }: { edgeId: string }): ReactNode {
  return (
    <Columns>
      <DashboardPanel
        title="Tunnels up"
        resource={ipsecTraffic}
        edgeId={edgeId}
        series={({ data }) => [{ label: 'Tunnels', points: data.ipsec.ipsecTunnels }]}
      />
      <DashboardPanel
        title="Traffic"
        resource={ipsecTraffic}
        edgeId={edgeId}
        actions={<RangePicker />}
        // Whether a sample is a rate or a total is not documented, so it claims to be neither.
        format={formatBytes}
        series={({ data }) => [
          { label: 'In', points: data.ipsec.ipsecBytesIn },
          { label: 'Out', points: data.ipsec.ipsecBytesOut },
        ]}
      />
    </Columns>
  );
}

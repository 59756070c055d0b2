import { sslVpnStatistics } from '@parapet/model/resources/ssl-vpn/sessions';
import type { ReactNode } from 'react';

import { DashboardPanel } from '~/components/charts/dashboard-panel.tsx';
import { RangePicker } from '~/components/charts/range-picker.tsx';
import { formatBytes } from '~/components/format.ts';
import { Columns } from '~/components/page.tsx';

import { useEdgeParams } from './use-edge-params.ts';

export default function Statistics(): ReactNode {
  const source = { resource: sslVpnStatistics, ...useEdgeParams() };

  return (
    <>
      <DashboardPanel
        {...source}
        title="Connected clients"
        actions={<RangePicker />}
        series={({ data }) => [{ label: 'Clients', points: data.sslvpn.activeClients }]}
      />
      <Columns>
        <DashboardPanel
          {...source}
          title="Sign-ins"
          series={({ data }) => [
            { label: 'Accepted', points: data.sslvpn.sessionsCreated },
            { label: 'Failed', points: data.sslvpn.authFailures },
          ]}
        />
        <DashboardPanel
          {...source}
          title="Traffic"
          format={formatBytes}
          series={({ data }) => [
            { label: 'In', points: data.sslvpn.sslvpnBytesIn },
            { label: 'Out', points: data.sslvpn.sslvpnBytesOut },
          ]}
        />
      </Columns>
    </>
  );
}

import { sslVpnSessions, startOf, type VpnSession } from '@parapet/model/resources/ssl-vpn/sessions';
import { Unplug } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { formatBytes, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

import { useEdgeParams } from './use-edge-params.ts';

function formatSpan(seconds: number): string {
  const minutes = Math.floor(seconds / 60);
  if (minutes === 0) return `${seconds} s`;
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}

function figure(
  header: string,
  value: (session: VpnSession) => number | undefined,
  format: (value: number) => string,
): Column<VpnSession> {
  const cell = (session: VpnSession): string => {
    const found = value(session);
    return found === undefined ? '—' : format(found);
  };
  return { id: header.toLowerCase(), header, width: 104, align: 'right', value, cell };
}

function sum(tcp: number | undefined, other: number | undefined): number | undefined {
  return tcp === undefined ? other : tcp + (other ?? 0);
}

const columns: Column<VpnSession>[] = [
  { id: 'user', header: 'User', value: ({ userId }) => userId },
  { id: 'from', header: 'Connected from', mono: true, value: (session) => session.clientExternalNatIp },
  { id: 'tunnel', header: 'Tunnel address', mono: true, value: (session) => session.clientVirtualIP },
  {
    id: 'since',
    header: 'Since',
    share: 3,
    value: (session) => formatTime(startOf(session) ?? session.startTime ?? ''),
    sortBy: startOf,
  },
  figure('Idle', ({ idleTime }) => idleTime, formatSpan),
  figure('Sent', (session) => sum(session.totalTcpBytesSent, session.totalNonTcpBytesSent), formatBytes),
  figure('Received', (session) => sum(session.totalTcpBytesReceived, session.totalNonTcpBytesReceived), formatBytes),
  { ...figure('Connections', (session) => session.totalActiveConnections, String), width: 124 },
];

export function SessionsTab(): ReactNode {
  const params = useEdgeParams();
  const sessions = useResource(sslVpnSessions, params, { poll: 10_000 });
  const review = useReview();

  const disconnect = ({ sessionId: id, userId = 'this session' }: VpnSession): unknown =>
    review({
      title: `Disconnect ${userId}`,
      verb: 'Disconnect',
      writes: [removeItem(sslVpnSessions, { ...params, id })],
    });

  return (
    <Loaded query={sessions} lines={8}>
      {({ data }) => (
        <DataTable
          fill
          label="Sessions"
          rows={data}
          columns={columns}
          rowKey={({ sessionId = '' }) => sessionId}
          defaultSort="user"
          menu={{
            area: 'vpn',
            actions: (session) => [
              { label: 'Disconnect', icon: Unplug, danger: true, onClick: () => disconnect(session) },
            ],
          }}
          empty={<EmptyState title="Nobody is connected" />}
        />
      )}
    </Loaded>
  );
}

import * as z from 'zod';

import { call, defineCollection, defineReport } from '../../resource.ts';
import { field, list, owned, text } from '../../schema/fields.ts';
import { EDGE } from '../edges/edge.ts';
import { DASHBOARD_ROOTS, dashboardSeries, intervalParam, statisticsMeta } from '../edges/statistics.ts';
import { SSL_VPN_ROUTE } from './ssl-vpn.ts';

const SESSIONS = `${EDGE}/sslvpn/activesessions`;

const counter = field(z.number().optional(), { serverOwned: true, volatile: true });

const sessionSchema = z.object({
  sessionId: owned(),
  sessionType: owned(),
  userId: owned({ elements: ['userId', 'userName'] }),
  /** Seconds or milliseconds since 1970, or a date in words. */
  startTime: owned(),
  upTime: counter,
  idleTime: counter,
  clientVirtualIP: text({ label: 'Tunnel address', mono: true }).optional(),
  clientInternalIp: owned(),
  clientExternalNatIp: text({ label: 'Connected from', mono: true }).optional(),
  clientExternalNatPort: owned(),
  totalTcpBytesSent: counter,
  totalTcpBytesReceived: counter,
  totalNonTcpBytesSent: counter,
  totalNonTcpBytesReceived: counter,
  totalConnections: counter,
  totalActiveConnections: field(counter, { elements: ['totalActiveConnections', 'totalActiveConnection'] }),
});

export type VpnSession = z.output<typeof sessionSchema>;

/** In milliseconds, or nothing if the manager's text is no time. */
export function startOf({ startTime = '' }: VpnSession): number | undefined {
  const time = /^\d+$/.test(startTime) ? Number(startTime) * (startTime.length > 11 ? 1 : 1000) : Date.parse(startTime);
  return Number.isNaN(time) ? undefined : time;
}

export const sslVpnSessions = defineCollection({
  name: 'ssl-vpn-sessions',
  title: 'Sessions',
  route: `${SSL_VPN_ROUTE}/sessions`,
  area: 'vpn',
  read: call('GET', SESSIONS, 'guide'),
  remove: call('DELETE', `${SESSIONS}/{id}`, 'nsx'),
  root: 'activeSessions',
  schema: list(sessionSchema, {
    item: 'activeSession',
    key: 'sessionId',
    noun: 'SSL VPN session',
    title: ({ userId }) => userId,
  }),
  warnings: () => ['The user can connect again at once, unless their account is disabled too.'],
});

export const sslVpnStatistics = defineReport({
  name: 'ssl-vpn-statistics',
  title: 'SSL VPN statistics',
  route: `${SSL_VPN_ROUTE}/statistics`,
  area: 'vpn',
  params: { interval: intervalParam },
  cacheSeconds: 30,
  read: call('GET', `${EDGE}/statistics/dashboard/sslvpn?interval={interval}`, 'guide'),
  root: DASHBOARD_ROOTS,
  schema: z.object({
    meta: statisticsMeta,
    data: z.object({
      sslvpn: z.object({
        activeClients: dashboardSeries,
        sessionsCreated: dashboardSeries,
        authFailures: dashboardSeries,
        sslvpnBytesIn: dashboardSeries,
        sslvpnBytesOut: dashboardSeries,
      }),
    }),
  }),
});

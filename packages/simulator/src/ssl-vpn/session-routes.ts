import ipaddr from 'ipaddr.js';

import { addressValue } from '../addresses.ts';
import { EDGE, reachableEdgeOf } from '../edges/edge-access.ts';
import { onEdge, storedFeature, type OnEdge } from '../edges/edge-feature.ts';
import { dashboardSeries, dashboardWindow, loadAt } from '../edges/load-curve.ts';
import { NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { notFound } from '../refusal.ts';
import { noise } from '../seed/random.ts';
import { node, textAt, type Content } from '../xml.ts';
import { sslVpnFeature } from './ssl-vpn-feature.ts';
import { sslVpnState } from './ssl-vpn-state.ts';

const STARTED_AT = Math.floor(Date.now() / 1000);

const CONNECTED = [
  'contractor-erp',
  'vendor-hvac',
  'finance-014',
  'finance-022',
  'sales-003',
  'sales-031',
  'sales-047',
  'support-008',
  'support-012',
  'eng-105',
  'eng-118',
  'legal-002',
];

/** Only seeded remote-access edges have anyone who connects. */
function isInUse(on: OnEdge): boolean {
  return on.edge.blueprint?.purpose === 'remote' && textAt(storedFeature(sslVpnFeature, on), 'enabled') === 'true';
}

function sessionsOf(request: Request): Content[] {
  const on = { estate: request.estate, edge: reachableEdgeOf(request) };
  const first = textAt(storedFeature(sslVpnFeature, on), 'ipAddressPools/ipAddressPool/ipRange')?.split('-')[0];
  if (!isInUse(on) || first === undefined) return [];

  const sessions = CONNECTED.map((userId, index) => {
    const chance = (aspect: string): number => noise(`${on.edge.id} ${userId} ${aspect}`);
    const startTime = STARTED_AT - Math.floor(120 + chance('start') * 25_000);
    const upTime = Math.floor(Date.now() / 1000) - startTime;
    const bytes = (aspect: string, perSecond: number): number => Math.floor(upTime * perSecond * chance(aspect));
    const virtual = Buffer.alloc(4);
    virtual.writeUInt32BE(addressValue(first) + index);

    return {
      sessionId: String(4100 + index * 7),
      sessionType: 'PHAT',
      userId,
      startTime,
      upTime,
      idleTime: Math.floor(chance('idle') ** 3 * Math.min(upTime, 1700)),
      clientVirtualIP: ipaddr.fromByteArray([...virtual]).toString(),
      clientInternalIp: `192.168.1.${20 + index}`,
      clientExternalNatIp: `192.0.2.${2 + Math.floor(chance('address') * 250)}`,
      clientExternalNatPort: 49_152 + Math.floor(chance('port') * 16_000),
      totalTcpBytesSent: bytes('sent', 30_000),
      totalTcpBytesReceived: bytes('received', 6000),
      totalNonTcpBytesSent: bytes('other sent', 400),
      totalNonTcpBytesReceived: bytes('other received', 300),
      totalConnections: 9 + bytes('connections', 0.05),
      totalActiveConnections: Math.floor(chance('active') * 9),
    };
  });
  return sessions.filter(({ sessionId }) => !sslVpnState(on.edge).ended.has(sessionId));
}

export const sessionRoutes: Route[] = [
  route(`GET ${EDGE}/sslvpn/activesessions`, 'read', (request) =>
    ok(node('activeSessions', { activeSession: sessionsOf(request) })),
  ),

  route(`DELETE ${EDGE}/sslvpn/activesessions/{id}`, 'security', (request) => {
    const { id = '' } = request.params;
    if (!sessionsOf(request).some(({ sessionId }) => sessionId === id)) throw notFound(id);
    sslVpnState(reachableEdgeOf(request)).ended.add(id);
    return NO_CONTENT;
  }),

  route(`GET ${EDGE}/statistics/dashboard/sslvpn`, 'read', (request) => {
    const on = onEdge(request);
    const window = dashboardWindow(request.query);
    const used = isInUse(on) ? 1 : 0;
    const counts = (series: string, scale: number): Content => ({
      dashboardStatistic: window.times.map((timestamp) => ({
        timestamp,
        value: Math.round(loadAt(on.edge, timestamp, series) * scale * used).toFixed(1),
      })),
    });

    const sslvpn = {
      activeClients: counts('clients', 30),
      sessionsCreated: counts('sessions', 5),
      authFailures: counts('failures', 1),
      sslvpnBytesIn: dashboardSeries(on.edge, window, 'vpn in', 90_000 * used),
      sslvpnBytesOut: dashboardSeries(on.edge, window, 'vpn out', 450_000 * used),
    };
    return ok(node('dashboardStatistics', { meta: window.meta, data: { sslvpn } }));
  }),
];

import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { EDGE } from '../edges/edge.ts';
import { DASHBOARD_ROOTS, dashboardSeries, intervalParam, statisticsMeta } from '../edges/statistics.ts';

const words = z.string().optional();

const siteStatisticsSchema = z.object({
  ikeStatus: z.object({
    channelStatus: words,
    channelState: words,
    lastInformationalMessage: words,
    localIpAddress: words,
    peerId: words,
    peerIpAddress: words,
  }),
  tunnelStats: list(
    z.object({
      tunnelStatus: words,
      tunnelState: words,
      lastInformationalMessage: words,
      localSubnet: words,
      peerSubnet: words,
    }),
  ),
});

export type SiteStatistics = z.output<typeof siteStatisticsSchema>;

export const ipsecStatistics = defineReport({
  name: 'edge-ipsec-statistics',
  title: 'IPsec statistics',
  route: '/edges/{edgeId}/ipsec/statistics',
  area: 'vpn',
  read: call('GET', `${EDGE}/ipsec/statistics`, 'nsx'),
  root: 'ipsecStatusAndStats',
  schema: z.object({ siteStatistics: list(siteStatisticsSchema), timeStamp: z.number().optional() }),
});

export const ipsecTraffic = defineReport({
  name: 'edge-ipsec-traffic',
  title: 'IPsec traffic',
  route: '/edges/{edgeId}/ipsec/traffic',
  area: 'vpn',
  params: { interval: intervalParam },
  cacheSeconds: 30,
  read: call('GET', `${EDGE}/statistics/dashboard/ipsec?interval={interval}`, 'nsx'),
  root: DASHBOARD_ROOTS,
  schema: z.object({
    meta: statisticsMeta,
    data: z.object({
      ipsec: z.object({ ipsecTunnels: dashboardSeries, ipsecBytesIn: dashboardSeries, ipsecBytesOut: dashboardSeries }),
    }),
  }),
});

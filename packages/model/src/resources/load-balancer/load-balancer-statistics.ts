import * as z from 'zod';

import { call, defineReport } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { EDGE } from '../edges/edge.ts';
import { DASHBOARD_ROOTS, dashboardSeries, intervalParam, statisticsMeta } from '../edges/statistics.ts';

const words = z.string().optional();
const count = z.number().optional();

const countersSchema = z.object({
  protocol: words,
  status: words,
  bytesIn: count,
  bytesOut: count,
  curSessions: count,
  maxSessions: count,
  totalSessions: count,
  rate: count,
  httpReqTotal: count,
  httpReqRate: count,
});

const loadBalancerStatisticsSchema = z.object({
  timeStamp: count,
  serverStatus: words,
  pool: list(
    z.object({
      id: words,
      name: words,
      servicePort: list(countersSchema),
      member: list(z.object({ ipAddress: words, servicePort: list(countersSchema) })),
    }),
  ),
  virtualServer: list(
    z.object({
      id: words,
      name: words,
      ipAddress: words,
      applicationProfile: list(countersSchema, {}, { elements: ['applicationProfile', 'serviceProfile'] }),
    }),
  ),
});

export type Counters = z.output<typeof countersSchema>;
export type LoadBalancerStatistics = z.output<typeof loadBalancerStatisticsSchema>;

export const loadBalancerStatistics = defineReport({
  name: 'edge-load-balancer-statistics',
  title: 'Load balancer statistics',
  route: '/edges/{edgeId}/load-balancer/statistics',
  area: 'loadBalancer',
  read: call('GET', `${EDGE}/loadbalancer/statistics`, 'nsx'),
  root: 'loadBalancerStatusAndStats',
  schema: loadBalancerStatisticsSchema,
});

export const loadBalancerTraffic = defineReport({
  name: 'edge-load-balancer-traffic',
  title: 'Load balancer traffic',
  route: '/edges/{edgeId}/load-balancer/traffic',
  area: 'loadBalancer',
  params: { interval: intervalParam },
  cacheSeconds: 30,
  read: call('GET', `${EDGE}/statistics/dashboard/loadbalancer?interval={interval}`, 'inferred'),
  root: DASHBOARD_ROOTS,
  schema: z.object({
    meta: statisticsMeta,
    data: z.object({
      loadBalancer: z.object({
        lbSessions: dashboardSeries,
        lbHttpReqs: dashboardSeries,
        lbBpsIn: dashboardSeries,
        lbBpsOut: dashboardSeries,
      }),
    }),
  }),
});

import * as z from 'zod';

import { call, defineReport, type ReportResource } from '../../resource.ts';
import { list } from '../../schema/fields.ts';
import { EDGE } from './edge.ts';

/** The ranges that statistics come in, with their length in seconds. */
export const RANGES = {
  '60': 3600,
  oneDay: 86_400,
  oneWeek: 604_800,
  oneMonth: 2_592_000,
  oneYear: 31_536_000,
} as const;

export const intervalParam = z
  .string()
  .regex(
    /^([1-9]|[1-5]\d|60|oneDay|oneWeek|oneMonth|oneYear)$/,
    'Use 1 to 60 (minutes), oneDay, oneWeek, oneMonth or oneYear.',
  )
  .optional();

const epochSecondsParam = z
  .string()
  .regex(/^\d{1,10}$/, 'Use seconds since 1970.')
  .optional();

export const statisticsMeta = z.object({
  startTime: z.number().optional(),
  endTime: z.number().optional(),
  interval: z.number().optional(),
});

/** One series of a dashboard: values at times in seconds. */
export const dashboardSeries = list(z.object({ timestamp: z.number(), value: z.number().optional() }), {
  item: 'dashboardStatistic',
});

export const DASHBOARD_ROOTS = ['dashboardStatistics', 'dashboardstatistics'];

export const interfaceStatisticsSchema = z.object({
  meta: statisticsMeta,
  /** Rates in kbit/s. */
  data: list(
    z.object({ vnic: z.number(), timestamp: z.number(), in: z.number().optional(), out: z.number().optional() }),
    { item: 'statistic' },
  ),
});

function statisticsOf(kind?: 'uplink' | 'internal'): ReportResource<z.output<typeof interfaceStatisticsSchema>> {
  const path = kind ? `statistics/interfaces/${kind}` : 'statistics/interfaces';
  return defineReport({
    name: `edge-${kind ?? 'interface'}-statistics`,
    title: kind ? `Statistics of ${kind} interfaces` : 'Interface statistics',
    route: `/edges/{edgeId}/${path}`,
    area: 'edges',
    params: { startTime: epochSecondsParam, endTime: epochSecondsParam },
    cacheSeconds: 30,
    read: call('GET', `${EDGE}/${path}?startTime={startTime}&endTime={endTime}`, 'guide'),
    root: 'statistics',
    schema: interfaceStatisticsSchema,
  });
}

export const interfaceStatistics = statisticsOf();
export const uplinkStatistics = statisticsOf('uplink');
export const internalStatistics = statisticsOf('internal');

export const connectionStatistics = defineReport({
  name: 'edge-connection-statistics',
  title: 'Connection statistics',
  route: '/edges/{edgeId}/statistics/connections',
  area: 'edges',
  params: { interval: intervalParam },
  cacheSeconds: 30,
  // The guide's path for the firewall alone is doubtful. The dashboard of all services has the same series.
  read: call('GET', `${EDGE}/statistics/dashboard/?interval={interval}`, 'guide'),
  root: DASHBOARD_ROOTS,
  schema: z.object({ meta: statisticsMeta, data: z.object({ firewall: z.object({ connections: dashboardSeries }) }) }),
});

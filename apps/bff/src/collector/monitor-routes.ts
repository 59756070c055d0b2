import type { Envelope } from '@parapet/model/api';
import {
  alertListSchema,
  BOARDS,
  HEALTHS,
  isCurrent,
  overviewSchema,
  TREND_RANGES,
  trendSchema,
  type AlertList,
  type FleetState,
  type Overview,
} from '@parapet/model/monitoring';
import * as z from 'zod';

import { envelope, envelopeOf, MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput, ProblemError } from '../http/problem.ts';
import { monitorOf, type Monitor } from './monitor.ts';
import { sightOf, type Sight } from './visible.ts';

const filterText = z
  .string()
  .max(255)
  .regex(/^\P{Cc}*$/u, 'Use no control characters.')
  .optional();
const trendQuery = { range: z.enum(TREND_RANGES).default('day'), tenant: filterText, datacenter: filterText };

const alertQuery = {
  limit: z.coerce.number().int().min(0).max(10_000).default(1000),
  cursor: z.uuid().optional(),
};

async function look({ services, manager, account }: AccountCall): Promise<{ monitor: Monitor; sight: Sight }> {
  const monitor = monitorOf(services, manager.id);
  await monitor.ready;
  return { monitor, sight: await sightOf(manager, account) };
}

/** As old as the manager's last answer. */
function collected<Data>({ collector }: FleetState, data: Data): Envelope<Data> {
  const { answeredAt, problem } = collector;
  if (answeredAt === undefined) return envelope(data);
  const current = isCurrent(collector, 'health', { at: answeredAt, problem }, Date.now());
  return { data, fetchedAt: new Date(answeredAt).toISOString(), stale: !current };
}

const common = { method: 'GET', tag: 'monitoring' } as const;

export const monitorRoutes: ApiRoute[] = [
  {
    ...common,
    access: 'account',
    path: `${MANAGER_ROOT}/overview`,
    summary: 'What the collector has gathered, with the open alerts',
    reply: envelopeOf(overviewSchema),
    async handle(call): Promise<Envelope<Overview>> {
      const { monitor, sight } = await look(call);
      const state = sight.state(monitor.state());
      monitor.glance({ boards: BOARDS, edgeIds: call.account.global ? undefined : state.edges.map(({ id }) => id) });
      return collected(state, { ...state, alerts: monitor.openAlerts().filter(sight.alert) });
    },
  },
  {
    ...common,
    access: 'account',
    path: `${MANAGER_ROOT}/fleet/health`,
    summary: 'The health of each edge, by id, as far as the collector knows it to be current',
    reply: envelopeOf(z.record(z.string(), z.enum(HEALTHS))),
    async handle(call) {
      const { monitor, sight } = await look(call);
      const { collector, edges } = sight.state(monitor.state());
      const known = edges.filter(({ health }) => isCurrent(collector, 'health', health, Date.now()));
      monitor.glance({ boards: ['health'] });
      return envelope(Object.fromEntries(known.map(({ id, health }) => [id, health?.status])));
    },
  },
  {
    ...common,
    access: 'account',
    path: `${MANAGER_ROOT}/trends`,
    summary: 'Totals of the fleet over time, for an account with global scope',
    query: trendQuery,
    reply: envelopeOf(trendSchema),
    async handle({ services, manager, account, request }) {
      const { range, ...filter } = parseInput(z.object(trendQuery), request.query);
      if (!account.global)
        throw new ProblemError('forbidden', 'Trends add up edges outside your scope, so they need global scope.');
      return envelope(await monitorOf(services, manager.id).trends(range, filter));
    },
  },
  {
    ...common,
    access: 'account',
    path: `${MANAGER_ROOT}/alerts`,
    summary: 'The open alerts, and a page of those that have cleared',
    query: alertQuery,
    reply: envelopeOf(alertListSchema),
    async handle(call): Promise<Envelope<AlertList>> {
      const { limit, cursor } = parseInput(z.object(alertQuery), call.request.query);
      const { monitor, sight } = await look(call);

      const history = limit > 0 ? (await monitor.clearedAlerts()).filter(sight.alert) : [];
      // The alert at a cursor is gone only when all older ones are too.
      const start = cursor ? history.findIndex(({ id }) => id === cursor) + 1 || history.length : 0;
      const cleared = history.slice(start, start + limit);
      const next = start + limit < history.length ? cleared.at(-1)?.id : undefined;
      return envelope({
        collector: monitor.state().collector,
        open: monitor.openAlerts().filter(sight.alert),
        cleared,
        next,
      });
    },
  },
];

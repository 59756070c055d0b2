import { hiddenAreas } from '@parapet/model/roles';
import { Registry } from 'prom-client';
import * as z from 'zod';

import { fleetMetrics } from '../collector/fleet-metrics.ts';
import { monitorOf } from '../collector/monitor.ts';
import type { ApiRoute } from './api-route.ts';
import { ProblemError } from './problem.ts';

const statusSchema = z.object({ status: z.literal('ok') });

export const statusRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: '/healthz',
    summary: 'The process is running',
    access: 'public',
    anyQuery: true,
    reply: statusSchema,
    handle: async () => ({ status: 'ok' }),
  },
  {
    method: 'GET',
    path: '/readyz',
    // A manager that is down does not count: the console still has to say so, and to serve what it last read.
    summary: 'The console can serve: its database takes writes and it is not shutting down',
    access: 'public',
    anyQuery: true,
    reply: statusSchema,
    async handle({ services: { stopping, storageHealth } }) {
      if (stopping.aborted) throw new ProblemError('unavailable', 'Parapet is shutting down.');
      const outage = await storageHealth.check();
      if (outage) throw outage;
      return { status: 'ok' };
    },
  },
  {
    method: 'GET',
    path: '/metrics',
    summary: 'Prometheus metrics of the BFF and of one manager, for an account that reads everything there',
    access: 'account',
    passive: true,
    replyType: 'text/plain',
    async handle({ services, manager, account, response }) {
      if (!account.global || hiddenAreas(account.role).length > 0) {
        throw new ProblemError(
          'forbidden',
          'Metrics need an account that reads everything, such as an auditor with global scope.',
        );
      }
      const { metrics } = services;
      const monitor = monitorOf(services, manager.id);
      await monitor.ready;
      const all = Registry.merge([
        metrics.registry,
        services.storageHealth.registry,
        metrics.registryOf(manager.id),
        fleetMetrics(monitor, Date.now()),
      ]);
      response.type(all.contentType).send(await all.metrics());
    },
  },
];

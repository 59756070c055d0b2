import { rollbackSchema } from '@parapet/model/history';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import * as z from 'zod';

import { addressOf } from '../accounts/authenticate.ts';
import { envelope, envelopeOf, MANAGER_ROOT, type ApiRoute, type Feature } from '../http/api-route.ts';
import { ProblemError } from '../http/problem.ts';
import { viewerOf } from '../journal/journal-routes.ts';
import { repeat } from '../repeat.ts';
import type { Manager, Services } from '../services.ts';
import { historyRoutes } from './history-routes.ts';
import { History } from './history.ts';
import { Rollbacks, type Decision } from './rollbacks.ts';
import { sweep } from './sweep.ts';

const TIMER_TICK_MS = 500;

interface Keepers {
  history: History;
  rollbacks: Rollbacks;
}

function start(services: Services, manager: Manager): Keepers {
  const { cluster, log, settings } = services;
  const keepers = { history: new History(services, manager), rollbacks: new Rollbacks(services, manager) };
  manager.writes.observers.push(keepers.rollbacks, keepers.history);
  manager.incidents = () => keepers.rollbacks.incidents();

  cluster.lead(`rollbacks ${manager.id}`, (signal) =>
    repeat('fire rollbacks', TIMER_TICK_MS, { signal, log }, () => keepers.rollbacks.runner.fireDue()),
  );
  cluster.lead(`history ${manager.id}`, (signal) =>
    repeat('sweep for changes', settings.historySweepMinutes * 60_000, { signal, log }, async () => {
      await keepers.history.store.prune(settings.historyDays);
      await sweep(services, manager, keepers.history, signal).catch((error: unknown) => {
        // The collector reports a manager that is down, or that refuses the service account.
        if (!(error instanceof ManagerError || error instanceof ProblemError)) throw error;
      });
    }),
  );
  return keepers;
}

function rollbackRoutes(rollbacksOf: (manager: Manager) => Rollbacks): ApiRoute[] {
  const decide = (decision: Decision, summary: string): ApiRoute => ({
    method: 'POST',
    path: `${MANAGER_ROOT}/rollbacks/{changeId}/${decision}`,
    summary,
    tag: 'history',
    access: 'account',
    handle: async ({ manager, account, request }) =>
      rollbacksOf(manager).decide(
        { account, address: addressOf(request) },
        await viewerOf(manager, account),
        String(request.params.changeId),
        decision,
      ),
  });

  return [
    {
      method: 'GET',
      path: `${MANAGER_ROOT}/rollbacks`,
      summary: 'Safety timers that are running, and rollbacks that have failed',
      tag: 'history',
      access: 'account',
      reply: envelopeOf(z.array(rollbackSchema)),
      handle: async ({ manager, account }) =>
        envelope(await rollbacksOf(manager).list(await viewerOf(manager, account))),
    },
    decide('confirm', 'Keep a change that is under a safety timer'),
    decide('roll-back', 'Roll it back without waiting, or try a failed rollback again'),
  ];
}

export const historyFeature: Feature = {
  routes(services) {
    const keepers = new Map([...services.managers.values()].map((manager) => [manager, start(services, manager)]));
    const of = (manager: Manager): Keepers => {
      const found = keepers.get(manager);
      if (!found) throw new Error(`The manager ${manager.id} has no history.`);
      return found;
    };
    return [
      ...historyRoutes(services.journal, (manager) => of(manager).history),
      ...rollbackRoutes((manager) => of(manager).rollbacks),
    ];
  },
};

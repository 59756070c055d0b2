import { JOURNAL_SCOPE } from '@parapet/model/api';

import type { Services } from '../services.ts';

/** Marks the changes of processes that have died as unknown. */
export async function markInterrupted({ journal, cluster, managers }: Services): Promise<void> {
  if ((await journal.markInterrupted((instance) => cluster.isAlive(instance))) === 0) return;
  for (const manager of managers.values()) manager.announce([JOURNAL_SCOPE]);
}

/** Lets the service account read whether recent changes of unknown outcome were applied. */
export async function settleLeftovers({ managers, journal, log, stopping }: Services): Promise<void> {
  for (const manager of managers.values()) {
    try {
      // Long after the event, a read would show later changes and prove nothing.
      const leftovers = await journal.unsettled(manager.id, Date.now() - 3000 * manager.settings.slowSeconds);
      const account = leftovers.length > 0 ? await manager.serviceAccount?.() : undefined;
      if (account) for (const id of leftovers) await manager.writes.settle(account, id);
    } catch (error) {
      if (!stopping.aborted) log.warn({ manager: manager.id, cause: String(error) }, 'cannot settle earlier changes');
    }
  }
}

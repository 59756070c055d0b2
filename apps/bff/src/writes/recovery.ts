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
      const leftovers = (await journal.inDoubt(manager.settings)).filter(({ entry }) => entry.outcome === 'unknown');
      const account = leftovers.length > 0 ? await manager.serviceAccount?.() : undefined;
      if (account) for (const { entry } of leftovers) await manager.writes.describe(account, entry.id, account);
    } catch (error) {
      if (!stopping.aborted) log.warn({ manager: manager.id, cause: String(error) }, 'cannot settle earlier changes');
    }
  }
}

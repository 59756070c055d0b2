import { setTimeout as sleep } from 'node:timers/promises';

import { LRUCache } from 'lru-cache';

import { partitionOf, type Account } from '../accounts/account.ts';
import { repeat } from '../repeat.ts';
import type { Manager, Services } from '../services.ts';
import { SearchIndex } from './search-index.ts';

/** An index reads on for this long after it was last lent an account. */
const LEND_MS = 60_000;
const TICK_MS = 10_000;
/** A search that starts the work waits this long for it, so that its answer has the first results. */
const FIRST_RESULTS_MS = 300;
const MAX_PARTITIONS = 32;
const KEEP_MS = 1_800_000;

/** One manager's indexes: the service account's, and one for each other partition that has searched lately. */
export class Indexes {
  readonly #manager: Manager;
  readonly #shared: SearchIndex;
  readonly #own = new LRUCache<string, SearchIndex>({
    max: MAX_PARTITIONS,
    ttl: KEEP_MS,
    ttlAutopurge: true,
    updateAgeOnGet: true,
    dispose: (index) => index.stop(),
  });

  constructor({ stopping, log }: Services, manager: Manager) {
    this.#manager = manager;
    this.#shared = new SearchIndex(manager);

    manager.events.on('changed', ({ scopes }) => {
      for (const index of [this.#shared, ...this.#own.values()]) index.outdate(scopes);
    });
    stopping.addEventListener('abort', () => {
      this.#shared.stop();
      this.#own.clear();
    });
    if (!manager.serviceAccount) return;

    const keepCurrent = async (): Promise<void> => {
      const service = await this.#serviceAccount();
      if (service && !stopping.aborted) void this.#shared.lend(service, LEND_MS);
    };
    // The collector has the budget to itself at first.
    setTimeout(() => repeat('index the fleet', TICK_MS, { signal: stopping, log }, keepCurrent), TICK_MS).unref();
  }

  /** The index that this account may search, which is set to work. */
  async of(account: Account): Promise<SearchIndex> {
    const service = account.global ? await this.#serviceAccount() : undefined;
    const index = service ? this.#shared : (this.#own.get(partitionOf(account)) ?? new SearchIndex(this.#manager));
    if (!service) this.#own.set(partitionOf(account), index);

    await Promise.race([index.lend(service ?? account, LEND_MS), sleep(FIRST_RESULTS_MS)]);
    return index;
  }

  /** Only if it works and sees everything. The collector reports why it does not. */
  async #serviceAccount(): Promise<Account | undefined> {
    const account = await this.#manager.serviceAccount?.().catch(() => undefined);
    return account?.global ? account : undefined;
  }
}

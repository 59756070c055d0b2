import { E_TIMEOUT, Mutex, withTimeout } from 'async-mutex';

import { ProblemError } from '../http/problem.ts';

export interface Held {
  release: () => void;
  /** Makes sure that nobody else gets these locks for `forMs`, unless they are released. It throws if they are lost. */
  keep(forMs: number): Promise<void>;
}

export interface Locks {
  /** Waits its turn for all of `names`, at most `waitMs` for each. */
  acquire(names: readonly string[], waitMs: number): Promise<Held>;
}

export function busy(): ProblemError {
  return new ProblemError('busy', 'An earlier change here has not finished. Nothing was sent; try again when it has.');
}

export class ProcessLocks implements Locks {
  readonly #mutexes = new Map<string, Mutex>();

  async acquire(names: readonly string[], waitMs: number): Promise<Held> {
    const held: (() => void)[] = [];
    const release = (): void => held.splice(0).forEach((unlock) => unlock());

    try {
      // One order for everyone, so that two changes cannot each hold what the other waits for.
      for (const name of [...new Set(names)].toSorted()) {
        const mutex = this.#mutexes.get(name) ?? new Mutex();
        this.#mutexes.set(name, mutex);
        const unlock = await withTimeout(mutex, waitMs).acquire();
        held.push(() => {
          unlock();
          if (!mutex.isLocked()) this.#mutexes.delete(name);
        });
      }
      return { release, keep: async () => undefined };
    } catch (error) {
      release();
      throw error === E_TIMEOUT ? busy() : error;
    }
  }
}

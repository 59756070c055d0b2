import { E_TIMEOUT, Mutex, withTimeout } from 'async-mutex';

import { ProblemError } from '../http/problem.ts';

export interface Locks {
  /** Waits its turn for all of `names`, at most `waitMs` for each, and gives the function that releases them. */
  acquire(names: readonly string[], waitMs: number): Promise<() => void>;
}

export function busy(): ProblemError {
  return new ProblemError('busy', 'An earlier change here has not finished. Nothing was sent; try again when it has.');
}

export class ProcessLocks implements Locks {
  readonly #mutexes = new Map<string, Mutex>();

  async acquire(names: readonly string[], waitMs: number): Promise<() => void> {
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
      return release;
    } catch (error) {
      release();
      throw error === E_TIMEOUT ? busy() : error;
    }
  }
}

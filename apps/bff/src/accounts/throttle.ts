import { LRUCache } from 'lru-cache';

import { ProblemError } from '../http/problem.ts';

export const THROTTLE = { windowMs: 5 * 60_000, perUser: 5, perAddress: 30 };

/** Slows password guessing from one address, before the manager or a directory behind it locks the account. */
export class Throttle {
  readonly #failures = new LRUCache<string, number[]>({ max: 50_000, ttl: THROTTLE.windowMs });

  /** The refusal, while there have been too many failures. */
  refusal(address: string, user: string): ProblemError | undefined {
    for (const [key, limit] of this.#limits(address, user)) {
      const blockedUntil = (this.#failures.get(key)?.at(-limit) ?? 0) + THROTTLE.windowMs;
      const seconds = Math.ceil((blockedUntil - Date.now()) / 1000);
      if (seconds <= 0) continue;

      const problem = new ProblemError(
        'throttled',
        `Too many failed sign-ins. Try again in ${Math.ceil(seconds / 60)} min.`,
      );
      problem.retryAfterSeconds = seconds;
      return problem;
    }
    return undefined;
  }

  /** Counts an attempt as failed until the function that it returns is called, so that guesses sent at once count too. */
  attempt(address: string, user: string): () => void {
    const now = Date.now();
    const keys = this.#limits(address, user).map(([key]) => key);
    for (const key of keys)
      this.#failures.set(key, [...(this.#failures.get(key) ?? []).slice(-THROTTLE.perAddress), now]);

    return () => {
      for (const times of keys.map((key) => this.#failures.get(key) ?? [])) {
        if (times.includes(now)) times.splice(times.lastIndexOf(now), 1);
      }
    };
  }

  #limits(address: string, user: string): [string, number][] {
    return [
      [`${address} ${user.toLowerCase()}`, THROTTLE.perUser],
      [address, THROTTLE.perAddress],
    ];
  }
}

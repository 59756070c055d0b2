import { setTimeout as sleep } from 'node:timers/promises';

import { toProblem } from '../http/problem.ts';

const RETRY_MS = 1000;

/**
 * Stores what must not be forgotten, trying for as long as storage is away, or until `signal` is aborted. `work` must
 * be safe to repeat, because a commit can succeed and its answer be lost. `onDelay` hears of the first failure.
 */
export async function insist(
  work: () => Promise<unknown>,
  signal: AbortSignal,
  onDelay?: (error: unknown) => void,
): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return void (await work());
    } catch (error) {
      if (toProblem(error).code !== 'unavailable' || signal.aborted) throw error;
      if (tries === 1) onDelay?.(error);
      await sleep(RETRY_MS, undefined, { signal }).catch(() => undefined);
    }
  }
}

import { setTimeout as sleep } from 'node:timers/promises';

import type { Logger } from 'pino';

/** Does `work` now, and again `pauseMs` after each time it ends, until `signal` is aborted. A failure is logged. */
export function repeat(
  what: string,
  pauseMs: number,
  { signal, log }: { signal: AbortSignal; log: Logger },
  work: () => Promise<unknown>,
): void {
  void (async () => {
    while (!signal.aborted) {
      await work().catch((error: unknown) => signal.aborted || log.error({ err: error }, `cannot ${what}`));
      await sleep(pauseMs, undefined, { signal }).catch(() => undefined);
    }
  })();
}

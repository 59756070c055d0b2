import { setTimeout as sleep } from 'node:timers/promises';

import type { Resource } from '@parapet/model/resource';
import { sameUser } from '@parapet/model/resources/accounts/user-id';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { WriteContext } from './plan.ts';
import { readBack, type Probe, type Verdict } from './read-back.ts';

const MAX_PAUSE_MS = 2000;
const LOOKS_BEFORE_WORK_SHOWS = 3;

/** Reads a step back, and keeps reading while the manager is still at work on it. Nothing, if no read answers. */
export async function finalVerdict(
  context: WriteContext,
  resource: Resource,
  probe: Probe,
  createdId: string | undefined,
): Promise<Verdict | undefined> {
  const look = (): Promise<Verdict | undefined> =>
    readBack(context, resource, probe, createdId).catch((error: unknown): Verdict | undefined => {
      // People who have disabled their own account, or changed its password, can read nothing more with it.
      const own =
        resource.area === 'accounts' && sameUser(probe.params.id ?? probe.params.userId, context.account.user);
      const shutOut = error instanceof ManagerError && (error.status === 401 || error.status === 403);
      return own && shutOut ? { found: 'invisible' } : undefined;
    });
  if (resource.kind !== 'action' || !resource.work) return look();

  const { settings, stopping } = context;
  const deadline = Date.now() + settings.slowSeconds * 1000;
  const pause = Math.min(MAX_PAUSE_MS, settings.slowSeconds * 10);
  let begun = false;

  for (let looks = 1; ; looks++) {
    const verdict = await look();
    begun ||= verdict?.found === 'running';

    // Just after the answer, the status may still be that from before the work.
    const telling = begun || looks >= LOOKS_BEFORE_WORK_SHOWS || verdict?.found === 'applied';
    if (verdict && verdict.found !== 'running' && telling) return verdict;
    if (Date.now() > deadline || stopping.aborted) return verdict?.found === 'running' ? verdict : undefined;
    await sleep(pause, undefined, { signal: stopping }).catch(() => undefined);
  }
}

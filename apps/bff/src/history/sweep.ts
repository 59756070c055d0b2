import { setTimeout as sleep } from 'node:timers/promises';

import { appContexts } from '@parapet/model/resources/app-firewall/app-contexts';
import { edgeConfiguration } from '@parapet/model/resources/edges/configuration';
import { edgeList, needsUpgrade } from '@parapet/model/resources/edges/edge-list';
import { scopeList, sharedScopes } from '@parapet/model/resources/objects/grouping-object';
import { shapeOf } from '@parapet/model/schema/shape';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { Account } from '../accounts/account.ts';
import { BackOff } from '../collector/back-off.ts';
import { configurationHash, fetchSource } from '../reads/source.ts';
import type { Manager, Services } from '../services.ts';
import type { History } from './history.ts';
import { subjectsAt, type Subject } from './subject.ts';

/** An edge's own objects are not in its document, and it can use no other kinds. */
const EDGE_OBJECTS = ['ip-sets', 'services', 'service-groups'];

/** Nor is its trust store. */
function isInTrustStore({ resource }: Subject): boolean {
  return resource.area === 'certificates';
}

/** A manager that is down, or that refuses the account, ends the sweep. One call that it lacks does not. */
function endsSweep(error: unknown): boolean {
  return (
    error instanceof ManagerError &&
    (error.status === 401 || ['unreachable', 'timeout', 'untrusted'].includes(error.failure))
  );
}

/** Looks at every configuration of a manager once, one call at a time, to catch what was changed outside Parapet. */
export async function sweep(
  { keys }: Services,
  manager: Manager,
  history: History,
  signal: AbortSignal,
): Promise<void> {
  const { serviceAccount } = manager;
  if (!serviceAccount) return;

  const backOff = new BackOff();
  const paced = async <Result>(reading: Promise<Result>): Promise<{ result?: Result; error?: unknown }> => {
    const outcome: { result?: Result; error?: unknown } = await reading.then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    );
    if (endsSweep(outcome.error)) throw outcome.error;
    backOff.record(outcome.error instanceof ManagerError && outcome.error.isOutage);
    if (backOff.pausePolls > 0)
      await sleep(backOff.pausePolls * manager.settings.pollSeconds * 1000, undefined, { signal });
    return outcome;
  };

  /** False if any is worth another try. */
  const checkAll = async (subjects: Subject[]): Promise<boolean> => {
    const account: Account = await serviceAccount();
    let whole = true;
    for (const subject of subjects) {
      signal.throwIfAborted();
      const { error } = await paced(history.check(account, subject));
      if (error) whole &&= error instanceof ManagerError && !error.isOutage;
    }
    return whole;
  };

  const read = manager.reads.reader(await serviceAccount());
  for (const { id: edgeId } of (await read(edgeList)).filter((edge) => !needsUpgrade(edge))) {
    const { result: whole } = await paced(
      fetchSource(manager.client, await serviceAccount(), edgeConfiguration, { edgeId }),
    );
    const mark = whole && (await configurationHash(keys, shapeOf(edgeConfiguration.schema), whole));

    const parts = subjectsAt({ edgeId }).filter((subject) => !isInTrustStore(subject));

    // One call tells whether the twenty for its parts are needed.
    if (mark && mark !== (await history.store.mark(edgeId)) && (await checkAll(parts)))
      await history.store.setMark(edgeId, mark);
    await checkAll(subjectsAt({ edgeId }).filter(isInTrustStore));
    await checkAll(subjectsAt({ scopeId: edgeId }).filter(({ resource }) => EDGE_OBJECTS.includes(resource.name)));
  }

  await checkAll(subjectsAt({}));
  for (const { objectId: scopeId } of sharedScopes(await read(scopeList))) await checkAll(subjectsAt({ scopeId }));
  for (const { id: contextId } of (await read(appContexts)).contexts) await checkAll(subjectsAt({ contextId }));
}

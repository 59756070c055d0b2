import { SIGN_IN_CALLS, type Credential } from '@parapet/vshield/client/credential-gate';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import { verifyAccount, type Account } from '../accounts/account.ts';
import type { ManagerSettings } from '../settings.ts';
import { clockCheck, connectionChecks, productCheck, roleCheck, type Check } from './checks.ts';
import type { ReadOnlyClient } from './read-only-client.ts';
import { Survey, type ReadFinding } from './survey.ts';

export interface Report {
  manager: string;
  checks: Check[];
  /** Empty when a check failed before them. */
  reads: ReadFinding[];
}

function hasFailed(checks: readonly Check[]): boolean {
  return checks.some(({ result }) => result === 'failed');
}

/** The password is tried once, so that a wrong one does not lock the account. */
async function signIn(
  client: ReadOnlyClient,
  settings: ManagerSettings,
  credential: Credential,
  checks: Check[],
): Promise<Account | undefined> {
  let clock: Check | undefined;
  client.onReply = ({ headers }) => (clock ??= clockCheck(headers.date, Date.now()));

  try {
    const account = await verifyAccount(settings, client, { credential });
    checks.push({ name: 'Sign-in', result: 'ok', message: `The manager accepts ${account.user}.` });
    checks.push(await productCheck(client, account), roleCheck(account), ...(clock ? [clock] : []));
    return account;
  } catch (error) {
    if (!(error instanceof ManagerError)) throw error;
    const absent = error.status === 404;
    const message = absent ? `The manager has no ${SIGN_IN_CALLS.heartbeat.path}.` : error.message;
    checks.push({ name: 'Sign-in', result: 'failed', message });
    if (absent) checks.push(await productCheck(client, { credential }));
    return undefined;
  }
}

/** Runs the checks and then, if they allow it, each declared read on up to `objects` objects. */
export async function examine(
  client: ReadOnlyClient,
  settings: ManagerSettings,
  credential: Credential,
  objects: number,
): Promise<Report> {
  const checks = await connectionChecks(client, settings);
  const account = hasFailed(checks) ? undefined : await signIn(client, settings, credential, checks);
  if (!account || hasFailed(checks)) return { manager: settings.url, checks, reads: [] };

  const survey = new Survey(client, account, objects);
  const reads = await survey.run();
  if (survey.stoppedBy) {
    const name = survey.stoppedBy.failure === 'refused' ? 'Sign-in' : 'Connection';
    checks.push({ name, result: 'failed', message: `The reads were stopped. ${survey.stoppedBy.message}` });
  }
  return { manager: settings.url, checks, reads };
}

/** 1 is left for a command that could not start. */
export function exitCodeOf({ checks, reads }: Report): number {
  if (hasFailed(checks)) return 2;
  return reads.some(({ result }) => result === 'failed') ? 3 : 0;
}

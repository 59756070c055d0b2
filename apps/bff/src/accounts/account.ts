import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import { refusedCredential, SIGN_IN_CALLS, type Bearer } from '@parapet/vshield/client/credential-gate';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { ManagerSettings } from '../settings.ts';
import { findRole, NO_ROLE, type Standing } from './find-role.ts';

/** A manager account whose password the manager has accepted. */
export interface Account extends Caller, Standing {
  managerId: string;
  /** As the manager wants it in paths: `user@DOMAIN`, never `DOMAIN\user`. */
  user: string;
  /** When its password and its role were last both checked. */
  checkedAt: number;
}

/** Accounts in one partition are shown the same by the manager, so they can share what is read. A setting can be wrong. */
export function partitionOf({ global, role, roleFrom, user }: Account): string {
  return global && roleFrom !== 'setting' ? `role ${role}` : `user ${user} as ${role}${global ? ' everywhere' : ''}`;
}

/** Asks the manager about a credential, once. An outage while reading the role keeps the `last` one. */
export async function verifyAccount(
  settings: ManagerSettings,
  client: ManagerClient,
  { credential, retry }: Bearer,
  last?: Account,
): Promise<Account> {
  if (credential.user.includes(':')) throw refusedCredential(false);
  await client.send(SIGN_IN_CALLS.heartbeat, {}, { credential, retry });

  const named = { managerId: settings.id, credential, user: canonicalUser(credential.user) };
  try {
    return { ...named, ...(await findRole(client, settings, credential, named.user)), checkedAt: Date.now() };
  } catch (error) {
    if (!(error instanceof ManagerError && error.isOutage)) throw error;
    return last ?? { ...named, ...NO_ROLE, checkedAt: 0 };
  }
}

import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { isKnownRole } from '@parapet/model/roles';
import { UnsafeParameterError } from '@parapet/vshield/client/call-path';
import {
  isRefusedCredential,
  refusedCredential,
  SIGN_IN_CALLS,
  type Bearer,
} from '@parapet/vshield/client/credential-gate';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { childOf, type XmlElement } from '@parapet/vshield/xml/element';

const UNKNOWN_ROLE = 'unknown';

/** A manager account whose password the manager has accepted. */
export interface Account extends Caller {
  managerId: string;
  /** As the manager wants it in paths: `user@DOMAIN`, never `DOMAIN\user`. */
  user: string;
  role: string;
  /** The manager shows that the account's scope is everything. */
  global: boolean;
  checkedAt: number;
}

/** Accounts in one partition are shown the same by the manager, so they can share what is read. */
export function partitionOf({ global, role, user }: Account): string {
  return global ? `role ${role}` : `user ${user} as ${role}`;
}

async function readRole(
  client: ManagerClient,
  caller: Caller,
  user: string,
): Promise<Pick<Account, 'role' | 'global'>> {
  const { root } = await client.send(SIGN_IN_CALLS.role, { user }, caller);
  const role = childOf(root, 'role')?.text.trim() || UNKNOWN_ROLE;
  if (!isKnownRole(role)) return { role, global: false };

  const idOf = (resource: XmlElement): string | undefined =>
    (childOf(resource, 'objectId') ?? childOf(resource, 'resourceId'))?.text.trim();
  const scopes = root?.children.filter(({ name }) => name === 'resource').map(idOf) ?? [];
  if (role === 'super_user' || scopes.length > 0)
    return { role, global: role === 'super_user' || scopes.includes(GLOBAL_SCOPE_ID) };

  // That no resource means everything is only a guess, and a wrong one would show this account others' data.
  const info = await client
    .send(SIGN_IN_CALLS.user, { user }, caller)
    .catch((error: unknown) => (isRefusedCredential(error) ? Promise.reject(error) : undefined));
  return { role, global: childOf(info?.root, 'hasGlobalObjectAccess')?.text.trim() === 'true' };
}

/** Asks the manager about a credential, once. With `known`, an outage while reading the role keeps the last one. */
export async function verifyAccount(
  managerId: string,
  client: ManagerClient,
  { credential, retry }: Bearer,
  known?: Account,
): Promise<Account> {
  if (credential.user.includes(':')) throw refusedCredential(false);
  await client.send(SIGN_IN_CALLS.heartbeat, {}, { credential, retry });

  const user = canonicalUser(credential.user);
  const { role, global } = await readRole(client, { credential }, user).catch((error: unknown) => {
    if (isRefusedCredential(error) || !(error instanceof ManagerError || error instanceof UnsafeParameterError))
      throw error;
    return (error instanceof ManagerError && error.isOutage && known) || { role: UNKNOWN_ROLE, global: false };
  });
  return { managerId, credential, user, role, global, checkedAt: Date.now() };
}

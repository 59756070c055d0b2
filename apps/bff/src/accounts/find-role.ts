import type { Session } from '@parapet/model/api';
import { sameUser } from '@parapet/model/resources/accounts/user-id';
import { GLOBAL_SCOPE_ID } from '@parapet/model/resources/objects/grouping-object';
import { isKnownRole } from '@parapet/model/roles';
import { UnsafeParameterError } from '@parapet/vshield/client/call-path';
import { isRefusedCredential, SIGN_IN_CALLS, type Credential } from '@parapet/vshield/client/credential-gate';
import type { ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { childOf, type XmlElement } from '@parapet/vshield/xml/element';

import type { ManagerSettings } from '../settings.ts';

export type Standing = Pick<Session, 'role' | 'global' | 'roleFrom'>;
export type RoleSources = Pick<ManagerSettings, 'serviceAccount' | 'roles'>;

export const NO_ROLE: Standing = { role: 'unknown', global: false, roleFrom: 'nowhere' };

function textOf(parent: XmlElement | undefined, name: string): string | undefined {
  return childOf(parent, name)?.text.trim();
}

/** Nothing, if the manager will not tell this credential. An outage and a wrong password are thrown. */
async function askManager(client: ManagerClient, credential: Credential, user: string): Promise<Standing | undefined> {
  const ask = (name: 'role' | 'user'): Promise<XmlElement | undefined> =>
    client.send(SIGN_IN_CALLS[name], { user }, { credential }).then(
      ({ root }) => root,
      (error: unknown) => {
        const withheld = error instanceof ManagerError && !error.isOutage && !isRefusedCredential(error);
        return withheld || error instanceof UnsafeParameterError ? undefined : Promise.reject(error);
      },
    );

  // The role is refused to auditors, but the record of a user has it too.
  const assigned = await ask('role');
  const record = textOf(assigned, 'role') ? undefined : await ask('user');
  const entry = record ? childOf(record, 'accessControlEntry') : assigned;
  const role = textOf(entry, 'role');
  if (!entry || !role) return undefined;
  if (!isKnownRole(role) || role === 'super_user') return { role, global: role === 'super_user' };

  const scopes = entry.children
    .filter(({ name }) => name === 'resource')
    .map((resource) => textOf(resource, 'objectId') ?? textOf(resource, 'resourceId'));
  if (scopes.length > 0) return { role, global: scopes.includes(GLOBAL_SCOPE_ID) };
  // That no resource means everything is only a guess, and a wrong one would show this account others' data.
  return { role, global: textOf(record ?? (await ask('user')), 'hasGlobalObjectAccess') === 'true' };
}

/** Asks the manager as the user, then as the service account, and only then goes by the `roles` setting. */
export async function findRole(
  client: ManagerClient,
  { serviceAccount, roles }: RoleSources,
  credential: Credential,
  user: string,
): Promise<Standing> {
  const own = await askManager(client, credential, user);
  if (own) return own;

  if (serviceAccount && !sameUser(serviceAccount.user, user)) {
    // That the service account's password is wrong says nothing about this one.
    const told = await askManager(client, serviceAccount, user).catch((error: unknown) =>
      isRefusedCredential(error) ? undefined : Promise.reject(error),
    );
    if (told) return { ...told, roleFrom: 'service-account' };
  }

  const listed = roles.find((entry) => sameUser(entry.user, user));
  return listed ? { role: listed.role, global: listed.global, roleFrom: 'setting' } : NO_ROLE;
}

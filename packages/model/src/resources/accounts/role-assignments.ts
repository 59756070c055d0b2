import * as z from 'zod';

import { SESSIONS_SCOPE } from '../../api.ts';
import { call, defineAction, defineDocument } from '../../resource.ts';
import { flag } from '../../schema/fields.ts';
import { accessSchema, isLocal, USER_MANAGEMENT, type Access, type ManagerAccount } from './account-schema.ts';
import {
  ACCOUNT_WRITE,
  accountNamed,
  accountsContext,
  managerAccounts,
  scopeNames,
  type AccountsContext,
} from './accounts.ts';
import { lockoutWarnings } from './lockout.ts';
import { roleLimitWarnings } from './role-limits.ts';
import { canonicalUser, newUserId } from './user-id.ts';

const ROLE = `${USER_MANAGEMENT}/role/{userId}`;

export const accountRole = defineDocument<Access, AccountsContext>({
  name: 'account-role',
  title: 'Role and scope',
  route: '/accounts/{userId}/role',
  ...ACCOUNT_WRITE,
  read: call('GET', ROLE, 'guide'),
  replace: call('PUT', ROLE, 'other-edition'),
  root: 'accessControlEntry',
  schema: accessSchema,
  context: accountsContext,
  names: scopeNames,
  warnings({ before, after }, { accounts }, { userId }, actor) {
    const account = accountNamed(accounts, userId);
    return [
      ...lockoutWarnings({ userId, access: after }, accounts, actor),
      ...roleLimitWarnings(before, after, account !== undefined && isLocal(account)),
    ];
  },
});

const assignment = z.object({
  userId: newUserId({ label: 'User or group', help: 'As DOMAIN\\name or name@DOMAIN.' }),
  isGroup: flag(false, { label: 'This is a group' }),
  ...accessSchema.shape,
});

export const assignRole = defineAction<z.output<typeof assignment>, AccountsContext>({
  name: 'account-role-assign',
  title: 'Give a role to a directory account',
  route: '/role-assignments',
  area: 'accounts',
  touches: [SESSIONS_SCOPE],
  run: call('POST', `${ROLE}?isGroup={isGroup}`, 'other-edition', { root: 'accessControlEntry' }),
  schema: assignment,
  // Only the successor product is known to have `isGroup`, so it is sent only when it matters.
  callParams: ({ userId, isGroup }) => ({ userId: canonicalUser(userId), isGroup: isGroup ? 'true' : undefined }),
  body: { schema: accessSchema, from: ({ role, resource }) => ({ role, resource }) },
  context: accountsContext,
  names: scopeNames,
  check: ({ userId }, { accounts }) =>
    accountNamed(accounts, userId) ? [{ path: 'userId', message: 'This account has a role already. Edit that.' }] : [],
  warnings: ({ after }) => roleLimitWarnings(undefined, after, false),
  verify: async (read, _params, { userId, role }) =>
    accountNamed(await read(managerAccounts), userId)?.accessControlEntry.role === role,
});

export const removeRole = defineAction<Record<string, never>, ManagerAccount[]>({
  name: 'account-role-remove',
  title: 'Take the role from a directory account',
  route: '/accounts/{userId}/role',
  method: 'DELETE',
  ...ACCOUNT_WRITE,
  run: call('DELETE', ROLE, 'other-edition'),
  schema: z.object({}),
  context: (read) => read(managerAccounts),
  warnings: (_change, accounts, { userId }, actor) => lockoutWarnings({ userId, ends: true }, accounts, actor),
  verify: async (read, { userId }) => !accountNamed(await read(managerAccounts), userId),
});

import * as z from 'zod';

import { SESSIONS_SCOPE } from '../../api.ts';
import { call, defineAction, defineCollection, type CollectionResource, type Reader } from '../../resource.ts';
import { roleTitle } from '../../roles.ts';
import type { Names } from '../../schema/difference.ts';
import { field, list } from '../../schema/fields.ts';
import type { FieldError } from '../../schema/validate.ts';
import { sameValue } from '../../schema/values.ts';
import { scopeList } from '../objects/grouping-object.ts';
import { accountSchema, isLocal, USER_MANAGEMENT, type ManagerAccount } from './account-schema.ts';
import { lockoutWarnings } from './lockout.ts';
import { roleLimitWarnings } from './role-limits.ts';
import { sameUser, userIdParam } from './user-id.ts';

export interface AccountsContext {
  accounts: ManagerAccount[];
  scopes: z.output<typeof scopeList.schema>;
}

export async function accountsContext(read: Reader): Promise<AccountsContext> {
  const [accounts, scopes] = await Promise.all([read(managerAccounts), read(scopeList)]);
  return { accounts, scopes };
}

export function scopeNames({ scopes }: AccountsContext): Names {
  return (id) => scopes.find(({ objectId }) => objectId === id)?.name;
}

export function accountNamed(accounts: ManagerAccount[], userId: string | undefined): ManagerAccount | undefined {
  return accounts.find((account) => sameUser(account.userId, userId));
}

/** What every write to the account `{userId}` has. Open sign-ins are checked again after it. */
export const ACCOUNT_WRITE = { area: 'accounts', params: { userId: userIdParam }, touches: [SESSIONS_SCOPE] } as const;

function checkNewAccount({ userId, password }: ManagerAccount, accounts: ManagerAccount[]): FieldError[] {
  const taken = accountNamed(accounts, userId);
  const problem = taken
    ? `There is an account of this name already (${roleTitle(taken.accessControlEntry.role)}).`
    : /[@\\\s]/.test(userId) && 'A local user name has no space, @ or backslash. A directory account is given a role.';
  return [
    ...(problem ? [{ path: 'userId', message: problem }] : []),
    ...(password.value ? [] : [{ path: 'password', message: 'This is required.' }]),
  ];
}

function checkEditedAccount(account: ManagerAccount, id: string, accounts: ManagerAccount[]): FieldError[] {
  if (!sameUser(account.userId, id)) return [{ path: 'userId', message: 'An account cannot be renamed.' }];
  const stored = accountNamed(accounts, id);
  return stored && !isLocal(stored) && !sameValue(stored, account)
    ? [{ path: '', message: 'The directory keeps this account. Only its role and scope can be changed, at /role.' }]
    : [];
}

export const managerAccounts: CollectionResource<ManagerAccount, AccountsContext> = defineCollection({
  name: 'accounts',
  title: 'Accounts',
  route: '/accounts',
  ...ACCOUNT_WRITE,
  params: { id: userIdParam },
  root: ['users', 'user'],
  schema: list(accountSchema, { item: 'userInfo', key: 'userId', noun: 'account', title: ({ userId }) => userId }),
  read: call('GET', `${USER_MANAGEMENT}/users/vsm`, 'client'),
  add: call('POST', `${USER_MANAGEMENT}/user/local`, 'client'),
  // Without a password, the manager keeps the one that it has.
  edit: call('PUT', `${USER_MANAGEMENT}/user/local/{id}`, 'other-edition'),
  remove: call('DELETE', `${USER_MANAGEMENT}/user/{id}`, 'other-edition'),

  context: accountsContext,
  names: scopeNames,
  check: (account, { accounts }, { id }) =>
    id === undefined ? checkNewAccount(account, accounts) : checkEditedAccount(account, id, accounts),
  warnings({ before, after }, { accounts }, _params, actor) {
    const limits = roleLimitWarnings(before?.accessControlEntry, after?.accessControlEntry, !before || isLocal(before));
    if (!before) return limits;
    const change = { ends: !after, newPassword: Boolean(after?.password.value), access: after?.accessControlEntry };
    return [...lockoutWarnings({ userId: before.userId, ...change }, accounts, actor), ...limits];
  },
});

export const setAccountEnabled = defineAction<{ enabled?: boolean | undefined }, ManagerAccount[]>({
  name: 'account-enabled',
  title: 'Enable or disable account',
  route: '/accounts/{userId}/enabled',
  ...ACCOUNT_WRITE,
  run: call('PUT', `${USER_MANAGEMENT}/user/{userId}/enablestate/{state}`, 'other-edition'),
  schema: z.object({ enabled: field(z.boolean().optional(), { required: true }) }),
  context: (read) => read(managerAccounts),
  callParams: ({ enabled }) => ({ state: enabled ? '1' : '0' }),
  warnings: ({ after }, accounts, { userId }, actor) =>
    lockoutWarnings({ userId, ends: !after?.enabled }, accounts, actor),
  verify: async (read, { userId }, { enabled }) =>
    (accountNamed(await read(managerAccounts), userId)?.isEnabled ?? enabled) === enabled,
});

import { randomUUID } from 'node:crypto';

import type { Account, Estate } from '../estate.ts';
import { anyText, conform, group, ignored, many, oneOf, required, such, type Grammar } from '../grammar.ts';
import { bodyOf, created, NO_CONTENT, ok, route, type Request, type Route } from '../http/route.ts';
import { forbidden, invalid, Refusal } from '../refusal.ts';
import { node, one, textAt, textsAt, type Node } from '../xml.ts';
import { accountAt, changeableAccountAt, DIRECTORY, isLocal, isScope, userIdAt, USERS } from './account-store.ts';
import { accessControlEntry } from './sign-in-routes.ts';

const ROLES = ['enterprise_admin', 'vshield_admin', 'security_admin', 'auditor'];

function accessGrammar(estate: Estate, roles = ROLES): Grammar {
  return {
    role: required(oneOf(...roles)),
    resource: many(group({ resourceId: required(such((id) => isScope(estate, id))) })),
  };
}

function accessFrom(request: Request, entry: Node | undefined): Pick<Account, 'role' | 'scope'> {
  const ids = textsAt(entry, 'resource/resourceId');
  const scope = ids.length === 0 || ids.includes('globalroot-0') ? undefined : ids;
  const own = request.account.scope;
  if (own && !scope?.every((id) => own.includes(id))) throw forbidden();
  return { role: textAt(entry, 'role') ?? '', scope };
}

function roleFrom(request: Request): Pick<Account, 'role' | 'scope'> {
  const body = bodyOf(request, 'accessControlEntry');
  conform(body, accessGrammar(request.estate));
  return accessFrom(request, body);
}

function localUserFrom(request: Request, old?: Account): Account {
  const body = bodyOf(request, 'userInfo');
  conform(body, {
    userId: required(such((id) => (old ? id === old.userId : /^[^@\\\s]+$/.test(id)))),
    password: old ? anyText : required(anyText),
    fullname: anyText,
    email: such((value) => value.includes('@')),
    accessControlEntry: required(group(accessGrammar(request.estate, old?.role === 'super_user' ? [old.role] : ROLES))),
    ...Object.fromEntries(
      ['name', 'isLocal', 'isEnabled', 'isGroup', 'hasGlobalObjectAccess'].map((tag) => [tag, ignored]),
    ),
  });
  return {
    userId: textAt(body, 'userId') ?? '',
    password: textAt(body, 'password') ?? old?.password ?? '',
    fullname: textAt(body, 'fullname'),
    email: textAt(body, 'email'),
    enabled: old?.enabled ?? true,
    ...accessFrom(request, one(body, 'accessControlEntry')),
  };
}

function userInfo(estate: Estate, account: Account): Node {
  const { userId, fullname, email, enabled, scope } = account;
  return node('userInfo', {
    name: userId,
    userId,
    fullname,
    email,
    isLocal: isLocal(account),
    isEnabled: enabled,
    isGroup: DIRECTORY.groups.includes(userId),
    hasGlobalObjectAccess: !scope,
    accessControlEntry: accessControlEntry(estate, account),
  });
}

function add({ accounts }: Estate, account: Account): void {
  if (accounts.has(account.userId)) throw new Refusal(400, 210, `The user ${account.userId} already exists.`);
  accounts.set(account.userId, account);
}

function mayReadUsers(request: Request): Request {
  if (request.account.role === 'auditor' && request.estate.switches.auditorsRefused === 'users') throw forbidden();
  return request;
}

export const userRoutes: Route[] = [
  route(`GET ${USERS}/users/vsm`, 'read', (request) => {
    const { estate } = mayReadUsers(request);
    return ok(node('users', { userInfo: [...estate.accounts.values()].map((account) => userInfo(estate, account)) }));
  }),
  route(`GET ${USERS}/user/{userId}`, 'read', (request) =>
    ok(userInfo(request.estate, accountAt(mayReadUsers(request)))),
  ),
  route(`GET ${USERS}/roles`, 'read', () => ok(node('list', { string: ['super_user', ...ROLES] }))),

  route(`POST ${USERS}/user/local`, 'enterprise', (request) => {
    const account = localUserFrom(request);
    add(request.estate, account);
    return created(`${USERS}/user/${encodeURIComponent(account.userId)}`);
  }),

  route(`PUT ${USERS}/user/local/{userId}`, 'enterprise', (request) => {
    const account = accountAt(request);
    if (!isLocal(account)) throw invalid(`${account.userId} is not a local user.`);
    return ok(userInfo(request.estate, Object.assign(account, localUserFrom(request, account))));
  }),

  route(`PUT ${USERS}/user/{userId}/enablestate/{state}`, 'enterprise', (request) => {
    const { state } = request.params;
    if (state !== '0' && state !== '1') throw invalid('The state must be 0 or 1.');
    changeableAccountAt(request).enabled = state === '1';
    return NO_CONTENT;
  }),

  route(`DELETE ${USERS}/user/{userId}`, 'enterprise', (request) => {
    request.estate.accounts.delete(changeableAccountAt(request).userId);
    return NO_CONTENT;
  }),

  route(`POST ${USERS}/role/{userId}`, 'enterprise', (request) => {
    const asked = userIdAt(request);
    const isGroup = request.query.get('isGroup') === 'true';
    const userId = (isGroup ? DIRECTORY.groups : DIRECTORY.users).find(
      (id) => id.toLowerCase() === asked.toLowerCase(),
    );
    if (!userId) throw invalid(`The directory has no ${isGroup ? 'group' : 'user'} ${asked}.`);

    // Nobody signs in as a group.
    const password = isGroup ? randomUUID() : DIRECTORY.password;
    add(request.estate, { userId, password, enabled: true, ...roleFrom(request) });
    return NO_CONTENT;
  }),

  route(`PUT ${USERS}/role/{userId}`, 'enterprise', (request) => {
    const account = Object.assign(changeableAccountAt(request), roleFrom(request));
    return ok(node('accessControlEntry', accessControlEntry(request.estate, account)));
  }),

  route(`DELETE ${USERS}/role/{userId}`, 'enterprise', (request) => {
    const account = accountAt(request);
    if (isLocal(account)) throw invalid('The role of a local user cannot be removed. Delete the user.');
    request.estate.accounts.delete(account.userId);
    return NO_CONTENT;
  }),
];

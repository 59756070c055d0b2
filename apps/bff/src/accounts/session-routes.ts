import {
  API_ROOT,
  consoleSchema,
  sessionSchema,
  signInSchema,
  type ConsoleInfo,
  type Session,
} from '@parapet/model/api';

import { MANAGER_ROOT, managerOf, type ApiRoute } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';
import type { Services } from '../services.ts';
import type { Account } from './account.ts';
import { addressOf, cookieName, cookieOptions, sessionToken } from './authenticate.ts';

function sessionOf({ user, role, global, roleFrom }: Account, { settings }: Services): Session {
  return { user, role, global, roleFrom, readOnly: settings.readOnly };
}

const SESSION = `${MANAGER_ROOT}/session`;

export const sessionRoutes: ApiRoute[] = [
  {
    method: 'GET',
    path: `${API_ROOT}/managers`,
    summary: 'The managers that this console serves',
    access: 'public',
    reply: consoleSchema,
    async handle({ services: { version, managers, demoAccounts } }): Promise<ConsoleInfo> {
      return { version, managers: [...managers.values()].map(({ id, name }) => ({ id, name })), demoAccounts };
    },
  },
  {
    method: 'POST',
    path: SESSION,
    summary: 'Sign in with a manager account, for a cookie',
    access: 'public',
    body: signInSchema,
    reply: sessionSchema,
    async handle({ services, request, response }) {
      const manager = managerOf(services, request);
      const { user, password } = parseInput(signInSchema, request.body);
      const account = await manager.accounts.signIn({ user: user.trim(), password }, addressOf(request), 'page');

      const earlier = sessionToken(services, manager, request);
      if (earlier) await services.sessions.close(earlier);
      response.cookie(cookieName(services, manager), await services.sessions.open(account), cookieOptions(services));
      return sessionOf(account, services);
    },
  },
  {
    method: 'GET',
    path: SESSION,
    summary: 'Who is signed in',
    access: 'account',
    reply: sessionSchema,
    handle: async ({ account, services }) => sessionOf(account, services),
  },
  {
    method: 'DELETE',
    path: SESSION,
    summary: 'Sign out',
    access: 'account',
    accountCheck: 'usual',
    async handle({ services, manager, account, request, response }) {
      const token = sessionToken(services, manager, request);
      if (token) await services.sessions.close(token);
      await services.journal.note({
        account,
        address: addressOf(request),
        kind: 'sign-out',
        title: 'Sign out',
        outcome: 'applied',
      });
      response.clearCookie(cookieName(services, manager), cookieOptions(services));
    },
  },
];

import { CLIENT_HEADER, CLIENT_IDLE } from '@parapet/model/api';
import { parse as parseCookies } from 'cookie';
import type { CookieOptions, Request } from 'express';

import { ProblemError, toProblem } from '../http/problem.ts';
import type { Manager, Services } from '../services.ts';
import type { Account } from './account.ts';
import type { AccountCheck } from './accounts.ts';

export function isSecure({ settings }: Services): boolean {
  return settings.tlsCert !== undefined || settings.behindProxy;
}

/** One cookie for each manager. Over HTTPS, the prefix keeps a neighbouring host from planting one. */
export function cookieName(services: Services, manager: Manager): string {
  return `${isSecure(services) ? '__Host-' : ''}parapet-${manager.id}`;
}

export function cookieOptions(services: Services): CookieOptions {
  return { httpOnly: true, sameSite: 'strict', secure: isSecure(services), path: '/' };
}

export function sessionToken(services: Services, manager: Manager, request: Request): string | undefined {
  return parseCookies(request.headers.cookie ?? '')[cookieName(services, manager)];
}

export function addressOf(request: Request): string {
  return request.ip ?? 'unknown';
}

/** The account behind a request: a script's by HTTP Basic, or a browser's by its cookie. */
export async function authenticate(
  services: Services,
  manager: Manager,
  request: Request,
  { passive, check }: { passive?: boolean | undefined; check?: AccountCheck } = {},
): Promise<Account> {
  const basic = /^Basic +(\S+)$/i.exec(request.headers.authorization ?? '')?.[1];
  if (basic) {
    const [user = '', password = ''] = Buffer.from(basic, 'base64').toString().split(/:(.*)/s);
    return manager.accounts.signIn({ user, password }, addressOf(request), 'script', check);
  }

  const token = sessionToken(services, manager, request);
  const active = !passive && request.get(CLIENT_HEADER) !== CLIENT_IDLE;
  const account = token === undefined ? undefined : await services.sessions.find(manager.id, token, active);
  if (token === undefined || !account) {
    throw new ProblemError(
      'signed-out',
      token ? 'Your sign-in has expired.' : 'Sign in, or send HTTP Basic with a manager account.',
    );
  }

  if (request.method !== 'GET' && request.method !== 'HEAD' && !request.get(CLIENT_HEADER)) {
    throw new ProblemError(
      'forbidden',
      `A change that is made with the sign-in cookie needs the header ${CLIENT_HEADER}.`,
    );
  }

  try {
    return await manager.accounts.current(account, check);
  } catch (error) {
    if (toProblem(error).code === 'signed-out') await services.sessions.close(token);
    throw error;
  }
}

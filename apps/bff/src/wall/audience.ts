/** Who may watch a wall, and how much of it. */
import type { DisplayLink } from '@parapet/model/resources/display-links/display-link';
import { edgeList, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { mayRead } from '@parapet/model/roles';
import { parse as parseCookies } from 'cookie';

import { partitionOf } from '../accounts/account.ts';
import { authenticate, cookieName, cookieOptions } from '../accounts/authenticate.ts';
import type { DisplayLinks } from '../display-links/display-links.ts';
import { managerOf, type PublicCall } from '../http/api-route.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Manager } from '../services.ts';

/** The longest that browsers keep a cookie. Each use starts it anew. */
const COOKIE_LIFE_MS = 400 * 86_400_000;

export interface Audience {
  /** Those with the same key are shown the same. */
  key: string;
  addresses: boolean;
  dataSecurity: boolean;
  global: boolean;
  /** The edges that the manager shows to an account, where the collector's are too many or none. */
  listed?: { edges: EdgeSummary[]; at: number; stale: boolean } | undefined;
}

/** No manager's id has a dot, so this is never the name of a sign-in cookie. */
function linkCookie({ services, request }: PublicCall): string {
  return `${cookieName(services, managerOf(services, request))}.display`;
}

export function keepLink(call: PublicCall, token: string): void {
  call.response.cookie(linkCookie(call), token, { ...cookieOptions(call.services), maxAge: COOKIE_LIFE_MS });
}

function linkAudience({ showAddresses }: DisplayLink): Audience {
  return { key: `link ${showAddresses}`, addresses: showAddresses, dataSecurity: true, global: true };
}

async function accountAudience({ services, request }: PublicCall, manager: Manager): Promise<Audience> {
  const account = await authenticate(services, manager, request, { passive: true });
  const { role, global } = account;
  const audience = { key: partitionOf(account), addresses: true, dataSecurity: mayRead(role, 'dataSecurity'), global };
  if (global && manager.serviceAccount) return audience;

  const read = { at: Date.now(), stale: true };
  const edges = await manager.reads
    .reader(account, {}, ({ fetchedAt, stale }) => Object.assign(read, { at: fetchedAt, stale }))(edgeList)
    .catch(() => []);
  return { ...audience, listed: { edges, ...read } };
}

/** A link comes before a sign-in, so that an admin who tries one sees what its screen will. */
export async function admit(call: PublicCall, links: DisplayLinks): Promise<Audience> {
  const manager = managerOf(call.services, call.request);
  const token = parseCookies(call.request.headers.cookie ?? '')[linkCookie(call)];
  const link = token ? await links.use(manager.id, token) : undefined;
  if (token && link && !(link instanceof ProblemError)) {
    if (!call.response.headersSent) keepLink(call, token);
    return linkAudience(link);
  }

  return accountAudience(call, manager).catch((error: unknown) => {
    throw link && toProblem(error).code === 'signed-out' ? link : error;
  });
}

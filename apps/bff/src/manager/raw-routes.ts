/** Lets scripts that speak the manager's XML go through Parapet. It is the one route on which secrets pass. */
import { EVERY_SCOPE, SESSIONS_SCOPE } from '@parapet/model/api';
import { call, type Call } from '@parapet/model/resource';
import { interpret } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import type { RawReply } from '@parapet/vshield/client/transport';

import { addressOf } from '../accounts/authenticate.ts';
import { MANAGER_ROOT, managerPath, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import { forward } from '../proxy/forward.ts';
import { streamedBody } from '../proxy/streamed-body.ts';
import type { Services } from '../services.ts';
import { rawCall } from './raw-call.ts';

const METHODS = ['GET', 'POST', 'PUT', 'DELETE'] as const;
const MAX_BODY_BYTES = 64 * 2 ** 20;
const REQUEST_HEADERS = ['accept', 'content-type', 'if-match', 'if-none-match'];
const REPLY_HEADERS = ['content-type', 'content-disposition', 'etag', 'last-modified'];

/** Scripts tend to let only the host be changed, so these also answer at the root. */
const API_VERSIONS = ['1.0', '2.0', '2.1', '3.0', '4.0', 'versions'];

/** The manager's words may quote the body, so the journal gets only its status and codes. */
async function checkAccepted(reply: RawReply, write: boolean): Promise<void> {
  if (reply.status < 400 && !write) return;

  await interpret(reply).catch((error: unknown) => {
    if (!(error instanceof ManagerError)) throw error;
    const codes = error.causes.flatMap(({ code = '' }) => (/^\d{1,9}$/.test(code) ? [`, code ${code}`] : []));
    throw new ManagerError(error.failure, `The manager answered ${reply.status}${codes.join('')}.`, error);
  });
}

function answer({ manager, response }: AccountCall, { status, headers, body }: RawReply, prefix: string): void {
  for (const name of REPLY_HEADERS) if (headers[name]) response.setHeader(name, headers[name]);

  if (headers.location) {
    const local = headers.location.replace(manager.client.origin.origin, '');
    response.setHeader('location', local.startsWith('/api/') ? prefix + local : local);
  }
  // Whatever the manager sends must not run as one of Parapet's pages.
  response.setHeader('Content-Security-Policy', "default-src 'none'; sandbox");
  response.status(status).end(body);
}

async function pass(accountCall: AccountCall, method: Call['method'], base: string[]): Promise<void> {
  const { services, manager, account, request, response } = accountCall;
  if (!services.settings.rawXml)
    throw new ProblemError('not-found', 'Raw XML is off. Start Parapet with --raw-xml to turn it on.');
  // With a cookie, a mere link could force a sync, or show keys in a browser.
  if (!/^Basic +\S+$/i.test(request.get('authorization') ?? ''))
    throw new ProblemError('forbidden', 'Raw XML takes HTTP Basic, and never the sign-in cookie.');

  const { path, title, write, managerWide, scopes } = rawCall(
    method,
    [...base, request.params.path ?? []].flat(),
    request.url,
  );
  const type = request.get('content-type') ?? 'application/xml';
  const body = streamedBody(request, response, type, MAX_BODY_BYTES);
  const headers = REQUEST_HEADERS.flatMap((name): [string, string][] => {
    const value = request.get(name);
    return value === undefined || value === '*/*' ? [] : [[name, value]];
  });
  let reply: RawReply | undefined;

  const send = async (): Promise<{ detail: string }> => {
    try {
      reply = await forward(manager.client, account, {
        call: call(method, '/api (raw)', 'inferred', { slow: write }),
        path,
        write,
        headers: Object.fromEntries(headers),
        body: method === 'GET' && body.length === 0 ? undefined : body,
      });
      await checkAccepted(reply, write);
      return { detail: `The manager answered ${reply.status}.` };
    } catch (error) {
      // A read that fails has changed nothing, so its outcome is not unknown.
      throw write ? error : toProblem(error);
    } finally {
      if (write) manager.announce(/\/usermgmt\//i.test(path) ? [EVERY_SCOPE, SESSIONS_SCOPE] : [EVERY_SCOPE]);
    }
  };

  const kind = write ? 'change' : 'raw-read';
  await manager.writes
    .relay(
      { account, address: addressOf(request) },
      { title, kind, area: 'rawXml', managerWide: write && managerWide, scopes: write ? scopes : [], send },
    )
    .catch((error: unknown) => {
      // The script is owed the manager's own answer, whatever it is.
      if (!reply) throw error;
    });

  if (reply) answer(accountCall, reply, request.params.managerId ? `${managerPath(manager)}/raw` : '');
}

function routesAt(path: string, base: string[]): ApiRoute[] {
  return METHODS.map((method) => ({
    method,
    path,
    summary: "Raw XML: the manager's own API, passed through",
    tag: 'rawXml',
    access: 'account',
    accountCheck: 'usual',
    anyQuery: true,
    replyType: 'application/xml',
    handle: (accountCall) => pass(accountCall, method, base),
  }));
}

export function rawRoutes({ settings }: Services): ApiRoute[] {
  const atRoot = [
    ...routesAt('/api/versions', ['api', 'versions']),
    ...API_VERSIONS.flatMap((version) => routesAt(`/api/${version}/{path}`, ['api', version])),
  ];
  return [...routesAt(`${MANAGER_ROOT}/raw/{path}`, []), ...(settings.rawXml ? atRoot : [])];
}

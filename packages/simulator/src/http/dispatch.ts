import type { IncomingMessage, ServerResponse } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';

import { authenticate, checkAccess } from '../accounts/access.ts';
import type { Estate } from '../estate.ts';
import { answerAsNsx } from '../nsx.ts';
import { answerFromRecording } from '../recording.ts';
import { forbidden, Refusal } from '../refusal.ts';
import { strikes } from '../switches.ts';
import { print } from '../xml.ts';
import { errorResponse, wrongPasswordResponse } from './error-response.ts';
import { isWrite, NO_CONTENT, type Request, type Response, type Route } from './route.ts';

const MAX_AUDIT_RECORDS = 10_000;

function pause(ms: number): Promise<void> {
  return sleep(ms, undefined, { ref: false });
}

function formatFor(accept = ''): 'xml' | 'json' | undefined {
  return (['xml', 'json'] as const).find((format) => accept.toLowerCase().includes(`application/${format}`));
}

/** Answers one request, with whatever faults are switched on. */
export async function dispatch(
  estate: Estate,
  routes: readonly Route[],
  incoming: IncomingMessage,
  outgoing: ServerResponse,
): Promise<void> {
  const { switches } = estate;
  // A client that joins its base address and a path carelessly sends `//api/`, and a manager takes that.
  incoming.url = incoming.url?.replace(/^\/+/, '/');
  const line = `${incoming.method} ${incoming.url}`;
  const body = await buffer(incoming);

  if (switches.latencyMs > 0) await pause(switches.latencyMs);
  if (strikes(switches, switches.dropCalls, line)) return void outgoing.destroy();

  let response: Response;
  try {
    response = await answer(estate, routes, incoming, line, body);
  } catch (error) {
    const refusal = error instanceof Refusal ? error : new Refusal(500, 100, `Simulator fault: ${String(error)}`);
    response = errorResponse(refusal, switches.errorStyle);
  }

  const content = response.body ?? '';
  if (typeof content === 'string' || Buffer.isBuffer(content)) {
    return void outgoing.writeHead(response.status, { 'content-type': 'text/plain', ...response.headers }).end(content);
  }

  const format = formatFor(incoming.headers.accept) ?? switches.withoutAccept;
  if (format === '406') return void outgoing.writeHead(406).end();
  if (format === 'json') {
    return void outgoing
      .writeHead(response.status, { 'content-type': 'application/json' })
      .end(JSON.stringify(content));
  }

  const text = `<?xml version="1.0" encoding="UTF-8"?>\n${print(content, switches.omitEmpty)}`;
  const cutAt = strikes(switches, switches.cutReplies, line) ? text.indexOf('><', text.length / 2) + 1 : undefined;
  outgoing
    .writeHead(response.status, { 'content-type': 'application/xml', ...response.headers })
    .end(text.slice(0, cutAt));
}

async function answer(
  estate: Estate,
  routes: readonly Route[],
  incoming: IncomingMessage,
  line: string,
  body: Buffer,
): Promise<Response> {
  const { switches } = estate;
  if (strikes(switches, switches.failWith, line))
    throw new Refusal(switches.failWith, 100, 'The request could not be completed.');

  const account = authenticate(estate, incoming.headers.authorization);
  if (!account) return wrongPasswordResponse(switches.wrongPassword);

  const [path = '', search] = (incoming.url ?? '').split(/\?(.*)/);
  const query = new URLSearchParams(search);
  const candidates = routes.filter(
    ({ pattern, when }) => pattern.test(path) && [...when].every(([k, v]) => query.get(k) === v),
  );
  const found = candidates.find(({ method }) => method === incoming.method);
  if (found) checkAccess(account, found.access);
  const fixed = answerAsNsx(switches.product, path) ?? answerFromRecording(estate, account, line);
  if (fixed) return fixed;
  // A call that does not exist never reaches the API's own error handling.
  if (!found) return { status: candidates.length > 0 ? 405 : 404 };

  const groups = Object.entries(found.pattern.exec(path)?.groups ?? {});
  const params = Object.fromEntries(groups.map(([name, value]) => [name, decodeURIComponent(value)]));
  const request: Request = { estate, account, line, params, query, headers: incoming.headers, body };

  if (!isWrite(found.access)) return found.handle(request);

  const record = {
    timestamp: Date.now(),
    userName: account.userId,
    method: found.method,
    path,
    status: 400,
    pending: true,
  };
  if (estate.audit.push(record) > MAX_AUDIT_RECORDS) estate.audit.shift();
  const response = await write(found, request).finally(() => (record.pending = false));
  record.status = response.status;
  return response;
}

async function write(found: Route, request: Request): Promise<Response> {
  const { estate, line, params } = request;
  const { switches } = estate;
  if (strikes(switches, switches.forbidWrites, line)) throw forbidden();
  if (strikes(switches, switches.ignoreWrites, line)) return NO_CONTENT;

  const edge = estate.edges.get(params.edgeId ?? '');
  if (edge?.busy) throw new Refusal(409, 101, `Another operation is in progress on ${edge.id}.`);

  let response: Response;
  if (edge) edge.busy = true;
  try {
    if (strikes(switches, switches.busyMs, line)) await pause(switches.busyMs);
    response = await found.handle(request);
    estate.onWrite?.(request.account.userId);
  } finally {
    if (edge) edge.busy = false;
  }

  if (strikes(switches, switches.lateMs, line)) await pause(switches.lateMs);
  return response;
}

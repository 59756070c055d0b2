/** Passes bytes that the codec has no business with, such as an upload, between a browser and the manager. */
import type { EventEmitter } from 'node:events';
import type { IncomingMessage, OutgoingHttpHeaders } from 'node:http';
import { Readable } from 'node:stream';

import type { Call, Params } from '@parapet/model/resource';
import { callPath } from '@parapet/vshield/client/call-path';
import { basicAuthorization } from '@parapet/vshield/client/credential-gate';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { MAX_REPLY_BYTES, type RawReply } from '@parapet/vshield/client/transport';
import { createProxyMiddleware } from 'http-proxy-middleware';

import type { StreamedBody } from './streamed-body.ts';

export interface Forwarded {
  /** Its path is a template, which also labels the call in the metrics. */
  call: Call;
  params?: Params;
  /** The address to send instead of the filled template. The caller has made sure that it is safe. */
  path?: string;
  body?: StreamedBody | undefined;
  /** In lower case. `accept` is XML unless it is given here. */
  headers?: Readonly<Record<string, string>>;
  /** Whether the call changes something. By default, any but a GET does. */
  write?: boolean;
  maxReplyBytes?: number;
}

/** What the proxy is given in place of the browser's request, so that it has no cookie or other header to pass on. */
interface StandIn extends Readable {
  method: string;
  url: string;
  headers: OutgoingHttpHeaders;
  socket: { destroyed: boolean };
}

function standInFor({ call, params = {}, path, body, headers }: Forwarded, { credential }: Caller): StandIn {
  return Object.assign(Readable.from(body?.chunks ?? [], { objectMode: false }), {
    method: call.method,
    url: path ?? callPath(call.path, params),
    headers: {
      accept: 'application/xml',
      ...headers,
      ...(body && { 'content-type': body.type, 'content-length': body.length }),
      authorization: basicAuthorization(credential),
    },
    socket: { destroyed: false },
  });
}

async function collect(reply: IncomingMessage, limit: number): Promise<RawReply> {
  const chunks: Buffer[] = [];
  let size = 0;

  for await (const chunk of reply) {
    size += chunk.length;
    if (size > limit) throw new ManagerError('malformed', `The manager's reply is larger than ${limit} bytes.`);
    chunks.push(chunk);
  }
  return { status: reply.statusCode ?? 0, headers: reply.headers, body: Buffer.concat(chunks) };
}

function proxy(client: ManagerClient, request: StandIn, limit: number, deadline: AbortSignal): Promise<RawReply> {
  return new Promise((resolve, reject) => {
    let sent = false;
    const onDeadline = (): void => fail(new ManagerError('timeout', 'The manager did not answer in time.', { sent }));

    const end = (): void => {
      deadline.removeEventListener('abort', onDeadline);
      // At this event the proxy closes its connection to the manager.
      request.emit('aborted');
      request.destroy();
    };
    const fail = (error: unknown): void => {
      const broken = 'The connection to the manager broke before it had answered.';
      reject(error instanceof ManagerError ? error : new ManagerError('unreachable', broken, { sent }));
      end();
    };

    if (deadline.aborted) return onDeadline();
    deadline.addEventListener('abort', onDeadline);
    // The body's own failure, such as an upload that was broken off, is not the manager's.
    request.once('error', reject);

    const listen = (events: EventEmitter): void => {
      events.on('proxyReq', () => (sent = true));
      events.on('proxyRes', (reply: IncomingMessage) => void collect(reply, limit).then(resolve, fail).finally(end));
      events.on('error', fail);
    };

    const middleware = createProxyMiddleware<StandIn, object>({
      target: client.origin.origin,
      agent: client.writeAgent,
      changeOrigin: true,
      selfHandleResponse: true,
      // The default plugins would log addresses and write their own error pages.
      ejectPlugins: true,
      plugins: [listen],
    });
    middleware(request, {}, fail).catch(fail);
  });
}

/**
 * Streams one call to the manager under the caller's account, over a connection whose certificate has been checked,
 * within the cap and deadline of any other call. Give the reply to `interpret`. A write goes inside `writes.relay`.
 */
export function forward(client: ManagerClient, caller: Caller, forwarded: Forwarded): Promise<RawReply> {
  const { call, write = call.method !== 'GET', maxReplyBytes = MAX_REPLY_BYTES } = forwarded;
  const request = standInFor(forwarded, caller);
  return client.schedule(call, caller, write, (deadline) => proxy(client, request, maxReplyBytes, deadline));
}

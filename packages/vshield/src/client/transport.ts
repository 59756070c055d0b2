import type { IncomingHttpHeaders, OutgoingHttpHeaders } from 'node:http';
import { request as httpsRequest, type Agent } from 'node:https';

import { ManagerError } from './manager-error.ts';

export const MAX_REPLY_BYTES = 64 * 1024 * 1024;

export interface RawRequest {
  method: string;
  path: string;
  headers: OutgoingHttpHeaders;
  body?: string | Buffer | undefined;
}

export interface RawReply {
  status: number;
  headers: IncomingHttpHeaders;
  body: Buffer;
}

/** A kept-alive connection was closed by the manager just as it was used again. */
export class StaleConnectionError extends ManagerError {}

/** One exchange, with no retry and no redirect. */
export function exchange(
  origin: URL,
  agent: Agent,
  { method, path, headers, body }: RawRequest,
  deadline: AbortSignal,
): Promise<RawReply> {
  return new Promise((resolve, reject) => {
    if (deadline.aborted) {
      throw new ManagerError('overloaded', 'Too many calls are waiting for the manager. Try again shortly.', {
        sent: false,
      });
    }

    const request = httpsRequest(origin, { agent, method, path, headers });
    let sent = false;

    const fail = (error: ManagerError): void => {
      deadline.removeEventListener('abort', onDeadline);
      reject(error);
      request.destroy();
    };
    const onDeadline = (): void => fail(new ManagerError('timeout', 'The manager did not answer in time.', { sent }));
    deadline.addEventListener('abort', onDeadline);

    request.on('socket', () => (sent = true));
    request.on('error', (error) => {
      const Failure = request.reusedSocket ? StaleConnectionError : ManagerError;
      fail(
        error instanceof ManagerError
          ? error
          : new Failure('unreachable', 'The manager closed the connection without answering.', { sent }),
      );
    });

    request.on('response', (response) => {
      const chunks: Buffer[] = [];
      let size = 0;

      response.on('data', (chunk: Buffer) => {
        size += chunk.length;
        if (size <= MAX_REPLY_BYTES) chunks.push(chunk);
        else fail(new ManagerError('malformed', `The manager's reply is larger than ${MAX_REPLY_BYTES / 2 ** 20} MB.`));
      });
      response.on('error', () => fail(new ManagerError('malformed', "The manager's reply was cut off.")));
      response.on('end', () => {
        deadline.removeEventListener('abort', onDeadline);
        resolve({ status: response.statusCode ?? 0, headers: response.headers, body: Buffer.concat(chunks) });
      });
    });

    request.end(body);
  });
}

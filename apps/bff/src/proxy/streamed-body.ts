import { randomUUID } from 'node:crypto';

import type { Request, Response } from 'express';

import { ProblemError } from '../http/problem.ts';

/** A body of known length that is passed on as it arrives. It can be read once. */
export interface StreamedBody {
  type: string;
  length: number;
  chunks: AsyncIterable<Buffer>;
}

async function* chunksOf(request: Request): AsyncGenerator<Buffer> {
  try {
    // The request has to outlive a reader that gives up, or the browser would never be told why.
    yield* request.iterator({ destroyOnReturn: false });
  } catch {
    throw new ProblemError('bad-request', 'The upload was broken off, so the manager did not get all of it.');
  }
}

/** The request's body, refused at once if it is over `limit` bytes. Node never reads past the stated length. */
export function streamedBody(request: Request, response: Response, type: string, limit: number): StreamedBody {
  const stated = request.get('content-length');
  const length = Number(stated ?? 0);

  // Whatever is left unread after a refusal is thrown away, so that the sender gets to read the answer.
  response.once('finish', () => request.removeAllListeners('readable').resume());

  if (length > limit) throw new ProblemError('too-large', `This may have at most ${limit} bytes, and has ${length}.`);
  if (stated === undefined && request.get('transfer-encoding'))
    throw new ProblemError('bad-request', 'Send the size in Content-Length.');
  if (request.get('content-encoding')) throw new ProblemError('unsupported-type', 'Send the body uncompressed.');
  return { type, length, chunks: chunksOf(request) };
}

/** At least the first `count` bytes, if it has that many, and the body whole again. */
export async function peek(body: StreamedBody, count: number): Promise<{ start: Buffer; body: StreamedBody }> {
  const iterator = body.chunks[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);

  while (start.length < count) {
    const next = await iterator.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }

  async function* chunks(): AsyncGenerator<Buffer> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => iterator };
  }
  return { start, body: { ...body, chunks: chunks() } };
}

/** The body as the one file of a form. */
export function asFormFile(file: StreamedBody, field: string, fileName: string): StreamedBody {
  const boundary = `parapet-${randomUUID()}`;
  const disposition = `form-data; name="${field}"; filename="${fileName.replaceAll(/[^\w.-]/g, '_')}"`;
  const head = Buffer.from(
    `--${boundary}\r\nContent-Disposition: ${disposition}\r\nContent-Type: ${file.type}\r\n\r\n`,
  );
  const tail = Buffer.from(`\r\n--${boundary}--\r\n`);

  async function* chunks(): AsyncGenerator<Buffer> {
    yield head;
    yield* file.chunks;
    yield tail;
  }
  return {
    type: `multipart/form-data; boundary=${boundary}`,
    length: head.length + file.length + tail.length,
    chunks: chunks(),
  };
}

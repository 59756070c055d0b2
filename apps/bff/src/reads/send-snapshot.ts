import type { Request, Response } from 'express';

import type { Snapshot } from './read-cache.ts';

const OPENING = Buffer.from('{"data":');

export function wantsFresh(request: Request): boolean {
  return /\bno-cache\b/.test(request.headers['cache-control'] ?? '');
}

/** Answers with the envelope around the cached bytes, which are neither parsed nor copied. */
export function sendSnapshot(
  request: Request,
  response: Response,
  { json, etag, fetchedAt, stale }: Snapshot,
  more?: object,
): void {
  response.setHeader('ETag', etag);

  // A client that is told "not modified" would take stale data for current.
  const known = request.headers['if-none-match']?.split(',').some((tag) => tag.trim().replace(/^W\//, '') === etag);
  if (known && !stale && !more) return void response.status(304).end();

  const closing = Buffer.from(
    `,${JSON.stringify({ fetchedAt: new Date(fetchedAt).toISOString(), stale, ...more }).slice(1)}`,
  );
  response.setHeader('Content-Type', 'application/json; charset=utf-8');
  response.setHeader('Content-Length', OPENING.length + json.length + closing.length);
  response.cork();
  response.write(OPENING);
  response.write(json);
  response.end(closing);
}

import express, { type Request, type Response } from 'express';

import { excessIn } from './json-shape.ts';
import { ProblemError } from './problem.ts';

/** In bytes. A firewall of 20,000 rules is about half of the first. */
export const BODY_LIMITS = { account: 16 * 2 ** 20, public: 8 * 2 ** 10 };

function verify(_request: unknown, _response: unknown, json: Buffer, encoding: string): void {
  if (encoding !== 'utf-8') throw Object.assign(new Error(encoding), { type: 'charset.unsupported' });
  const excess = excessIn(json);
  if (excess) throw new Error(`A request may have at most ${excess}.`);
}

const parsers = {
  account: express.json({ limit: BODY_LIMITS.account, inflate: false, verify }),
  public: express.json({ limit: BODY_LIMITS.public, inflate: false }),
};

/** Fills `request.body`. It runs after authentication, so a stranger cannot make the BFF parse much. */
export async function readJsonBody(
  request: Request,
  response: Response,
  access: keyof typeof BODY_LIMITS,
): Promise<void> {
  const tooLarge = (): ProblemError =>
    new ProblemError('too-large', `A request may have at most ${BODY_LIMITS[access]} bytes.`);

  const length = request.get('content-length');
  if (Number(length) > BODY_LIMITS[access]) throw tooLarge();
  if (length !== '0' && request.is('json') === false)
    throw new ProblemError('unsupported-type', 'Send JSON, with Content-Type: application/json.');

  const error = await new Promise<unknown>((resolve) => {
    parsers[access](request, response, resolve);
    // The parser tells of a body that is too large only at its end, which may never come.
    let received = 0;
    request.on('data', (chunk: Buffer) => (received += chunk.length) > BODY_LIMITS[access] && resolve(tooLarge()));
  });
  if (error instanceof ProblemError) throw error;
  if (!(error instanceof Error)) return;
  const type = 'type' in error ? error.type : undefined;
  if (type === 'entity.too.large') throw tooLarge();
  if (type === 'entity.verify.failed') throw new ProblemError('too-large', error.message);
  if (type === 'charset.unsupported') throw new ProblemError('unsupported-type', 'Send JSON in UTF-8.');

  // The parser's own message quotes the body, which may hold a password.
  const place = / at position \d+/.exec(error.message)?.[0] ?? '';
  throw new ProblemError('bad-request', `The body is not a valid, uncompressed JSON object or list${place}.`);
}

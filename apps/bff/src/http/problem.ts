import type { Problem } from '@parapet/model/api';
import type { FieldError } from '@parapet/model/schema/validate';
import { UnsafeParameterError } from '@parapet/vshield/client/call-path';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import type * as z from 'zod';

import { StorageOutage } from '../storage/outage.ts';

/** Every kind of error, with its status and title. Programs switch on these codes, so they never change. */
export const PROBLEMS = {
  'bad-request': [400, 'The request is malformed'],
  'signed-out': [401, 'Sign in first'],
  'wrong-password': [401, 'Sign-in failed'],
  'link-revoked': [401, 'This display link does not work'],
  'link-expired': [401, 'This display link has expired'],
  forbidden: [403, 'Not allowed'],
  'not-found': [404, 'Not found'],
  'method-not-allowed': [405, 'Method not allowed'],
  busy: [409, 'Another change is under way'],
  conflict: [412, 'Someone else has changed this'],
  'too-large': [413, 'The request is too large'],
  'unsupported-type': [415, 'Unsupported content type'],
  invalid: [422, 'Some values are not valid'],
  'secrets-needed': [422, 'Secrets have to be entered again'],
  refused: [422, 'The manager refused'],
  'if-match-required': [428, 'If-Match is required'],
  throttled: [429, 'Too many attempts'],
  internal: [500, 'Parapet had an internal error'],
  'not-offered': [501, 'This manager does not offer that'],
  'manager-failed': [502, 'The manager failed'],
  'manager-unreachable': [502, 'The manager cannot be reached'],
  'manager-untrusted': [502, 'The manager is not trusted'],
  'not-applied': [502, 'The change was not applied'],
  unavailable: [503, 'Try again shortly'],
  'manager-timeout': [504, 'The manager did not answer in time'],
  'outcome-unknown': [504, 'Outcome unknown'],
} as const;

export type ProblemCode = keyof typeof PROBLEMS;
type Extras = Pick<Problem, 'errors' | 'causes' | 'managerStatus' | 'step' | 'changeId'>;

const MAX_FIELD_ERRORS = 100;

export class ProblemError extends Error {
  override name = 'ProblemError';
  readonly code: ProblemCode;
  readonly extras: Extras;
  retryAfterSeconds?: number;

  constructor(code: ProblemCode, detail: string, extras: Extras = {}) {
    super(detail);
    this.code = code;
    this.extras = extras;
  }

  /** The same problem with more to say. */
  with(extras: Extras, moreDetail?: string): ProblemError {
    const extended = new ProblemError(this.code, [this.message, moreDetail].filter(Boolean).join(' '), {
      ...this.extras,
      ...extras,
    });
    extended.cause = this.cause;
    return extended;
  }

  toJSON(): Problem {
    const [status, title] = PROBLEMS[this.code];
    return {
      type: `urn:parapet:problem:${this.code}`,
      title,
      status,
      detail: this.message,
      code: this.code,
      ...this.extras,
    };
  }
}

export function invalidFields(errors: FieldError[], code: ProblemCode = 'invalid'): ProblemError {
  const [first] = errors;
  const others = errors.length > 1 ? ` (and ${errors.length - 1} more)` : '';
  const detail = `${first?.path ? `${first.path}: ` : ''}${first?.message}${others}`;
  return new ProblemError(code, detail.slice(0, 1000), { errors: errors.slice(0, MAX_FIELD_ERRORS) });
}

/** Parses what a request brought, or refuses it with a path for each bad part. */
export function parseInput<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw invalidFields(
    result.error.issues.map(({ path, message }) => ({ path: path.join('.'), message })),
    'bad-request',
  );
}

function codeFor({ failure, status = 0, causes }: ManagerError): ProblemCode {
  if (failure === 'unreachable') return 'manager-unreachable';
  if (failure === 'untrusted') return 'manager-untrusted';
  if (failure === 'timeout') return 'manager-timeout';
  if (failure === 'overloaded') return 'unavailable';
  if (failure === 'malformed' || (status >= 500 && status < 600 && status !== 501)) return 'manager-failed';

  // A missing object comes with an error document. A missing call never reaches the code that writes those.
  if (status === 405 || status === 501 || (status === 404 && causes.length === 0)) return 'not-offered';
  const byStatus: Record<number, ProblemCode> = {
    401: 'signed-out',
    403: 'forbidden',
    404: 'not-found',
    409: 'busy',
    412: 'conflict',
  };
  return byStatus[status] ?? 'refused';
}

export function toProblem(error: unknown): ProblemError {
  if (error instanceof ProblemError) return error;
  if (error instanceof UnsafeParameterError) return new ProblemError('bad-request', error.message);

  const problem =
    error instanceof ManagerError
      ? new ProblemError(codeFor(error), error.message, { causes: error.causes, managerStatus: error.status })
      : error instanceof StorageOutage
        ? new ProblemError('unavailable', error.message)
        : new ProblemError('internal', "The cause is in Parapet's log.");
  problem.cause = error;
  return problem;
}

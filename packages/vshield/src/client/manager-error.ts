import type { Call } from '@parapet/model/resource';

import { childOf, type XmlElement } from '../xml/element.ts';

export interface Cause {
  code?: string | undefined;
  message: string;
}

/**
 * - `refused`: the manager answered with an error.
 * - `malformed`: it answered with something that cannot be used.
 * - `untrusted`: its certificate or TLS version stopped the connection, before any credential was sent.
 */
export type Failure = 'refused' | 'malformed' | 'unreachable' | 'timeout' | 'untrusted' | 'overloaded';

interface Details {
  status?: number | undefined;
  causes?: Cause[];
  sent?: boolean;
}

export class ManagerError extends Error {
  override name = 'ManagerError';
  readonly failure: Failure;
  readonly status: number | undefined;
  readonly causes: Cause[];
  /** The request may have reached the manager. */
  readonly sent: boolean;

  constructor(failure: Failure, message: string, { status, causes = [], sent = true }: Details = {}) {
    super(message);
    this.failure = failure;
    this.status = status;
    this.causes = causes;
    this.sent = sent;
  }

  /** The manager, or the way to it, is in trouble. The request itself may be fine. */
  get isOutage(): boolean {
    return this.failure !== 'refused' || ((this.status ?? 0) >= 500 && (this.status ?? 0) < 600);
  }

  /** For a write: the manager has not said that it turned the request down. A server error can follow a stored change. */
  get mayHaveApplied(): boolean {
    return this.sent && this.isOutage;
  }

  /** The same error without these secrets, in case the manager has quoted one. */
  without(secrets: readonly string[]): ManagerError {
    const scrub = (text: string): string => secrets.reduce((rest, secret) => rest.replaceAll(secret, '[secret]'), text);
    const causes = this.causes.map((cause) => ({ ...cause, message: scrub(cause.message) }));
    return new ManagerError(this.failure, scrub(this.message), { status: this.status, causes, sent: this.sent });
  }
}

const STATUS_WORDS: Record<number, string> = {
  400: 'The manager refused the request',
  401: 'The manager did not accept the account',
  403: 'The manager does not allow this account to do that',
  404: 'The manager has no such object or call',
  405: 'The manager does not offer this call',
  406: 'The manager would not answer in XML',
  409: 'The manager is busy with another change, or holds a newer version',
  412: 'The manager holds a newer version',
  500: 'The manager had an internal error',
  503: 'The manager could not reach the appliance, or is starting up',
};

const MAX_CAUSE_LENGTH = 2000;

export function isErrorDocument(root: XmlElement): boolean {
  return /^errors?$/i.test(root.name);
}

function causeOf(error: XmlElement, codes: NonNullable<Call['codes']>): Cause | undefined {
  const textOf = (name: string): string => childOf(error, name)?.text.replaceAll(/\s+/g, ' ').trim() ?? '';
  const code = textOf('errorCode') || textOf('code') || undefined;
  const words =
    ['details', 'description', 'detailedDescription'].map(textOf).filter(Boolean).join(' ') || error.text.trim();

  if (!words && !code) return undefined;
  if (code && Object.hasOwn(codes, code)) {
    const quoted = words && ` The manager said: ${words.slice(0, MAX_CAUSE_LENGTH)}`;
    return { code, message: `${codes[code]}${quoted}` };
  }
  return {
    code,
    message: words.slice(0, MAX_CAUSE_LENGTH) || `The manager gave error code ${code} and no explanation.`,
  };
}

/** One readable error from whatever came with an error status, or from an error document under any status. */
export function refusal(status: number, root: XmlElement | undefined, codes: Call['codes'] = {}): ManagerError {
  const errors = !root || !isErrorDocument(root) ? [] : root.name.toLowerCase() === 'errors' ? root.children : [root];
  const causes = errors.map((error) => causeOf(error, codes)).filter((cause) => cause !== undefined);

  const advice = codes[status];
  if (advice && !causes.some(({ code }) => code === String(status)))
    causes.unshift({ code: String(status), message: advice });

  const sentences = causes.map(({ code, message }) =>
    code && !message.includes(`code ${code}`) ? `${message} (code ${code})` : message,
  );
  const fallback = `${STATUS_WORDS[status] ?? 'The manager reported an error'} (HTTP ${status}).`;
  return new ManagerError('refused', sentences.join(' ') || fallback, { status, causes });
}

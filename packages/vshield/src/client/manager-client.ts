import type { IncomingHttpHeaders } from 'node:http';

import type { Call, Params } from '@parapet/model/resource';
import PQueue from 'p-queue';

import { decodeText } from '../xml/decode-text.ts';
import { serialise, type XmlElement } from '../xml/element.ts';
import { parseXml, XmlError } from '../xml/parse.ts';
import { callPath } from './call-path.ts';
import { basicAuthorization, CredentialGate, type Bearer, type Credential, type Refusals } from './credential-gate.ts';
import { isErrorDocument, ManagerError, refusal } from './manager-error.ts';
import { TlsAgent, type TlsSettings } from './tls-agent.ts';
import { exchange, StaleConnectionError, type RawReply, type RawRequest } from './transport.ts';

export interface Caller extends Bearer {
  /** Nobody is waiting for this very call, so it yields to the calls of people. */
  background?: boolean | undefined;
  /** It goes before the other background calls, within the same budget. */
  urgent?: boolean | undefined;
}

export interface ClientSettings extends TlsSettings {
  url: string;
  maxCalls: number;
  readSeconds: number;
  writeSeconds: number;
  slowSeconds: number;
  /** The budget of background calls. */
  backgroundCalls: number;
  backgroundCallsPerSecond: number;
}

export interface CallOptions {
  /** The call changes something, even if it is a GET, so it is never repeated. */
  write?: boolean;
  body?: XmlElement | undefined;
  query?: Record<string, string>;
  /** The manager's own ETag, with or without quotes. */
  ifMatch?: string | undefined;
  /** Says that the caller has read this very body before, so that it need not be parsed. */
  isKnown?(body: Buffer): boolean;
}

export interface Reply {
  status: number;
  headers: IncomingHttpHeaders;
  /** Missing when the body is empty or is not XML. */
  root: XmlElement | undefined;
  /** The body, when it is not XML. */
  text: string;
  /** The body was known to the caller, and has not been read. */
  known?: true;
}

/** Told of each call when it ends. `status` is the HTTP status, or the kind of failure. */
export type CallObserver = (call: { method: string; template: string; status: string; seconds: number }) => void;

type Attempt = (deadline: AbortSignal) => Promise<RawReply>;

function requestFor(call: Call, params: Params, credential: Credential, options: CallOptions = {}): RawRequest {
  return {
    method: call.method,
    path: callPath(call.path, params, options.query),
    headers: {
      authorization: basicAuthorization(credential),
      // A 5.x manager answers XML without it, but its successor may choose JSON of another shape.
      accept: 'application/xml',
      ...(call.method !== 'GET' && { 'content-type': 'application/xml' }),
      ...(options.ifMatch !== undefined && {
        'if-match': `"${options.ifMatch.replace(/^W\//, '').replaceAll('"', '')}"`,
      }),
    },
    body: options.body && serialise(options.body),
  };
}

/** Sends calls to one manager, within its cap and deadlines, and turns every kind of failure into a `ManagerError`. */
export class ManagerClient {
  readonly origin: URL;
  /** Opens a new connection for each call, so that a failure to connect proves that nothing was sent. */
  readonly writeAgent: TlsAgent;
  readonly #readAgent: TlsAgent;
  readonly #settings: ClientSettings;
  readonly #observer: CallObserver | undefined;
  readonly #gate: CredentialGate;
  readonly #calls: PQueue;
  readonly #background: PQueue;
  /** Calls that block for minutes have a lane of their own, or a few installs would starve every read. */
  readonly #slowCalls = new PQueue({ concurrency: 4 });

  constructor(settings: ClientSettings, observer?: CallObserver, refusals?: Refusals) {
    this.origin = new URL(settings.url);
    this.writeAgent = new TlsAgent(settings, false);
    this.#readAgent = new TlsAgent(settings, true);
    this.#settings = settings;
    this.#observer = observer;
    this.#gate = new CredentialGate(
      (call, params, credential) =>
        this.#observed(call, this.#exchange(requestFor(call, params, credential), false, this.#deadline(call, false))),
      refusals,
    );
    this.#calls = new PQueue({ concurrency: settings.maxCalls });
    this.#background = new PQueue({
      concurrency: settings.backgroundCalls,
      intervalCap: settings.backgroundCallsPerSecond,
      interval: 1000,
      strict: true,
    });
  }

  async send(call: Call, params: Params, caller: Caller, options: CallOptions = {}): Promise<Reply> {
    const request = requestFor(call, params, caller.credential, options);
    const write = options.write === true;

    const attempt = async (): Promise<Reply> => {
      const raw = await this.schedule(call, caller, write, (deadline) => this.#exchange(request, write, deadline));
      if (raw.status === 200 && options.isKnown?.(raw.body))
        return { status: raw.status, headers: raw.headers, root: undefined, text: '', known: true };
      // The gate has found the password right, so this 401 forbids only the call.
      return interpret(raw.status === 401 ? { ...raw, status: 403 } : raw, call.codes);
    };
    if (!caller.background) return attempt();

    this.#gate.stopIfRefused(caller);
    return this.#background.add(attempt, { priority: caller.urgent ? 1 : 0 });
  }

  /** Checks the way to the manager and its certificate, with no credential. */
  async probe(): Promise<void> {
    const deadline = AbortSignal.timeout(Math.ceil(this.#settings.readSeconds * 1000));
    await exchange(this.origin, this.writeAgent, { method: 'HEAD', path: '/', headers: {} }, deadline);
  }

  close(): void {
    this.#readAgent.destroy();
    this.writeAgent.destroy();
  }

  /** Runs an exchange, even one that `send` cannot make such as a streamed upload, within the cap, deadline and gate. */
  async schedule(call: Call, caller: Caller, write: boolean, attempt: Attempt): Promise<RawReply> {
    this.#gate.stopIfRefused(caller);
    // The time spent waiting for a turn counts, so a hung manager cannot pile up callers.
    const deadline = this.#deadline(call, write);
    return (call.slow ? this.#slowCalls : this.#calls).add(
      () => this.#gate.pass(call, caller, () => this.#observed(call, attempt(deadline))),
      { priority: caller.background ? 0 : write ? 2 : 1 },
    );
  }

  async #exchange(request: RawRequest, write: boolean, deadline: AbortSignal): Promise<RawReply> {
    try {
      return await exchange(this.origin, write ? this.writeAgent : this.#readAgent, request, deadline);
    } catch (error) {
      if (!(error instanceof StaleConnectionError)) throw error;
      return exchange(this.origin, this.writeAgent, request, deadline);
    }
  }

  #deadline(call: Call, write: boolean): AbortSignal {
    const { readSeconds, writeSeconds, slowSeconds } = this.#settings;
    return AbortSignal.timeout(Math.ceil(1000 * (call.slow ? slowSeconds : write ? writeSeconds : readSeconds)));
  }

  async #observed({ method, path }: Call, underWay: Promise<RawReply>): Promise<RawReply> {
    const started = performance.now();
    let status = 'failed';
    try {
      const reply = await underWay;
      status = String(reply.status);
      return reply;
    } catch (error) {
      if (error instanceof ManagerError) status = error.failure;
      throw error;
    } finally {
      this.#observer?.({ method, template: path, status, seconds: (performance.now() - started) / 1000 });
    }
  }
}

/** Turns a reply into its document, or into the error that it stands for. */
export async function interpret({ status, headers, body }: RawReply, codes?: Call['codes']): Promise<Reply> {
  // 303 is how a manager points at a file that it has made.
  const succeeded = (status >= 200 && status < 300) || status === 303;
  let root: XmlElement | undefined;
  let text = '';

  try {
    text = decodeText(body, headers['content-type']);
    if (/^\s*<(!doctype html|html)/i.test(text))
      throw new XmlError('it is a web page, as from a proxy or a manager that is starting');
    if (/^\s*</.test(text)) root = await parseXml(text);
  } catch (error) {
    if (!(error instanceof XmlError)) throw error;
    if (succeeded)
      throw new ManagerError('malformed', `The manager's reply cannot be read: ${error.message}.`, { status });
  }

  if (!succeeded || (root && isErrorDocument(root))) throw refusal(status, root, codes);
  return { status, headers, root, text: root ? '' : text };
}

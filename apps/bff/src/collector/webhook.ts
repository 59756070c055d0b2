import { unescape } from 'node:querystring';

import { basicAuthorization } from '@parapet/vshield/client/credential-gate';
import type { Alert } from '@parapet/model/monitoring';
import type { Logger } from 'pino';

import type { Manager } from '../services.ts';
import type { AlertEvent, AlertStore } from './alert-store.ts';

const TIMEOUT_MS = 10_000;
const MAX_RETRY_POLLS = 30;
/** An event that could not be delivered for this long is given up. */
const GIVE_UP_MS = 86_400_000;

/** Never the error's message, which can quote the URL. */
function causeOf(error: unknown): string {
  const cause = error instanceof Error ? (error.cause ?? error) : undefined;
  if (!(cause instanceof Error)) return 'unknown';
  return 'code' in cause && typeof cause.code === 'string' ? cause.code : cause.name;
}

/** Posts each raising and clearing of an alert, in order, and at least once. */
export class Webhook {
  readonly #url: URL;
  readonly #headers: Record<string, string> = { 'content-type': 'application/json' };
  readonly #with: { manager: Manager; alerts: AlertStore; log: Logger };
  #failures = 0;
  #retryAt = 0;

  constructor(url: string, means: { manager: Manager; alerts: AlertStore; log: Logger }) {
    this.#with = means;
    this.#url = new URL(url);
    const { username, password } = this.#url;
    if (username || password)
      this.#headers.authorization = basicAuthorization({ user: unescape(username), password: unescape(password) });
    this.#url.username = this.#url.password = '';
  }

  /** Posts what is owed, until the receiver fails. */
  async deliver(signal: AbortSignal): Promise<void> {
    const { manager, alerts, log } = this.#with;

    while (!signal.aborted && Date.now() >= this.#retryAt) {
      const next = await alerts.nextToPost();
      if (!next) return;

      const { event, alert } = next;
      const age = Date.now() - (alert.clearedAt ?? alert.raisedAt);
      const outcome = await this.#post(event, alert, signal);
      if (signal.aborted) return;

      const delivered = typeof outcome === 'number' && outcome < 300;
      const mayPass = typeof outcome === 'string' || outcome >= 500 || outcome === 408 || outcome === 429;
      const retry = mayPass && age < GIVE_UP_MS;
      if (!delivered) log.warn({ cause: outcome, alert: alert.id, retry }, 'the webhook did not take an alert');

      this.#failures = retry ? this.#failures + 1 : 0;
      const polls = Math.min(MAX_RETRY_POLLS, 2 ** (this.#failures - 2));
      if (retry) this.#retryAt = Date.now() + polls * manager.settings.pollSeconds * 1000;
      else await alerts.markPosted(alert, event);
    }
  }

  /** Posts an alert that cannot be stored, and so is in no queue. False if the receiver did not take it. */
  async postUnstored(alert: Alert, signal: AbortSignal): Promise<boolean> {
    const outcome = await this.#post('raised', alert, signal);
    return typeof outcome === 'number' && outcome < 300;
  }

  /** The status, or why there was none. A redirect is not followed. */
  async #post(event: AlertEvent, alert: Alert, stopping: AbortSignal): Promise<number | string> {
    const { id, name } = this.#with.manager;
    const message = { event, manager: { id, name }, alert };
    const abort = new AbortController();
    const stop = (): void => abort.abort();
    const timer = setTimeout(stop, TIMEOUT_MS);
    stopping.addEventListener('abort', stop);
    try {
      const request = { method: 'POST', headers: this.#headers, body: JSON.stringify(message), signal: abort.signal };
      const response = await fetch(this.#url, { ...request, redirect: 'manual' });
      await response.body?.cancel();
      return response.status;
    } catch (error) {
      return abort.signal.aborted ? 'timeout' : causeOf(error);
    } finally {
      clearTimeout(timer);
      stopping.removeEventListener('abort', stop);
    }
  }
}

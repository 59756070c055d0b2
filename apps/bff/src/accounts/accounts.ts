import { setTimeout as sleep } from 'node:timers/promises';

import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import { isRefusedCredential, refusedCredential, type Credential } from '@parapet/vshield/client/credential-gate';
import type { ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { LRUCache } from 'lru-cache';

import { ProblemError, toProblem } from '../http/problem.ts';
import type { Journal, NewEntry } from '../journal/journal.ts';
import type { ManagerSettings, Settings } from '../settings.ts';
import { verifyAccount, type Account } from './account.ts';
import type { RefusedCredentials } from './refused-credentials.ts';
import { Throttle } from './throttle.ts';

/** While the manager is down, a check that is due is tried this often. */
const OUTAGE_RETRY_MS = 10_000;
/** A manager that takes longer over a check that can be done without counts as unreachable. A timer may be running out. */
const PATIENCE_MS = 3000;

/**
 * - `usual`: the last check stands for `recheckSeconds`, and through an outage.
 * - `afresh-if-reachable`: the manager is asked now, and the last check stands only if it does not answer.
 * - `afresh`: the manager has to answer now.
 */
export type AccountCheck = 'usual' | 'afresh-if-reachable' | 'afresh';

interface Dependencies {
  manager: ManagerSettings;
  client: ManagerClient;
  settings: Settings;
  journal: Journal;
  refusals: RefusedCredentials;
}

/** The accounts of one manager that are in use, each checked with the manager again every few minutes. */
export class Accounts {
  readonly #with: Dependencies;
  readonly #throttle = new Throttle();
  readonly #known: LRUCache<string, { account: Account; dueAt: number }>;
  readonly #checking = new Map<string, Promise<Account>>();
  #rechecks = 0;

  constructor(dependencies: Dependencies) {
    this.#with = dependencies;
    this.#known = new LRUCache({ max: 10_000, ttl: Math.ceil(dependencies.settings.sessionMaxHours * 3_600_000) });
  }

  /** A password that someone has just given. A script gives it with every request, so its last check can stand. */
  async signIn(credential: Credential, address: string, by: 'page' | 'script', check?: AccountCheck): Promise<Account> {
    const user = canonicalUser(credential.user);
    const { manager, journal, refusals } = this.#with;
    const entry = { kind: 'sign-in', title: by === 'page' ? 'Sign in' : 'Sign in by script', address };
    const refusal = (problem: ProblemError): NewEntry => ({
      ...entry,
      account: { managerId: manager.id, user: user.slice(0, 255), role: '' },
      outcome: 'refused',
      detail: problem.message,
    });

    const throttled = this.#throttle.refusal(address, user);
    if (throttled) {
      await journal.noteOnce(refusal(throttled), 'throttled');
      throw throttled;
    }

    const known = by === 'script' && this.#known.get(refusals.hashOf(credential));
    if (known && !refusals.has(credential)) return this.current(known.account, check);
    const underWay = this.#checking.get(refusals.hashOf(credential));
    const forgive = underWay ? undefined : this.#throttle.attempt(address, user);

    try {
      const account = await this.#check(credential, { typed: by === 'page' });
      forgive?.();
      if (!underWay) await journal.note({ ...entry, account, outcome: 'applied' });
      return account;
    } catch (error) {
      const problem = isRefusedCredential(error)
        ? new ProblemError('wrong-password', error.sent ? error.message : this.#whyStopped(credential))
        : toProblem(error);
      if (underWay) throw problem;

      // A script that keeps trying through an outage or against the gate is one event. Each guess is its own.
      const guessed = isRefusedCredential(error) && error.sent;
      if (!guessed) forgive?.();
      await (guessed ? journal.note(refusal(problem)) : journal.noteOnce(refusal(problem), user));
      throw problem;
    }
  }

  /** The account as the manager last described it. An outage signs nobody out: they can still see the last good data. */
  async current(account: Account, check: AccountCheck = 'usual'): Promise<Account> {
    try {
      return await (check === 'usual' ? this.#currentOr(account.credential, account) : this.#afresh(account, check));
    } catch (error) {
      if (!isRefusedCredential(error)) throw error;
      throw new ProblemError('signed-out', 'The manager no longer accepts this account and password. Sign in again.');
    }
  }

  /** For an announcement, which each replica hears by itself. */
  recheckEveryone(): void {
    this.#rechecks++;
    for (const known of this.#known.values()) known.dueAt = 0;
  }

  /** The service account, for work that no person has asked for. It fails with 401 while its password is refused. */
  async service(credential: Credential): Promise<Account> {
    try {
      return { ...(await this.#currentOr(credential, undefined)), background: true };
    } catch (error) {
      if (!isRefusedCredential(error)) throw error;
      throw new ManagerError('refused', this.#whyStopped(credential), error);
    }
  }

  #whyStopped(credential: Credential): string {
    const retryAt = this.#with.refusals.retryAt(credential);
    if (retryAt === undefined) return refusedCredential(false).message;
    const time = new Date(retryAt).toISOString().slice(11, 16);
    return `The manager has refused this password. So that the account is not locked, it is not tried again before ${time} UTC, unless someone gives it on the sign-in page.`;
  }

  async #afresh(account: Account, check: AccountCheck): Promise<Account> {
    const { credential } = account;
    const { refusals } = this.#with;
    const last = this.#known.get(refusals.hashOf(credential))?.account ?? account;
    const checking = this.#check(credential, { last });

    if (check === 'afresh') {
      const checked = await checking;
      if (checked !== last) return checked;
      throw new ProblemError('manager-failed', 'The manager did not answer for your role, and this change needs that.');
    }

    const answered = checking.catch((error: unknown) => (isRefusedCredential(error) ? Promise.reject(error) : last));
    const checked = await Promise.race([answered, sleep(PATIENCE_MS, last, { ref: false })]);
    if (refusals.has(credential)) throw refusedCredential(false);
    return checked;
  }

  async #currentOr(credential: Credential, earlier: Account | undefined): Promise<Account> {
    const { refusals } = this.#with;
    const key = refusals.hashOf(credential);
    const known = this.#known.get(key);
    if (known && Date.now() < known.dueAt && !refusals.has(credential)) return known.account;

    const last = known?.account ?? earlier;
    try {
      return await this.#check(credential, { last });
    } catch (error) {
      if (isRefusedCredential(error)) throw error;
      if (refusals.has(credential)) throw refusedCredential(false);
      if (!last) throw error;
      this.#known.set(key, { account: last, dueAt: Date.now() + OUTAGE_RETRY_MS }, { noUpdateTTL: true });
      return last;
    }
  }

  /** A refused credential gets its one more try here: when a person has just `typed` it, or its wait is over. */
  #check(credential: Credential, { last, typed }: { last?: Account | undefined; typed?: boolean }): Promise<Account> {
    const { manager, client, settings, refusals } = this.#with;
    const key = refusals.hashOf(credential);
    const underWay = this.#checking.get(key);
    if (underWay) return underWay;

    const verify = async (): Promise<Account> => {
      const rechecks = this.#rechecks;
      const claimed = !typed && (await refusals.claimRetry(credential));
      const account = await verifyAccount(manager, client, { credential, retry: typed || claimed }, last).catch(
        (error: unknown) => {
          if (claimed && error instanceof ManagerError && !error.sent) refusals.returnRetry(credential);
          throw error;
        },
      );
      // An answer from before an account was changed serves only those who were already waiting for it.
      const whole = account !== last && account.checkedAt > 0;
      const lasts = Math.min(settings.recheckSeconds * 1000, whole ? Infinity : OUTAGE_RETRY_MS);
      const dueAt = rechecks === this.#rechecks ? Date.now() + lasts : 0;
      this.#known.set(key, { account, dueAt });
      return account;
    };

    const check = verify().finally(() => this.#checking.delete(key));
    this.#checking.set(key, check);
    return check;
  }
}

import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import type { Credential, ManagerClient } from '@parapet/vshield/client/manager-client';
import { LRUCache } from 'lru-cache';

import type { Cluster } from '../cluster/cluster.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Journal, NewEntry } from '../journal/journal.ts';
import type { Settings } from '../settings.ts';
import type { Keys } from '../storage/keys.ts';
import { verifyAccount, type Account } from './account.ts';
import { PasswordGuard } from './password-guard.ts';
import { Throttle } from './throttle.ts';

/** While the manager is down, a check that is due is tried this often. */
const OUTAGE_RETRY_MS = 10_000;

interface Dependencies {
  managerId: string;
  client: ManagerClient;
  settings: Settings;
  keys: Keys;
  journal: Journal;
  cluster: Cluster;
}

/** The accounts of one manager that are in use, each checked with the manager again every few minutes. */
export class Accounts {
  readonly #with: Dependencies;
  readonly #throttle = new Throttle();
  readonly #known: LRUCache<string, { account: Account; dueAt: number }>;
  readonly #checking = new Map<string, Promise<Account>>();
  /** Spares a busy script the keyed hash of its credential. */
  readonly #keys = new LRUCache<string, string>({
    max: 1000,
    ttl: 1000,
    ttlAutopurge: true,
    memoMethod: (text) => this.#with.keys.hash('credential', text),
  });
  #guard: PasswordGuard | undefined;
  #rechecks = 0;

  constructor(dependencies: Dependencies) {
    this.#with = dependencies;
    this.#known = new LRUCache({ max: 10_000, ttl: Math.ceil(dependencies.settings.sessionMaxHours * 3_600_000) });
    dependencies.cluster.subscribe<string>(`account ${dependencies.managerId}`, (user) => this.#makeDue(user));
  }

  /** A password that someone has just given. A script gives it with every request, so its last check can stand. */
  async signIn(credential: Credential, address: string, by: 'page' | 'script'): Promise<Account> {
    const user = canonicalUser(credential.user);
    const { managerId, journal } = this.#with;
    const entry = { kind: 'sign-in', title: by === 'page' ? 'Sign in' : 'Sign in by script', address };
    const refusal = (problem: ProblemError): NewEntry => ({
      ...entry,
      account: { managerId, user: user.slice(0, 255), role: '' },
      outcome: 'refused',
      detail: problem.message,
    });

    const throttled = this.#throttle.refusal(address, user);
    if (throttled) {
      await journal.noteOnce(refusal(throttled), 'throttled');
      throw throttled;
    }

    const key = this.#keyOf(credential);
    const known = by === 'script' && this.#known.get(key);
    if (known) return this.current(known.account);
    const underWay = this.#checking.get(key);
    if (underWay) return underWay;

    const forgive = this.#throttle.attempt(address, user);

    try {
      const account = await this.#check(credential);
      forgive();
      await journal.note({ ...entry, account, outcome: 'applied' });
      return account;
    } catch (error) {
      const problem = toProblem(error);
      if (problem.code !== 'wrong-password') forgive();
      // A script that keeps trying through an outage is one event, and each wrong password is its own.
      await (problem.code === 'wrong-password'
        ? journal.note(refusal(problem))
        : journal.noteOnce(refusal(problem), user));
      throw problem;
    }
  }

  /** The account as the manager last described it. An outage signs nobody out: they can still see the last good data. */
  async current(account: Account): Promise<Account> {
    const key = this.#keyOf(account.credential);
    const known = this.#known.get(key);
    if (known && Date.now() < known.dueAt) return known.account;

    try {
      return await (this.#checking.get(key) ?? this.#check(account.credential, known?.account ?? account));
    } catch (error) {
      if (toProblem(error).code === 'wrong-password') {
        throw new ProblemError('signed-out', 'The manager no longer accepts this account and password. Sign in again.');
      }
      const last = known?.account ?? account;
      this.#known.set(key, { account: last, dueAt: Date.now() + OUTAGE_RETRY_MS }, { noUpdateTTL: true });
      return last;
    }
  }

  /** Makes the next request of this user ask the manager, after their account has been changed or refused. */
  recheck(user: string): void {
    this.#makeDue(user);
    this.#with.cluster.publish(`account ${this.#with.managerId}`, user);
  }

  /** For an announcement, which each replica hears by itself. */
  recheckEveryone(): void {
    this.#makeDue(undefined);
  }

  /** Without a user, everyone. */
  #makeDue(user: string | undefined): void {
    this.#rechecks++;
    for (const known of this.#known.values()) {
      if (user === undefined || known.account.user.toLowerCase() === canonicalUser(user).toLowerCase()) known.dueAt = 0;
    }
  }

  /** The service account, for work that no person has asked for. After a refused password it fails with 401 for good. */
  async service(credential: Credential): Promise<Account> {
    const guard = (this.#guard ??= this.#guardFor(credential));
    guard.check();

    const key = this.#keyOf(credential);
    const known = this.#known.get(key);
    try {
      const account = await (known
        ? this.current(known.account)
        : (this.#checking.get(key) ?? this.#check(credential)));
      return { ...account, background: true, guard };
    } catch (error) {
      if (['wrong-password', 'signed-out'].includes(toProblem(error).code)) guard.refuse();
      guard.check();
      throw error;
    }
  }

  #guardFor(credential: Credential): PasswordGuard {
    const { managerId, cluster } = this.#with;
    const [topic, key] = [`service password ${managerId}`, this.#keyOf(credential)];
    const isAccepted = (): Promise<boolean> =>
      this.#check(credential).then(Boolean, (error: unknown) =>
        toProblem(error).code === 'wrong-password' ? false : Promise.reject(error),
      );

    const guard = new PasswordGuard(isAccepted, () => cluster.publish(topic, key));
    // A replica that was restarted with the right password has another key.
    cluster.subscribe<string>(topic, (refused) => refused === key && guard.refuse());
    return guard;
  }

  #check(credential: Credential, known?: Account): Promise<Account> {
    const { managerId, client, settings } = this.#with;
    const key = this.#keyOf(credential);

    const rechecks = this.#rechecks;

    const check = verifyAccount(managerId, client, credential, known)
      .then(
        (account) => {
          // An answer from before an account was changed serves only those who were already waiting for it.
          const dueAt = rechecks === this.#rechecks ? Date.now() + settings.recheckSeconds * 1000 : 0;
          this.#known.set(key, { account, dueAt });
          return account;
        },
        (error: unknown) => {
          if (toProblem(error).code === 'wrong-password') this.#known.delete(key);
          throw error;
        },
      )
      .finally(() => this.#checking.delete(key));

    this.#checking.set(key, check);
    return check;
  }

  #keyOf({ user, password }: Credential): string {
    return this.#keys.memo(JSON.stringify([user, password]));
  }
}

import { randomBytes } from 'node:crypto';

import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';

import type { Settings } from '../settings.ts';
import type { Database } from '../storage/database.ts';
import type { Keys } from '../storage/keys.ts';
import type { Account } from './account.ts';

interface SessionRow {
  token_hash: string;
  manager_id: string;
  user_name: string;
  sealed_account: string;
  created_at: number;
  active_at: number;
}

interface Session {
  row: SessionRow;
  account: Account;
}

/** Browser sign-ins. The database holds a hash of each token and the account sealed, so a copy of it opens nothing. */
export class Sessions {
  readonly #db: Kysely<{ sessions: SessionRow }>;
  readonly #keys: Keys;
  readonly #idleMs: number;
  readonly #maxMs: number;
  /** By token. Missing on a replica, where another may have ended the session. */
  readonly #recent: LRUCache<string, Session> | undefined;
  #closings = 0;

  constructor(db: Database, keys: Keys, settings: Settings) {
    this.#db = db.withTables<{ sessions: SessionRow }>();
    this.#keys = keys;
    this.#idleMs = settings.sessionIdleMinutes * 60_000;
    this.#maxMs = settings.sessionMaxHours * 3_600_000;
    this.#recent = settings.database ? undefined : new LRUCache({ max: 1000, ttl: 1000, ttlAutopurge: true });
  }

  async open(account: Account): Promise<string> {
    const token = randomBytes(32).toString('base64url');
    const now = Date.now();

    await this.#db
      .insertInto('sessions')
      .values({
        token_hash: this.#hash(token),
        manager_id: account.managerId,
        user_name: account.user,
        sealed_account: this.#keys.seal('session', JSON.stringify(account)),
        created_at: now,
        active_at: now,
      })
      .execute();
    return token;
  }

  /** The account of a live session. `active` says that a person is at the keyboard, which puts off the idle expiry. */
  async find(managerId: string, token: string, active: boolean): Promise<Account | undefined> {
    const session = this.#recent?.get(token) ?? (await this.#load(token));
    if (session?.row.manager_id !== managerId) return undefined;
    const { row, account } = session;
    const now = Date.now();
    if (now - row.active_at > this.#idleMs || now - row.created_at > this.#maxMs) return undefined;

    // A write for every request would cost more than the read that it serves.
    if (active && now - row.active_at > this.#idleMs / 60) {
      row.active_at = now;
      await this.#db.updateTable('sessions').set({ active_at: now }).where('token_hash', '=', row.token_hash).execute();
    }
    return account;
  }

  async close(token: string): Promise<void> {
    await this.#db.deleteFrom('sessions').where('token_hash', '=', this.#hash(token)).execute();
    this.#closings++;
    this.#recent?.delete(token);
  }

  /** Removes expired sessions, and with them their sealed passwords. */
  async sweep(): Promise<void> {
    const now = Date.now();
    await this.#db
      .deleteFrom('sessions')
      .where((row) =>
        row.or([
          row('active_at', '<', Math.floor(now - this.#idleMs)),
          row('created_at', '<', Math.floor(now - this.#maxMs)),
        ]),
      )
      .execute();
  }

  async #load(token: string): Promise<Session | undefined> {
    const closings = this.#closings;
    const row = await this.#db
      .selectFrom('sessions')
      .selectAll()
      .where('token_hash', '=', this.#hash(token))
      .executeTakeFirst();
    const opened = row && this.#keys.open('session', row.sealed_account);
    if (!row || opened === undefined) return undefined;

    const session = { row, account: JSON.parse(opened) };
    if (closings === this.#closings) this.#recent?.set(token, session);
    return session;
  }

  #hash(token: string): string {
    return this.#keys.hash('session', token);
  }
}

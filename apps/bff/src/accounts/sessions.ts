import { randomBytes } from 'node:crypto';

import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';

import type { Settings } from '../settings.ts';
import type { Database } from '../storage/database.ts';
import type { Keys } from '../storage/keys.ts';
import { ignoreOutage } from '../storage/outage.ts';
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
  /** By hash: from when to when a person went on working while the database could not be told. */
  readonly #untold = new LRUCache<string, { from: number; to: number }>({ max: 10_000 });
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
    const session =
      this.#recent?.get(token) ??
      (await this.#load(token).catch((error: unknown) => {
        if (active) this.#noteActivity(this.#hash(token));
        throw error;
      }));
    if (session?.row.manager_id !== managerId) return undefined;
    const { row, account } = session;
    const now = Date.now();
    const untold = this.#untold.get(row.token_hash);
    if (untold && untold.from - row.active_at <= this.#idleMs) row.active_at = Math.max(row.active_at, untold.to);
    if (now - row.active_at > this.#idleMs || now - row.created_at > this.#maxMs) return undefined;

    // A write for every request would cost more than the read that it serves.
    if (active && now - row.active_at > this.#idleMs / 60) {
      row.active_at = now;
      this.#noteActivity(row.token_hash);
    }
    if (active) await this.#storeActivity(row.token_hash).catch(ignoreOutage);
    return account;
  }

  async close(token: string): Promise<void> {
    await this.#db.deleteFrom('sessions').where('token_hash', '=', this.#hash(token)).execute();
    this.#closings++;
    this.#recent?.delete(token);
  }

  /** Removes expired sessions, and with them their sealed passwords. */
  async sweep(): Promise<void> {
    for (const hash of Array.from(this.#untold.keys())) await this.#storeActivity(hash);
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

  #noteActivity(hash: string): void {
    const [earlier, now] = [this.#untold.get(hash), Date.now()];
    this.#untold.set(hash, { from: earlier && now - earlier.to <= this.#idleMs ? earlier.from : now, to: now });
  }

  /** It does not bring back a session that had expired by then. */
  async #storeActivity(hash: string): Promise<void> {
    const untold = this.#untold.get(hash);
    if (!untold) return;
    await this.#db
      .updateTable('sessions')
      .set({ active_at: untold.to })
      .where('token_hash', '=', hash)
      .where('active_at', '>=', Math.floor(untold.from - this.#idleMs))
      .where('active_at', '<', untold.to)
      .execute();
    if (this.#untold.peek(hash) === untold) this.#untold.delete(hash);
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

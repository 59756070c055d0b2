import { Mutex } from 'async-mutex';
import type pg from 'pg';

import { StorageOutage } from '../storage/outage.ts';
import { hangUp, type Postgres } from '../storage/postgres.ts';

/** One connection and its advisory locks. PostgreSQL frees them when it ends, however the process dies. */
export class Session {
  readonly client: pg.Client;
  readonly #postgres: Postgres;
  readonly #lost = new AbortController();
  readonly #locks = new Set<string>();
  /** A connection takes one query at a time. */
  readonly #turn = new Mutex();
  #failure: unknown;

  constructor(postgres: Postgres, client: pg.Client) {
    this.#postgres = postgres;
    this.client = client.on('error', () => this.drop()).on('end', () => this.drop());
  }

  get lost(): AbortSignal {
    return this.#lost.signal;
  }

  /** After a failed query nobody knows which locks the connection holds, so it is given up. */
  ask(text: string, ...values: unknown[]): Promise<Record<string, unknown>[]> {
    return this.#turn.runExclusive(async () => {
      if (this.lost.aborted) throw this.#failure ?? new StorageOutage('unreachable');
      try {
        return (await this.#postgres.query(this.client, text, values)).rows;
      } catch (error) {
        this.#failure = error;
        this.drop();
        throw error;
      }
    });
  }

  holds(name: string): boolean {
    return this.#locks.has(name);
  }

  /** PostgreSQL counts how often a connection takes a lock, so one that is held is not taken again. */
  async tryLock(name: string): Promise<boolean> {
    if (this.holds(name)) return true;
    const [row] = await this.ask('select pg_try_advisory_lock(hashtextextended($1, 0)) as yes', name);
    if (row?.yes !== true) return false;
    if (this.holds(name)) await this.#unlock(name);
    this.#locks.add(name);
    return true;
  }

  async unlock(name: string): Promise<void> {
    if (this.#locks.delete(name)) await this.#unlock(name);
  }

  drop(): void {
    this.#lost.abort();
    hangUp(this.client);
  }

  /** After what has been asked already. */
  async end(): Promise<void> {
    await this.#turn.waitForUnlock();
    this.drop();
  }

  #unlock(name: string): Promise<unknown> {
    return this.ask('select pg_advisory_unlock(hashtextextended($1, 0))', name);
  }
}

import { randomUUID } from 'node:crypto';
import { EventEmitter, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

import { Mutex } from 'async-mutex';
import pg from 'pg';
import type { Logger } from 'pino';

import { ProblemError } from '../http/problem.ts';
import type { Cluster } from './cluster.ts';
import { busy, ProcessLocks, type Held, type Locks } from './locks.ts';

const CHANNEL = 'parapet';
/** PostgreSQL takes a little under 8,000 bytes. */
const MAX_PAYLOAD_BYTES = 7900;
const LOCK_POLL_MS = 40;
const TICK_MS = 1000;
const QUERY_DEADLINE_MS = 10_000;

const TRY_LOCK = 'select pg_try_advisory_lock(hashtextextended($1, 0)) as yes';
const UNLOCK = 'select pg_advisory_unlock(hashtextextended($1, 0)) as yes';

/** One connection and what it holds. PostgreSQL frees its locks when it ends, however the process dies. */
interface Session {
  client: pg.Client;
  lost: AbortController;
  duties: Set<string>;
  /** A connection takes one query at a time. */
  turn: Mutex;
}

/** Advisory locks and LISTEN/NOTIFY on one connection of its own, which it restores when it breaks. */
export class PostgresCluster implements Cluster {
  readonly instance: string = randomUUID();
  readonly locks: Locks = { acquire: (names, waitMs) => this.#acquire(names, waitMs) };
  readonly #url: string;
  readonly #log: Logger;
  readonly #stopping: AbortSignal;
  readonly #local = new ProcessLocks();
  readonly #topics = new EventEmitter();
  readonly #duties = new Map<string, (leading: AbortSignal) => void>();
  #session: Session | undefined;
  #closed = false;

  private constructor(url: string, log: Logger, stopping: AbortSignal) {
    this.#url = url;
    this.#log = log;
    this.#stopping = stopping;
  }

  static async join(url: string, log: Logger, stopping: AbortSignal): Promise<PostgresCluster> {
    const cluster = new PostgresCluster(url, log, stopping);
    await cluster.#connect();
    void cluster.#keepUp();
    return cluster;
  }

  async isAlive(instance: string): Promise<boolean> {
    if (instance === this.instance) return true;
    // Each process holds the lock of its own name for as long as it lives. This takes it only for the statement.
    return !(await this.#ask(
      this.#current(),
      'select pg_try_advisory_xact_lock(hashtextextended($1, 0)) as yes',
      `instance ${instance}`,
    ));
  }

  lead(name: string, work: (leading: AbortSignal) => void): void {
    this.#duties.set(name, work);
  }

  publish(topic: string, message: unknown): void {
    const whole = JSON.stringify({ from: this.instance, topic, message });
    const payload =
      Buffer.byteLength(whole) > MAX_PAYLOAD_BYTES ? JSON.stringify({ from: this.instance, topic }) : whole;
    // Without a connection, the others are told of the gap when it is back.
    if (this.#session) this.#ask(this.#session, `select pg_notify('${CHANNEL}', $1)`, payload).catch(() => undefined);
  }

  subscribe<Message>(topic: string, listener: (message: Message | undefined) => void): void {
    this.#topics.on(topic, listener);
  }

  async close(): Promise<void> {
    this.#closed = true;
    if (this.#session) await this.#drop(this.#session);
  }

  async #connect(): Promise<void> {
    const client = new pg.Client({
      connectionString: this.#url,
      connectionTimeoutMillis: QUERY_DEADLINE_MS,
      query_timeout: QUERY_DEADLINE_MS,
    });
    const session: Session = { client, lost: new AbortController(), duties: new Set(), turn: new Mutex() };

    client.on('error', () => void this.#drop(session));
    client.on('notification', ({ payload = '' }) => this.#hear(payload));
    try {
      await client.connect();
      // If this machine vanishes without a word, the server notices within half a minute and frees its locks.
      await client.query(
        `listen ${CHANNEL}; set tcp_keepalives_idle = 15; set tcp_keepalives_interval = 5; set tcp_keepalives_count = 3`,
      );
      await client.query('select pg_advisory_lock(hashtextextended($1, 0))', [`instance ${this.instance}`]);
    } catch (error) {
      await this.#drop(session);
      throw error;
    }
    this.#session = session;
    if (this.#closed) await this.#drop(session);
  }

  #hear(payload: string): void {
    try {
      const { from, topic, message } = JSON.parse(payload);
      if (from !== this.instance) this.#topics.emit(topic, message);
    } catch (error) {
      this.#log.warn({ err: error }, 'cannot use a message from another replica');
    }
  }

  async #drop(session: Session): Promise<void> {
    if (this.#session === session) this.#session = undefined;
    session.lost.abort();
    await session.client.end().catch(() => undefined);
  }

  /** Restores the connection, proves that it still works, and takes over duties that nobody has. */
  async #keepUp(): Promise<void> {
    for (let wait = 0; ; wait = TICK_MS) {
      await sleep(wait, undefined, { ref: false });
      if (this.#closed) return;

      try {
        if (!this.#session) {
          await this.#connect();
          for (const topic of this.#topics.eventNames()) {
            this.#topics.emit(topic, undefined);
            this.publish(String(topic), undefined);
          }
        }
        const session = this.#current();
        await this.#ask(session, 'select $1::text', '');

        for (const [name, work] of this.#duties) {
          if (
            this.#stopping.aborted ||
            session.duties.has(name) ||
            !(await this.#ask(session, TRY_LOCK, `duty ${name}`))
          )
            continue;
          session.duties.add(name);
          this.#log.info({ duty: name }, 'this replica leads');
          const leading = AbortSignal.any([session.lost.signal, this.#stopping]);
          setMaxListeners(0, leading);
          work(leading);
        }
      } catch (error) {
        if (!this.#closed) this.#log.warn({ cause: String(error) }, 'no connection to PostgreSQL');
      }
    }
  }

  #current(): Session {
    if (!this.#session) throw new ProblemError('unavailable', 'The database does not answer, so nothing was sent.');
    return this.#session;
  }

  /** After a failed query nobody knows which locks the connection holds, so it is given up. */
  async #ask(session: Session, text: string, value: string): Promise<boolean> {
    try {
      return (await session.turn.runExclusive(() => session.client.query(text, [value]))).rows[0]?.yes === true;
    } catch {
      await this.#drop(session);
      throw new ProblemError('unavailable', 'The database does not answer, so nothing was sent.');
    }
  }

  /** A connection can take its own lock twice, so callers in this process queue here first. */
  async #acquire(names: readonly string[], waitMs: number): Promise<Held> {
    const { release: releaseLocal } = await this.#local.acquire(names, waitMs);
    const unlocks: (() => Promise<unknown>)[] = [];
    const release = (): void => void Promise.allSettled(unlocks.splice(0).map((unlock) => unlock())).then(releaseLocal);

    try {
      const session = this.#current();
      const deadline = Date.now() + waitMs;
      for (const name of [...new Set(names)].toSorted()) {
        while (!(await this.#ask(session, TRY_LOCK, `write ${name}`))) {
          if (Date.now() > deadline) throw busy();
          await sleep(LOCK_POLL_MS * (0.5 + Math.random()));
        }
        unlocks.push(() => this.#ask(session, UNLOCK, `write ${name}`));
      }
      return { release, keep: async () => void (await this.#ask(session, 'select $1::text', '')) };
    } catch (error) {
      release();
      throw error;
    }
  }
}

import { randomUUID } from 'node:crypto';
import { EventEmitter, setMaxListeners } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';

import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';

import { StorageOutage } from '../storage/outage.ts';
import type { Postgres } from '../storage/postgres.ts';
import type { Cluster } from './cluster.ts';
import { LeasedLocks } from './leased-locks.ts';
import { Session } from './session.ts';

const CHANNEL = 'parapet';
/** PostgreSQL takes a little under 8,000 bytes. */
const MAX_PAYLOAD_BYTES = 7900;
const TICK_MS = 1000;
const RETRY_MS = 250;

/** A living replica is back well within this time of losing its connection. */
const ABSENCE_MS = 5000;
/** The same after an outage that this replica met too, as the others may still be waiting on a dead connection. */
const REGROUP_MS = 15_000;

/** Advisory locks and LISTEN/NOTIFY on one connection of its own, which it restores when it breaks. */
export class PostgresCluster implements Cluster {
  readonly instance: string = randomUUID();
  readonly locks: LeasedLocks;
  readonly #postgres: Postgres;
  readonly #log: Logger;
  readonly #stopping: AbortSignal;
  readonly #topics = new EventEmitter();
  readonly #duties = new Map<string, (leading: AbortSignal) => void>();
  /** Since when each has been missing, on the present connection. */
  readonly #missing = new LRUCache<string, number>({ max: 1000 });
  #session: Session | undefined;
  #connecting: Promise<Session> | undefined;
  #regroupedAt = 0;
  #closed = false;

  private constructor(postgres: Postgres, log: Logger, stopping: AbortSignal) {
    this.#postgres = postgres;
    this.#log = log;
    this.#stopping = stopping;
    this.locks = new LeasedLocks({
      instance: this.instance,
      session: () => this.#current(),
      isAlive: async (other) => (await this.#presence(other)) !== 'gone',
    });
  }

  static async join(postgres: Postgres, log: Logger, stopping: AbortSignal): Promise<PostgresCluster> {
    const cluster = new PostgresCluster(postgres, log, stopping);
    await cluster.#current();
    void cluster.#keepUp();
    return cluster;
  }

  /** For one that is missing, the answer takes as long as a living one would need to come back. */
  async isAlive(instance: string): Promise<boolean> {
    while (instance !== this.instance && !this.#stopping.aborted) {
      const presence = await this.#presence(instance);
      if (presence !== 'missing') return presence === 'here';
      await sleep(RETRY_MS);
    }
    return true;
  }

  lead(name: string, work: (leading: AbortSignal) => void): void {
    this.#duties.set(name, work);
  }

  publish(topic: string, message: unknown): void {
    const whole = JSON.stringify({ from: this.instance, topic, message });
    const payload =
      Buffer.byteLength(whole) > MAX_PAYLOAD_BYTES ? JSON.stringify({ from: this.instance, topic }) : whole;
    // Without a connection, the others are told of the gap when it is back.
    this.#session?.ask(`select pg_notify('${CHANNEL}', $1)`, payload).catch(() => undefined);
  }

  subscribe<Message>(topic: string, listener: (message: Message | undefined) => void): void {
    this.#topics.on(topic, listener);
  }

  async close(): Promise<void> {
    this.#closed = true;
    await this.#session?.end();
  }

  /** Each process holds the lock of its own name while it is connected. This shares it, only for the statement. */
  async #presence(instance: string): Promise<'here' | 'missing' | 'gone'> {
    const session = await this.#current();
    const [row] = await session.ask(
      'select pg_try_advisory_xact_lock_shared(hashtextextended($1, 0)) as free',
      `instance ${instance}`,
    );
    if (!row?.free) {
      this.#missing.delete(instance);
      return 'here';
    }
    const now = performance.now();
    const since = this.#missing.get(instance) ?? now;
    this.#missing.set(instance, since);
    return now > Math.max(since + ABSENCE_MS, this.#regroupedAt) ? 'gone' : 'missing';
  }

  async #current(): Promise<Session> {
    if (this.#closed) throw new StorageOutage('unreachable');
    if (this.#session && !this.#session.lost.aborted) return this.#session;
    return (this.#connecting ??= this.#connect().finally(() => (this.#connecting = undefined)));
  }

  async #connect(): Promise<Session> {
    const session = new Session(this.#postgres, await this.#postgres.connect());
    session.client.on('notification', ({ payload = '' }) => this.#hear(payload));
    const name = `parapet ${this.instance}`;

    // The server may not have noticed that the last connection is dead, and would keep its locks.
    await session.ask('select pg_terminate_backend(pid) from pg_stat_activity where application_name = $1', name);
    await session.ask("select set_config('application_name', $1, false)", name);
    await session.ask('select pg_advisory_lock(hashtextextended($1, 0))', `instance ${this.instance}`);
    await session.ask(`listen ${CHANNEL}`);
    await this.locks.resume(session);
    if (this.#closed) session.drop();

    const again = this.#session !== undefined;
    this.#session = session;
    if (again) this.#afterGap();
    return session;
  }

  #afterGap(): void {
    this.#missing.clear();
    this.#regroupedAt = performance.now() + REGROUP_MS;
    for (const topic of this.#topics.eventNames()) {
      this.#topics.emit(topic, undefined);
      this.publish(String(topic), undefined);
    }
  }

  #hear(payload: string): void {
    try {
      const { from, topic, message } = JSON.parse(payload);
      // It may have come back and be missed anew, which starts its time again.
      this.#missing.delete(from);
      if (from !== this.instance) this.#topics.emit(topic, message);
    } catch (error) {
      this.#log.warn({ err: error }, 'cannot use a message from another replica');
    }
  }

  /** Restores the connection, proves that it still works, and takes over duties that nobody has. */
  async #keepUp(): Promise<void> {
    for (await sleep(0); !this.#closed;) {
      try {
        const session = await this.#current();
        await session.ask('select 1');
        await this.#takeDuties(session);
        await sleep(TICK_MS, undefined, { ref: false, signal: session.lost }).catch(() => undefined);
      } catch (error) {
        // An outage is logged once, where it is measured.
        if (!(error instanceof StorageOutage))
          this.#log.error({ err: error }, 'cannot keep up with the other replicas');
        await sleep(RETRY_MS, undefined, { ref: false });
      }
    }
  }

  async #takeDuties(session: Session): Promise<void> {
    for (const [name, work] of this.#duties) {
      const lock = `duty ${name}`;
      if (this.#stopping.aborted || session.holds(lock) || !(await session.tryLock(lock))) continue;
      this.#log.info({ duty: name }, 'this replica leads');
      const leading = AbortSignal.any([session.lost, this.#stopping]);
      setMaxListeners(0, leading);
      work(leading);
    }
  }
}

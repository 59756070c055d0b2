/**
 * A deadline on statements would cut off long honest work. So a statement may take as long as it likes, while a
 * heartbeat on a connection of its own shows that the server answers and is at work on it.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import { rethrowProgramError } from '@parapet/model/program-error';
import { PostgresDialect, type Dialect, type PostgresPoolClient, type PostgresQueryResult } from 'kysely';
import pg from 'pg';

import { outageOf, StorageOutage, type OutageListener } from './outage.ts';
import { storableValues } from './storable.ts';

const BEAT_MS = 500;
/** Counted in short steps, so that a pause of this process is not blamed on the server. */
const SILENCE_STEPS = 12;
const STEP_MS = 250;
/** A statement is lost if its server process is idle or gone at this many beats in a row. */
const IDLE_BEATS = 6;
/** In an outage, how long a caller waits to hear that it is over. */
const SECOND_CHANCE_MS = 300;

/**
 * A replica that hangs or vanishes must not hold up the others: the server ends its transaction after 10 seconds, and
 * frees its locks within half a minute.
 */
const SESSION_SETTINGS = `select pg_backend_pid() as pid, set_config('lock_timeout', '4s', false),
  set_config('idle_in_transaction_session_timeout', '10s', false), set_config('tcp_keepalives_idle', '15', false),
  set_config('tcp_keepalives_interval', '5', false), set_config('tcp_keepalives_count', '3', false)`;

const AT_WORK = `select pid from pg_stat_activity where pid = any($1) and coalesce(state, '') not like 'idle%'`;

interface Wait {
  client?: pg.Client | undefined;
  idleBeats: number;
  fail(outage: StorageOutage): void;
}

/** Without the goodbye that a frozen server would never answer. */
export function hangUp(client: pg.Client): void {
  client.connection.stream.destroy();
}

/** What does not come from the server is a failure of the connection. */
function translated(error: unknown, connecting: boolean): unknown {
  if (error instanceof StorageOutage) return error;
  if (error instanceof pg.DatabaseError)
    return outageOf(error) ?? (connecting ? new StorageOutage('refusing', error) : error);
  if (!connecting) rethrowProgramError(error);
  return new StorageOutage('unreachable', error);
}

async function unlessSilent<Result>(work: Promise<Result>): Promise<Result> {
  const done = new AbortController();
  const silence = async (): Promise<never> => {
    for (let step = 0; step < SILENCE_STEPS; step++) await sleep(STEP_MS, undefined, { signal: done.signal });
    throw new StorageOutage('silent');
  };
  return Promise.race([work, silence()]).finally(() => done.abort());
}

/** A connection as Kysely takes it. One that has met an outage does not go back into the pool. */
function lent(postgres: Postgres, client: pg.PoolClient): PostgresPoolClient {
  let broken = false;
  function query<Row>(text: string, values: readonly unknown[]): Promise<PostgresQueryResult<Row>>;
  function query(cursor: unknown): never;
  function query(text: unknown, values?: readonly unknown[]): Promise<unknown> {
    if (typeof text !== 'string') throw new TypeError('Cursors are not supported.');
    return postgres.query(client, text, values).catch((error: unknown) => {
      broken ||= error instanceof StorageOutage;
      throw error;
    });
  }
  return { query, release: () => client.release(broken) };
}

/** All connections to one PostgreSQL database. Whatever waits on it fails within four seconds of its falling silent. */
export class Postgres {
  readonly dialect: Dialect;
  readonly #config: pg.ClientConfig;
  readonly #onOutage: OutageListener;
  readonly #pool: pg.Pool;
  readonly #clients = new Set<pg.Client>();
  readonly #pids = new WeakMap<pg.Client, number>();
  readonly #waits = new Set<Wait>();
  readonly #timer = setInterval(() => void this.#beat(), BEAT_MS).unref();
  #heart: pg.Client | undefined;
  #beating: Promise<void> | undefined;
  #down: StorageOutage | undefined;
  #closed = false;

  constructor(connectionString: string, onOutage: OutageListener = () => {}) {
    // Times and counts are far below 2^53, and SQLite gives them as numbers.
    const types = new pg.TypeOverrides();
    for (const type of [pg.types.builtins.INT8, pg.types.builtins.NUMERIC]) types.setTypeParser(type, Number);

    this.#config = { connectionString, types, connectionTimeoutMillis: 10_000, keepAlive: true };
    this.#onOutage = onOutage;
    this.#pool = new pg.Pool(this.#config).on('error', () => {}).on('connect', (client) => this.#track(client));
    this.dialect = new PostgresDialect({ pool: { connect: () => this.#borrow(), end: () => this.close() } });
  }

  /** A connection outside the pool. It emits `end` when it is lost. */
  async connect(): Promise<pg.Client> {
    await this.#requireUp();
    const client = this.#track(new pg.Client(this.#config));
    try {
      await this.#watch(client.connect());
      await this.#prepare(client);
      return client;
    } catch (error) {
      hangUp(client);
      throw error;
    }
  }

  query(client: pg.Client, text: string, values: readonly unknown[] = []): Promise<pg.QueryResult> {
    return this.#watch(client.query(text, storableValues(values)), client);
  }

  async close(): Promise<void> {
    const ended = this.#pool.end();
    await unlessSilent(Promise.all([ended, this.#beating])).catch(() => {});
    this.#closed = true;
    clearInterval(this.#timer);
    await unlessSilent(Promise.all([...this.#clients].map((client) => client.end()))).catch(() => {});
    this.#cutAll(new StorageOutage('unreachable'));
  }

  #track(client: pg.Client): pg.Client {
    this.#clients.add(client);
    // A broken connection fails its query. Without a listener it would end the process.
    return client.on('error', () => {}).on('end', () => this.#clients.delete(client));
  }

  async #prepare(client: pg.Client): Promise<void> {
    if (!this.#pids.has(client)) this.#pids.set(client, (await this.query(client, SESSION_SETTINGS)).rows[0].pid);
  }

  async #borrow(): Promise<PostgresPoolClient> {
    await this.#requireUp();
    const coming = this.#pool.connect();
    try {
      const client = await this.#watch(coming);
      await this.#prepare(client);
      return lent(this, client);
    } catch (error) {
      coming.then((client) => client.release(true)).catch(() => {});
      throw error;
    }
  }

  async #requireUp(): Promise<void> {
    if (this.#down) await Promise.race([this.#beat(), sleep(SECOND_CHANCE_MS)]);
    if (!this.#down) return;
    const outage = new StorageOutage(this.#down.kind, this.#down.cause);
    this.#onOutage(outage);
    throw outage;
  }

  /** Without a `client`, the work is to get one. */
  async #watch<Result>(work: Promise<Result>, client?: pg.Client): Promise<Result> {
    const wait: Wait = { client, idleBeats: 0, fail() {} };
    this.#waits.add(wait);
    try {
      return await new Promise((resolve, reject) => {
        wait.fail = reject;
        work.then(resolve, reject);
      });
    } catch (error) {
      const failure = translated(error, !client);
      if (failure instanceof StorageOutage && !this.#closed) this.#onOutage(failure);
      throw failure;
    } finally {
      this.#waits.delete(wait);
    }
  }

  #beat(): Promise<void> {
    return (this.#beating ??= this.#listen().finally(() => (this.#beating = undefined)));
  }

  async #listen(): Promise<void> {
    if (this.#closed) return;
    const waits = [...this.#waits].flatMap((wait) => (wait.client ? [{ wait, client: wait.client }] : []));
    const fresh = !this.#heart;
    const heart = (this.#heart ??= this.#track(new pg.Client(this.#config)));

    try {
      if (fresh) await unlessSilent(heart.connect());
      const { rows } = await unlessSilent(heart.query(AT_WORK, [waits.map(({ client }) => this.#pids.get(client))]));
      this.#down = undefined;

      for (const { wait, client } of waits) {
        wait.idleBeats = rows.some(({ pid }) => pid === this.#pids.get(client)) ? 0 : wait.idleBeats + 1;
        if (wait.idleBeats < IDLE_BEATS || !this.#waits.has(wait)) continue;
        wait.fail(new StorageOutage('silent'));
        hangUp(client);
      }
    } catch (error) {
      hangUp(heart);
      this.#heart = undefined;
      // Any other failure is quick, and whoever meets it reports it.
      this.#down = error instanceof StorageOutage ? error : undefined;
      if (this.#down) this.#cutAll(this.#down);
    }
  }

  #cutAll({ kind }: StorageOutage): void {
    for (const wait of this.#waits) wait.fail(new StorageOutage(kind));
    for (const client of this.#clients) hangUp(client);
  }
}

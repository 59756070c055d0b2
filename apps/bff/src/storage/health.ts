import { randomBytes } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';

import type { Logger } from 'pino';
import { Counter, Gauge, Registry } from 'prom-client';

import type { Database } from './database.ts';
import { writeFact } from './facts.ts';
import { StorageOutage } from './outage.ts';

/** Anyone may ask, so trials are spaced. */
const SPACING_MS = 100;
const RETRY_MS = 2000;
/** The last free page of a disk would take a small write, and not the next change. */
const ROOM_BYTES = 256 * 1024;

/** Knows whether the database takes writes, logs when that changes, and measures it. */
export class StorageHealth {
  readonly registry = new Registry();
  readonly #log: Logger;
  readonly #stopping: AbortSignal;
  #db: Database | undefined;
  #outage: StorageOutage | undefined;
  #trial: Promise<StorageOutage | undefined> | undefined;
  #rested: Promise<unknown> = Promise.resolve();

  readonly #failures = new Counter({
    name: 'parapet_storage_failures_total',
    help: 'Statements that failed because the database was out',
    labelNames: ['cause'],
    registers: [this.registry],
  });

  constructor(log: Logger, stopping: AbortSignal) {
    this.#log = log;
    this.#stopping = stopping;
    const up: Gauge = new Gauge({
      name: 'parapet_storage_up',
      help: 'Whether the database takes writes',
      registers: [],
      collect: async () => up.set((await this.check()) ? 0 : 1),
    });
    this.registry.registerMetric(up);
  }

  watch(db: Database): void {
    this.#db = db;
    const timer = setInterval(() => this.#outage && void this.check().catch(() => {}), RETRY_MS).unref();
    this.#stopping.addEventListener('abort', () => clearInterval(timer));
  }

  readonly report = (outage: StorageOutage): void => {
    this.#failures.inc({ cause: outage.kind });
    if (this.#db && !this.#outage && !this.#stopping.aborted)
      this.#log.error({ cause: String(outage.cause ?? outage.kind) }, outage.message);
    this.#outage = outage;
  };

  /** Tries a write, and gives what is wrong. */
  check(): Promise<StorageOutage | undefined> {
    return (this.#trial ??= this.#try().finally(() => {
      this.#trial = undefined;
      this.#rested = sleep(SPACING_MS);
    }));
  }

  async #try(): Promise<StorageOutage | undefined> {
    await this.#rested;
    if (!this.#db) return undefined;
    try {
      if (this.#outage?.kind === 'full' || this.#outage?.kind === 'io')
        await writeFact(this.#db, 'probe', randomBytes(ROOM_BYTES / 2).toString('hex'));
      await writeFact(this.#db, 'probe', randomBytes(8).toString('hex'));
    } catch (error) {
      if (error instanceof StorageOutage) return error;
      throw error;
    }
    if (this.#outage) this.#log.warn("Parapet's database works again.");
    this.#outage = undefined;
    return undefined;
  }
}

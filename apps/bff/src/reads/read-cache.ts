import { LRUCache } from 'lru-cache';

/** One read, already serialised. */
export interface Snapshot {
  /** The JSON of the data. */
  json: Buffer;
  etag: string;
  fetchedAt: number;
  /** Everything that it was read from. */
  scopes: readonly string[];
  /** The manager could not be asked, and this is the last good answer. */
  stale: boolean;
  /** Of the manager's reply, where it was made from one. */
  replyHash?: string | undefined;
}

export interface ReadPlan {
  key: string;
  maxAgeMs: number;
  /** Only a call that starts after now will do. */
  fresh: boolean;
  /** `last` is the answer that is being renewed. A fresh read builds on nothing. */
  load(last: Snapshot | undefined): Promise<Snapshot>;
  /** Whether a failure lets the last good answer stand in. Any other failure drops it. */
  isOutage(error: unknown): boolean;
  /** Whether a failure of someone else's call may have been about their account, not this one. */
  isPersonal(error: unknown): boolean;
}

interface Started<Value> {
  value: Value;
  tick: number;
}

const ENTRY_OVERHEAD_BYTES = 400;

/**
 * Shares identical reads and keeps their results. Invalidation only stamps a scope with the time, so it costs nothing,
 * catches reads that are still in flight, and leaves the last good data in place for an outage.
 */
export class ReadCache {
  readonly #entries: LRUCache<string, Started<Snapshot>>;
  readonly #flights = new Map<string, Started<Promise<Snapshot>>>();
  readonly #invalidatedAt = new Map<string, number>();
  #everythingInvalidatedAt = 0;
  #tick = 0;

  constructor(maxBytes: number) {
    this.#entries = new LRUCache({
      maxSize: maxBytes,
      sizeCalculation: ({ value }) => value.json.length + ENTRY_OVERHEAD_BYTES,
    });
  }

  get bytes(): number {
    return this.#entries.calculatedSize;
  }

  invalidate(scopes: readonly string[] | 'everything'): void {
    this.#tick++;
    if (scopes === 'everything') this.#everythingInvalidatedAt = this.#tick;
    else for (const scope of scopes) this.#invalidatedAt.set(scope, this.#tick);
  }

  async read(plan: ReadPlan): Promise<Snapshot> {
    const kept = this.#entries.get(plan.key);
    const usable = kept && !kept.value.stale && Date.now() - kept.value.fetchedAt < plan.maxAgeMs;
    if (usable && !plan.fresh && this.#isCurrent(kept.tick, kept.value.scopes)) return kept.value;

    try {
      return await this.#share(plan);
    } catch (error) {
      const last = this.#entries.get(plan.key);
      if (last && plan.isOutage(error)) return { ...last.value, stale: true };
      if (!plan.isPersonal(error)) this.#entries.delete(plan.key);
      throw error;
    }
  }

  async #share(plan: ReadPlan): Promise<Snapshot> {
    const askedAt = this.#tick;

    for (let flight = this.#flights.get(plan.key); flight; flight = this.#flights.get(plan.key)) {
      const startedInTime = flight.tick > askedAt;
      try {
        const snapshot = await flight.value;
        if (startedInTime || (!plan.fresh && this.#isCurrent(flight.tick, snapshot.scopes))) return snapshot;
      } catch (error) {
        if (plan.isPersonal(error)) break;
        if (startedInTime || !plan.fresh) throw error;
      }
    }

    const tick = ++this.#tick;
    const value = plan
      .load(plan.fresh ? undefined : this.#entries.peek(plan.key)?.value)
      .then((snapshot) => {
        if (tick > (this.#entries.peek(plan.key)?.tick ?? 0)) this.#entries.set(plan.key, { value: snapshot, tick });
        return snapshot;
      })
      .finally(() => this.#flights.get(plan.key)?.tick === tick && this.#flights.delete(plan.key));

    this.#flights.set(plan.key, { value, tick });
    return value;
  }

  #isCurrent(tick: number, scopes: readonly string[]): boolean {
    return (
      tick > this.#everythingInvalidatedAt && scopes.every((scope) => tick > (this.#invalidatedAt.get(scope) ?? 0))
    );
  }
}

import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import type { Credential, Refusals } from '@parapet/vshield/client/credential-gate';
import { Mutex } from 'async-mutex';
import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';

import type { Services } from '../services.ts';

/** A refusal whose retry nobody has asked for in this long is forgotten. */
const KEEP_MS = 86_400_000;

interface Row {
  manager_id: string;
  credential_hash: string;
  user_hash: string;
  retry_at: number;
}

/** Without a row, the credential has been accepted. */
interface News {
  hash: string;
  row?: Row | undefined;
}

type Dependencies = Pick<Services, 'db' | 'keys' | 'cluster' | 'settings'> & { log: Logger };

/**
 * What one manager has refused, as keyed hashes. The gate goes by memory, so it holds while the database is down.
 * The database carries it over a restart, and lets only one replica make each retry.
 */
export class RefusedCredentials implements Refusals {
  readonly #managerId: string;
  readonly #with: Dependencies;
  readonly #db: Kysely<{ refused_credentials: Row }>;
  readonly #rows = new LRUCache<string, Row>({ max: 50_000 });
  readonly #turn = new Mutex();
  /** Spares every call the keyed hash of its credential. */
  readonly #hashes = new LRUCache<string, string>({
    max: 1000,
    ttl: 1000,
    ttlAutopurge: true,
    memoMethod: (text) => this.#with.keys.hash('credential', text),
  });

  constructor(managerId: string, dependencies: Dependencies) {
    this.#managerId = managerId;
    this.#with = dependencies;
    this.#db = dependencies.db.withTables<{ refused_credentials: Row }>();
    dependencies.cluster.subscribe<News>(this.#topic, (news) =>
      news ? this.#rows.set(news.hash, news.row) : this.#inTurn(() => this.load()),
    );
  }

  async load(): Promise<void> {
    const rows = await this.#db
      .selectFrom('refused_credentials')
      .selectAll()
      .where('manager_id', '=', this.#managerId)
      .execute();
    for (const row of rows) this.#rows.set(row.credential_hash, row);
  }

  async sweep(): Promise<void> {
    await this.#db
      .deleteFrom('refused_credentials')
      .where('retry_at', '<', Date.now() - KEEP_MS)
      .execute();
  }

  hashOf({ user, password }: Credential): string {
    return this.#hashes.memo(JSON.stringify([user, password]));
  }

  has(credential: Credential): boolean {
    return this.retryAt(credential) !== undefined;
  }

  retryAt(credential: Credential): number | undefined {
    return this.#rows.size === 0 ? undefined : this.#rows.get(this.hashOf(credential))?.retry_at;
  }

  add(credential: Credential): void {
    const hash = this.hashOf(credential);
    const owner = { manager_id: this.#managerId, user_hash: this.#userHash(credential.user) };
    this.#set({ hash, row: { ...owner, credential_hash: hash, retry_at: this.#nextRetry() } });
  }

  delete(credential: Credential): void {
    if (this.has(credential)) this.#set({ hash: this.hashOf(credential) });
  }

  /** Gives each refused password of this user its next try at once. */
  endWait(user: string): void {
    const userHash = this.#userHash(user);
    const waiting = [...this.#rows.values()].filter((row) => row.user_hash === userHash);
    for (const row of waiting) this.#makeDue(row);
  }

  /** The retry never reached the manager. */
  returnRetry(credential: Credential): void {
    this.#makeDue(this.#rows.get(this.hashOf(credential)));
  }

  /** True for one caller among all replicas, once the wait is over. The next wait begins then. */
  async claimRetry(credential: Credential): Promise<boolean> {
    const hash = this.hashOf(credential);
    const due = this.#rows.get(hash);
    if (!due || Date.now() < due.retry_at) return false;

    const row = { ...due, retry_at: this.#nextRetry() };
    const claimed = await this.#turn.runExclusive(() => this.#store(row, Date.now()));
    if (this.#rows.has(hash)) this.#tell({ hash, row });
    return claimed;
  }

  get #topic(): string {
    return `refused ${this.#managerId}`;
  }

  #nextRetry(): number {
    return Date.now() + Math.ceil(this.#with.settings.refusedRetryMinutes * 60_000);
  }

  #userHash(user: string): string {
    return this.#with.keys.hash('refused user', canonicalUser(user).toLowerCase());
  }

  #makeDue(row: Row | undefined): void {
    if (row) this.#set({ hash: row.credential_hash, row: { ...row, retry_at: Date.now() } });
  }

  #tell(news: News): void {
    this.#rows.set(news.hash, news.row);
    this.#with.cluster.publish(this.#topic, news);
  }

  #set({ hash, row }: News): void {
    this.#tell({ hash, row });
    this.#inTurn(() =>
      row
        ? this.#store(row)
        : this.#db
            .deleteFrom('refused_credentials')
            .where('manager_id', '=', this.#managerId)
            .where('credential_hash', '=', hash)
            .execute(),
    );
  }

  /** False if the stored row is not due by then, and so was left alone. */
  async #store(row: Row, dueBy = Number.MAX_SAFE_INTEGER): Promise<boolean> {
    const stored = await this.#db
      .insertInto('refused_credentials')
      .values(row)
      .onConflict((conflict) =>
        conflict
          .columns(['manager_id', 'credential_hash'])
          .doUpdateSet({ retry_at: row.retry_at })
          .where('refused_credentials.retry_at', '<=', dueBy),
      )
      .returning('retry_at')
      .execute();
    return stored.length > 0;
  }

  #inTurn(work: () => Promise<unknown>): void {
    this.#turn
      .runExclusive(work)
      .catch((error: unknown) =>
        this.#with.log.warn({ cause: String(error) }, 'refused credentials are held in memory only'),
      );
  }
}

import { randomUUID } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';

import type { JournalEntry, Outcome, StepPreview } from '@parapet/model/api';
import type { AuditFilter, ChainStatus } from '@parapet/model/audit';
import type { Area } from '@parapet/model/roles';
import type { Kysely } from 'kysely';
import { LRUCache } from 'lru-cache';
import type { Logger } from 'pino';

import type { Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import type { ManagerSettings } from '../settings.ts';
import { takeTurns, type Database } from '../storage/database.ts';
import type { Keys } from '../storage/keys.ts';
import { storable } from '../storage/storable.ts';
import type { Progress } from '../writes/read-back.ts';
import { describeHead, isVouchedFor, lastLink, nextLink, verifyChain } from './chain.ts';
import { listEntries, visibleTo, type JournalPage, type Viewer } from './journal-query.ts';
import { toEntry, type JournalRow, type JournalTables } from './journal-row.ts';
import { mayBecome } from './outcomes.ts';

const REPEAT_MS = 60_000;
/** How far the clocks of replicas may differ. */
const CLOCK_SKEW_MS = 300_000;

/** A verdict stands for this many times as long as it took to reach, so a long trail cannot keep the BFF busy. */
const VERDICT_LIFE = 20;
const QUICK_VERIFY_MS = 250;

export interface NewEntry {
  account: Pick<Account, 'managerId' | 'user' | 'role'>;
  address: string;
  /** One of `ENTRY_KINDS`. */
  kind: string;
  title: string;
  outcome: Outcome;
  area?: Area | undefined;
  /** Set only when the whole entry concerns this one edge: whoever sees the edge may then see the entry. */
  edgeId?: string | undefined;
  edgeName?: string | undefined;
  reason?: string | undefined;
  detail?: string | undefined;
  steps?: StepPreview[];
}

export interface Found {
  entry: JournalEntry;
  progress: Progress | undefined;
}

export interface Conclusion {
  outcome: Outcome;
  detail?: string | undefined;
  /** Without it, the entry keeps the progress that it has. */
  progress?: Progress | undefined;
}

function toFound(row: JournalRow): Found {
  return { entry: toEntry(row), progress: row.probe === null ? undefined : JSON.parse(row.probe) };
}

/** A digest has to be of text as the database gives it back. */
function storableOrNull(text: string | undefined): string | null {
  return text === undefined ? null : storable(text);
}

/** The record of what was attempted and what came of it, chained so that tampering shows. It never holds a secret. */
export class Journal {
  /** Marks the changes that this process is sending. */
  readonly #instance: string;
  readonly #db: Kysely<JournalTables>;
  readonly #keys: Keys;
  readonly #log: Logger;
  readonly #recent = new LRUCache<string, true>({ max: 10_000, ttl: REPEAT_MS });
  #verdict: { status: Promise<ChainStatus>; until: number } | undefined;

  constructor(db: Database, keys: Keys, log: Logger, instance: string) {
    this.#instance = instance;
    this.#db = db.withTables<JournalTables>();
    this.#keys = keys;
    this.#log = log;
  }

  /**
   * Fails if the entry cannot be stored, so that the caller does not go on to send the change. What `together` writes
   * is stored with the entry, or neither is.
   */
  async record(
    entry: NewEntry,
    { id = randomUUID(), together }: { id?: string; together?: (db: Kysely<JournalTables>) => Promise<void> } = {},
  ): Promise<string> {
    await this.#extendChain(async (db, link) => {
      await together?.(db);
      const at = Date.now();
      const row: JournalRow = {
        id,
        number: link,
        link,
        at,
        finished_at: entry.outcome === 'pending' ? null : at,
        manager_id: entry.account.managerId,
        user_name: storable(entry.account.user),
        role: storable(entry.account.role),
        address: storable(entry.address),
        kind: entry.kind,
        area: entry.area ?? '',
        edge_id: entry.edgeId ?? null,
        edge_name: storableOrNull(entry.edgeName),
        title: storable(entry.title),
        reason: storableOrNull(entry.reason),
        outcome: entry.outcome,
        detail: storableOrNull(entry.detail),
        steps: JSON.stringify(entry.steps ?? []),
        probe: null,
        instance: this.#instance,
      };
      await db.insertInto('journal').values(row).execute();
      return row;
    });
    return id;
  }

  /** For what has happened whether or not it can be stored, such as a refusal. */
  async note(entry: NewEntry): Promise<string | undefined> {
    return this.record(entry).catch(
      (error: unknown) => void this.#log.error({ err: error }, 'cannot write the journal'),
    );
  }

  /** The same, at most once a minute, for what a polling page or a throttled guesser would repeat without end. */
  async noteOnce(entry: NewEntry, sameAs: string): Promise<void> {
    const key = `${entry.account.managerId} ${entry.address} ${sameAs}`;
    if (this.#recent.has(key)) return;
    this.#recent.set(key, true);
    await this.note(entry);
  }

  /** Keeps what a later read needs to settle the step that is about to be sent. It fails once the entry has ended. */
  async advance(id: string, progress: Progress): Promise<void> {
    const { numUpdatedRows } = await this.#db
      .updateTable('journal')
      .set({ probe: JSON.stringify(progress) })
      .where('id', '=', id)
      .where('outcome', '=', 'pending')
      .executeTakeFirst();
    if (numUpdatedRows === 0n)
      throw new ProblemError('unavailable', 'Another replica took this one for stopped, so no more was sent.');
  }

  /**
   * Moves an entry on, if its outcome allows that. Whoever judged it from outside passes it as `seen`, and is ignored if
   * it has moved on since.
   */
  async finish(id: string, { outcome, detail, progress }: Conclusion, seen?: JournalEntry): Promise<boolean> {
    return this.#extendChain(async (db, link) => {
      const old = await db.selectFrom('journal').selectAll().where('id', '=', id).executeTakeFirst();
      if (!old || !mayBecome(old.outcome, outcome)) return undefined;
      if (seen && (seen.outcome !== old.outcome || seen.finishedAt !== toEntry(old).finishedAt)) return undefined;
      // A new link over a row that was tampered with would vouch for the tampering.
      if (!(await isVouchedFor(db, old)))
        throw new Error(`The journal entry ${id} was altered, so its outcome is not recorded.`);

      const change = {
        link,
        outcome,
        detail: storableOrNull(detail),
        finished_at: Date.now(),
        probe: progress ? JSON.stringify(progress) : old.probe,
      };
      await db.updateTable('journal').set(change).where('id', '=', id).execute();
      return { ...old, ...change };
    });
  }

  /** Changes that were under way in a process that has ended. */
  async markInterrupted(isAlive: (instance: string) => Promise<boolean>): Promise<number> {
    const pending = await this.#db.selectFrom('journal').selectAll().where('outcome', '=', 'pending').execute();
    const conclusion = { outcome: 'unknown', detail: 'Parapet stopped while this change was under way.' } as const;
    let count = 0;

    for (const row of pending) {
      if (await isAlive(row.instance ?? '')) continue;
      await this.finish(row.id, conclusion, toEntry(row)).catch((error: unknown) =>
        this.#log.error({ err: error }, 'cannot write the journal'),
      );
      count++;
    }
    return count;
  }

  /** Changes that are under way, or still to be settled. Long after the event, nobody looks unasked. */
  async inDoubt({ id: managerId, slowSeconds }: Pick<ManagerSettings, 'id' | 'slowSeconds'>): Promise<Found[]> {
    const since = Math.floor(Date.now() - 3000 * slowSeconds);
    const rows = await this.#db
      .selectFrom('journal')
      .selectAll()
      .where('outcome', 'in', ['pending', 'unknown'])
      .where('manager_id', '=', managerId)
      .where((row) => row.or([row('finished_at', 'is', null), row('finished_at', '>', since)]))
      .orderBy('number')
      .execute();
    return rows.map(toFound).filter(({ progress }) => !progress || progress.probe);
  }

  /** Later changes that may have left something where this one wrote, in order. Nothing, if there are over `limit`. */
  async changesAfter({ managerId, at, number, edgeId }: JournalEntry, limit: number): Promise<Found[] | undefined> {
    let query = this.#db
      .selectFrom('journal')
      .selectAll()
      .where('kind', '=', 'change')
      .where('manager_id', '=', managerId)
      .where('at', '>', Date.parse(at) - CLOCK_SKEW_MS)
      .where('number', '>', number)
      .where('outcome', 'not in', ['refused', 'not-applied'])
      // An entry that sent nothing to the manager, such as a confirmation, has neither steps nor progress.
      .where((row) => row.or([row('steps', '!=', '[]'), row('probe', 'is not', null)]));
    if (edgeId) query = query.where((row) => row.or([row('edge_id', '=', edgeId), row('edge_id', 'is', null)]));

    const rows = await query
      .orderBy('number')
      .limit(limit + 1)
      .execute();
    return rows.length > limit ? undefined : rows.map(toFound);
  }

  async find(viewer: Viewer, id: string): Promise<Found | undefined> {
    const row = await visibleTo(this.#db, viewer).where('id', '=', id).executeTakeFirst();
    return row && toFound(row);
  }

  /** One page, newest first. */
  page(viewer: Viewer, filter: AuditFilter): Promise<JournalPage> {
    return listEntries(this.#db, viewer, filter);
  }

  /** Every entry that matches, newest first, a page at a time. */
  async *pages(viewer: Viewer, filter: Omit<AuditFilter, 'limit'>): AsyncGenerator<JournalEntry[]> {
    let { before } = filter;
    do {
      const page = await this.page(viewer, { ...filter, before, limit: 500 });
      yield page.entries;
      before = page.next;
      await nextTurn();
    } while (before);
  }

  async head(): Promise<string> {
    return describeHead(await lastLink(this.#db));
  }

  verify(): Promise<ChainStatus> {
    if (this.#verdict && Date.now() < this.#verdict.until) return this.#verdict.status;

    const started = Date.now();
    const status = verifyChain(this.#db, this.#keys).finally(() => {
      const took = Date.now() - started;
      this.#verdict = took < QUICK_VERIFY_MS ? undefined : { status, until: Date.now() + took * VERDICT_LIFE };
    });
    this.#verdict = { status, until: Infinity };
    return status;
  }

  /** Writes a row and its link together, or neither. False if `write` had no row to write. */
  #extendChain(write: (db: Kysely<JournalTables>, link: number) => Promise<JournalRow | undefined>): Promise<boolean> {
    return this.#db.transaction().execute(async (db) => {
      await takeTurns(db, 'journal');
      const previous = await lastLink(db);
      const row = await write(db, (previous?.link ?? 0) + 1);
      if (!row) return false;
      await db
        .insertInto('journal_links')
        .values(nextLink(this.#keys, previous, row))
        .execute();
      return true;
    });
  }
}

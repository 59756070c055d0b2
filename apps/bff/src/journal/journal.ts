import { randomUUID } from 'node:crypto';

import type { JournalEntry, Outcome, StepPreview } from '@parapet/model/api';
import { hiddenAreas, type Area } from '@parapet/model/roles';
import type { Kysely, SelectQueryBuilder } from 'kysely';
import type { Logger } from 'pino';

import type { Account } from '../accounts/account.ts';
import type { Database } from '../storage/database.ts';
import type { Progress } from '../writes/read-back.ts';

interface JournalRow {
  id: string;
  at: number;
  finished_at: number | null;
  manager_id: string;
  user_name: string;
  role: string;
  address: string;
  kind: string;
  area: string;
  edge_id: string | null;
  title: string;
  reason: string | null;
  outcome: Outcome;
  detail: string | null;
  steps: string;
  probe: string | null;
}

interface Tables {
  journal: JournalRow;
}

export interface NewEntry {
  account: Pick<Account, 'managerId' | 'user' | 'role'>;
  address: string;
  /** `change`, `sign-in` or `sign-out`. */
  kind: string;
  title: string;
  outcome: Outcome;
  area?: Area | undefined;
  edgeId?: string | undefined;
  reason?: string | undefined;
  detail?: string | undefined;
  steps?: StepPreview[];
}

export interface JournalFilter {
  outcome?: Outcome | undefined;
  kind?: string | undefined;
  edgeId?: string | undefined;
  limit: number;
}

function toEntry(row: JournalRow): JournalEntry {
  return {
    id: row.id,
    at: new Date(row.at).toISOString(),
    finishedAt: row.finished_at === null ? undefined : new Date(row.finished_at).toISOString(),
    managerId: row.manager_id,
    user: row.user_name,
    role: row.role,
    address: row.address,
    kind: row.kind,
    title: row.title,
    reason: row.reason ?? undefined,
    outcome: row.outcome,
    detail: row.detail ?? undefined,
    steps: JSON.parse(row.steps),
  };
}

/** The record of what was attempted and what came of it. It never holds a secret. */
export class Journal {
  readonly #db: Kysely<Tables>;
  readonly #log: Logger;

  constructor(db: Database, log: Logger) {
    this.#db = db.withTables<{ journal: JournalRow }>();
    this.#log = log;
  }

  /** Fails if the entry cannot be stored, so that the caller does not go on to send the change. */
  async record(entry: NewEntry): Promise<string> {
    const id = randomUUID();
    const at = Date.now();

    await this.#db
      .insertInto('journal')
      .values({
        id,
        at,
        finished_at: entry.outcome === 'pending' ? null : at,
        manager_id: entry.account.managerId,
        user_name: entry.account.user,
        role: entry.account.role,
        address: entry.address,
        kind: entry.kind,
        area: entry.area ?? '',
        edge_id: entry.edgeId ?? null,
        title: entry.title,
        reason: entry.reason ?? null,
        outcome: entry.outcome,
        detail: entry.detail ?? null,
        steps: JSON.stringify(entry.steps ?? []),
        probe: null,
      })
      .execute();
    return id;
  }

  /** For what has happened whether or not it can be stored, such as a refusal. */
  async note(entry: NewEntry): Promise<string | undefined> {
    return this.record(entry).catch(
      (error: unknown) => void this.#log.error({ err: error }, 'cannot write the journal'),
    );
  }

  /** Keeps what a later read needs to settle the step that is about to be sent. */
  async advance(id: string, progress: Progress): Promise<void> {
    await this.#db
      .updateTable('journal')
      .set({ probe: JSON.stringify(progress) })
      .where('id', '=', id)
      .execute();
  }

  async finish(id: string, outcome: Outcome, detail?: string): Promise<void> {
    await this.#db
      .updateTable('journal')
      .set({ outcome, detail: detail ?? null, finished_at: Date.now(), ...(outcome !== 'unknown' && { probe: null }) })
      .where('id', '=', id)
      .execute();
  }

  /** Changes that were under way when the process ended. */
  async markInterrupted(): Promise<void> {
    const detail = 'Parapet stopped while this change was under way.';
    await this.#db
      .updateTable('journal')
      .set({ outcome: 'unknown', detail, finished_at: Date.now() })
      .where('outcome', '=', 'pending')
      .execute();
  }

  async unsettled(managerId: string): Promise<string[]> {
    const rows = await this.#db
      .selectFrom('journal')
      .select('id')
      .where('manager_id', '=', managerId)
      .where('outcome', '=', 'unknown')
      .execute();
    return rows.map(({ id }) => id);
  }

  async find(
    account: Account,
    id: string,
  ): Promise<{ entry: JournalEntry; progress: Progress | undefined } | undefined> {
    const row = await this.#visibleTo(account).where('id', '=', id).executeTakeFirst();
    return row && { entry: toEntry(row), progress: row.probe === null ? undefined : JSON.parse(row.probe) };
  }

  /** Newest first. */
  async list(account: Account, { outcome, kind, edgeId, limit }: JournalFilter): Promise<JournalEntry[]> {
    let query = this.#visibleTo(account);
    if (outcome) query = query.where('outcome', '=', outcome);
    if (kind) query = query.where('kind', '=', kind);
    if (edgeId) query = query.where('edge_id', '=', edgeId);
    return (await query.orderBy('at', 'desc').limit(limit).execute()).map(toEntry);
  }

  /** An account whose scope is not known to be global sees only what it did itself. */
  #visibleTo(account: Account): SelectQueryBuilder<Tables, 'journal', JournalRow> {
    let query = this.#db.selectFrom('journal').selectAll().where('manager_id', '=', account.managerId);
    if (!account.global) query = query.where('user_name', '=', account.user);
    const hidden = hiddenAreas(account.role);
    return hidden.length > 0 ? query.where('area', 'not in', hidden) : query;
  }
}

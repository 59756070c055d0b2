import type { Alert } from '@parapet/model/monitoring';
import type { Kysely, SelectQueryBuilder } from 'kysely';

import type { Database } from '../storage/database.ts';
import type { Verdicts } from './alert-rules.ts';

const KEEP_MS = 90 * 86_400_000;
export const MAX_CLEARED = 10_000;
export const MAX_TEXT_LENGTH = 2000;

export type AlertEvent = 'raised' | 'cleared';

interface Row {
  id: string;
  manager_id: string;
  /** What it is about, while it is open. No two open alerts have the same. */
  open_key: string | null;
  kind: Alert['kind'];
  severity: Alert['severity'];
  title: string;
  detail: string;
  edge_id: string | null;
  edge_name: string | null;
  raised_at: number;
  cleared_at: number | null;
  /** The last event that the webhook was told of. */
  posted: AlertEvent | 'nothing';
}

type Tables = { alerts: Row };

function alertOf(row: Row): Alert {
  const { id, kind, severity, title, detail, raised_at: raisedAt } = row;
  const edge = { edgeId: row.edge_id ?? undefined, edgeName: row.edge_name ?? undefined };
  return { id, kind, severity, title, detail, ...edge, raisedAt, clearedAt: row.cleared_at ?? undefined };
}

/** The alerts of one manager, open and cleared. They are also the webhook's queue, so a restart loses no message. */
export class AlertStore {
  readonly #db: Kysely<Tables>;
  readonly #managerId: string;
  readonly #hasWebhook: boolean;

  constructor(db: Database, managerId: string, hasWebhook: boolean) {
    this.#db = db.withTables<Tables>();
    this.#managerId = managerId;
    this.#hasWebhook = hasWebhook;
  }

  #select(): SelectQueryBuilder<Tables, 'alerts', Row> {
    return this.#db.selectFrom('alerts').selectAll().where('manager_id', '=', this.#managerId);
  }

  /** By key, the newest first. */
  async open(): Promise<Map<string, Alert>> {
    const rows = await this.#select()
      .where('open_key', 'is not', null)
      .orderBy('raised_at', 'desc')
      .orderBy('id')
      .execute();
    return new Map(rows.map((row) => [row.open_key ?? '', alertOf(row)]));
  }

  /** The most lately cleared first. */
  async cleared(): Promise<Alert[]> {
    const query = this.#select().where('cleared_at', 'is not', null).orderBy('cleared_at', 'desc').orderBy('id');
    return (await query.limit(MAX_CLEARED).execute()).map(alertOf);
  }

  async apply({ raise, clear }: Verdicts, now: number): Promise<void> {
    // Without a webhook nothing is owed, so one that is added later gets no backlog.
    const posted = this.#hasWebhook ? 'nothing' : 'cleared';

    await this.#db.transaction().execute(async (transaction) => {
      for (const [key, { kind, severity, edgeId, edgeName, ...alert }] of raise) {
        const [title, detail] = [alert.title.slice(0, MAX_TEXT_LENGTH), alert.detail.slice(0, MAX_TEXT_LENGTH)];
        const changing = { severity, title, detail, posted } as const;
        const about = { manager_id: this.#managerId, open_key: key, kind, edge_id: edgeId, edge_name: edgeName };
        await transaction
          .insertInto('alerts')
          .values({ id: crypto.randomUUID(), ...about, ...changing, raised_at: now })
          .onConflict((conflict) =>
            conflict.columns(['manager_id', 'open_key']).doUpdateSet(changing).where('alerts.severity', '<>', severity),
          )
          .execute();
      }
      for (const key of clear) {
        await transaction
          .updateTable('alerts')
          .set({ open_key: null, cleared_at: now })
          .where('manager_id', '=', this.#managerId)
          .where('open_key', '=', key)
          .execute();
      }
    });
  }

  /** Unlike a finding, an incident brings its id, and its words follow its cause. */
  async keepOpen(key: string, { id, kind, severity, title, detail, edgeId, edgeName, raisedAt }: Alert): Promise<void> {
    const words = { title: title.slice(0, MAX_TEXT_LENGTH), detail: detail.slice(0, MAX_TEXT_LENGTH) };
    const open = this.#db.updateTable('alerts').where('manager_id', '=', this.#managerId).where('open_key', '=', key);
    if ((await open.set(words).executeTakeFirst()).numUpdatedRows > 0) return;

    const opened = {
      ...words,
      open_key: key,
      cleared_at: null,
      posted: this.#hasWebhook ? 'nothing' : 'cleared',
    } as const;
    const about = { id, manager_id: this.#managerId, kind, severity, edge_id: edgeId, edge_name: edgeName };
    await this.#db
      .insertInto('alerts')
      .values({ ...about, ...opened, raised_at: raisedAt })
      .onConflict((conflict) => conflict.column('id').doUpdateSet(opened))
      .execute();
  }

  async prune(now: number): Promise<void> {
    const query = this.#select().where('cleared_at', 'is not', null).orderBy('cleared_at', 'desc');
    const surplus = await query.limit(1).offset(MAX_CLEARED).executeTakeFirst();
    await this.#db
      .deleteFrom('alerts')
      .where('manager_id', '=', this.#managerId)
      .where('cleared_at', '<=', Math.max(now - KEEP_MS, surplus?.cleared_at ?? 0))
      .execute();
  }

  /** The event of the oldest alert that the webhook has not been told everything about. */
  async nextToPost(): Promise<{ event: AlertEvent; alert: Alert } | undefined> {
    const row = await this.#select()
      .where(({ eb, or, and }) =>
        or([eb('posted', '=', 'nothing'), and([eb('posted', '=', 'raised'), eb('cleared_at', 'is not', null)])]),
      )
      .orderBy('raised_at')
      .limit(1)
      .executeTakeFirst();
    return row && { event: row.posted === 'nothing' ? 'raised' : 'cleared', alert: alertOf(row) };
  }

  async markPosted({ id, severity }: Alert, event: AlertEvent): Promise<void> {
    // If it has grown worse meanwhile, that is still to be told.
    await this.#db
      .updateTable('alerts')
      .set({ posted: event })
      .where('id', '=', id)
      .where('severity', '=', severity)
      .execute();
  }
}

import type { Rollback } from '@parapet/model/history';
import type { Area } from '@parapet/model/roles';
import type { Kysely } from 'kysely';

import type { Account } from '../accounts/account.ts';
import type { Database } from '../storage/database.ts';
import type { Keys } from '../storage/keys.ts';
import type { Reversible } from './rollback-plan.ts';

type State = Rollback['state'];

/** All that can happen to a timer, and in which states. Without `to`, it is over. */
const MOVES = {
  /** Its change has ended, so there is something to try out. */
  restart: { from: ['armed'], to: 'armed' },
  /** Its change left nothing on the manager. */
  void: { from: ['armed', 'rolling'] },
  keep: { from: ['armed', 'failed'] },
  expire: { from: ['armed'], to: 'rolling' },
  /** Someone ends it early, or tries a failed rollback again. */
  start: { from: ['armed', 'failed'], to: 'rolling' },
  stall: { from: ['rolling'], to: 'rolling' },
  fail: { from: ['rolling'], to: 'failed' },
  finish: { from: ['rolling'] },
} as const satisfies Record<string, { from: readonly State[]; to?: State }>;

export interface Timer {
  change_id: string;
  manager_id: string;
  user_name: string;
  title: string;
  area: Area;
  edge_id: string | null;
  due_at: number;
  state: State;
  /** What has gone wrong with its rollback. */
  detail: string | null;
  /** A `Kept`. It is empty where a failed timer cannot be tried again. */
  sealed: string;
}

export interface Kept {
  /** Under whom it is rolled back. It is erased when the rollback fails. */
  account?: Account | undefined;
  items: Reversible[];
}

/** A timer without what it keeps, which can be large. */
export type TimerHead = Omit<Timer, 'sealed'> & { keeps: boolean };

type Tables = { rollbacks: Timer };
/** With `kept: null`, nothing is kept any more. */
type Values = Partial<Pick<Timer, 'due_at' | 'detail' | 'title'>> & { kept?: Kept | null | undefined };

/** One manager's safety timers. Every move is one guarded statement, so of two that race only one happens. */
export class TimerStore {
  /** What the database last said, for when it says nothing. */
  lastSeen: readonly TimerHead[] = [];
  readonly #db: Kysely<Tables>;
  readonly #keys: Keys;
  readonly #managerId: string;

  constructor(db: Database, keys: Keys, managerId: string) {
    this.#db = db.withTables<Tables>();
    this.#keys = keys;
    this.#managerId = managerId;
  }

  async arm(timer: Omit<Timer, 'manager_id' | 'state' | 'detail' | 'sealed'>, kept: Kept): Promise<void> {
    const head = {
      ...timer,
      manager_id: this.#managerId,
      state: 'armed',
      detail: null,
    } as const;
    await this.#db
      .insertInto('rollbacks')
      .values({ ...head, sealed: this.#seal(kept) })
      .execute();
    await this.all();
  }

  /** The first to be due comes first. */
  async all(): Promise<readonly TimerHead[]> {
    const rows = await this.#db
      .selectFrom('rollbacks')
      .select(['change_id', 'manager_id', 'user_name', 'title', 'area', 'edge_id', 'due_at', 'state', 'detail'])
      .select(({ eb }) => eb('sealed', '!=', '').as('keeps'))
      .where('manager_id', '=', this.#managerId)
      .orderBy('due_at')
      .execute();
    return (this.lastSeen = rows.map((row) => ({ ...row, keeps: Boolean(row.keeps) })));
  }

  /** `kept` is missing if it was sealed with another key. */
  async find(changeId: string): Promise<(Timer & { kept: Kept | undefined }) | undefined> {
    const row = await this.#db.selectFrom('rollbacks').selectAll().where('change_id', '=', changeId).executeTakeFirst();
    const opened = row?.sealed && this.#keys.open('rollback', row.sealed);
    return row && { ...row, kept: opened ? JSON.parse(opened) : undefined };
  }

  /** False if the timer is over, or in no state for it. `db` is a transaction to take part in. */
  async move(
    changeId: string,
    name: keyof typeof MOVES,
    { kept, ...values }: Values = {},
    db = this.#db,
  ): Promise<boolean> {
    const move: { from: readonly State[]; to?: State } = MOVES[name];
    if (!move.to) {
      const removal = db.deleteFrom('rollbacks').where('change_id', '=', changeId).where('state', 'in', move.from);
      return (await removal.executeTakeFirst()).numDeletedRows > 0;
    }

    let update = db
      .updateTable('rollbacks')
      .set({
        ...values,
        state: move.to,
        sealed: kept === null ? '' : kept && this.#seal(kept),
      })
      .where('change_id', '=', changeId)
      .where('state', 'in', move.from);
    if (name === 'expire') update = update.where('due_at', '<=', Date.now());
    return (await update.executeTakeFirst()).numUpdatedRows > 0;
  }

  #seal(kept: Kept): string {
    return this.#keys.seal('rollback', JSON.stringify(kept));
  }
}

import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { Rollback } from '@parapet/model/history';
import { hiddenAreas, mayWrite, type Area } from '@parapet/model/roles';
import type { Kysely } from 'kysely';

import type { Account } from '../accounts/account.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Viewer } from '../journal/journal-query.ts';
import type { Manager, Services } from '../services.ts';
import type { JournalledChange, PlannedChange, WriteObserver } from '../writes/observer.ts';
import { checkMayWrite } from '../writes/plan.ts';
import type { Ending } from '../writes/send-steps.ts';
import type { Author } from '../writes/write-path.ts';
import { readNow, removals, reversal, reversible, type Reversible } from './rollback-plan.ts';

/** A manager that does not answer is tried again this often, for this long. */
const RETRY_MS = 5000;
const GIVE_UP_MS = 30 * 60_000;
const WORTH_RETRYING = [
  'manager-unreachable',
  'manager-timeout',
  'manager-failed',
  'busy',
  'unavailable',
  'outcome-unknown',
];

interface RollbackRow {
  change_id: string;
  manager_id: string;
  user_name: string;
  title: string;
  area: Area;
  edge_id: string | null;
  due_at: number;
  state: Rollback['state'];
  detail: string | null;
  /** The author's credential and what to put back. It is emptied as soon as the timer has had its turn. */
  sealed: string;
}

interface Sealed {
  account: Account;
  items: Reversible[];
}

export type Decision = 'confirm' | 'roll-back';

/** "Roll back unless I confirm." A timer is stored before its change is sent, so no crash can come between them. */
export class Rollbacks implements WriteObserver {
  readonly #services: Services;
  readonly #manager: Manager;
  readonly #db: Kysely<{ rollbacks: RollbackRow }>;
  /** When each rollback that this process has begun may be tried again. */
  readonly #notBefore = new Map<string, number>();

  constructor(services: Services, manager: Manager) {
    this.#services = services;
    this.#manager = manager;
    this.#db = services.db.withTables<{ rollbacks: RollbackRow }>();
  }

  admit(change: PlannedChange): void {
    if (change.request.rollbackSeconds) this.#itemsOf(change);
  }

  async before(change: JournalledChange): Promise<void> {
    const { changeId, context, entry, request } = change;
    if (!request.rollbackSeconds) return;

    await this.#db
      .insertInto('rollbacks')
      .values({
        change_id: changeId,
        manager_id: this.#manager.id,
        user_name: context.account.user,
        title: [entry.title, entry.edgeName].filter(Boolean).join(' on '),
        area: entry.area ?? 'firewall',
        edge_id: entry.edgeId ?? null,
        due_at: Date.now() + request.rollbackSeconds * 1000,
        state: 'armed',
        detail: null,
        sealed: this.#seal({ account: context.account, items: this.#itemsOf(change) }),
      })
      .execute();
  }

  async after(change: JournalledChange, { outcome, steps: results }: Ending): Promise<void> {
    const {
      changeId,
      context: { account },
      request,
      steps,
    } = change;
    if (!request.rollbackSeconds) return;
    if (outcome === 'refused' || outcome === 'not-applied') return this.#remove(changeId);

    const items = this.#itemsOf(change);
    const created = results.filter((_, index) => steps[index]?.plan.changed);
    for (const [index, item] of items.entries()) {
      if (item.step.operation === 'add') item.createdId = created[index]?.id;
      else if (outcome === 'applied')
        item.leftEtag = (await readNow(this.#manager, account, item).catch(() => undefined))?.etag;
    }
    // The countdown starts when there is something to try out.
    await this.#update(changeId, 'armed', {
      sealed: this.#seal({ account, items }),
      due_at: Date.now() + request.rollbackSeconds * 1000,
    });
  }

  async list({ user, role, global, edgeIds }: Viewer): Promise<Rollback[]> {
    const rows = await this.#db
      .selectFrom('rollbacks')
      .selectAll()
      .where('manager_id', '=', this.#manager.id)
      .orderBy('due_at')
      .execute();
    return rows
      .filter(
        (row) =>
          !hiddenAreas(role).includes(row.area) &&
          (global || row.user_name === user || edgeIds?.includes(row.edge_id ?? '')),
      )
      .map((row) => ({
        changeId: row.change_id,
        title: row.title,
        user: row.user_name,
        area: row.area,
        edgeId: row.edge_id ?? undefined,
        dueAt: new Date(row.due_at).toISOString(),
        state: row.state,
        detail: row.detail ?? undefined,
        mayDecide: mayWrite(role, row.area) && !this.#services.settings.readOnly,
      }));
  }

  /** Keeps a change or ends its countdown early. Confirming a rollback that has failed closes its alert. */
  async decide(author: Author, viewer: Viewer, changeId: string, decision: Decision): Promise<void> {
    const row = (await this.list(viewer)).some((timer) => timer.changeId === changeId) && (await this.#row(changeId));
    if (!row)
      throw new ProblemError('not-found', 'That change has no timer running. It was confirmed or rolled back already.');
    if (this.#services.settings.readOnly)
      throw new ProblemError('forbidden', 'This console was started with --read-only.');
    checkMayWrite(author.account, [row.area]);

    const won =
      decision === 'roll-back'
        ? await this.#update(changeId, 'armed', { due_at: Date.now() })
        : (
            await this.#db
              .deleteFrom('rollbacks')
              .where('change_id', '=', changeId)
              .where('state', '!=', 'rolling')
              .executeTakeFirst()
          ).numDeletedRows > 0;
    if (!won) throw new ProblemError('busy', 'It is too late: the timer has run out.');

    const title = `${decision === 'confirm' ? 'Confirm' : 'End the timer of'}: ${row.title}`;
    await this.#services.journal.note({
      ...author,
      kind: 'change',
      title,
      outcome: 'applied',
      area: row.area,
      edgeId: row.edge_id ?? undefined,
      detail: `Change ${changeId}.`,
    });
    if (row.state === 'failed') this.#alert(row, undefined);
    this.#manager.announce([JOURNAL_SCOPE]);
  }

  /** Starts every rollback that is due, those that a dead process had begun included. */
  async fireDue(): Promise<void> {
    const due = await this.#db
      .selectFrom('rollbacks')
      .select('change_id')
      .where('manager_id', '=', this.#manager.id)
      .where('state', '!=', 'failed')
      .where('due_at', '<=', Date.now())
      .execute();

    for (const { change_id: changeId } of due) {
      if (Date.now() < (this.#notBefore.get(changeId) ?? 0)) continue;
      this.#notBefore.set(changeId, Infinity);
      void this.#fire(changeId)
        .catch(
          (error: unknown) =>
            void (
              this.#services.stopping.aborted || this.#services.log.error({ err: error, changeId }, 'cannot roll back')
            ),
        )
        .then((over) =>
          over ? this.#notBefore.delete(changeId) : this.#notBefore.set(changeId, Date.now() + RETRY_MS),
        );
    }
  }

  /** False if it should be tried again. */
  async #fire(changeId: string): Promise<boolean> {
    const everything = { managerId: this.#manager.id, user: '', role: 'auditor', global: true };
    const { entry } = (await this.#services.journal.find(everything, changeId)) ?? {};
    if (entry?.outcome === 'pending') return false;

    await this.#db
      .updateTable('rollbacks')
      .set({ state: 'rolling' })
      .where('change_id', '=', changeId)
      .where('state', '=', 'armed')
      .where('due_at', '<=', Date.now())
      .execute();
    const row = await this.#row(changeId);
    if (row?.state !== 'rolling') return true;
    this.#manager.announce([JOURNAL_SCOPE]);

    try {
      const opened = this.#services.keys.open('rollback', row.sealed);
      if (!opened)
        throw new ProblemError(
          'forbidden',
          'The key file has changed, so the credential that was kept for it cannot be opened.',
        );
      const sealed: Sealed = JSON.parse(opened);
      const author = { account: await this.#manager.accounts.current(sealed.account), address: 'safety timer' };
      const reason = `Rollback of change ${changeId}, which was not confirmed`;

      const steps = await reversal(this.#manager, author.account, sealed.items);
      if (steps.length > 0) await this.#manager.writes.apply(author, { reason, steps });
      // A write whose answer was lost may still land, and has to be taken back then.
      else if (
        (await this.#manager.writes.settle(author.account, changeId)).outcome === 'unknown' &&
        Date.now() < row.due_at + GIVE_UP_MS
      )
        return false;

      // An object that something else has begun to use is refused and stays, which harms nobody.
      for (const step of removals(sealed.items))
        await this.#manager.writes.apply(author, { reason, steps: [step] }).catch(() => undefined);
      if (row.detail) this.#alert(row, undefined);
      await this.#remove(changeId);
      return true;
    } catch (error) {
      if (this.#services.stopping.aborted) return false;
      const { code, message } = toProblem(error);
      const again = WORTH_RETRYING.includes(code) && Date.now() < row.due_at + GIVE_UP_MS;
      const detail = again ? `${message} Parapet keeps trying.` : message;

      this.#alert(row, detail);
      if (!again) {
        const account = { managerId: row.manager_id, user: row.user_name, role: entry?.role ?? '' };
        await this.#services.journal.note({
          account,
          address: 'safety timer',
          kind: 'change',
          title: `Roll back: ${row.title}`,
          outcome: 'refused',
          area: row.area,
          edgeId: row.edge_id ?? undefined,
          detail,
        });
      }
      await this.#update(changeId, 'rolling', again ? { detail } : { detail, state: 'failed', sealed: '' });
      return !again;
    }
  }

  #itemsOf({ steps }: PlannedChange): Reversible[] {
    return steps.filter(({ plan }) => plan.changed).map(reversible);
  }

  #seal(sealed: Sealed): string {
    return this.#services.keys.seal('rollback', JSON.stringify(sealed));
  }

  #row(changeId: string): Promise<RollbackRow | undefined> {
    return this.#db.selectFrom('rollbacks').selectAll().where('change_id', '=', changeId).executeTakeFirst();
  }

  async #update(changeId: string, whileIn: RollbackRow['state'], values: Partial<RollbackRow>): Promise<boolean> {
    const { numUpdatedRows } = await this.#db
      .updateTable('rollbacks')
      .set(values)
      .where('change_id', '=', changeId)
      .where('state', '=', whileIn)
      .executeTakeFirst();
    this.#manager.announce([JOURNAL_SCOPE]);
    return numUpdatedRows > 0;
  }

  async #remove(changeId: string): Promise<void> {
    await this.#db.deleteFrom('rollbacks').where('change_id', '=', changeId).execute();
    this.#manager.announce([JOURNAL_SCOPE]);
  }

  /** Without a `detail`, the alert is closed. */
  #alert({ change_id, title, edge_id }: RollbackRow, detail: string | undefined): void {
    const incident = {
      key: `rollback ${change_id}`,
      title: `Not rolled back: ${title}`,
      detail: detail ?? '',
      edgeId: edge_id ?? undefined,
    };
    this.#manager.events.emit('incident', { ...incident, open: detail !== undefined });
  }
}

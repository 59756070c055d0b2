import { JOURNAL_SCOPE, type Step } from '@parapet/model/api';

import type { Account } from '../accounts/account.ts';
import { ProblemError, toProblem, type ProblemCode } from '../http/problem.ts';
import { seesEverything, type Viewer } from '../journal/journal-query.ts';
import { leftNothing } from '../journal/outcomes.ts';
import type { Manager, Services } from '../services.ts';
import { landed, removal, reversal, type Reversible } from './rollback-plan.ts';
import type { Kept, Timer, TimerHead, TimerStore } from './timer-store.ts';

/** What may pass is tried again after this long, and less often as time goes by. */
const RETRY_MS = 5000;
const MAX_RETRY_MS = 30_000;
const GIVE_UP_MS = 30 * 60_000;
const MAY_PASS: readonly ProblemCode[] = [
  'manager-unreachable',
  'manager-timeout',
  'manager-failed',
  'not-applied',
  'busy',
  'unavailable',
  'outcome-unknown',
  'internal',
];
const ADDRESS = 'safety timer';

/** Carries out the rollbacks that are due. One replica does so at a time. */
export class RollbackRunner {
  /** Why storage kept a rollback from so much as saying what is wrong. */
  readonly obstacles = new Map<string, string>();
  readonly #services: Services;
  readonly #manager: Manager;
  readonly #store: TimerStore;
  readonly #everything: Viewer;
  /** When each rollback that this process has begun may be tried again. */
  readonly #notBefore = new Map<string, number>();

  constructor(services: Services, manager: Manager, store: TimerStore) {
    this.#services = services;
    this.#manager = manager;
    this.#store = store;
    this.#everything = seesEverything(manager.id);
  }

  /** Starts every rollback that is due, those that a dead process had begun included. */
  async fireDue(): Promise<void> {
    const now = Date.now();
    const due = (await this.#store.all()).filter(
      ({ state, due_at }) => state === 'rolling' || (state === 'armed' && due_at <= now),
    );
    for (const [changeId, at] of this.#notBefore) {
      if (at === Infinity || due.some((timer) => timer.change_id === changeId)) continue;
      this.#notBefore.delete(changeId);
      this.obstacles.delete(changeId);
    }

    for (const timer of due) if (now >= (this.#notBefore.get(timer.change_id) ?? 0)) void this.#take(timer);
  }

  async #take({ change_id: changeId, due_at: dueAt }: TimerHead): Promise<void> {
    const { log, stopping } = this.#services;
    this.#notBefore.set(changeId, Infinity);
    let tried = true;
    try {
      tried = await this.#turn(changeId);
      this.obstacles.delete(changeId);
    } catch (error) {
      this.obstacles.set(changeId, toProblem(error).message);
      if (!stopping.aborted) log.error({ err: error, changeId }, 'cannot roll back');
    }
    const pause = Math.min(MAX_RETRY_MS, RETRY_MS + (Date.now() - dueAt) / 20);
    this.#notBefore.set(changeId, tried ? Date.now() + pause : 0);
  }

  /** True if it has to be tried again after a pause. */
  async #turn(changeId: string): Promise<boolean> {
    const { journal, stopping } = this.#services;
    const change = await journal.find(this.#everything, changeId);
    if (change?.entry.outcome === 'pending') return false;
    if (change && leftNothing(change.entry.outcome) && !change.progress?.lapsed) return this.#move(changeId, 'void');

    await this.#move(changeId, 'expire');
    const timer = await this.#store.find(changeId);
    if (timer?.state !== 'rolling') return false;

    try {
      await this.#rollBack(changeId, timer.kept);
    } catch (error) {
      if (stopping.aborted) return true;
      const { code, message: said } = toProblem(error);
      const message =
        code === 'signed-out' ? `The manager no longer accepts the password of ${timer.kept?.account?.user}.` : said;
      if (code === 'internal') this.#services.log.error({ err: error, changeId }, 'cannot roll back');
      if (!MAY_PASS.includes(code) || Date.now() > timer.due_at + GIVE_UP_MS)
        return this.#fail(timer, message, change?.entry.edgeName);

      const detail = `${message} Parapet keeps trying for up to ${GIVE_UP_MS / 60_000} minutes.`;
      if (detail !== timer.detail) await this.#move(changeId, 'stall', { detail });
      return true;
    }
    return this.#move(changeId, 'finish');
  }

  /** It returns only when nothing of the change is left. */
  async #rollBack(changeId: string, kept: Kept | undefined): Promise<void> {
    if (!kept?.account)
      throw new ProblemError('forbidden', 'The key has changed, so what was kept for the rollback cannot be opened.');
    const { accounts, writes } = this.#manager;
    const account = await accounts.current(kept.account);

    const change = await writes.settle(account, changeId, this.#everything);
    // It could as well be someone's work on the manager's own screens by now, so it is not taken back.
    if (await writes.hasLandedSince(account, change))
      throw new ProblemError(
        'conflict',
        'It is recorded as not applied, but the manager shows it now. Restore a version from History, or keep it.',
      );
    if (leftNothing(change.entry.outcome)) return;
    // A write whose answer was lost may still land, and need the steps before it.
    if (change.progress?.probe)
      throw new ProblemError('outcome-unknown', 'It is not yet known whether the manager has applied the change.');

    const { items, doubted } = landed(kept.items, change);
    const reason = `Rollback of change ${changeId}, which was not confirmed`;
    const steps = await reversal(this.#manager, account, items);
    if (steps.length > 0) await this.#apply(account, reason, steps);
    await this.#removeAdded(account, reason, items);

    if (doubted && (doubted.step.operation === 'add' || !(await this.#isAsBefore(account, doubted))))
      throw new ProblemError(
        'conflict',
        `Check the manager, as Parapet cannot tell what this change left. ${change.entry.detail}`,
      );
  }

  /** Each on its own, so that one which has to stay does not keep the others. */
  async #removeAdded(account: Account, reason: string, items: Reversible[]): Promise<void> {
    const problems: ProblemError[] = [];

    for (const item of items.filter(({ step }) => step.operation === 'add').toReversed()) {
      try {
        const step = await removal(this.#manager, account, item);
        if (step) await this.#apply(account, reason, [step]);
      } catch (error) {
        const { code, message } = toProblem(error);
        problems.push(new ProblemError(code, `${item.subject ?? 'What it added'} is still there. ${message}`));
      }
    }
    const worst = problems.find(({ code }) => MAY_PASS.includes(code)) ?? problems[0];
    if (worst) throw new ProblemError(worst.code, problems.map(({ message }) => message).join(' '));
  }

  /** A write that loses a race proves nothing, as the winner may be another try at the same rollback. */
  async #apply(account: Account, reason: string, steps: Step[]): Promise<void> {
    await this.#manager.writes.apply({ account, address: ADDRESS }, { reason, steps }).catch((error: unknown) => {
      const { code, message } = toProblem(error);
      throw code === 'conflict' ? new ProblemError('busy', message) : error;
    });
  }

  #isAsBefore(account: Account, item: Reversible): Promise<boolean> {
    return reversal(this.#manager, account, [item]).then(
      (steps) => steps.length === 0,
      (error: unknown) => (MAY_PASS.includes(toProblem(error).code) ? Promise.reject(error) : false),
    );
  }

  async #fail(timer: Timer & { kept: Kept | undefined }, detail: string, edgeName: string | undefined): Promise<false> {
    const { change_id: changeId, kept } = timer;
    const entry = {
      account: kept?.account ?? { managerId: timer.manager_id, user: timer.user_name, role: '' },
      address: ADDRESS,
      kind: 'change',
      title: `Roll back: ${timer.title}`,
      outcome: 'refused',
      area: timer.area,
      edgeId: timer.edge_id ?? undefined,
      edgeName,
      detail: `${detail} Change ${changeId}.`,
    } as const;
    const values = { detail, kept: kept ? { items: kept.items } : null };

    await this.#services.journal.record(entry, {
      together: async (db) => void (await this.#store.move(changeId, 'fail', values, db.withTables())),
    });
    this.#manager.announce([JOURNAL_SCOPE]);
    return false;
  }

  async #move(...move: Parameters<TimerStore['move']>): Promise<false> {
    if (await this.#store.move(...move)) this.#manager.announce([JOURNAL_SCOPE]);
    return false;
  }
}

import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { Rollback } from '@parapet/model/history';
import { hiddenAreas, mayWrite } from '@parapet/model/roles';
import { inWords } from '@parapet/policy/findings';

import { ProblemError, toProblem } from '../http/problem.ts';
import { seesEverything, type Viewer } from '../journal/journal-query.ts';
import type { Found, NewEntry } from '../journal/journal.ts';
import { leftNothing } from '../journal/outcomes.ts';
import type { Incidents, Manager, Services } from '../services.ts';
import type { JournalledChange, PlannedChange, WriteObserver } from '../writes/observer.ts';
import { overlap, type Address, type Overlap } from '../writes/overlap.ts';
import { checkMayWrite } from '../writes/plan.ts';
import type { Ending, PlannedStep } from '../writes/send-steps.ts';
import type { Author } from '../writes/write-path.ts';
import { reversible, withTrace, type Reversible } from './rollback-plan.ts';
import { RollbackRunner } from './rollback-runner.ts';
import { TimerStore, type TimerHead } from './timer-store.ts';

/** A rollback that has not begun this long after its time is overdue. */
const GRACE_MS = 5000;

export type Decision = 'confirm' | 'roll-back';

/** For the audit trail. Whoever closes a failed rollback may have undone the change, so that confirms nothing. */
const VERBS: Record<Decision, { running: string; failed: string }> = {
  confirm: { running: 'Confirm', failed: 'Close the failed rollback of' },
  'roll-back': { running: 'End the timer of', failed: 'Ask for another try at rolling back' },
};

function titleOf({ title, edgeName }: NewEntry): string {
  return [title, edgeName].filter(Boolean).join(' on ');
}

function itemsOf({ steps }: PlannedChange): Reversible[] {
  return steps.filter(({ plan }) => plan.changed).map(reversible);
}

/** "Roll back unless I confirm." A timer is stored before its change is sent, so no crash can come between them. */
export class Rollbacks implements WriteObserver {
  readonly runner: RollbackRunner;
  readonly #services: Services;
  readonly #manager: Manager;
  readonly #store: TimerStore;
  /** What the running timers would put back, read once for each change that is planned. */
  readonly #claims = new WeakMap<PlannedChange, { timer: TimerHead; addresses: Address[] }[]>();
  #troubles = '[]';

  constructor(services: Services, manager: Manager) {
    this.#services = services;
    this.#manager = manager;
    this.#store = new TimerStore(services.db, services.keys, manager.id);
    this.runner = new RollbackRunner(services, manager, this.#store);
  }

  /** Of two timers on one thing, the first could not roll back, and the second would bring the first change back. */
  async admit(change: PlannedChange): Promise<void> {
    const timed = change.request.rollbackSeconds !== undefined;
    if (timed) itemsOf(change);

    const running = (await this.#store.all()).filter(({ state }) => state !== 'failed');
    const claims = running.map(async (timer) => ({ timer, addresses: await this.#addressesOf(timer) }));
    this.#claims.set(change, await Promise.all(claims));

    const [other] = timed ? change.steps.flatMap((step) => this.#timersOn(change, step, ['same', 'perhaps'])) : [];
    if (other?.state === 'rolling')
      throw new ProblemError(
        'busy',
        `“${other.title}” by ${other.user_name} is still to be rolled back. Wait for that, or go on without a timer.`,
      );
    if (other)
      throw new ProblemError(
        'busy',
        `“${other.title}” by ${other.user_name} is under a safety timer. Keep it or roll it back before you start another on the same configuration.`,
      );
  }

  async warn(change: PlannedChange, step: PlannedStep): Promise<string[]> {
    return this.#timersOn(change, step, step.plan.data ? ['same', 'perhaps'] : [])
      .filter(({ state }) => state === 'armed')
      .map(
        ({ title, user_name: user }) =>
          `“${title}” by ${user} is under a safety timer, which will not overwrite this change. Keep it or roll it back first, or it will stay and raise an alert.`,
      );
  }

  async before(change: JournalledChange): Promise<void> {
    const { changeId, context, entry, request } = change;
    if (!request.rollbackSeconds) return;

    await this.#store.arm(
      {
        change_id: changeId,
        user_name: context.account.user,
        title: titleOf(entry),
        area: entry.area ?? 'firewall',
        edge_id: entry.edgeId ?? null,
        due_at: Date.now() + request.rollbackSeconds * 1000,
      },
      { account: context.account, items: itemsOf(change) },
    );
  }

  async ended(change: JournalledChange, { outcome, progress }: Ending, at: number): Promise<void> {
    const { changeId, context, request } = change;
    if (!request.rollbackSeconds) return;
    if (leftNothing(outcome)) return void (await this.#store.move(changeId, 'void'));

    // During an upgrade a replica of format 4 may be the one to roll it back, and that reads no traces.
    const items = itemsOf(change).map((item, index) => withTrace(item, progress?.traces?.[index]));
    const due = at + request.rollbackSeconds * 1000;
    const left = (change.entry.steps ?? []).filter((_, index) => progress?.traces?.[index]).map((step) => step.title);
    const title = titleOf(outcome === 'partial' ? { ...change.entry, title: inWords(left) } : change.entry);
    await this.#store.move(changeId, 'restart', { title, due_at: due, kept: { account: context.account, items } });
  }

  async list({ user, role, global, edgeIds }: Viewer): Promise<Rollback[]> {
    return (await this.#store.all())
      .filter(
        (timer) =>
          !hiddenAreas(role).includes(timer.area) &&
          (global || timer.user_name === user || edgeIds?.includes(timer.edge_id ?? '')),
      )
      .map((timer) => ({
        changeId: timer.change_id,
        title: timer.title,
        user: timer.user_name,
        area: timer.area,
        edgeId: timer.edge_id ?? undefined,
        dueAt: new Date(timer.due_at).toISOString(),
        state: timer.state,
        detail: this.#troubleOf(timer),
        mayDecide: mayWrite(role, timer.area) && !this.#services.settings.readOnly,
        canTryAgain: timer.state === 'failed' ? timer.keeps : undefined,
      }));
  }

  /** Worked out from the timers each time, so that no alert hangs on one message getting through. */
  async incidents(): Promise<Incidents> {
    const outage = await this.#store.all().then(
      () => undefined,
      (error: unknown) => toProblem(error).message,
    );
    const open = this.#store.lastSeen.flatMap((timer) => {
      const { change_id: id, title, edge_id: edgeId, due_at: since } = timer;
      const detail = this.#troubleOf(timer, outage);
      return detail
        ? [{ key: `rollback ${id}`, since, title: `Not rolled back: ${title}`, detail, edgeId: edgeId ?? undefined }]
        : [];
    });

    const troubles = JSON.stringify(open);
    if (troubles !== this.#troubles) this.#manager.events.emit('changed', { scopes: [JOURNAL_SCOPE] });
    this.#troubles = troubles;
    return { open, certain: outage === undefined };
  }

  /** Keeps a change, which closes its alert, or rolls it back now. A failed rollback is tried again as the one who asks. */
  async decide(author: Author, viewer: Viewer, changeId: string, decision: Decision): Promise<void> {
    const timer =
      (await this.list(viewer)).some((seen) => seen.changeId === changeId) && (await this.#store.find(changeId));
    if (!timer)
      throw new ProblemError('not-found', 'That change has no timer running. It was confirmed or rolled back already.');
    if (this.#services.settings.readOnly)
      throw new ProblemError('forbidden', 'This console was started with --read-only.');
    checkMayWrite(author.account, [timer.area]);

    const { kept, state } = timer;
    const again = decision === 'roll-back' && state === 'failed';
    if (again && !kept?.items.length)
      throw new ProblemError('invalid', 'Nothing was kept to try it again with. Restore a version from History.');
    const verb = VERBS[decision][state === 'failed' ? 'failed' : 'running'];
    const values = {
      due_at: Date.now(),
      detail: again ? `${author.account.user} is trying again.` : null,
      kept: kept && { ...kept, account: again ? author.account : kept.account },
    };

    await this.#services.journal.record(
      {
        ...author,
        kind: 'change',
        title: `${verb}: ${timer.title}`,
        outcome: 'applied',
        area: timer.area,
        edgeId: timer.edge_id ?? undefined,
        edgeName: (await this.#changeOf(changeId))?.entry.edgeName,
        detail: `Change ${changeId}.`,
      },
      {
        together: async (db) => {
          if (!(await this.#store.move(changeId, decision === 'confirm' ? 'keep' : 'start', values, db.withTables())))
            throw new ProblemError('busy', 'It is too late: the timer has run out, or someone else has just decided.');
        },
      },
    );
    this.#manager.announce([JOURNAL_SCOPE]);
  }

  /** Why a timer needs a person, if it does. `outage` is why it cannot be read. */
  #troubleOf({ change_id: id, state, detail, due_at: dueAt }: TimerHead, outage?: string): string | undefined {
    if (state === 'failed') return detail ?? 'The rollback failed.';
    const late = Date.now() - dueAt;
    const obstacle = outage ?? this.runner.obstacles.get(id) ?? this.#manager.writes.owed.get(id);
    if (obstacle && late > 0) return `${obstacle} The rollback is due, and follows when storage is back.`;
    if (detail) return detail;

    if (state === 'armed')
      return late > GRACE_MS
        ? 'The rollback is overdue: the change itself has not ended, or no replica has taken the timer up.'
        : undefined;
    const { writeSeconds } = this.#manager.settings;
    return late > GRACE_MS + writeSeconds * 1000 ? 'The rollback is overdue, and has not finished yet.' : undefined;
  }

  #changeOf(changeId: string): Promise<Found | undefined> {
    return this.#services.journal.find(seesEverything(this.#manager.id), changeId);
  }

  /** Its journal entry has them unsealed, with the ids of what it added. */
  async #addressesOf(timer: TimerHead): Promise<Address[]> {
    const change = await this.#changeOf(timer.change_id);
    if (!change || leftNothing(change.entry.outcome)) return [];
    const traces = change.progress?.traces;

    return change.entry.steps.flatMap((step, index): Address[] => {
      if (change.entry.outcome === 'partial' && traces && !traces[index]) return [];
      return [step.operation === 'add' ? { ...step, params: { ...step.params, id: traces?.[index]?.id } } : step];
    });
  }

  #timersOn(change: PlannedChange, { target: { step }, plan }: PlannedStep, hows: Overlap[]): TimerHead[] {
    return (plan.changed ? (this.#claims.get(change) ?? []) : [])
      .filter(({ addresses }) => addresses.some((address) => hows.includes(overlap(address, step))))
      .map(({ timer }) => timer);
  }
}

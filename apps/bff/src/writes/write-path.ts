import { randomUUID } from 'node:crypto';

import {
  JOURNAL_SCOPE,
  type ChangeRequest,
  type ChangeResult,
  type JournalEntry,
  type Preview,
} from '@parapet/model/api';
import { isManagerWide } from '@parapet/model/manager-wide';
import { scopesOf } from '@parapet/model/resource';
import { edge } from '@parapet/model/resources/edges/edge';
import { isManagerWideArea, type Area } from '@parapet/model/roles';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import type { Logger } from 'pino';

import type { Account } from '../accounts/account.ts';
import type { Held, Locks } from '../cluster/locks.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Viewer } from '../journal/journal-query.ts';
import type { Conclusion, Found, Journal, NewEntry } from '../journal/journal.ts';
import { insist } from '../storage/insist.ts';
import { StorageOutage } from '../storage/outage.ts';
import { changePreview, changeTitle, secretsRefusal, stepPreview, stepTitle } from './change-words.ts';
import type { JournalledChange, WriteObserver } from './observer.ts';
import { targetOf, touchedScopes, type PlannedTarget } from './plan-step.ts';
import { checkMayWrite, checkTypes, type WriteContext } from './plan.ts';
import { sendSteps, type Ending, type PlannedStep } from './send-steps.ts';
import { hasLandedSince } from './settlement.ts';
import { Settler } from './settler.ts';

export interface Author {
  account: Account;
  address: string;
}

interface Dependencies extends Pick<WriteContext, 'client' | 'reads' | 'keys' | 'settings'> {
  readOnly: boolean;
  journal: Journal;
  locks: Locks;
  log: Logger;
  /** Invalidates what was read from these scopes, and tells browsers. */
  announce(scopes: string[], area?: Area): void;
}

/** A write whose bytes the BFF only passes on, such as an upload. */
export interface Relayed {
  /** Of its journal entry. By default a change. */
  kind?: string;
  title: string;
  area: Area;
  /** By default, as its area is. */
  managerWide?: boolean;
  /** It only takes access away, and sends the manager nothing. */
  evenIfReadOnly?: boolean;
  /** What it locks and invalidates. */
  scopes: string[];
  reason?: string | undefined;
  /** Resolves when the manager has accepted it, and otherwise throws a `ManagerError` or a `ProblemError`. */
  send(): Promise<{ detail?: string | undefined } | undefined>;
}

const OWED = 'The journal cannot be written just now. It will get the outcome when storage is back.';

function stepError(error: unknown, step: number): ProblemError {
  return toProblem(error).with({ step });
}

function edgeAmong(scopes: readonly string[]): string | undefined {
  return scopes.find((scope) => /^edge-\d/.test(scope));
}

/**
 * The one way to change a manager: check the role, validate, lock, read afresh, compare, journal the intent, send,
 * read back, journal the outcome, invalidate.
 */
export class WritePath {
  readonly observers: WriteObserver[] = [];
  /** Changes that have ended, and why their outcome is not stored yet. */
  readonly owed = new Map<string, string>();
  readonly #with: Dependencies;
  readonly #settler: Settler;
  readonly #running = new Set<Promise<unknown>>();
  readonly #stopping = new AbortController();

  constructor(dependencies: Dependencies) {
    this.#with = dependencies;
    this.#settler = new Settler(dependencies.journal, (scopes, area) => dependencies.announce(scopes, area));
  }

  /** The dry run: everything up to the journal. */
  async preview({ account }: Author, request: ChangeRequest): Promise<Preview> {
    return changePreview(await this.#plan(this.#context(account), request, this.#admit(account, request)));
  }

  /** With `tracked`, it answers as soon as the intent is in the journal, where the outcome will be too. */
  async apply(author: Author, request: ChangeRequest, tracked = false): Promise<ChangeResult> {
    const context = this.#context(author.account);
    const entry: NewEntry = { ...author, kind: 'change', title: 'Change', outcome: 'pending', reason: request.reason };
    let release: (() => void) | undefined;

    try {
      const targets = this.#admit(author.account, request, entry);
      context.held = await this.#lock(targets.flatMap(({ resource, params }) => scopesOf(resource, params)));
      release = context.held.release;

      context.doubts = await this.#settler.lookBefore(context, request.steps).catch((error: unknown) => {
        throw this.#journalFailed(error);
      });
      const steps = await this.#plan(context, request, targets);
      const changing = steps.filter(({ plan }) => plan.changed);
      if (changing.length === 0) return { outcome: 'unchanged', notes: [], steps: steps.map(() => ({})) };

      Object.assign(entry, { title: changeTitle(changing), steps: changing.map(stepPreview) });
      const refusal = secretsRefusal(steps);
      if (refusal) throw refusal;

      const changeId = await this.#recordIntent(author.account, entry);

      const sending = this.#track(this.#send({ context, request, steps, changeId, entry }));
      release = undefined;
      return tracked ? { changeId, outcome: 'pending', notes: [], steps: [] } : await sending;
    } catch (error) {
      throw await this.#refuse(entry, toProblem(error));
    } finally {
      release?.();
    }
  }

  /** The same role check, lock, journal and invalidation, for a write that has no declaration. Gives its entry's id. */
  async relay(author: Author, relayed: Relayed): Promise<string> {
    const { title, area, scopes, reason } = relayed;
    const { journal } = this.#with;
    const entry: NewEntry = {
      ...author,
      kind: relayed.kind ?? 'change',
      title,
      area,
      edgeId: edgeAmong(scopes),
      outcome: 'pending',
      reason,
    };
    let release: (() => void) | undefined;
    let changeId: string | undefined;
    let conclusion: Conclusion = { outcome: 'refused' };

    try {
      this.#checkAllowed(author.account, relayed);
      const held = await this.#lock(scopes);
      release = held.release;
      changeId = await this.#recordIntent(author.account, entry);
      await journal.advance(changeId, { slow: false, done: [], waiting: [] });
      await held.keep(1000 * this.#with.settings.slowSeconds);
      conclusion = { outcome: 'applied', detail: (await this.#track(relayed.send()))?.detail };
      return changeId;
    } catch (error) {
      const unknown = changeId !== undefined && error instanceof ManagerError && error.mayHaveApplied;
      const problem = unknown
        ? new ProblemError('outcome-unknown', `${error.message} It may or may not be applied.`)
        : toProblem(error);
      conclusion = { outcome: unknown ? 'unknown' : 'refused', detail: problem.message };
      throw changeId ? problem.with({ changeId }) : await this.#refuse(entry, problem);
    } finally {
      const id = changeId;
      if (id) {
        this.#with.announce(scopes, area);
        await this.#record(
          id,
          () => journal.finish(id, conclusion),
          async () => release?.(),
        );
      } else release?.();
    }
  }

  /** Tries to settle a change of unknown outcome by a read, and gives it as it stands. It throws if the read fails. */
  settle(account: Account, changeId: string, viewer: Viewer = account): Promise<Found> {
    return this.#settler.settle(this.#context(account), viewer, changeId);
  }

  /** The same, for someone who wants the entry whether or not the manager can be read. */
  async describe(account: Account, changeId: string, viewer: Viewer): Promise<JournalEntry> {
    const { entry } = await this.settle(account, changeId, viewer).catch(async (error: unknown) => {
      const found = await this.#with.journal.find(viewer, changeId);
      if (!found) throw error;
      return found;
    });
    return entry;
  }

  hasLandedSince(account: Account, change: Found): Promise<boolean> {
    return hasLandedSince(this.#context(account), this.#with.journal, change);
  }

  /** Refuses new changes, and resolves when those under way have ended. */
  async drain(): Promise<void> {
    this.#stopping.abort();
    await Promise.allSettled(this.#running);
  }

  #checkAllowed(account: Account, write: Pick<Relayed, 'area' | 'managerWide' | 'evenIfReadOnly'>): void {
    if (this.#with.readOnly && !write.evenIfReadOnly)
      throw new ProblemError('forbidden', 'This console was started with --read-only.');
    if (this.#stopping.signal.aborted)
      throw new ProblemError('unavailable', 'Parapet is shutting down. Nothing was sent.');
    checkMayWrite(account, [write.area], write.managerWide ?? isManagerWideArea(write.area));
  }

  #lock(scopes: string[]): Promise<Held> {
    const { locks, settings } = this.#with;
    return locks.acquire(
      scopes.map((scope) => `${settings.id} ${scope}`),
      settings.writeSeconds * 1000,
    );
  }

  /** The edge's name goes with it, because the edge may be renamed or deleted before anyone reads the entry. */
  async #recordIntent(account: Account, entry: NewEntry): Promise<string> {
    const { edgeId } = entry;
    if (edgeId)
      entry.edgeName = (
        await this.#with.reads
          .reader(account)(edge, { edgeId })
          .catch(() => undefined)
      )?.name;

    const { journal } = this.#with;
    const id = randomUUID();
    await journal.record(entry, { id }).catch((error: unknown) => {
      const problem = this.#journalFailed(error);
      // The entry may have been stored though the answer was lost.
      void this.#record(id, () => journal.finish(id, { outcome: 'refused', detail: problem.message }));
      throw problem;
    });
    this.#with.announce([JOURNAL_SCOPE]);
    return id;
  }

  #journalFailed(error: unknown): ProblemError {
    this.#with.log.error({ err: error }, 'cannot write the journal');
    return error instanceof StorageOutage
      ? toProblem(error).with({}, 'The change was not sent.')
      : new ProblemError('unavailable', 'The journal cannot be written, so the change was not sent.');
  }

  /** Gives the problem the id of its entry, making one if it has none. */
  async #refuse(entry: NewEntry, problem: ProblemError): Promise<ProblemError> {
    if (problem.extras.changeId) return problem;
    const noting = this.#with.journal.note({ ...entry, outcome: 'refused', detail: problem.message });
    // Nobody should wait a second time for storage that is away.
    return problem.cause instanceof StorageOutage ? problem : problem.with({ changeId: await noting });
  }

  /**
   * Stores an outcome for as long as that takes, and then does `next`. While storage is away it goes on in the
   * background, and gives false. An entry that a shutdown leaves pending becomes unknown at the next start.
   */
  #record(changeId: string, store: () => Promise<unknown>, next?: () => Promise<void>): Promise<boolean> {
    const { log } = this.#with;

    return new Promise((resolve) => {
      const failed = (error: unknown): void => log.error({ err: error, changeId }, 'cannot write the journal');
      const delayed = (error: unknown): void => {
        failed(error);
        this.owed.set(changeId, toProblem(error).message);
        resolve(false);
      };
      const work = async (): Promise<void> => {
        await insist(store, this.#stopping.signal, delayed).catch(failed);
        this.owed.delete(changeId);
        this.#with.announce([JOURNAL_SCOPE]);
        await next?.();
      };
      void this.#track(work().finally(() => resolve(true)));
    });
  }

  #context(account: Account): WriteContext {
    const { client, reads, keys, settings } = this.#with;
    return { account, client, reads, keys, settings, stopping: this.#stopping.signal, added: new Map() };
  }

  /** Everything that can be refused without a call to the manager. It describes the change in `entry` as it learns of it. */
  #admit(account: Account, { steps }: ChangeRequest, entry?: NewEntry): PlannedTarget[] {
    const replaced = new Set<string>();

    return steps.map((step, index) => {
      try {
        const target = targetOf(step);
        const { resource, params } = target;
        const own = edgeAmong(scopesOf(resource, params));
        const edgeId = index === 0 || own === entry?.edgeId ? own : undefined;
        if (entry)
          Object.assign(entry, {
            title: stepTitle(target),
            area: resource.area,
            edgeId,
          });

        this.#checkAllowed(account, { area: resource.area, managerWide: isManagerWide(resource, params) });

        if (step.operation === 'replace' || step.operation === 'edit') {
          if (!step.ifMatch)
            throw new ProblemError(
              'if-match-required',
              'Send the ETag of your read in If-Match, so that nobody is overwritten.',
            );
          const address = JSON.stringify([resource.name, params]);
          if (replaced.has(address))
            throw new ProblemError('bad-request', `Two steps replace the same ${resource.title}.`);
          replaced.add(address);
        }
        checkTypes(target);
        return target;
      } catch (error) {
        throw stepError(error, index);
      }
    });
  }

  async #plan(context: WriteContext, request: ChangeRequest, targets: PlannedTarget[]): Promise<PlannedStep[]> {
    const steps: PlannedStep[] = [];

    for (const [index, target] of targets.entries()) {
      const plan = await target.plan(context).catch((error: unknown) => {
        // Whoever lost a race is about to read again, and must not be given the version that lost.
        if (toProblem(error).code === 'conflict')
          context.reads.cache.invalidate(scopesOf(target.resource, target.params));
        throw stepError(error, index);
      });

      steps.push({ target, plan, title: stepTitle(target, plan) });
    }
    const change = { context, request, steps };
    for (const observer of this.observers) {
      await observer.admit?.(change);
      for (const step of steps) step.plan.preview.warnings.push(...((await observer.warn?.(change, step)) ?? []));
    }
    return steps;
  }

  /** It keeps the change's locks until the outcome is recorded, so that no later write has to guess at it. */
  async #send(change: JournalledChange): Promise<ChangeResult> {
    const { context, changeId, steps } = change;
    const { journal, log } = this.#with;

    let ending: Ending | undefined;
    try {
      for (const observer of this.observers) await observer.before?.(change);
    } catch (error) {
      ending = { outcome: 'refused', notes: [], steps: [], problem: toProblem(error).with({}, 'Nothing was sent.') };
    }
    ending ??= await sendSteps(context, steps, (progress) => journal.advance(changeId, progress));
    const [ended, endedAt] = [ending, Date.now()];
    const { outcome, problem, notes, progress, steps: results } = ended;

    const targets = steps.map(({ target }) => target);
    this.#with.announce(touchedScopes(targets), targets.at(-1)?.resource.area);
    log.info({ changeId, user: context.account.user, outcome }, 'change ended');

    const answers = results.flatMap(({ result }) =>
      typeof result === 'string' ? [`The manager answered: ${result}`] : [],
    );
    const detail = problem?.message ?? ([...notes, ...answers].join(' ') || undefined);
    const result: ChangeResult = { changeId, outcome: 'applied', notes, steps: results, undoable: false };

    const store = async (): Promise<void> => {
      for (const observer of this.observers) await observer.ended?.(change, ended, endedAt);
      await journal.finish(changeId, { outcome, detail, progress });
    };
    const followUp = async (): Promise<void> => {
      for (const observer of this.observers) {
        const more = await observer
          .after?.(change, ended)
          .catch((error: unknown) => log.warn({ cause: String(error), changeId }, 'cannot follow a change up'));
        Object.assign(result, more);
      }
      context.held?.release();
      if (outcome === 'unknown')
        void this.#track(this.#settler.keepSettling(this.#context(context.account), changeId, progress?.slow ?? false));
    };
    const recorded = await this.#record(changeId, store, followUp);

    if (problem) throw problem.with({ changeId });
    return recorded ? result : { ...result, notes: [...notes, OWED] };
  }

  /** Keeps work in sight of `drain`. Its failure is in the journal, so nobody has to be waiting for it. */
  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#running.add(work);
    const forget = (): boolean => this.#running.delete(work);
    work.then(forget, forget);
    return work;
  }
}

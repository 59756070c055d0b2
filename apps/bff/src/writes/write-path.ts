import { setTimeout as sleep } from 'node:timers/promises';

import {
  JOURNAL_SCOPE,
  type ChangeRequest,
  type ChangeResult,
  type JournalEntry,
  type Outcome,
  type Preview,
} from '@parapet/model/api';
import { scopesOf, type Params, type Resource } from '@parapet/model/resource';
import { edge } from '@parapet/model/resources/edges/edge';
import type { Area } from '@parapet/model/roles';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import type { Logger } from 'pino';

import type { Account } from '../accounts/account.ts';
import type { Held, Locks } from '../cluster/locks.ts';
import { ProblemError, toProblem } from '../http/problem.ts';
import type { Viewer } from '../journal/journal-query.ts';
import type { Journal, NewEntry } from '../journal/journal.ts';
import { changePreview, changeTitle, secretsRefusal, stepPreview, stepTitle } from './change-words.ts';
import type { JournalledChange, WriteObserver } from './observer.ts';
import { resourceNamed, targetOf, type PlannedTarget } from './plan-step.ts';
import { checkMayWrite, checkTypes, type WriteContext } from './plan.ts';
import { sendSteps, type Ending, type PlannedStep } from './send-steps.ts';
import { settlement } from './settle.ts';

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
  /** What it locks and invalidates. */
  scopes: string[];
  reason?: string | undefined;
  /** Resolves when the manager has accepted it, and otherwise throws a `ManagerError` or a `ProblemError`. */
  send(): Promise<{ detail?: string | undefined } | undefined>;
}

/** After a lost answer, reads follow at these multiples of the deadline. */
const SETTLE_AFTER = [0.02, 0.1, 0.3, 0.7, 2, 5];

function stepError(error: unknown, step: number): ProblemError {
  return toProblem(error).with({ step });
}

function edgeAmong(scopes: readonly string[]): string | undefined {
  return scopes.find((scope) => /^edge-\d/.test(scope));
}

function touchedScopes(targets: readonly { resource: Resource; params: Params }[]): string[] {
  return [
    ...new Set(targets.flatMap(({ resource, params }) => [...scopesOf(resource, params), ...(resource.touches ?? [])])),
  ];
}

/**
 * The one way to change a manager: check the role, validate, lock, read afresh, compare, journal the intent, send,
 * read back, journal the outcome, invalidate.
 */
export class WritePath {
  readonly observers: WriteObserver[] = [];
  readonly #with: Dependencies;
  readonly #running = new Set<Promise<unknown>>();
  readonly #stopping = new AbortController();

  constructor(dependencies: Dependencies) {
    this.#with = dependencies;
  }

  /** The dry run: everything up to the journal. */
  async preview({ account }: Author, request: ChangeRequest): Promise<Preview> {
    return changePreview(await this.#plan(this.#context(account), request, this.#admit(account, request)));
  }

  /** With `tracked`, it answers as soon as the intent is in the journal, where the outcome will be too. */
  async apply(author: Author, request: ChangeRequest, tracked = false): Promise<ChangeResult> {
    const { journal } = this.#with;
    const context = this.#context(author.account);
    const entry: NewEntry = { ...author, kind: 'change', title: 'Change', outcome: 'pending', reason: request.reason };
    let release: (() => void) | undefined;

    try {
      const targets = this.#admit(author.account, request, entry);
      context.held = await this.#lock(targets.flatMap(({ resource, params }) => scopesOf(resource, params)));
      release = context.held.release;

      const steps = await this.#plan(context, request, targets);
      const changing = steps.filter(({ plan }) => plan.changed);
      if (changing.length === 0) return { outcome: 'unchanged', notes: [], steps: steps.map(() => ({})) };

      Object.assign(entry, { title: changeTitle(changing), steps: changing.map(stepPreview) });
      const refusal = secretsRefusal(steps);
      if (refusal) throw refusal;

      const changeId = await this.#recordIntent(author.account, entry);

      const sending = this.#track(this.#send({ context, request, steps, changeId, entry }).finally(release));
      release = undefined;
      return tracked ? { changeId, outcome: 'pending', notes: [], steps: [] } : await sending;
    } catch (error) {
      const problem = toProblem(error);
      if (problem.extras.changeId) throw problem;
      throw problem.with({ changeId: await journal.note({ ...entry, outcome: 'refused', detail: problem.message }) });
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

    try {
      this.#checkAllowed(author.account, area);
      const held = await this.#lock(scopes);
      release = held.release;
      changeId = await this.#recordIntent(author.account, entry);
      await journal.advance(changeId, { slow: false, done: [], waiting: [] });
      await held.keep(1000 * this.#with.settings.slowSeconds);
      const sent = await this.#track(relayed.send());
      await this.#recordOutcome(changeId, 'applied', sent?.detail);
      return changeId;
    } catch (error) {
      const unknown = changeId !== undefined && error instanceof ManagerError && error.mayHaveApplied;
      const problem = unknown
        ? new ProblemError('outcome-unknown', `${error.message} It may or may not be applied.`)
        : toProblem(error);
      if (changeId) await this.#recordOutcome(changeId, unknown ? 'unknown' : 'refused', problem.message);
      throw problem.with({
        changeId: changeId ?? (await journal.note({ ...entry, outcome: 'refused', detail: problem.message })),
      });
    } finally {
      if (changeId) this.#with.announce([...scopes, JOURNAL_SCOPE], area);
      release?.();
    }
  }

  /** Tries to settle a change of unknown outcome by a read, and gives its entry. */
  async settle(account: Account, changeId: string, viewer: Viewer = account): Promise<JournalEntry> {
    const { journal } = this.#with;
    const found = await journal.find(viewer, changeId);
    if (!found) throw new ProblemError('not-found', 'The journal has no such change.');
    if (found.entry.outcome !== 'unknown') return found.entry;

    const settled = await settlement(this.#context(account), found.entry, found.progress).catch(() => undefined);
    if (!settled) return found.entry;

    await journal.finish(changeId, settled.outcome, settled.detail);
    const targets = found.entry.steps.map(({ resource, params }) => ({ resource: resourceNamed(resource), params }));
    this.#with.announce([...touchedScopes(targets), JOURNAL_SCOPE], targets.at(-1)?.resource.area);
    return { ...found.entry, ...settled };
  }

  /** Refuses new changes, and resolves when those under way have ended. */
  async drain(): Promise<void> {
    this.#stopping.abort();
    await Promise.allSettled(this.#running);
  }

  #checkAllowed(account: Account, area: Area): void {
    if (this.#with.readOnly) throw new ProblemError('forbidden', 'This console was started with --read-only.');
    if (this.#stopping.signal.aborted)
      throw new ProblemError('unavailable', 'Parapet is shutting down. Nothing was sent.');
    checkMayWrite(account, [area]);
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

    const changeId = await this.#with.journal.record(entry).catch((error: unknown) => {
      this.#with.log.error({ err: error }, 'cannot write the journal');
      throw new ProblemError('unavailable', 'The journal cannot be written, so the change was not sent.');
    });
    this.#with.announce([JOURNAL_SCOPE]);
    return changeId;
  }

  /** The change has happened either way. An entry that stays pending becomes unknown at the next start. */
  async #recordOutcome(changeId: string, outcome: Outcome, detail: string | undefined): Promise<void> {
    const { journal, log } = this.#with;
    await journal
      .finish(changeId, outcome, detail)
      .catch((error: unknown) => log.error({ err: error, changeId, outcome }, 'cannot write the journal'));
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

        this.#checkAllowed(account, resource.area);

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
      observer.admit?.(change);
      for (const step of steps) step.plan.preview.warnings.push(...((await observer.warn?.(change, step)) ?? []));
    }
    return steps;
  }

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
    const { outcome, problem, notes, steps: results } = ending;

    const answers = results.flatMap(({ result }) =>
      typeof result === 'string' ? [`The manager answered: ${result}`] : [],
    );
    await this.#recordOutcome(changeId, outcome, problem?.message ?? ([...notes, ...answers].join(' ') || undefined));

    const targets = steps.map(({ target }) => target);
    this.#with.announce([...touchedScopes(targets), JOURNAL_SCOPE], targets.at(-1)?.resource.area);
    log.info({ changeId, user: context.account.user, outcome }, 'change ended');
    const result: ChangeResult = { changeId, outcome: 'applied', notes, steps: results, undoable: false };
    for (const observer of this.observers) {
      const more = await observer
        .after?.(change, ending)
        .catch((error: unknown) => log.warn({ cause: String(error), changeId }, 'cannot follow a change up'));
      Object.assign(result, more);
    }

    if (outcome === 'unknown')
      this.#track(
        this.#keepSettling(
          context.account,
          changeId,
          steps.some(({ plan }) => plan.slow),
        ),
      );
    if (problem) throw problem.with({ changeId });
    return result;
  }

  async #keepSettling(account: Account, changeId: string, slow: boolean): Promise<void> {
    const { slowSeconds, writeSeconds } = this.#with.settings;

    for (const multiple of SETTLE_AFTER) {
      await sleep(multiple * 1000 * (slow ? slowSeconds : writeSeconds), undefined, { signal: this.#stopping.signal });
      if ((await this.settle(account, changeId)).outcome !== 'unknown') return;
    }
  }

  /** Keeps work in sight of `drain`. Its failure is in the journal, so nobody has to be waiting for it. */
  #track<Result>(work: Promise<Result>): Promise<Result> {
    this.#running.add(work);
    const forget = (): boolean => this.#running.delete(work);
    work.then(forget, forget);
    return work;
  }
}

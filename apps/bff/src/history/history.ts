import type { StepPreview } from '@parapet/model/api';
import { HISTORY_SCOPE } from '@parapet/model/history';
import { scopesOf } from '@parapet/model/resource';
import type { Names } from '@parapet/model/schema/difference';
import { essence } from '@parapet/model/schema/match';
import { shapeOf } from '@parapet/model/schema/shape';
import { LRUCache } from 'lru-cache';

import type { Account } from '../accounts/account.ts';
import { seesEverything } from '../journal/journal-query.ts';
import { viewerOf } from '../journal/journal-routes.ts';
import { leftNothing } from '../journal/outcomes.ts';
import { fetchSource } from '../reads/source.ts';
import type { Manager, Services } from '../services.ts';
import type { JournalledChange, WriteObserver } from '../writes/observer.ts';
import { resourceNamed } from '../writes/plan-step.ts';
import type { Ending } from '../writes/send-steps.ts';
import { compareContents, contentOf, namesNow } from './compare.ts';
import {
  edgeOfSubject,
  isTracked,
  keeperOf,
  keyOfSubject,
  reportsChangedBy,
  subjectOf,
  subjectsAt,
  type Subject,
} from './subject.ts';
import { undoObstacles } from './undo.ts';
import { VersionStore, type Origin } from './version-store.ts';

const SUMMARY_SUBJECTS = 3;

/** Keeps a version of a configuration whenever it is seen to differ from the last one, and says who changed it. */
export class History implements WriteObserver {
  readonly store: VersionStore;
  readonly #services: Services;
  readonly #manager: Manager;
  /** When each subject was last seen to be as its latest version. */
  readonly #confirmedAt = new LRUCache<string, number>({ max: 50_000 });

  constructor(services: Services, manager: Manager) {
    this.store = new VersionStore(services.db, manager.id);
    this.#services = services;
    this.#manager = manager;
  }

  /** What a change is about to replace may itself be news. */
  async before(change: JournalledChange): Promise<void> {
    const { account } = change.context;
    for (const { subject, before, names } of this.#subjectsOf(change)) {
      const data = before ?? (await this.#readBeside(account, subject));
      if (data !== undefined) await this.#keep(subject, data, names);
    }
  }

  async after(change: JournalledChange, { outcome }: Ending): Promise<{ undoable: boolean }> {
    const { changeId, context, steps, entry } = change;
    const { account } = context;
    if (leftNothing(outcome)) return { undoable: false };

    for (const { subject, names } of this.#subjectsOf(change)) {
      const origin: Origin = { source: outcome === 'unknown' ? 'indirect' : 'parapet', changeId, user: account.user };
      const added = (id: string): string | undefined =>
        [...context.added.values()].find((item) => item.id === id)?.name;
      const data = await this.#readBeside(account, subject);
      if (data !== undefined) await this.#keep(subject, data, (id, form) => added(id) ?? names?.(id, form), origin);
    }

    // An action, or a write of the whole edge, can change any part of it. The looks wait for this change's locks.
    const indirect = steps.some(
      ({ target: { resource }, plan }) => plan.changed && resource.kind !== 'collection' && !isTracked(resource),
    );
    if (indirect && entry.edgeId)
      void this.#checkKnownParts({ ...account, background: true }, entry.edgeId).catch(() => undefined);

    const versions = await this.store.ofChange(await viewerOf(this.#manager, account), changeId);
    return { undoable: undoObstacles(entry.steps ?? [], versions).length === 0 };
  }

  /** Reads a subject, and keeps a version if it has changed. */
  async check(account: Account, subject: Subject): Promise<void> {
    const key = keyOfSubject(subject);
    const readAt = Date.now();
    const seen = await this.#read(account, subject);
    const latest = await this.store.latest(subject);
    if (latest?.hash === this.#hashOf(subject, seen)) return void this.#confirmedAt.set(key, readAt);

    const names = await namesNow(this.#manager.reads.reader(account), subject);
    const lockNames = scopesOf(subject.resource, subject.params).map((scope) => `${this.#manager.id} ${scope}`);
    const held = await this.#services.cluster.locks.acquire(lockNames, this.#manager.settings.writeSeconds * 1000);
    try {
      // A change through Parapet may have been under way. Under the lock none is, and nobody should wait for long.
      const settled =
        !latest && !(await this.store.latest(subject))
          ? seen
          : await this.#read({ ...account, background: false }, subject);
      // Had the lock been lost meanwhile, another replica's change could pass for an outside one.
      if (latest) await held.keep(0);
      await this.#keep(subject, settled, names);
    } finally {
      held.release();
    }
  }

  async #checkKnownParts(account: Account, edgeId: string): Promise<void> {
    for (const subject of subjectsAt({ edgeId })) {
      if (!this.#services.stopping.aborted && (await this.store.latest(subject))) await this.check(account, subject);
    }
  }

  #subjectsOf({ steps }: JournalledChange): { subject: Subject; before?: unknown; names?: Names | undefined }[] {
    const found = steps
      .filter(({ plan }) => plan.changed)
      .flatMap(({ target: { resource, params }, plan: { data } }) => {
        const keeper = keeperOf(resource);
        if (!keeper) return reportsChangedBy(resource).map((report) => ({ subject: subjectOf(report, params) }));
        const isWhole = keeper === resource && keeper.kind === 'document';
        return [{ subject: subjectOf(keeper, params), before: isWhole ? data?.before : undefined, names: data?.names }];
      });
    return [...new Map(found.map((item) => [keyOfSubject(item.subject), item])).values()];
  }

  /** Past the cache, which a sweep would otherwise fill with what nobody is looking at. */
  async #read(account: Account, { resource, params }: Subject): Promise<unknown> {
    return (await fetchSource(this.#manager.client, account, resource, params)).data;
  }

  /** A report is a call that the change itself does not need, so a manager that fails it still takes the change. */
  #readBeside(account: Account, subject: Subject): Promise<unknown> {
    const reading = this.#read(account, subject);
    return subject.resource.kind === 'report' ? reading.catch(() => undefined) : reading;
  }

  #hashOf({ resource }: Subject, data: unknown): string {
    return this.#services.keys.hash('version', JSON.stringify(essence(shapeOf(resource.schema), data, true)) ?? '');
  }

  async #keep(subject: Subject, data: unknown, names: Names | undefined, origin?: Origin): Promise<void> {
    const { resource } = subject;
    const key = keyOfSubject(subject);
    const hash = this.#hashOf(subject, data);
    const previous = await this.store.latest(subject);

    const earlier = previous && previous.hash !== hash ? await this.store.content(previous.id) : undefined;

    // The same configuration has another hash under a key that was replaced, or from format 4, whose hashes also
    // cover inherited objects and the order of sets.
    if (previous && earlier && this.#hashOf(subject, earlier.data) === hash) await this.store.rehash(previous.id, hash);
    else if (previous?.hash !== hash) {
      const content = contentOf(shapeOf(resource.schema), data, names);
      const subjects = [
        ...new Set(earlier && compareContents(resource, earlier, content, true).map((found) => found.subject)),
      ];
      const more = subjects.length > SUMMARY_SUBJECTS ? ` and ${subjects.length - SUMMARY_SUBJECTS} more` : '';
      const source =
        origin ??
        (previous
          ? await this.#explain(subject, this.#confirmedAt.get(key) ?? previous.at / 1000)
          : { source: 'baseline' as const });

      await this.store.add(subject, content, {
        ...source,
        hash,
        previous,
        summary: earlier && subjects.slice(0, SUMMARY_SUBJECTS).join(', ') + more,
      });
      if (previous)
        this.#manager.announce([HISTORY_SCOPE, ...(origin ? [] : scopesOf(resource, subject.params))], resource.area);
    }
    this.#confirmedAt.set(key, Date.now());
  }

  /** Whether Parapet has done anything since `since` that could account for a difference which it did not see being made. */
  async #explain(subject: Subject, since: number): Promise<Origin> {
    const edgeId = edgeOfSubject(subject);
    const viewer = seesEverything(this.#manager.id);
    const from = new Date(since - this.#manager.settings.slowSeconds * 1000).toISOString();
    const { entries } = await this.#services.journal.page(viewer, { kind: 'change', edgeId, from, limit: 200 });

    for (const { id, user, outcome, steps, finishedAt, edgeId: own } of entries) {
      if (!finishedAt || Date.parse(finishedAt) < since || leftNothing(outcome)) continue;
      const reaches = ({ resource }: StepPreview): boolean => {
        const used = resourceNamed(resource);
        return !isTracked(used) && (edgeId !== undefined || (!own && used.area === subject.resource.area));
      };
      // Raw XML and uploads have no steps.
      const concerned = steps.length === 0 || steps.some(reaches);
      const unrecorded =
        steps.some(({ resource }) => resource === subject.resource.name) &&
        (await this.store.ofChange(viewer, id)).length === 0;
      if (concerned || unrecorded) return { source: 'indirect', changeId: id, user };
    }
    return { source: 'outside' };
  }
}

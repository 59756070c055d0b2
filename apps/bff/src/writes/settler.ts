import { setTimeout as sleep } from 'node:timers/promises';

import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { Area } from '@parapet/model/roles';

import { ProblemError } from '../http/problem.ts';
import type { Viewer } from '../journal/journal-query.ts';
import type { Found, Journal } from '../journal/journal.ts';
import { overlap, type Address } from './overlap.ts';
import { resourceNamed, touchedScopes } from './plan-step.ts';
import type { WriteContext } from './plan.ts';
import type { Probe } from './read-back.ts';
import { settlement } from './settlement.ts';

/** After a lost answer, reads follow at these multiples of the deadline. */
const SETTLE_AFTER = [0.02, 0.1, 0.3, 0.7, 2, 5];

/** Decides when to look at changes of unknown outcome, and records what a look finds. */
export class Settler {
  readonly #journal: Journal;
  readonly #announce: (scopes: string[], area?: Area) => void;

  constructor(journal: Journal, announce: (scopes: string[], area?: Area) => void) {
    this.#journal = journal;
    this.#announce = announce;
  }

  /** Gives the change as it stands after one look. It throws if that look fails. */
  async settle(context: WriteContext, viewer: Viewer, changeId: string): Promise<Found> {
    const found = await this.#journal.find(viewer, changeId);
    if (!found) throw new ProblemError('not-found', 'The journal has no such change.');
    return (await this.#look(context, found)) ? ((await this.#journal.find(viewer, changeId)) ?? found) : found;
  }

  async keepSettling(context: WriteContext, changeId: string, slow: boolean): Promise<void> {
    const { settings, account, stopping } = context;

    for (const multiple of SETTLE_AFTER) {
      const seconds = multiple * (slow ? settings.slowSeconds : settings.writeSeconds);
      await sleep(seconds * 1000, undefined, { signal: stopping });
      const found = await this.settle(context, account, changeId).catch(() => undefined);
      if (found && !found.progress?.probe) return;
    }
  }

  /** A new write covers the tracks of earlier ones, so they get a last look. Gives the probes of those still in doubt. */
  async lookBefore(context: WriteContext, steps: readonly Address[]): Promise<Probe[]> {
    const doubts: Probe[] = [];

    for (const found of await this.#journal.inDoubt(context.settings)) {
      const probe = found.progress?.probe;
      if (!probe || steps.every((step) => overlap(probe, step) === 'apart')) continue;
      if (!(await this.#look(context, found).catch(() => false))) doubts.push(probe);
    }
    return doubts;
  }

  /** Whether it came to a conclusion. */
  async #look(context: WriteContext, found: Found): Promise<boolean> {
    const { entry } = found;
    const conclusion = entry.outcome === 'unknown' && (await settlement(context, this.#journal, found));
    if (!conclusion) return false;

    await this.#journal.finish(entry.id, conclusion, entry);
    const targets = entry.steps.map(({ resource, params }) => ({ resource: resourceNamed(resource), params }));
    this.#announce([...touchedScopes(targets), JOURNAL_SCOPE], targets.at(-1)?.resource.area);
    return true;
  }
}

import { setTimeout as sleep } from 'node:timers/promises';

import type { Envelope } from '@parapet/model/api';
import type { FlowQuery, FlowSummary } from '@parapet/model/resources/flows/flow-summary';
import { LRUCache } from 'lru-cache';

import type { Account } from '../accounts/account.ts';
import { envelope } from '../http/api-route.ts';
import { ProblemError } from '../http/problem.ts';
import type { Manager } from '../services.ts';
import { FlowAggregate } from './flow-aggregate.ts';
import { readFlows } from './read-flows.ts';

const MAX_RUNNING = 12;
const MAX_RUNNING_PER_ACCOUNT = 3;
const ABANDONED_AFTER_MS = 10_000;
const PROGRESS_WAIT_MS = 400;
const KEPT = { max: 16, ttl: 60_000 };

type Outcome = { summary: Envelope<FlowSummary> } | { error: unknown };

interface Job {
  owner: string;
  aggregate: FlowAggregate;
  askedAt: number;
  waiting: number;
  displaced: boolean;
}

export interface FlowRequest {
  manager: Manager;
  account: Account;
  contextId: string;
  query: FlowQuery;
  /** Answer soon with the figures so far. Asking again continues the same reading. */
  progress: boolean;
  fresh: boolean;
  /** Aborted when nobody waits for the answer any more. */
  gone: AbortSignal;
}

/** Summaries being read, and those just finished. Each belongs to the one account that asked. */
export class FlowJobs {
  readonly #running = new Map<string, Job & { ending: Promise<Outcome> }>();
  readonly #finished = new LRUCache<string, Outcome>(KEPT);
  readonly #stopping: AbortSignal;

  constructor(stopping: AbortSignal) {
    this.#stopping = stopping;
  }

  async summarise(request: FlowRequest): Promise<Envelope<FlowSummary>> {
    const { manager, account, contextId, query, progress, fresh, gone } = request;
    const owner = JSON.stringify([manager.id, account.user, account.role]);
    const key = JSON.stringify([owner, contextId, query]);
    if (fresh) this.#finished.delete(key);

    let outcome = this.#finished.get(key);
    if (!outcome) {
      const job = this.#running.get(key) ?? this.#start(key, owner, request);
      const patience = sleep(progress ? PROGRESS_WAIT_MS : 2 ** 31 - 1, undefined, { ref: false, signal: gone });
      job.waiting++;
      outcome = await Promise.race([job.ending, patience.catch(() => undefined)]);
      job.waiting--;
      job.askedAt = Date.now();
      if (!outcome) return envelope(job.aggregate.summary(false));
    }

    if ('summary' in outcome) return outcome.summary;
    // A failure is told once, so that the next request tries again.
    this.#finished.delete(key);
    throw outcome.error;
  }

  #start(key: string, owner: string, request: FlowRequest): Job & { ending: Promise<Outcome> } {
    const own = [...this.#running.values()].filter((job) => job.owner === owner && !job.displaced);
    if (this.#running.size >= MAX_RUNNING)
      throw new ProblemError('unavailable', `Parapet reads at most ${MAX_RUNNING} ranges of flows at once.`);
    if (own[0] && own.length >= MAX_RUNNING_PER_ACCOUNT) own[0].displaced = true;

    const { query } = request;
    const { to = Date.now(), from = to - query.minutes * 60_000 } = query;
    const aggregate = new FlowAggregate(from, to, query);
    const job: Job = { owner, aggregate, askedAt: Date.now(), waiting: 0, displaced: false };

    const ending = this.#read(job, request, from, to)
      .catch((error: unknown): Outcome => ({ error }))
      .then((outcome) => {
        this.#running.delete(key);
        if ('summary' in outcome || !this.#isUnwanted(job)) this.#finished.set(key, outcome);
        return outcome;
      });
    const started = Object.assign(job, { ending });
    this.#running.set(key, started);
    return started;
  }

  #isUnwanted({ displaced, waiting, askedAt }: Job): boolean {
    return displaced || this.#stopping.aborted || (waiting === 0 && Date.now() - askedAt > ABANDONED_AFTER_MS);
  }

  async #read(job: Job, request: FlowRequest, from: number, to: number): Promise<Outcome> {
    const { manager, account, contextId, query } = request;

    for await (const batch of readFlows(manager.client, account, { contextId, flowType: query.flowType, from, to })) {
      job.aggregate.add(batch);
      if (this.#isUnwanted(job)) {
        const detail = `The reading was stopped. An account reads at most ${MAX_RUNNING_PER_ACCOUNT} ranges of flows at once.`;
        throw new ProblemError('unavailable', detail);
      }
    }
    return { summary: envelope(job.aggregate.summary(true)) };
  }
}

import { isBlocked, type Flow } from '@parapet/model/resources/flows/flow';
import { MAX_LISTED_FLOWS, type FlowQuery, type FlowSummary } from '@parapet/model/resources/flows/flow-summary';

import { addTo, Ranking } from './ranking.ts';
import type { FlowBatch } from './read-flows.ts';

const TOP = 10;
const MAX_BUCKETS = 100;
const DAY_MINUTES = 24 * 60;
const BUCKET_MINUTES = [1, 5, 15, 30, 60, 120, 360, 720, DAY_MINUTES];

type Filters = Pick<FlowQuery, 'verdict' | 'source' | 'destination' | 'service'>;

function passes(flow: Flow, { verdict, source, destination, service }: Filters): boolean {
  return (
    (!verdict || (verdict === 'blocked' ? isBlocked(flow) : flow.verdict === 'allowed')) &&
    (!source || flow.source === source) &&
    (!destination || flow.destination === destination) &&
    (!service || flow.service === service)
  );
}

/** Folds pages of flows into a summary whose size does not grow with their number. */
export class FlowAggregate {
  readonly #filters: Filters;
  readonly #figures: Omit<FlowSummary, 'done' | 'approximate' | `top${string}`>;
  readonly #rankings = { source: new Ranking(), destination: new Ranking(), service: new Ranking() };

  constructor(from: number, to: number, filters: Filters) {
    const minutes = BUCKET_MINUTES.find((length) => (to - from) / (length * 60_000) <= MAX_BUCKETS) ?? 7 * DAY_MINUTES;
    const bucketMs = minutes * 60_000;
    // Buckets begin with the range, so that the first and last are not partly empty and mistaken for a dip.
    const overTime = Array.from({ length: Math.ceil((to - from) / bucketMs) }, (_, index) => ({
      time: from + index * bucketMs,
      allowed: 0,
      blocked: 0,
      bytes: 0,
    }));

    this.#filters = filters;
    const totals = { allowed: 0, blocked: 0, bytes: 0 };
    this.#figures = { from, to, read: 0, matched: 0, totals, bucketMs, overTime, flows: [] };
  }

  add({ flows, ...progress }: FlowBatch): void {
    const figures = Object.assign(this.#figures, progress);

    for (const flow of flows) {
      const covered = (figures.covered ??= { from: flow.startTime, to: flow.startTime });
      covered.from = Math.min(covered.from, flow.startTime);
      covered.to = Math.max(covered.to, flow.startTime);
      if (!passes(flow, this.#filters)) continue;

      // A blocked attempt may never become a session.
      const sessions = Math.max(1, flow.sessions);
      const tally = {
        allowed: flow.verdict === 'allowed' ? sessions : 0,
        blocked: isBlocked(flow) ? sessions : 0,
        bytes: flow.bytes,
      };
      const bucket = figures.overTime[Math.floor((flow.startTime - figures.from) / figures.bucketMs)];
      if (bucket) addTo(bucket, tally);
      addTo(figures.totals, tally);
      for (const field of ['source', 'destination', 'service'] as const) this.#rankings[field].add(flow[field], tally);
      figures.matched++;
      figures.flows.push(flow);
    }
    figures.flows = figures.flows.toSorted((a, b) => b.startTime - a.startTime).slice(0, MAX_LISTED_FLOWS);
  }

  summary(done: boolean): FlowSummary {
    const { source, destination, service } = this.#rankings;
    return {
      done,
      ...this.#figures,
      topSources: source.top(TOP),
      topDestinations: destination.top(TOP),
      topServices: service.top(TOP),
      approximate: source.approximate || destination.approximate || service.approximate,
      // The newest are not known until the last page, and a list that kept changing could not be read.
      flows: done ? this.#figures.flows : [],
    };
  }
}

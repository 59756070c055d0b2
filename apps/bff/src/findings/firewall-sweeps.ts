import { defineView, type Reader } from '@parapet/model/resource';
import { CONTEXTS_SCOPE } from '@parapet/model/resources/app-firewall/namespaces';
import { CONTEXT_SUBJECTS } from '@parapet/model/resources/findings/firewalls';
import type { FleetEdge, FleetView } from '@parapet/model/resources/fleet/fleet-view';
import { OBJECTS_SCOPE } from '@parapet/model/resources/objects/grouping-object';
import type * as z from 'zod';

import type { Account } from '../accounts/account.ts';
import type { Swept } from '../fleet/sweep.ts';
import { Sweeps } from '../fleet/sweeps.ts';
import { toProblem } from '../http/problem.ts';
import type { ReadOptions } from '../reads/read-path.ts';
import type { Manager, Services } from '../services.ts';

/** What to work out for each firewall of either kind. */
export interface FirewallStudy<Result> {
  name: string;
  schema: z.ZodType<Result>;
  refreshSeconds: number;
  ofEdge(read: Reader, edgeId: string): Promise<Result>;
  ofContext(read: Reader, contextId: string): Promise<Result>;
}

/** Each edge or context has its result as its one row, unless it has never been read. */
export interface SweptFirewalls<Result> extends Omit<Swept<Result>, 'data'> {
  total: number;
  read: number;
  edges: FleetEdge<Result>[];
  contexts: FleetEdge<Result>[];
}

function viewOf<Result>(
  { name, schema, refreshSeconds }: FirewallStudy<Result>,
  param: string,
  derive: (read: Reader, id: string) => Promise<Result>,
): FleetView<Result, Result> {
  const route = `/${name}/{${param}}`;
  return {
    title: name,
    route,
    source: defineView({
      name: `${name} by ${param}`,
      title: name,
      route,
      area: 'firewall',
      schema,
      derive: (read, params) => derive(read, params[param] ?? ''),
    }),
    outdatedBy: [OBJECTS_SCOPE],
    row: schema,
    rows: (result) => [result],
    refreshSeconds: { withRows: refreshSeconds, without: refreshSeconds },
  };
}

/** The App firewall may be missing altogether, which must not hide the edges. */
function unlistedContexts<Result>(error: unknown): Swept<Result> {
  const now = new Date();
  const problem = `Its contexts could not be listed. ${toProblem(error).message}`;
  const whole = { id: 'app-firewall', name: 'App firewall', readAt: now.toISOString(), problem, rows: [] };
  return { data: { total: 1, read: 1, edges: [whole] }, fetchedAt: now.getTime(), stale: false };
}

/** A sweep of the edges and one of the App firewall contexts, looked at as one. */
export class FirewallSweeps<Result> {
  readonly #edges: Sweeps<Result, Result>;
  readonly #contexts: Sweeps<Result, Result>;

  constructor(services: Services, study: FirewallStudy<Result>) {
    this.#edges = new Sweeps(services, viewOf(study, 'edgeId', study.ofEdge));
    this.#contexts = new Sweeps(services, {
      ...viewOf(study, CONTEXT_SUBJECTS.param, study.ofContext),
      subjects: CONTEXT_SUBJECTS,
      outdatedBy: [OBJECTS_SCOPE, CONTEXTS_SCOPE],
    });
  }

  async look(manager: Manager, account: Account, options?: ReadOptions): Promise<SweptFirewalls<Result>> {
    const edges = await this.#edges.look(manager, account, options);
    const contexts = await this.#contexts.look(manager, account, options).catch(unlistedContexts<Result>);
    return {
      total: edges.data.total + contexts.data.total,
      read: edges.data.read + contexts.data.read,
      edges: edges.data.edges,
      contexts: contexts.data.edges,
      fetchedAt: Math.min(edges.fetchedAt, contexts.fetchedAt),
      stale: edges.stale || contexts.stale,
    };
  }
}

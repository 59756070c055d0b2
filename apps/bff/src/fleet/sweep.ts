import { setTimeout as sleep } from 'node:timers/promises';

import { EDGE_LIST_SCOPE, edgeList, needsUpgrade, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { EVERY_SCOPE } from '@parapet/model/api';
import type { Fleet, FleetEdge, FleetView, Subject, Subjects } from '@parapet/model/resources/fleet/fleet-view';
import { isRefusedCredential } from '@parapet/vshield/client/credential-gate';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { Account } from '../accounts/account.ts';
import { toProblem } from '../http/problem.ts';
import type { ReadOptions } from '../reads/read-path.ts';
import type { Manager } from '../services.ts';
import type { Gathered } from './gathered.ts';

/** A sweep goes on for this long after the last look. Pages look more often. */
export const WATCH_MS = 15_000;

const LIST_MS = 30_000;

/** A look that starts the work waits this long for it, so that its answer has the first rows. */
const FIRST_ROWS_MS = 300;

const EDGES: Subjects<EdgeSummary[]> = {
  list: edgeList,
  param: 'edgeId',
  of: (edges) =>
    edges.map((edge) => ({
      id: edge.id,
      name: edge.name,
      tenant: edge.tenantId,
      datacenter: edge.datacenterName,
      problem: needsUpgrade(edge) ? 'Its appliance is too old for the API, and needs upgrading.' : undefined,
    })),
};

type Reading<Row> = Pick<FleetEdge<Row>, 'rows' | 'problem'>;

export interface Swept<Row> {
  data: Fleet<Row>;
  /** When the edge with the oldest rows was read. */
  fetchedAt: number;
  /** The manager did not answer for the list of edges. */
  stale: boolean;
}

/**
 * Reads one view of every edge that one partition can see, through the read path and in the background lane.
 * It has no timer: looks drive it, so it stops by itself when they do.
 */
export class Sweep<Data = unknown, Row = unknown> {
  readonly #manager: Manager;
  readonly #view: FleetView<Data, Row>;
  readonly #readings = new Map<string, Reading<Row> & { at: number }>();
  #edges = new Map<string, Subject>();
  #list = { at: 0, stale: false };
  /** Whoever looked last. The manager shows everyone in a partition the same. */
  #watcher: { account: Account; until: number } | undefined;
  #workers = 0;

  /** The work, most urgent first. Only edges that are merely due count as read. */
  readonly #changed = new Set<string>();
  readonly #unread = new Map<string, ReadOptions>();
  #due: string[] = [];
  readonly #underWay = new Map<string, { countsAsRead: boolean }>();

  constructor(manager: Manager, view: FleetView<Data, Row>) {
    this.#manager = manager;
    this.#view = view;
  }

  /** What is known by now. `fresh` has every edge read again. */
  async look(account: Account, gathered: Gathered<Row>, { fresh }: ReadOptions = {}): Promise<Swept<Row>> {
    if (fresh || this.#list.stale || Date.now() - this.#list.at > LIST_MS) await this.#readList(account, fresh);
    this.#watcher = { account: { ...account, background: true }, until: Date.now() + WATCH_MS };
    this.#plan(gathered, fresh);

    const wasIdle = this.#workers === 0;
    const free = this.#manager.settings.backgroundCalls - this.#workers;
    const started = Array.from({ length: free }, () => this.#work());
    if (wasIdle) await Promise.race([Promise.all(started), sleep(FIRST_ROWS_MS)]);
    return this.#result();
  }

  /** Something was written in these scopes. */
  outdate(scopes: readonly string[]): void {
    const everything = scopes.some((scope) => scope === EVERY_SCOPE || this.#view.outdatedBy?.includes(scope));
    if (everything || scopes.includes(EDGE_LIST_SCOPE)) this.#list.at = 0;
    for (const scope of everything ? this.#edges.keys() : scopes) if (this.#edges.has(scope)) this.#changed.add(scope);
  }

  stop(): void {
    this.#watcher = undefined;
  }

  async #readList(account: Account, fresh: boolean | undefined): Promise<void> {
    const subjects: Subjects = this.#view.subjects ?? EDGES;
    const { json, stale } = await this.#manager.reads.read(account, subjects.list, {}, { fresh });
    const edges = subjects.of(JSON.parse(json.toString()));
    this.#edges = new Map(edges.map((edge) => [edge.id, edge]));
    this.#list = { at: Date.now(), stale };

    for (const known of [this.#readings, this.#changed, this.#unread]) {
      for (const id of known.keys()) if (!this.#edges.has(id)) known.delete(id);
    }
  }

  #plan(gathered: Gathered<Row>, fresh: boolean | undefined): void {
    const { withRows, without } = this.#view.refreshSeconds;
    const due: { id: string; at: number }[] = [];

    for (const id of this.#edges.keys()) {
      const collected = gathered.get(id);
      if (collected && collected.at > (this.#readings.get(id)?.at ?? -1)) {
        this.#readings.set(id, collected);
        if (!this.#unread.get(id)?.fresh) this.#unread.delete(id);
      }

      const reading = this.#readings.get(id);
      if (fresh) this.#unread.set(id, { fresh });
      if (collected && collected.at === reading?.at) continue;
      if (this.#unread.has(id) || this.#changed.has(id) || this.#underWay.has(id)) continue;

      if (!reading) this.#unread.set(id, {});
      else due.push({ id, at: reading.at + 1000 * (reading.rows.length > 0 || reading.problem ? withRows : without) });
    }
    this.#due = due
      .filter(({ at }) => at <= Date.now())
      .toSorted((a, b) => b.at - a.at)
      .map(({ id }) => id);
  }

  #next(): string | undefined {
    for (const queue of [this.#changed, this.#unread]) {
      for (const id of queue.keys()) if (!this.#underWay.has(id)) return id;
    }
    for (let id = this.#due.pop(); id; id = this.#due.pop()) if (!this.#underWay.has(id)) return id;
    return undefined;
  }

  async #work(): Promise<void> {
    this.#workers++;
    while (this.#watcher && Date.now() < this.#watcher.until) {
      const id = this.#next();
      if (id === undefined) break;

      const options = this.#unread.get(id);
      const changed = this.#changed.delete(id);
      this.#unread.delete(id);
      this.#underWay.set(id, { countsAsRead: !changed && !options });
      const reading = await this.#read(this.#watcher.account, id, options);
      this.#underWay.delete(id);

      if (!this.#edges.has(id)) continue;
      if (reading) this.#readings.set(id, { ...reading, at: Date.now() });
      else this.#changed.add(id);
    }
    this.#workers--;
  }

  /** Nothing, when the failure says nothing about the edge. */
  async #read(account: Account, edgeId: string, options?: ReadOptions): Promise<Reading<Row> | undefined> {
    const view = this.#view;
    const edge = this.#edges.get(edgeId);
    if (edge?.problem) return { rows: [], problem: edge.problem };
    const params = { [(view.subjects ?? EDGES).param]: edgeId };

    const unknown = (problem: string, rows: Row[]): Reading<Row> => ({
      problem,
      rows: rows.map((row) => view.whileUnknown?.(row, problem) ?? row),
    });

    try {
      const { json, stale } = await this.#manager.reads.read(account, view.source, params, options);
      const rows = view.rows(JSON.parse(json.toString()));
      return stale ? unknown('The manager or the edge has stopped answering.', rows) : { rows };
    } catch (error) {
      if (isRefusedCredential(error)) {
        if (this.#watcher?.account.credential === account.credential) this.stop();
        return undefined;
      }
      const earlier = error instanceof ManagerError && error.isOutage ? this.#readings.get(edgeId)?.rows : undefined;
      return unknown(toProblem(error).message, earlier ?? []);
    }
  }

  #result(): Swept<Row> {
    const edges: FleetEdge<Row>[] = [];
    let read = 0;
    let fetchedAt = Date.now();

    for (const { id, name, tenant, datacenter } of this.#edges.values()) {
      const reading = this.#readings.get(id);
      if (!reading) continue;
      if (!this.#changed.has(id) && !this.#unread.has(id) && this.#underWay.get(id)?.countsAsRead !== false) read++;

      const { rows, problem, at } = reading;
      if (rows.length === 0 && !problem) continue;
      edges.push({ id, name, tenant, datacenter, readAt: new Date(at).toISOString(), problem, rows });
      fetchedAt = Math.min(fetchedAt, at);
    }
    return { data: { total: this.#edges.size, read, edges }, fetchedAt, stale: this.#list.stale };
  }
}

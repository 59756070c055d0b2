import { setTimeout as sleep } from 'node:timers/promises';

import { EVERY_SCOPE } from '@parapet/model/api';
import type { FleetState } from '@parapet/model/monitoring';
import type { Reader } from '@parapet/model/resource';
import { EDGE_LIST_SCOPE, edgeList } from '@parapet/model/resources/edges/edge-list';
import { isRefusedCredential } from '@parapet/vshield/client/credential-gate';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import type { Logger } from 'pino';

import type { Account } from '../accounts/account.ts';
import { toProblem } from '../http/problem.ts';
import { fetchSource } from '../reads/source.ts';
import type { Announcement, Manager } from '../services.ts';
import { BackOff } from './back-off.ts';
import { FleetDraft } from './fleet-draft.ts';
import type { Interests } from './interests.ts';
import { MANAGER_PROBES } from './manager-probes.ts';
import { EDGE_PROBES } from './probes.ts';
import { Schedule, type Job } from './schedule.ts';

/** A call that takes this long counts as a sign of a struggling manager. */
const SLOW_CALL_MS = 10_000;
/** A manager that answers the list with errors this many times in a row is as good as gone. */
const FAILURES_UNTIL_UNREACHABLE = 3;
const MAX_RETRY_POLLS = 3;
const MAX_PLAN_AGE_MS = 1000;

/** The calls that the manager passes on to an appliance. For a dead one they would hold the lane until they time out. */
const ASKS_APPLIANCE = /\/(statistics|activesessions)\b/;

export interface CollectorMeans {
  manager: Manager;
  serviceAccount(): Promise<Account>;
  interests: Interests;
  log: Logger;
  leading: AbortSignal;
}

/** Polls one manager for as long as this replica leads: the edge list at a steady pace, and the rest by schedule. */
export class Collector {
  readonly #with: CollectorMeans;
  readonly #draft: FleetDraft;
  readonly #schedule: Schedule;
  readonly #backOff = new BackOff();
  readonly #underWay = new Set<string>();
  #plan = { at: 0, jobs: new Array<Job>() };
  #listDueAt = 0;
  #listFailures = 0;
  /** Missing while the manager does not answer for the list. Nothing else is asked then. */
  #account: Account | undefined;

  constructor(means: CollectorMeans, stored: FleetState) {
    this.#with = means;
    this.#draft = new FleetDraft(stored);
    this.#draft.setCollector({ state: 'starting', problem: undefined });
    this.#schedule = new Schedule(means.manager.settings, Date.now());
  }

  state(): FleetState {
    return this.#draft.state();
  }

  async run(): Promise<void> {
    const { events, settings } = this.#with.manager;
    const outdate = (announcement: Announcement): void => this.#outdate(announcement);
    events.on('changed', outdate);

    // One place in the lane stays free for the list, whatever hangs in the others.
    const workers = Array.from({ length: Math.max(1, settings.backgroundCalls - 1) }, () => this.#work());
    await Promise.all([this.#pollList(), ...workers]).finally(() => events.off('changed', outdate));
  }

  get #running(): boolean {
    return !this.#with.leading.aborted;
  }

  get #pollMs(): number {
    return this.#with.manager.settings.pollSeconds * 1000;
  }

  get #tickMs(): number {
    return Math.min(MAX_PLAN_AGE_MS, this.#pollMs / 4);
  }

  async #pause(ms: number): Promise<void> {
    await sleep(ms, undefined, { signal: this.#with.leading }).catch(() => undefined);
  }

  #outdate({ scopes }: Announcement): void {
    if (scopes.includes(EDGE_LIST_SCOPE) || scopes.includes(EVERY_SCOPE)) this.#listDueAt = 0;
    for (const scope of scopes) if (this.#draft.edges.has(scope)) this.#schedule.outdate(scope);
  }

  /** Past the cache, which a pass over the fleet would empty of what people read. */
  #reader(account: Account, applianceIsDown = false): Reader {
    const read: Reader = async (resource, params = {}) => {
      if (resource.kind === 'view') return resource.derive(read, params);
      if (applianceIsDown && ASKS_APPLIANCE.test(resource.read.path))
        throw new ManagerError('refused', 'The edge is down, so its appliance cannot be asked.', { sent: false });

      const started = Date.now();
      try {
        const { data } = await fetchSource(this.#with.manager.client, account, resource, params);
        if (!resource.paging) this.#backOff.record(Date.now() - started > SLOW_CALL_MS);
        // Text cut from a reply keeps the whole reply alive, and a trip through JSON frees it.
        return JSON.parse(JSON.stringify(data ?? null));
      } catch (error) {
        if (!resource.paging) this.#backOff.record(error instanceof ManagerError && error.isOutage);
        this.#pauseIfRefused(error);
        throw error;
      }
    };
    return read;
  }

  /** Only the list is asked for then, which the gate stops until the password is due for another try. */
  #pauseIfRefused(error: unknown): boolean {
    if (!isRefusedCredential(error)) return false;
    if (this.#draft.collector.state !== 'password-refused')
      this.#with.log.error('the manager refused the password of the service account, so polling has stopped');
    this.#account = undefined;
    this.#draft.setCollector({ state: 'password-refused', problem: error.message });
    return true;
  }

  async #pollList(): Promise<void> {
    for (; this.#running; await this.#pause(this.#tickMs)) {
      const at = Date.now();
      if (at < this.#listDueAt) continue;
      this.#listDueAt = at + this.#schedule.listSeconds * 1000;
      await this.#readList(at).catch((error: unknown) => this.#listFailed(error));
    }
  }

  async #readList(at: number): Promise<void> {
    const draft = this.#draft;
    const account = await this.#with.serviceAccount();
    const summaries = await this.#reader({ ...account, urgent: true })(edgeList);
    if (!this.#running) return;

    const before = [...draft.edges.values()];
    draft.setList(summaries, at);
    for (const { id, health } of before) {
      const edge = draft.edges.get(id);
      if (!edge) this.#schedule.forget(id);
      else if ((health?.status === 'red') !== (edge.health?.status === 'red')) this.#schedule.outdate(id);
    }

    if (this.#listFailures > 0) this.#with.log.info('the manager answers the collector again');
    this.#listFailures = 0;
    this.#account = account;
    this.#replan();
    draft.setCollector({
      state: this.#backOff.pausePolls > 0 ? 'backing-off' : 'collecting',
      problem: undefined,
      answeredAt: Date.now(),
      healthFrom: draft.listed.size > 0 || summaries.length === 0 ? 'list' : 'each-edge',
    });
  }

  #listFailed(error: unknown): void {
    if (!this.#running || this.#pauseIfRefused(error)) return;

    const problem = toProblem(error).message;
    if (this.#listFailures++ === 0) this.#with.log.warn({ cause: problem }, 'the collector cannot list the edges');
    this.#account = undefined;
    this.#listDueAt = Date.now() + this.#pollMs * Math.min(MAX_RETRY_POLLS, 2 ** (this.#listFailures - 2));

    const answered = error instanceof ManagerError && ['refused', 'malformed'].includes(error.failure);
    const gone = !answered || this.#listFailures >= FAILURES_UNTIL_UNREACHABLE;
    this.#draft.setCollector({ state: gone ? 'unreachable' : 'backing-off', problem });
  }

  #replan(): void {
    const { edges, listed } = this.#draft;
    const outlook = { edges: edges.values(), listed, onScreen: this.#with.interests.onScreen() };
    const jobs = this.#schedule.due(outlook, Date.now()).filter((job) => !this.#underWay.has(nameOf(job)));
    this.#plan = { at: Date.now(), jobs };
    this.#draft.setCollector({ freshSeconds: this.#schedule.freshSeconds() });
  }

  async #work(): Promise<void> {
    while (this.#running) {
      const account = this.#account;
      if (account && Date.now() - this.#plan.at >= this.#tickMs) this.#replan();
      const job = account && this.#plan.jobs.pop();
      if (!job) {
        await this.#pause(this.#tickMs);
        continue;
      }

      this.#underWay.add(nameOf(job));
      await this.#read(account, job);
      this.#underWay.delete(nameOf(job));
      if (this.#backOff.pausePolls > 0) await this.#pause(this.#backOff.pausePolls * this.#pollMs);
    }
  }

  async #read(account: Account, job: Job): Promise<void> {
    const [draft, at] = [this.#draft, Date.now()];
    this.#schedule.tried(job, at);

    try {
      if (job.edgeId === undefined) {
        const { manager } = this.#with;
        const means = { manager, account, read: this.#reader(account), edges: draft.state().edges, at };
        draft.setManagerFigure(await MANAGER_PROBES[job.figure].read(means));
      } else {
        const read = this.#reader(account, draft.edges.get(job.edgeId)?.health?.status === 'red');
        draft.setFigure(job.edgeId, job.figure, await EDGE_PROBES[job.figure].read(read, job.edgeId, at));
      }
    } catch (error) {
      this.#pauseIfRefused(error);
      const { code, message, cause } = toProblem(error);
      if (code === 'internal' && this.#running) this.#with.log.error({ err: cause, ...job }, 'cannot collect a figure');

      if (job.edgeId === undefined) draft.failManagerFigure(job.figure, message);
      else draft.failFigure(job.edgeId, job.figure, message);
    }
  }
}

function nameOf({ edgeId, figure }: Job): string {
  return `${edgeId} ${figure}`;
}

import { setTimeout as sleep } from 'node:timers/promises';

import { EVERY_SCOPE } from '@parapet/model/api';
import type { Params, Readable, Reader } from '@parapet/model/resource';
import type { Coverage, SearchResult } from '@parapet/model/resources/search/search';
import { mayRead } from '@parapet/model/roles';
import { isRefusedCredential } from '@parapet/vshield/client/credential-gate';
import { ManagerError } from '@parapet/vshield/client/manager-error';

import type { Account } from '../accounts/account.ts';
import { toProblem } from '../http/problem.ts';
import { fetchSource } from '../reads/source.ts';
import type { Manager } from '../services.ts';
import type { Listing } from './listing.ts';
import { EDGES, LISTINGS } from './places.ts';
import type { Searchable } from './query.ts';
import { detached, ObjectNumbers, pack, type Segment } from './segment.ts';

const CALLS_AT_ONCE = 2;
const LIST_MS = 300_000;
export const REFRESH_MS = 1_800_000;
const RETRY_MS = 60_000;
const BACK_OFF_MS = { first: 100, most: 15_000 };
const MAX_UNREAD_NAMED = 20;

/** Something to read: a list of places, or one place. */
interface Job {
  listing: Listing;
  name: string;
  /** Only `current` has been tried since its last known change. */
  state: 'changed' | 'unread' | 'reading' | 'current';
  busy: boolean;
  readAt: number;
  dueAt: number;
  problem?: string | undefined;
  /** The last try met an outage, so what is held may be old. */
  stale?: boolean;
}

interface ListJob extends Job {
  places: Map<string, PlaceJob>;
}

interface PlaceJob extends Job {
  place: SearchResult['place'];
  /** Why it is not asked. */
  obstacle?: string | undefined;
  own?: Segment | undefined;
  /** One for each of the listing's parts. */
  segments: (Segment | undefined)[];
}

function newJob(listing: Listing, name: string): Job {
  return { listing, name, state: 'unread', busy: false, readAt: Date.now(), dueAt: 0 };
}

function isOutage(error: unknown): boolean {
  return error instanceof ManagerError && (error.isOutage || error.status === 409);
}

/** All that the manager shows to one partition. It reads only while it is lent an account. */
export class SearchIndex {
  readonly #manager: Manager;
  readonly #numbers = new ObjectNumbers();
  readonly #lists: ListJob[] = LISTINGS.map((listing) => ({ ...newJob(listing, listing.title), places: new Map() }));
  #lent: { account: Account; until: number } | undefined;
  #workers = 0;
  #outagesInRow = 0;

  constructor(manager: Manager) {
    this.#manager = manager;
  }

  /** Reads what is missing or due as this account, for at most this long. Resolves when the work it started ends. */
  async lend(account: Account, ms: number): Promise<void> {
    this.#lent = { account: { ...account, background: true }, until: Date.now() + ms };
    await this.#start();
  }

  stop(): void {
    this.#lent = undefined;
  }

  /** Something was written in these scopes. */
  outdate(scopes: readonly string[]): void {
    const everything = scopes.includes(EVERY_SCOPE);
    for (const job of this.#jobs()) {
      const own = 'places' in job ? job.listing.scopes : job.listing.scopesOf(job.place.id);
      if (own.some((scope) => scopes.includes(scope))) job.state = 'changed';
      else if (everything && job.state !== 'changed') job.state = 'unread';
    }
    void this.#start();
  }

  searchable(role: string): Searchable {
    const segments = this.#places().flatMap(({ place, own, segments: parts }) =>
      [own, ...parts].flatMap((segment) => (segment && mayRead(role, segment.area) ? [{ place, segment }] : [])),
    );
    return { segments, numbers: this.#numbers };
  }

  coverage(): Coverage {
    const jobs = this.#jobs();
    const edges = this.#places().filter(({ listing }) => listing === EDGES);
    const unread = jobs.flatMap(({ name, problem }) => (problem ? [{ name, problem }] : []));
    return {
      edges: edges.length,
      indexedEdges: edges.filter(({ state, problem }) => state === 'current' && !problem).length,
      indexing: jobs.some(({ state }) => state !== 'current'),
      unreadCount: unread.length,
      unread: unread.slice(0, MAX_UNREAD_NAMED),
    };
  }

  /** When the oldest part was read, and whether an outage has kept any from being read again. */
  age(): { fetchedAt: number; stale: boolean } {
    const jobs = this.#jobs();
    return {
      fetchedAt: jobs.reduce((oldest, { readAt }) => Math.min(oldest, readAt), Date.now()),
      stale: jobs.some(({ stale }) => stale),
    };
  }

  #places(): PlaceJob[] {
    return this.#lists.flatMap(({ places }) => [...places.values()]);
  }

  #jobs(): (ListJob | PlaceJob)[] {
    return [...this.#lists, ...this.#places()];
  }

  #next(): ListJob | PlaceJob | undefined {
    const free = this.#jobs().filter(({ busy }) => !busy);
    const now = Date.now();
    return (
      free.find(({ state }) => state === 'changed') ??
      free.find(({ state }) => state === 'unread') ??
      free.filter(({ dueAt }) => dueAt <= now).toSorted((a, b) => a.dueAt - b.dueAt)[0]
    );
  }

  #start(): Promise<unknown> {
    return Promise.all(Array.from({ length: CALLS_AT_ONCE - this.#workers }, () => this.#work()));
  }

  async #work(): Promise<void> {
    this.#workers++;
    while (this.#lent && Date.now() < this.#lent.until) {
      const job = this.#next();
      if (!job) break;
      await this.#run(job, { ...this.#lent.account, urgent: job.state === 'changed' });

      this.#outagesInRow = job.stale ? this.#outagesInRow + 1 : 0;
      const pause = Math.min(BACK_OFF_MS.most, BACK_OFF_MS.first * 2 ** (this.#outagesInRow - 1));
      if (job.stale) await sleep(pause, undefined, { ref: false });
    }
    this.#workers--;
  }

  async #run(job: ListJob | PlaceJob, account: Account): Promise<void> {
    job.busy = true;
    if (job.state !== 'current') job.state = 'reading';
    let pause = 'places' in job ? LIST_MS : REFRESH_MS;
    try {
      const problem = await ('places' in job ? this.#list(job, account) : this.#read(job, account));
      job.problem = problem && detached(problem);
      job.readAt = Date.now();
      job.stale = false;
    } catch (error) {
      job.problem = detached(toProblem(error).message);
      job.stale = isOutage(error);
      pause = RETRY_MS;
      if (isRefusedCredential(error)) {
        job.state = 'unread';
        if (this.#lent?.account.credential === account.credential) this.stop();
      } else if ('places' in job && !job.stale) job.places.clear();
    }
    job.dueAt = Date.now() + pause;
    job.busy = false;
    if (job.state === 'reading') job.state = 'current';
  }

  async #list(job: ListJob, account: Account): Promise<string | undefined> {
    const { listing } = job;
    let stale = false;
    const { places, problem } = await listing.list(
      this.#manager.reads.reader(account, {}, (snapshot) => (stale ||= snapshot.stale)),
    );

    job.places = new Map(
      places.map(({ id, name, entries, problem: obstacle }) => {
        const held: PlaceJob = job.places.get(id) ?? { ...newJob(listing, name), place: { id, name }, segments: [] };
        if (held.obstacle !== obstacle) held.state = 'unread';
        const own = pack(listing.area, entries, this.#numbers);
        return [id, Object.assign(held, { name, place: { id, name }, obstacle, own })];
      }),
    );
    void this.#start();
    if (stale) throw new ManagerError('unreachable', 'The manager has stopped answering.');
    return problem;
  }

  /** A part that the manager refuses is dropped, and the others are kept. In an outage, everything stays as it was. */
  async #read(job: PlaceJob, account: Account): Promise<string | undefined> {
    if (job.obstacle) return job.obstacle;

    let problem: string | undefined;
    for (const [index, part] of job.listing.parts.entries()) {
      if (!this.#lent) throw new ManagerError('refused', 'It has not been read yet.', { status: 401, sent: false });
      if (!mayRead(account.role, part.area)) continue;
      try {
        job.segments[index] = pack(part.area, await part.read(this.#pastCache(account), job.place.id), this.#numbers);
      } catch (error) {
        if (isOutage(error) || isRefusedCredential(error)) throw error;
        job.segments[index] = undefined;
        problem ??= toProblem(error).message;
      }
    }
    return problem;
  }

  /** Thousands of edges would push out of the cache what people are looking at. */
  #pastCache(account: Account): Reader {
    return async <Data>(resource: Readable<Data>, params: Params = {}) => {
      if (resource.kind === 'view') throw new Error(`The view ${resource.name} has no call of its own.`);
      const { data } = await fetchSource(this.#manager.client, account, resource, params);
      return JSON.parse(JSON.stringify(data));
    };
  }
}

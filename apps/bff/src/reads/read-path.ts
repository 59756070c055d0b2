import {
  scopesOf,
  type Params,
  type Readable,
  type Reader,
  type Resource,
  type ViewResource,
} from '@parapet/model/resource';
import { AREAS, mayRead, roleTitle } from '@parapet/model/roles';
import type { ManagerClient } from '@parapet/vshield/client/manager-client';
import { ManagerError } from '@parapet/vshield/client/manager-error';
import { LRUCache } from 'lru-cache';

import { partitionOf, type Account } from '../accounts/account.ts';
import { ProblemError } from '../http/problem.ts';
import type { Keys } from '../storage/keys.ts';
import { jsonInTurns } from './json-in-turns.ts';
import { checkedParams } from './parameters.ts';
import { ReadCache, type Snapshot } from './read-cache.ts';
import { bodyHash, configurationHash, fetchUnlessKnown, homeOf, shapeFor, type Stored } from './source.ts';

const DEFAULT_CACHE_SECONDS = 5;

export interface ReadOptions {
  /** Ask the manager, whatever the cache holds. */
  fresh?: boolean | undefined;
}

export function checkMayRead(account: Account, { area }: Pick<Resource, 'area'>): void {
  if (!mayRead(account.role, area)) {
    throw new ProblemError('forbidden', `Your role (${roleTitle(account.role)}) cannot see ${AREAS[area]}.`);
  }
}

/** The one way to read from a manager: role check, shared calls, a cache for each partition, and stale data in an outage. */
export class ReadPath {
  readonly cache: ReadCache;
  readonly #client: ManagerClient;
  readonly #keys: Keys;
  /** The scopes that the manager has shown to each account with a narrow scope. */
  readonly #shown = new LRUCache<string, true>({ max: 100_000 });

  constructor(client: ManagerClient, keys: Keys, cacheBytes: number) {
    this.#client = client;
    this.#keys = keys;
    this.cache = new ReadCache(cacheBytes);
  }

  async read(
    account: Account,
    resource: Readable,
    given: Readonly<Record<string, unknown>>,
    { fresh = false }: ReadOptions = {},
  ): Promise<Snapshot> {
    checkMayRead(account, resource);
    const params = checkedParams(resource, given, resource.kind === 'collection' && given.id !== undefined);
    const partition = partitionOf(account);

    const snapshot = await this.cache.read({
      // A person must not wait behind a background call that happens to be the same.
      key: JSON.stringify([partition, resource.personal && account.user, account.background, resource.name, params]),
      maxAgeMs: (resource.cacheSeconds ?? DEFAULT_CACHE_SECONDS) * 1000,
      fresh,
      load: (last) =>
        resource.kind === 'view'
          ? this.#derive(account, resource, params, fresh)
          : this.#fetch(account, resource, params, last),
      isOutage: (error) => error instanceof ManagerError && error.isOutage,
      isPersonal: (error) => error instanceof ManagerError && (error.status === 401 || error.status === 403),
    });

    if (!account.global) for (const scope of snapshot.scopes) this.#shown.set(`${partition} ${scope}`, true);
    return snapshot;
  }

  /** Reads data for code in the BFF. `onRead` sees each snapshot. Stale data is an error to a fresh reader. */
  reader(account: Account, options: ReadOptions = {}, onRead?: (snapshot: Snapshot) => void): Reader {
    return async (resource, params = {}) => {
      const snapshot = await this.read(account, resource, params, options);
      if (snapshot.stale && options.fresh)
        throw new ManagerError('unreachable', `The manager did not answer for ${resource.title}.`);
      onRead?.(snapshot);
      return JSON.parse(snapshot.json.toString());
    };
  }

  /** Whether the account may know that this scope exists. */
  hasSeen(account: Account, scope: string): boolean {
    return account.global || this.#shown.has(`${partitionOf(account)} ${scope}`);
  }

  async #fetch(account: Account, resource: Stored, params: Params, last: Snapshot | undefined): Promise<Snapshot> {
    // Most renewals find that nothing has changed, and a hash costs a hundredth of a parse.
    let replyHash: string | undefined;
    const isKnown = (body: Buffer): boolean => (replyHash = bodyHash(this.#keys, body)) === last?.replyHash;
    const fetched = await fetchUnlessKnown(this.#client, account, resource, params, isKnown);
    if (!fetched && last) return { ...last, fetchedAt: Date.now() };
    if (!fetched) throw new Error(`The reply for ${resource.name} was skipped, though none was known.`);

    const json = await jsonInTurns(fetched.data);

    const writable = resource.kind === 'document' || params.id !== undefined;
    const parts = [
      ...(writable ? [await configurationHash(this.#keys, shapeFor(resource, params), fetched)] : []),
      bodyHash(this.#keys, json),
    ];
    return {
      json,
      etag: `"${parts.join('.')}"`,
      fetchedAt: Date.now(),
      scopes: scopesOf(resource, homeOf(resource, params, fetched.data)?.params ?? params),
      stale: false,
      replyHash,
    };
  }

  async #derive(account: Account, resource: ViewResource, params: Params, fresh: boolean): Promise<Snapshot> {
    const scopes = new Set(scopesOf(resource, params));
    let stale = false;
    let fetchedAt = Date.now();

    const read = this.reader(account, { fresh }, (part) => {
      for (const scope of part.scopes) scopes.add(scope);
      stale ||= part.stale;
      // Parts with a long cache life, such as the inventory, do not make the whole look old.
      if (part.stale) fetchedAt = Math.min(fetchedAt, part.fetchedAt);
    });

    const json = await jsonInTurns(await resource.derive(read, params));
    return { json, etag: `"${bodyHash(this.#keys, json)}"`, fetchedAt, scopes: [...scopes], stale };
  }
}

/** The typed client. A declaration is all that it needs, so no resource has a hook of its own. */
import type { Envelope } from '@parapet/model/api';
import {
  routeTo,
  scopesOf,
  type CollectionResource,
  type Params,
  type Readable,
  type Reader,
  type Resource,
  type WriteRules,
} from '@parapet/model/resource';
import { keepPreviousData, useQuery, type Query, type QueryKey, type UseQueryResult } from '@tanstack/react-query';

import { queryClient } from './query-client.ts';
import { ApiError, managerUrl, send } from './request.ts';
import { useSession } from './session.ts';

/** Changes made outside Parapet send no event, so open pages look again this often. */
const POLL_MS = 30_000;

export interface Read<Data> extends Envelope<Data> {
  etag: string;
}

export async function fetchRead<Data>(
  url: string,
  options: { signal?: AbortSignal; fresh?: boolean } = {},
): Promise<Read<Data>> {
  const response = await send(url, {
    signal: options.signal,
    headers: options.fresh ? { 'Cache-Control': 'no-cache' } : {},
  });
  return { ...(await response.json()), etag: response.headers.get('etag') ?? '' };
}

export function resourceUrl(managerId: string, resource: Resource, params: Params): string {
  return managerUrl(managerId, routeTo(resource, params));
}

export function readKey(url: string, scopes: readonly string[]): QueryKey {
  return ['read', url, scopes];
}

/** Put together from other reads, so it names no scopes of its own. */
function isComposed({ queryKey: [, , scopes] }: Query): boolean {
  return !Array.isArray(scopes);
}

async function readAgain(predicate: (query: Query) => boolean): Promise<void> {
  const filter = { queryKey: ['read'], predicate };

  // The library restarts only a fetch that a page watches and has data for. Any other runs on, and its answer is taken
  // for current, by whatever is composed of it too, though it may predate the change.
  const overtaken = queryClient
    .getQueryCache()
    .findAll({ ...filter, fetchStatus: 'fetching' })
    .filter((query) => query.state.data === undefined || !query.isActive());
  for (const query of overtaken) {
    const again = (): Promise<void> =>
      readAgain((other) => other === query || (!isComposed(query) && isComposed(other)));
    // A refusal may predate the change too, as that of an edge does its upgrade.
    query.promise?.then(again, (error: unknown) => (error instanceof ApiError ? again() : undefined));
  }
  await queryClient.invalidateQueries(filter);
}

/** Reads again whatever depends on these scopes, or everything. */
export function invalidate(scopes?: readonly string[]): Promise<void> {
  return readAgain(
    ({ queryKey: [, , own] }) => !scopes || !Array.isArray(own) || own.some((scope) => scopes.includes(scope)),
  );
}

export interface ReadOptions {
  enabled?: boolean;
  /** In milliseconds, or `false` for never. */
  poll?: number | false;
  /** Keep showing the last data while that of new parameters loads, as a range picker wants. */
  keepPrevious?: boolean;
}

/** Reads one of the BFF's own routes that answers with an envelope. */
export function useRead<Data>(
  url: string,
  scopes: readonly string[],
  { enabled, poll = POLL_MS, keepPrevious }: ReadOptions = {},
): UseQueryResult<Read<Data>> {
  return useQuery({
    queryKey: readKey(url, scopes),
    queryFn: ({ signal }) => fetchRead<Data>(url, { signal }),
    enabled,
    refetchInterval: poll,
    placeholderData: keepPrevious ? keepPreviousData : undefined,
  });
}

export function useResource<Data>(
  resource: Readable<Data>,
  params: Params = {},
  options?: ReadOptions,
): UseQueryResult<Read<Data>> {
  return useRead(resourceUrl(useSession().managerId, resource, params), scopesOf(resource, params), options);
}

/** One item of a collection, with the ETag that an edit needs. `params.id` names it. */
export function useItem<Item>(
  resource: CollectionResource<Item>,
  params: Params,
  options?: ReadOptions,
): UseQueryResult<Read<Item>> {
  return useRead(resourceUrl(useSession().managerId, resource, params), scopesOf(resource, params), options);
}

/** Reads outside a component. It shares the pages' cache, and never takes from it what an event has outdated. */
export function readerFor(managerId: string): Reader {
  return async <Data>(resource: Readable<Data>, params: Params = {}) => {
    const url = resourceUrl(managerId, resource, params);
    const read = await queryClient.fetchQuery({
      queryKey: readKey(url, scopesOf(resource, params)),
      queryFn: () => fetchRead<Data>(url),
    });
    return read.data;
  };
}

/** What a declaration's rules need, loaded just as the BFF loads it. Any change may outdate it. */
export function useRuleContext<Context>(
  resource: Resource & Pick<WriteRules<never, Context>, 'context'>,
  params: Params,
): UseQueryResult<{ context: Context }>;
export function useRuleContext(
  resource: Resource & Pick<WriteRules<never, unknown>, 'context'>,
  params: Params,
): UseQueryResult<{ context: unknown }> {
  const { managerId } = useSession();
  return useQuery({
    queryKey: ['read', `context of ${resource.name} ${resourceUrl(managerId, resource, params)}`, 'any'],
    queryFn: async () => ({ context: await resource.context?.(readerFor(managerId), params) }),
    refetchInterval: POLL_MS,
  });
}

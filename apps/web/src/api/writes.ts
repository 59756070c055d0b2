/** The writes that a page can put before the review dialog. */
import type { ChangeRequest, ChangeResult, Envelope, JournalEntry, Preview, Step } from '@parapet/model/api';
import type { ActionResource, CollectionResource, DocumentResource, Params, Writable } from '@parapet/model/resource';
import { itemTitle } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';

import { ApiError, managerUrl, request } from './request.ts';

/** A version of a document or item, as it was read. */
export interface Version<Data> {
  data: Data;
  etag: string;
  /** When it was read, by the server's clock. Drafts stored by earlier releases lack it. */
  fetchedAt?: string | undefined;
}

export interface Write {
  resource: Writable;
  operation: Step['operation'];
  params: Params;
  data?: unknown;
  /** What the edit started from, so that it can be reapplied after a conflict. */
  base?: Version<unknown>;
  as?: string;
  /** Told when the review has moved the edit onto a newer version, and what it says of that. */
  onReapplied?(base: Version<unknown>, data: unknown, notes: readonly string[]): void;
}

/** What the audit trail calls a document, or this item of a collection. */
export function titleOf(resource: Writable, data: unknown): string {
  const shape = shapeOf(resource.schema);
  return resource.kind === 'collection' && shape.kind === 'list' ? itemTitle(shape, data) : resource.title;
}

export function replaceDocument<Data>(
  resource: DocumentResource<Data>,
  params: Params,
  base: Version<Data>,
  data: Data,
): Write {
  return { resource, operation: 'replace', params, base, data };
}

export function addItem<Item>(resource: CollectionResource<Item>, params: Params, data: Item, as?: string): Write {
  return { resource, operation: 'add', params, data, as };
}

/** `params.id` names the item, here and in `removeItem`. */
export function editItem<Item>(
  resource: CollectionResource<Item>,
  params: Params,
  base: Version<Item>,
  data: Item,
): Write {
  return { resource, operation: 'edit', params, base, data };
}

export function removeItem(resource: CollectionResource, params: Params): Write {
  return { resource, operation: 'remove', params };
}

export function runAction<Input>(resource: ActionResource<Input>, params: Params, data?: Input): Write {
  return { resource, operation: 'run', params, data };
}

function stepsOf(writes: readonly Write[]): ChangeRequest['steps'] {
  return writes.map(({ resource, operation, params, data, base, as }) => ({
    resource: resource.name,
    operation,
    params: Object.fromEntries(
      Object.entries(params).flatMap(([name, value]) => (value === undefined ? [] : [[name, value]])),
    ),
    data,
    ifMatch: base?.etag,
    as,
  }));
}

export function previewChange(managerId: string, writes: readonly Write[]): Promise<Preview> {
  return request(managerUrl(managerId, '/changes?dryRun=true'), { method: 'POST', body: { steps: stepsOf(writes) } });
}

/** Pauses between looks at a slow change. A manager that will not take one says so in the first seconds. */
const FIRST_LOOKS_MS = [300, 700, 1000, 1000];

/** Throws a prompt refusal of a slow change, while the form that it came from is still open. */
async function awaitRefusal(managerId: string, changeId: string): Promise<void> {
  for (const pause of FIRST_LOOKS_MS) {
    await new Promise((resolve) => setTimeout(resolve, pause));
    const read = await request<Envelope<JournalEntry>>(managerUrl(managerId, `/changes/${changeId}`)).catch(
      () => undefined,
    );
    const { outcome, detail = '' } = read?.data ?? {};
    if (outcome === 'refused')
      throw new ApiError({
        type: 'about:blank',
        code: 'refused',
        status: 0,
        title: 'The manager refused',
        detail,
        changeId,
      });
    if (outcome !== 'pending') return;
  }
}

export async function applyChange(
  managerId: string,
  writes: readonly Write[],
  details: Omit<ChangeRequest, 'steps'>,
  tracked: boolean,
): Promise<ChangeResult> {
  const headers: Record<string, string> = tracked ? { Prefer: 'respond-async' } : {};
  const result = await request<ChangeResult>(managerUrl(managerId, '/changes'), {
    method: 'POST',
    headers,
    body: { ...details, steps: stepsOf(writes) },
  });
  if (result.outcome === 'pending' && result.changeId && writes.some(({ base }) => base))
    await awaitRefusal(managerId, result.changeId);
  return result;
}

import type { Call, Params, ReplyLayout } from '@parapet/model/resource';
import { keyOf } from '@parapet/model/schema/match';
import type { ListShape, Shape } from '@parapet/model/schema/shape';
import { itemsOf } from '@parapet/model/schema/values';

import { decodeInTurns, decodeScalar, type Decoded } from '../codec/decode.ts';
import { itemElements, pathBelow } from '../codec/layout.ts';
import { childOf, descend, element, type XmlElement } from '../xml/element.ts';
import type { Caller, ManagerClient, Reply } from './manager-client.ts';
import { ManagerError } from './manager-error.ts';

export const MAX_LIST_ITEMS = 100_000;
const PAGING_ATTEMPTS = 3;

export interface Fetched extends Decoded {
  /** The whole reply, and the element within it that the data was read from. A write patches them. */
  root: XmlElement;
  source: XmlElement;
  managerEtag?: string | undefined;
}

export interface ReadRequest {
  call: Call;
  layout: ReplyLayout;
  shape: Shape;
  params: Params;
}

export async function decodeReply(reply: Reply, layout: ReplyLayout, shape: Shape): Promise<Fetched> {
  if (layout.plainText) {
    const source = element('text', reply.root?.text ?? (reply.text || reply.headers.location));
    return { data: decodeScalar(shape, source.text), secrets: [], root: source, source };
  }

  const expected = [layout.root].flat();
  const { root } = reply;
  if (!root || !expected.includes(root.name)) {
    const found = root ? `<${root.name}>` : reply.text.trim() ? 'something other than XML' : 'nothing';
    throw new ManagerError('malformed', `The manager answered with ${found} where <${expected[0]}> was expected.`);
  }

  const source = descend(root, pathBelow(root.name, layout)) ?? element(layout.within?.at(-1) ?? root.name);
  return { ...(await decodeInTurns(shape, source)), root, source, managerEtag: reply.headers.etag };
}

export async function readFromManager(client: ManagerClient, caller: Caller, request: ReadRequest): Promise<Fetched> {
  const { call, layout, shape, params } = request;
  if (!layout.paging || shape.kind !== 'list')
    return decodeReply(await client.send(call, params, caller), layout, shape);

  for (let attempt = 1; attempt <= PAGING_ATTEMPTS; attempt++) {
    const whole = await readAllPages(client, caller, request, shape);
    if (whole) return whole;
  }
  throw new ManagerError(
    'malformed',
    "The manager's pages do not add up to the total that it gives, so the list would be incomplete.",
  );
}

export interface Page extends Fetched {
  totalCount: number | undefined;
}

/** One page of a paged list, from the item `start`. */
export async function readPage(
  client: ManagerClient,
  caller: Caller,
  { call, layout, shape, params }: ReadRequest,
  start: number,
): Promise<Page> {
  const { paging } = layout;
  const query = paging && { [paging.start]: String(start), [paging.size]: String(paging.pageSize) };
  const page = await decodeReply(await client.send(call, params, caller, { query }), layout, shape);

  const total = childOf(childOf(page.source, 'pagingInfo'), 'totalCount')?.text.trim();
  return { ...page, totalCount: total && /^\d+$/.test(total) ? Number(total) : undefined };
}

/** Nothing, when the list changed underfoot: an item removed from an earlier page shifts another out of sight. */
async function readAllPages(
  client: ManagerClient,
  caller: Caller,
  request: ReadRequest,
  shape: ListShape,
): Promise<Fetched | undefined> {
  const found = new Map<unknown, XmlElement>();
  let expected: number | undefined;

  let countsPages = request.layout.paging?.mayCountPages ?? false;

  for (let start = 0, turn = 0; ; turn++) {
    const page = await readPage(client, caller, request, countsPages ? turn : start);
    if (start > 0 && page.totalCount !== expected) return undefined;
    expected = page.totalCount;

    const known = found.size;
    const items = itemsOf(page.data);
    // A manager that counts items answers "from 1" with most of the first page again.
    if (countsPages && turn === 1 && found.has(keyOf(shape, items[0]))) {
      countsPages = false;
      start = 1;
    }
    itemElements(page.source, shape, '').forEach((source, index) =>
      found.set(keyOf(shape, items[index]) || JSON.stringify(items[index]), source),
    );
    start += items.length;

    if (Math.max(found.size, expected ?? 0) > MAX_LIST_ITEMS) {
      throw new ManagerError('malformed', `The manager's list has more than ${MAX_LIST_ITEMS} items.`);
    }
    // Without a total, the end is a page that brings nothing new.
    if (found.size === known || (expected !== undefined && start >= expected)) {
      if (found.size < (expected ?? 0)) return undefined;
      const source = element(page.source.name, [...found.values()]);
      return { ...(await decodeInTurns(shape, source)), root: page.root, source };
    }
  }
}

/** The id of what a call created: the end of `Location`, or else the body. */
export function createdId({ headers, root, text }: Reply, key: string | undefined): string | undefined {
  const fromBody = root ? (childOf(root, key ?? '') ?? childOf(root.children[0], key ?? ''))?.text : text;
  const fromLocation = headers.location?.split('?')[0]?.split('/').findLast(Boolean);
  return fromLocation ?? (fromBody?.trim() || undefined);
}

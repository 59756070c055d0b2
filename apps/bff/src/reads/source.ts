import type {
  CollectionResource,
  DocumentResource,
  Home,
  Params,
  ReportResource,
  Resource,
} from '@parapet/model/resource';
import { essence, keyOf } from '@parapet/model/schema/match';
import { shapeOf, type ListShape, type Shape } from '@parapet/model/schema/shape';
import { itemsOf } from '@parapet/model/schema/values';
import type { Caller, ManagerClient } from '@parapet/vshield/client/manager-client';
import { decodeReply, readFromManager, type Fetched } from '@parapet/vshield/client/read-reply';
import { decode } from '@parapet/vshield/codec/decode';
import { itemElements, itemNames } from '@parapet/vshield/codec/layout';

import { ProblemError } from '../http/problem.ts';
import type { Keys } from '../storage/keys.ts';
import { jsonInTurns } from './json-in-turns.ts';

export type Stored = DocumentResource | CollectionResource | ReportResource;

const TAG_LENGTH = 16;

export function listShapeOf(resource: CollectionResource): ListShape {
  const shape = shapeOf(resource.schema);
  if (shape.kind !== 'list') throw new Error(`The collection ${resource.name} does not declare a list.`);
  return shape;
}

/** The shape of what is at `params`: for a collection, one item if there is an `id`. */
export function shapeFor(resource: Stored, params: Params): Shape {
  return resource.kind === 'collection' && params.id !== undefined
    ? listShapeOf(resource).item
    : shapeOf(resource.schema);
}

/** A manager lists under a scope what that scope inherits, too. Those items belong to other collections. */
export function ownPart(resource: Resource, params: Params, data: unknown): unknown {
  if (resource.kind !== 'collection' || !resource.elsewhere || !Array.isArray(data)) return data;
  return data.filter((item) => !resource.elsewhere?.(item, params));
}

/** Where one item belongs, if that is not where `params` say. The manager finds it by its id alone. */
export function homeOf(resource: Resource, params: Params, item: unknown): Home | undefined {
  return resource.kind === 'collection' && params.id !== undefined ? resource.elsewhere?.(item, params) : undefined;
}

/** Reads a resource straight from the manager, with its XML and its secrets. */
export async function fetchSource(
  client: ManagerClient,
  caller: Caller,
  resource: Stored,
  params: Params,
): Promise<Fetched> {
  const whole = { call: resource.read, layout: resource, shape: shapeOf(resource.schema), params };
  if (resource.kind !== 'collection' || params.id === undefined) {
    const fetched = await readFromManager(client, caller, whole);
    return { ...fetched, data: ownPart(resource, params, fetched.data) };
  }

  const shape = listShapeOf(resource);
  if (resource.get) {
    return readFromManager(client, caller, {
      call: resource.get,
      layout: { root: itemNames(shape, '') },
      shape: shape.item,
      params,
    });
  }

  const list = await readFromManager(client, caller, whole);
  const index = itemsOf(list.data).findIndex((item) => String(keyOf(shape, item)) === params.id);
  const source = itemElements(list.source, shape, '')[index];
  if (!source) throw new ProblemError('not-found', `${resource.title} has no item “${params.id}”.`);
  return { ...decode(shape.item, source), root: source, source };
}

/** Like `fetchSource`, but gives nothing if the data comes from the body of one reply, and `isKnown` knows that body. */
export async function fetchUnlessKnown(
  client: ManagerClient,
  caller: Caller,
  resource: Stored,
  params: Params,
  isKnown: (body: Buffer) => boolean,
): Promise<Fetched | undefined> {
  if (resource.paging || resource.plainText || params.id !== undefined)
    return fetchSource(client, caller, resource, params);
  const reply = await client.send(resource.read, params, caller, { isKnown });
  if (reply.known) return undefined;

  const fetched = await decodeReply(reply, resource, shapeOf(resource.schema));
  return { ...fetched, data: ownPart(resource, params, fetched.data) };
}

/** Changes when what people configured changes, secrets included, and not when the manager renumbers or counts. */
export async function configurationHash(
  keys: Keys,
  shape: Shape,
  { data, secrets }: Pick<Fetched, 'data' | 'secrets'>,
): Promise<string> {
  return bodyHash(keys, await jsonInTurns([essence(shape, data), secrets]));
}

export function bodyHash(keys: Keys, json: string | Buffer): string {
  return keys.hash('etag', json).slice(0, TAG_LENGTH);
}

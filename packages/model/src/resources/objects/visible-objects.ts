import * as z from 'zod';

import {
  defineReport,
  defineView,
  scopesOf,
  type CollectionResource,
  type Params,
  type Readable,
  type Reader,
  type ViewResource,
} from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { edge } from '../edges/edge.ts';
import { GLOBAL_SCOPE_ID, OBJECTS_SCOPE, otherScope, scopedNames, type GroupingObject } from './grouping-object.ts';
import { ipSets, ipSetSchema } from './ip-set.ts';
import { serviceGroupList, serviceGroupSchema } from './service-group-list.ts';
import { services, serviceSchema } from './service.ts';

export const visibleObjectsSchema = z.object({
  ipSets: z.array(ipSetSchema),
  services: z.array(serviceSchema),
  serviceGroups: z.array(serviceGroupSchema),
  /** False when a higher scope could not be read, so an id that is missing here may still exist. */
  complete: z.boolean(),
});

export type VisibleObjects = z.output<typeof visibleObjectsSchema>;

/** The scopes above one, nearest first. */
async function higherScopes(read: Reader, scopeId: string): Promise<string[]> {
  if (scopeId === GLOBAL_SCOPE_ID) return [];
  const datacenter = scopeId.startsWith('edge-') ? (await read(edge, { edgeId: scopeId })).datacenterMoid : undefined;
  return datacenter ? [datacenter, GLOBAL_SCOPE_ID] : [GLOBAL_SCOPE_ID];
}

/** A collection as the manager lists it, with what the scope inherits. It has no route: only views read it. */
function asListed<Item>(collection: CollectionResource<Item>): Readable<Item[]> {
  const { name, title, route, area, read, root, schema } = collection;
  const scopes = (params: Params): string[] => scopesOf(collection, params);
  return defineReport({ name: `${name} as listed`, title, route, area, scopes, read, root, schema });
}

/**
 * The objects of one kind that a scope can use: its own, its datacenter's, and the global ones that allow it. The scopes
 * above are read too, because a manager is not known to list the inherited objects of every kind.
 */
export async function readVisible<Item extends GroupingObject>(
  read: Reader,
  resource: CollectionResource<Item>,
  scopeId: string,
): Promise<{ items: Item[]; complete: boolean }> {
  const listedIn = (id: string): Promise<Item[]> => read(asListed(resource), { scopeId: id });
  const handedDown = async (id: string): Promise<Item[] | undefined> => {
    const items = await listedIn(id).catch(() => undefined);
    return items?.filter((item) => !otherScope(item, id) && (id !== GLOBAL_SCOPE_ID || item.inheritanceAllowed));
  };
  const higher = await higherScopes(read, scopeId);
  const [listed, ...above] = await Promise.all([listedIn(scopeId), ...higher.map(handedDown)]);

  // An account may be refused a higher scope, and still be shown what it inherits from there.
  const complete = higher.every(
    (id, index) => above[index] !== undefined || listed.some(({ scope }) => scope?.id === id),
  );
  const nearestFirst = [
    ...listed.filter((item) => !otherScope(item, scopeId)),
    ...higher.flatMap((id, index) => above[index] ?? listed.filter(({ scope }) => scope?.id === id)),
    ...listed,
  ];
  return { items: [...new Map(nearestFirst.map((item) => [item.objectId, item])).values()], complete };
}

/** The view of one kind, for a table that shows inherited objects beside the scope's own. */
export function visibleOfKind<Item extends GroupingObject>(
  resource: CollectionResource<Item>,
): ViewResource<{ items: Item[]; complete: boolean }> {
  return defineView({
    name: `visible-${resource.name}`,
    title: `${resource.title} that a scope can use`,
    route: `/scopes/{scopeId}/visible-objects/${resource.name}`,
    area: 'objects',
    scopes: () => [OBJECTS_SCOPE],
    schema: z.object({ items: z.array(resource.item), complete: visibleObjectsSchema.shape.complete }),
    derive: (read, { scopeId = '' }) => readVisible(read, resource, scopeId),
  });
}

export const visibleObjects = defineView({
  name: 'visible-objects',
  title: 'Objects that a scope can use',
  route: '/scopes/{scopeId}/visible-objects',
  area: 'objects',
  scopes: () => [OBJECTS_SCOPE],
  schema: visibleObjectsSchema,
  async derive(read, { scopeId = '' }) {
    const [sets, single, groups] = await Promise.all([
      readVisible(read, ipSets, scopeId),
      readVisible(read, services, scopeId),
      readVisible(read, serviceGroupList, scopeId),
    ]);
    return {
      ipSets: sets.items,
      services: single.items,
      serviceGroups: groups.items,
      complete: sets.complete && single.complete && groups.complete,
    };
  },
});

export function objectNames(objects: VisibleObjects): Names {
  return scopedNames(objects.ipSets, [...objects.services, ...objects.serviceGroups]);
}

import * as z from 'zod';

import { defineView, type Readable, type Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { edge } from '../edges/edge.ts';
import { GLOBAL_SCOPE_ID, OBJECTS_SCOPE } from './grouping-object.ts';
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

interface Inheritable {
  objectId?: string | undefined;
  inheritanceAllowed: boolean;
}

/** The scopes above one, nearest first. */
async function higherScopes(read: Reader, scopeId: string): Promise<string[]> {
  if (scopeId === GLOBAL_SCOPE_ID) return [];
  const datacenter = scopeId.startsWith('edge-') ? (await read(edge, { edgeId: scopeId })).datacenterMoid : undefined;
  return datacenter ? [datacenter, GLOBAL_SCOPE_ID] : [GLOBAL_SCOPE_ID];
}

/** The objects of one kind that a scope can use: its own, its datacenter's, and the global ones that allow it. */
export async function readVisible<Item extends Inheritable>(
  read: Reader,
  resource: Readable<Item[]>,
  scopeId: string,
): Promise<{ items: Item[]; complete: boolean }> {
  const inherited = async (higher: string): Promise<Item[] | undefined> => {
    const items = await read(resource, { scopeId: higher }).catch(() => undefined);
    return higher === GLOBAL_SCOPE_ID ? items?.filter((item) => item.inheritanceAllowed) : items;
  };
  const higher = await higherScopes(read, scopeId);
  const lists = await Promise.all([read(resource, { scopeId }), ...higher.map(inherited)]);

  // A manager may list inherited objects in a lower scope as well.
  const byId = new Map(lists.flatMap((items) => items ?? []).map((item) => [item.objectId, item]));
  return { items: [...byId.values()], complete: !lists.includes(undefined) };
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
  const all = [...objects.ipSets, ...objects.services, ...objects.serviceGroups];
  const names = new Map(all.map((object) => [object.objectId, object.name]));
  return (id) => names.get(id);
}

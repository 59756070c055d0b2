import * as z from 'zod';

import { defineView, type Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { GLOBAL_SCOPE_ID, OBJECTS_SCOPE } from '../objects/grouping-object.ts';
import { scopedNames } from '../objects/grouping-object.ts';
import { macSets, macSetSchema } from '../objects/mac-set.ts';
import { candidateSchema, memberCandidates, securityGroups, securityGroupSchema } from '../objects/security-group.ts';
import { typedText } from '../objects/typed-objects.ts';
import { objectNames, readVisible, visibleObjects, visibleObjectsSchema } from '../objects/visible-objects.ts';
import { appContexts } from './app-contexts.ts';

const appObjectsSchema = visibleObjectsSchema.extend({
  /** The scope in which objects for this context are made. */
  scopeId: z.string(),
  macSets: z.array(macSetSchema),
  securityGroups: z.array(securityGroupSchema),
  /** Virtual machines, clusters, port groups and the like. */
  inventory: z.array(candidateSchema),
});

export type AppObjects = z.output<typeof appObjectsSchema>;

const GROUPING_TYPES = new Set(['IPSet', 'MACSet', 'SecurityGroup']);

async function scopeOf(read: Reader, contextId: string): Promise<string> {
  if (contextId.startsWith('datacenter-')) return contextId;
  const { contexts } = await read(appContexts);
  return contexts.find(({ id }) => id === contextId)?.datacenterId ?? GLOBAL_SCOPE_ID;
}

/** What the rules of a context can name. The less well evidenced lists may be missing without spoiling the rest. */
export const appObjects = defineView({
  name: 'app-firewall-objects',
  title: 'Objects that App firewall rules can use',
  route: '/app-firewall/{contextId}/objects',
  area: 'firewall',
  scopes: () => [OBJECTS_SCOPE],
  schema: appObjectsSchema,
  async derive(read, { contextId = '' }) {
    const scopeId = await scopeOf(read, contextId);
    const [objects, macs, groups, candidates] = await Promise.all([
      read(visibleObjects, { scopeId }),
      readVisible(read, macSets, scopeId).catch(() => undefined),
      readVisible(read, securityGroups, scopeId).catch(() => undefined),
      read(memberCandidates, { scopeId }).catch(() => undefined),
    ]);
    return {
      ...objects,
      scopeId,
      macSets: macs?.items ?? [],
      securityGroups: groups?.items ?? [],
      inventory: candidates?.filter(({ objectTypeName }) => !GROUPING_TYPES.has(objectTypeName)) ?? [],
      complete: objects.complete && macs?.complete === true && groups?.complete === true && candidates !== undefined,
    };
  },
});

export function appObjectNames(objects: AppObjects): Names {
  const otherName = scopedNames(objects.macSets, objects.securityGroups);
  const names = new Map(objects.inventory.map(({ objectId, name }) => [objectId, name]));
  const objectName = objectNames(objects);
  return (id, form) => objectName(id, form) ?? otherName(id, form) ?? names.get(id) ?? typedText(id);
}

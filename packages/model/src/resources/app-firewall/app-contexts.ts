import * as z from 'zod';

import { defineView, type Reader } from '../../resource.ts';
import { scopeList } from '../objects/grouping-object.ts';
import { datacenterOf, virtualWires } from '../virtual-wires/virtual-wire.ts';
import { CONTEXTS_SCOPE, namespaces, portGroupsOf, readInventoryNames } from './namespaces.ts';

const contextSchema = z.object({
  id: z.string(),
  name: z.string(),
  kind: z.enum(['datacenter', 'portGroup', 'virtualWire']),
  /** Missing for a virtual wire whose switches do not say. */
  datacenterId: z.string().optional(),
});

export type AppContext = z.output<typeof contextSchema>;

async function portGroupContexts(read: Reader, datacenterId: string): Promise<AppContext[]> {
  const ids = portGroupsOf(await read(namespaces, { datacenterId }));
  const names = ids.length > 0 ? await readInventoryNames(read, datacenterId) : undefined;
  return ids.map((id) => ({ id, name: names?.get(id) ?? id, kind: 'portGroup', datacenterId }));
}

async function wireContexts(read: Reader): Promise<AppContext[]> {
  return (await read(virtualWires)).map((wire) => ({
    id: wire.objectId ?? '',
    name: wire.name,
    kind: 'virtualWire',
    datacenterId: datacenterOf(wire)?.id,
  }));
}

/** Everything that has App firewall rules of its own, datacenters first. */
export const appContexts = defineView({
  name: 'app-firewall-contexts',
  title: 'App firewall contexts',
  route: '/app-firewall-contexts',
  area: 'firewall',
  scopes: () => [CONTEXTS_SCOPE, virtualWires.area],
  cacheSeconds: 30,
  schema: z.object({
    contexts: z.array(contextSchema),
    /** What could not be listed and why, so that a failed call never passes for an empty list. */
    unlisted: z.array(z.object({ what: z.string(), reason: z.string() })),
  }),

  async derive(read) {
    const datacenters = (await read(scopeList))
      .filter(({ objectTypeName }) => objectTypeName === 'Datacenter')
      .map(({ objectId, name }): AppContext => ({ id: objectId, name, kind: 'datacenter', datacenterId: objectId }));

    const parts = [
      ...datacenters.map(({ id, name }) => ({ what: `Namespaces of ${name}`, found: portGroupContexts(read, id) })),
      { what: 'Virtual wires', found: wireContexts(read) },
    ];
    const results = await Promise.allSettled(parts.map(({ found }) => found));

    return {
      contexts: [...datacenters, ...results.flatMap((result) => (result.status === 'fulfilled' ? result.value : []))],
      unlisted: results.flatMap((result, index) =>
        result.status === 'rejected'
          ? [{ what: parts[index]?.what ?? '', reason: result.reason instanceof Error ? result.reason.message : '' }]
          : [],
      ),
    };
  },
});

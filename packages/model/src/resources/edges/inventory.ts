/** No call lists hosts, datastores or port groups, so they are gathered from where the manager mentions them. */
import * as z from 'zod';

import { defineView, type Reader } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { formatted, type FieldMeta } from '../../schema/fields.ts';
import { scopeList } from '../objects/grouping-object.ts';
import { datacenterOf, virtualWires } from '../virtual-wires/virtual-wire.ts';
import { EDGE_LIST_SCOPE, edgeList, needsUpgrade, type EdgeSummary } from './edge-list.ts';
import { edge } from './edge.ts';

const MAX_EDGES_READ = 32;

const knownSchema = z.object({
  kind: z.enum(['datacenter', 'pool', 'datastore', 'host', 'network']),
  id: z.string(),
  name: z.string(),
  datacenterId: z.string().optional(),
});

export type Known = z.output<typeof knownSchema>;

export const VCENTER_ID = /^[a-z][a-z-]*-[a-z]?\d+$/i;

/** The id of something in vCenter, which is typed when no edge has shown it yet. */
export function vcenterId(example: string, meta: FieldMeta): z.ZodString {
  return formatted((id) => (VCENTER_ID.test(id) ? undefined : `“${id}” is not an id, such as ${example}.`), {
    reference: true,
    ...meta,
  });
}

/** The newest edges, taken from each datacenter in turn. */
function sample(edges: EdgeSummary[]): EdgeSummary[] {
  const taken = new Map<string | undefined, number>();
  const ranked = edges.toReversed().flatMap((summary) => {
    if (needsUpgrade(summary)) return [];
    const datacenter = summary.datacenterMoid ?? summary.datacenterName;
    const rank = taken.get(datacenter) ?? 0;
    taken.set(datacenter, rank + 1);
    return [{ summary, rank }];
  });
  return ranked
    .toSorted((a, b) => a.rank - b.rank)
    .slice(0, MAX_EDGES_READ)
    .map(({ summary }) => summary);
}

export const edgeInventory = defineView({
  name: 'edge-inventory',
  title: 'Known datacenters, pools, datastores, hosts and networks',
  route: '/edge-inventory',
  area: 'edges',
  scopes: () => [EDGE_LIST_SCOPE],
  cacheSeconds: 120,
  schema: z.array(knownSchema),

  async derive(read) {
    const [summaries, scopes, wires] = await Promise.all([
      read(edgeList),
      read(scopeList).catch(() => []),
      read(virtualWires).catch(() => []),
    ]);
    const edges = await Promise.all(
      sample(summaries).map(({ id }) => read(edge, { edgeId: id }).catch(() => undefined)),
    );

    const found = new Map<string, Known>();
    const note = (kind: Known['kind'], id?: string, name?: string, datacenterId?: string): void => {
      const key = `${id} ${datacenterId}`;
      if (id && (name || !found.has(key))) found.set(key, { kind, id, name: name || id, datacenterId });
    };

    for (const { objectId, objectTypeName, name } of scopes) {
      if (objectTypeName === 'Datacenter') note('datacenter', objectId, name);
      else if (/network|portgroup|virtualwire/i.test(objectTypeName)) note('network', objectId, name);
    }
    for (const { datacenterMoid, datacenterName, appliancesSummary: vm } of summaries) {
      note('datacenter', datacenterMoid, datacenterName);
      note('pool', vm.resourcePoolMoidOfActiveVse, vm.resourcePoolNameOfActiveVse, datacenterMoid);
      note('datastore', vm.dataStoreMoidOfActiveVse, vm.dataStoreNameOfActiveVse, datacenterMoid);
      note('host', vm.hostMoidOfActiveVse, vm.hostNameOfActiveVse, datacenterMoid);
    }
    for (const { datacenterMoid, datacenterName, appliances, vnics } of edges.filter((one) => one !== undefined)) {
      note('datacenter', datacenterMoid, datacenterName);
      for (const vnic of vnics) note('network', vnic.portgroupId, vnic.portgroupName, datacenterMoid);
      for (const vm of appliances.appliance) {
        note('pool', vm.resourcePoolId, vm.resourcePoolName, datacenterMoid);
        note('datastore', vm.datastoreId, vm.datastoreName, datacenterMoid);
        note('host', vm.hostId, vm.hostName, datacenterMoid);
      }
    }
    for (const wire of wires) note('network', wire.objectId, wire.name, datacenterOf(wire)?.id);

    // Where an edge shows which datacenter a network is in, the scope list's entry adds nothing.
    const placed = new Set([...found.values()].flatMap(({ id, datacenterId }) => (datacenterId ? [id] : [])));
    return [...found.values()]
      .filter(({ id, datacenterId }) => datacenterId !== undefined || !placed.has(id))
      .toSorted((a, b) => a.name.localeCompare(b.name, 'en', { numeric: true }));
  },
});

/** Suggestions are a convenience, so a failure to gather them stops no write. */
export function readInventory(read: Reader): Promise<Known[]> {
  return read(edgeInventory).catch(() => []);
}

export function inventoryNames({ inventory }: { inventory: Known[] }): Names {
  const names = new Map(inventory.map(({ id, name }) => [id, name]));
  return (id) => names.get(id);
}

/** A warning about something that has been seen only in another datacenter than the edge's. */
export function misplacement(
  inventory: Known[],
  id: string | undefined,
  datacenterId: string | undefined,
): string | undefined {
  const seen = inventory.filter((known) => known.id === id);
  const [first] = seen;
  if (!first || !datacenterId || seen.some((known) => (known.datacenterId ?? datacenterId) === datacenterId))
    return undefined;

  const nameOf = (datacenter = ''): string => inventoryNames({ inventory })(datacenter) ?? datacenter;
  return `${first.name} is in ${nameOf(first.datacenterId)}, and the edge in ${nameOf(datacenterId)}.`;
}

import * as z from 'zod';

import { call, defineAction, defineReport } from '../../resource.ts';
import type { Names } from '../../schema/difference.ts';
import { integer, list } from '../../schema/fields.ts';
import { followJob } from '../manager/jobs.ts';
import { knownClusters } from './known-clusters.ts';
import { vxlanSwitches, type VxlanSwitch } from './switches.ts';
import { clusterId, referenceSchema, switchId, VDN } from './vdn.ts';

const mappingSchema = z.object({
  cluster: referenceSchema,
  clusterMappingSpec: z.object({ switch: referenceSchema, vlanId: z.number().optional() }),
});

export type ClusterMapping = z.output<typeof mappingSchema>;

export const clusterMappings = defineReport({
  name: 'vxlan-clusters',
  title: 'Cluster mappings',
  route: '/vxlan/clusters',
  area: 'virtualWires',
  read: call('GET', `${VDN}/map/cluster`, 'client'),
  root: 'clusterMappings',
  schema: list(mappingSchema, { item: 'clusterMapping' }),
});

export function mappingOf(mappings: readonly ClusterMapping[], id: string | undefined): ClusterMapping | undefined {
  return mappings.find(({ cluster }) => cluster.objectId === id);
}

export function clusterNames(mappings: readonly ClusterMapping[]): Names {
  return (id) => mappingOf(mappings, id)?.cluster.name;
}

const mappingInput = z.object({
  clusterId,
  switchId,
  vlanId: integer(0, 4094, { label: 'VLAN', absent: 0, help: 'Carries the VXLAN traffic. 0 is untagged.' }),
});

export const mapCluster = defineAction<
  z.output<typeof mappingInput>,
  { switches: VxlanSwitch[]; mappings: ClusterMapping[]; clusters: z.output<typeof knownClusters.schema> }
>({
  name: 'vxlan-cluster-map',
  title: 'Map cluster to switch',
  route: '/vxlan/clusters',
  area: 'virtualWires',
  run: call('POST', `${VDN}/map/cluster/{clusterId}`, 'client', { root: 'clusterMappingSpec' }),
  schema: mappingInput,
  body: {
    schema: z.object({ switch: z.object({ objectId: z.string() }), vlanId: z.number() }),
    from: (input) => ({ switch: { objectId: input.switchId }, vlanId: input.vlanId }),
  },
  async context(read) {
    const [switches, mappings, clusters] = await Promise.all([
      read(vxlanSwitches),
      read(clusterMappings),
      read(knownClusters).catch(() => []),
    ]);
    return { switches, mappings, clusters };
  },
  names:
    ({ switches, clusters }) =>
    (id) =>
      switches.find((found) => found.switch.objectId === id)?.switch.name ??
      clusters.find((found) => found.id === id)?.name,
  check: (input, { switches, mappings }) => [
    ...(mappingOf(mappings, input.clusterId)
      ? [{ path: 'clusterId', message: 'This cluster is mapped already.' }]
      : []),
    ...(switches.some((found) => found.switch.objectId === input.switchId)
      ? []
      : [{ path: 'switchId', message: 'Prepare this switch for VXLAN first.' }]),
  ],
  warnings: () => ['Every host of the cluster gets the VXLAN module and a new VMkernel interface.'],
  work: followJob,
  verify: async (read, _params, input) => mappingOf(await read(clusterMappings), input.clusterId) !== undefined,
});

export const unmapCluster = defineAction<Record<string, never>, ClusterMapping[]>({
  name: 'vxlan-cluster-unmap',
  title: 'Unmap cluster',
  route: '/vxlan/clusters/{clusterId}/switches/{switchId}',
  method: 'DELETE',
  area: 'virtualWires',
  run: call('DELETE', `${VDN}/map/cluster/{clusterId}/switches/{switchId}`, 'inferred'),
  schema: z.object({}),
  context: (read) => read(clusterMappings),
  warnings: (_change, mappings, { clusterId: id = '' }) => [
    `The hosts of ${clusterNames(mappings)(id) ?? id} lose VXLAN, and may need a reboot to finish removing it.`,
  ],
  work: followJob,
  verify: async (read, params) => mappingOf(await read(clusterMappings), params.clusterId) === undefined,
});

import {
  clusterMappings,
  mapCluster,
  mappingOf,
  unmapCluster,
  type ClusterMapping,
} from '@parapet/model/resources/virtual-wires/cluster-mappings';
import { nameOf } from '@parapet/model/resources/virtual-wires/vdn';
import { Unlink } from 'lucide-react';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import type { Column } from '~/components/table/column.ts';

import { KnownIdField } from './known-id-field.tsx';
import { PreparationPanel } from './preparation-panel.tsx';

const columns: Column<ClusterMapping>[] = [
  { id: 'cluster', header: 'Cluster', value: ({ cluster }) => nameOf(cluster) },
  { id: 'datacenter', header: 'Datacenter', value: ({ cluster }) => cluster.scope?.name },
  { id: 'switch', header: 'Switch', value: ({ clusterMappingSpec }) => nameOf(clusterMappingSpec.switch) },
  { id: 'vlan', header: 'VLAN', value: ({ clusterMappingSpec }) => clusterMappingSpec.vlanId || 'Untagged' },
];

export function ClustersPanel(): ReactNode {
  const [adding, add] = useSearchParam('add');
  const review = useReview();

  const unmap = ({ cluster, clusterMappingSpec }: ClusterMapping): unknown =>
    review({
      title: `Unmap ${nameOf(cluster)}`,
      verb: 'Unmap',
      writes: [runAction(unmapCluster, { clusterId: cluster.objectId, switchId: clusterMappingSpec.switch.objectId })],
      destroys: { name: nameOf(cluster), consequence: 'The manager refuses while a network scope holds the cluster.' },
    });

  return (
    <PreparationPanel
      resource={clusterMappings}
      title="2. Clusters"
      description="Each cluster that takes part is mapped to one switch and VLAN."
      columns={columns}
      addLabel="Map cluster"
      onAdd={() => add('cluster')}
      actions={(mapping) => [{ label: 'Unmap', icon: Unlink, danger: true, onClick: () => unmap(mapping) }]}
    >
      {adding === 'cluster' && (
        <ActionDrawer resource={mapCluster} params={{}} title={mapCluster.title} onClose={() => add(undefined)}>
          {(_form, { clusters, mappings, switches }) => (
            <>
              <KnownIdField
                path="clusterId"
                label="Cluster"
                known={clusters.filter(({ id }) => !mappingOf(mappings, id))}
                example="domain-c7"
              />
              <Field
                path="switchId"
                options={switches.map((found) => ({ value: found.switch.objectId, label: nameOf(found.switch) }))}
              />
              <Field path="vlanId" />
            </>
          )}
        </ActionDrawer>
      )}
    </PreparationPanel>
  );
}

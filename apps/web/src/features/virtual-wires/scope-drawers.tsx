import type { ClusterMapping } from '@parapet/model/resources/virtual-wires/cluster-mappings';
import {
  clusterIdsOf,
  expandScope,
  networkScopes,
  shrinkScope,
  type NetworkScope,
} from '@parapet/model/resources/virtual-wires/network-scopes';
import { nameOf } from '@parapet/model/resources/virtual-wires/vdn';
import type { ReactNode } from 'react';

import { Field, type Choice } from '~/components/forms/field.tsx';
import { SearchMultiSelect } from '~/components/forms/search-select.tsx';
import { useField } from '~/components/forms/use-field.ts';
import { ActionDrawer, ItemDrawer } from '~/components/forms/write-drawers.tsx';

function choicesOf(items: Pick<ClusterMapping, 'cluster'>[]): Choice[] {
  return items.map(({ cluster }) => ({ value: cluster.objectId, label: nameOf(cluster) }));
}

function ClustersField({ scope, mappings }: { scope: NetworkScope; mappings: ClusterMapping[] }): ReactNode {
  const { set, input } = useField('clusters');
  return (
    <SearchMultiSelect
      {...input}
      withAsterisk
      description="Only clusters that are mapped to a switch can join."
      data={choicesOf(mappings)}
      value={clusterIdsOf(scope)}
      onChange={(ids) => set(ids.map((objectId) => ({ cluster: { objectId } })))}
    />
  );
}

export function ScopeDrawer({ id, onClose }: { id: string | undefined; onClose(): void }): ReactNode {
  const title = `${id ? 'Edit' : 'Add'} network scope`;
  return (
    <ItemDrawer resource={networkScopes} params={{}} id={id} title={title} onClose={onClose}>
      {({ values }, { mappings }) => (
        <>
          <Field path="name" first />
          {!id && <ClustersField scope={values} mappings={mappings} />}
          <Field path="description" lines={2} />
        </>
      )}
    </ItemDrawer>
  );
}

interface ResizeProps {
  scope: NetworkScope;
  expand: boolean;
  onClose(): void;
}

export function ResizeDrawer({ scope, expand, onClose }: ResizeProps): ReactNode {
  const held = clusterIdsOf(scope);
  const outside = (mappings: ClusterMapping[]): ClusterMapping[] =>
    mappings.filter(({ cluster }) => !held.includes(cluster.objectId));

  return (
    <ActionDrawer
      resource={expand ? expandScope : shrinkScope}
      params={{ scopeId: scope.objectId }}
      title={`${expand ? 'Add clusters to' : 'Remove clusters from'} ${scope.name}`}
      onClose={onClose}
    >
      {(_form, { mappings }) => (
        <Field
          path="clusterIds"
          help={expand ? 'Only clusters that are mapped to a switch can join.' : undefined}
          options={choicesOf(expand ? outside(mappings) : scope.clusters)}
        />
      )}
    </ActionDrawer>
  );
}

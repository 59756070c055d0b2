import { networkScopes, type NetworkScope } from '@parapet/model/resources/virtual-wires/network-scopes';
import { nameOf } from '@parapet/model/resources/virtual-wires/vdn';
import { Minus, Pencil, Plus, Radio, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { NEW } from '~/components/forms/list-item.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { useLastFound } from '~/components/use-last-found.ts';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { ConnectivityTest } from './connectivity-test.tsx';
import { ResizeDrawer, ScopeDrawer } from './scope-drawers.tsx';

const columns: Column<NetworkScope>[] = [
  {
    id: 'name',
    header: 'Name',
    value: ({ name }) => name,
    cell: ({ objectId, name }) => <OpenLink search={{ scope: objectId }}>{name}</OpenLink>,
  },
  {
    id: 'clusters',
    header: 'Clusters',
    share: 4,
    value: ({ clusters }) => clusters.map(({ cluster }) => nameOf(cluster)).join(', '),
  },
  { id: 'wires', header: 'Wires', width: 80, align: 'right', value: ({ virtualWireCount }) => virtualWireCount },
  { id: 'description', header: 'Description', value: ({ description }) => description },
];

export function NetworkScopes(): ReactNode {
  const scopes = useResource(networkScopes);
  const { scope: id, task } = useSearchValues();
  const setSearch = useSetSearch();
  const review = useReview();

  const open = (scope?: string, next?: string): void => setSearch({ scope, task: next });
  const close = (): void => open();
  const chosen = useLastFound(
    id,
    scopes.data?.data.find(({ objectId }) => objectId === id),
  );

  const actionsFor = ({ objectId, name, clusters }: NetworkScope): MenuAction[] => {
    const remove = (): unknown =>
      review({
        title: `Delete network scope ${name}`,
        writes: [removeItem(networkScopes, { id: objectId })],
        destroys: { name, consequence: 'Its clusters stay mapped. The manager refuses while the scope has wires.' },
      });
    return [
      { label: 'Edit', icon: Pencil, onClick: () => open(objectId) },
      { label: 'Add clusters', icon: Plus, onClick: () => open(objectId, 'expand') },
      { label: 'Remove clusters', icon: Minus, disabled: clusters.length < 2, onClick: () => open(objectId, 'shrink') },
      { label: 'Multicast test', icon: Radio, onClick: () => open(objectId, 'test') },
      { label: 'Delete', icon: Trash2, danger: true, onClick: remove },
    ];
  };

  const add = (
    <WriteButton area="virtualWires" icon={Plus} onClick={() => open(NEW)}>
      Add network scope
    </WriteButton>
  );

  return (
    <>
      <Loaded query={scopes}>
        {({ data }) => (
          <DataTable
            fill
            label="Network scopes"
            rows={data}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            toolbar={add}
            menu={{ area: 'virtualWires', actions: actionsFor }}
            empty={
              <EmptyState title="No network scopes">
                A scope is the set of clusters that its wires span. Map the clusters under Preparation first.
              </EmptyState>
            }
          />
        )}
      </Loaded>

      {id && !task && <ScopeDrawer key={id} id={id === NEW ? undefined : id} onClose={close} />}
      {chosen && (task === 'expand' || task === 'shrink') && (
        <ResizeDrawer scope={chosen} expand={task === 'expand'} onClose={close} />
      )}
      <ConnectivityTest
        kind={chosen && task === 'test' ? 'multicast' : undefined}
        subject={chosen?.name}
        params={{ scopeId: id }}
        onClose={close}
      />
    </>
  );
}

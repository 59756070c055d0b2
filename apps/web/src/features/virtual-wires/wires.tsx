import { isManagerWide } from '@parapet/model/manager-wide';
import { networkScopes } from '@parapet/model/resources/virtual-wires/network-scopes';
import { poolValue } from '@parapet/model/resources/virtual-wires/ranges';
import { datacenterOf, virtualWires, type VirtualWire } from '@parapet/model/resources/virtual-wires/virtual-wire';
import { Pencil, Plus, Radio, Radar, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { removeItem } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { ConnectivityTest } from './connectivity-test.tsx';

function WireDrawer({ id, onClose }: { id: string | undefined; onClose(): void }): ReactNode {
  const title = `${id ? 'Edit' : 'Add'} virtual wire`;
  return (
    <ItemDrawer resource={virtualWires} params={{}} id={id} title={title} onClose={onClose}>
      {(_form, { scopes, wires }) => (
        <>
          <Field path="name" first />
          <Field
            path="vdnScopeId"
            help="The clusters that the wire spans. It cannot be changed later."
            disabled={id !== undefined}
            options={scopes.map(({ objectId = '', name }) => ({ value: objectId, label: name }))}
          />
          <Field path="tenantId" suggestions={wires.map(({ tenantId }) => tenantId)} />
          <Field path="description" lines={2} />
        </>
      )}
    </ItemDrawer>
  );
}

export function Wires(): ReactNode {
  const wires = useResource(virtualWires);
  const scopes = useResource(networkScopes).data?.data;
  const { edit, ping, multicast } = useSearchValues();
  const setSearch = useSetSearch();
  const review = useReview();

  const close = (): void => setSearch({ edit: undefined, ping: undefined, multicast: undefined });
  const tested = wires.data?.data.find(({ objectId }) => objectId === (ping ?? multicast));

  const columns = useMemo(
    (): Column<VirtualWire>[] => [
      {
        id: 'name',
        header: 'Name',
        share: 3,
        value: ({ name }) => name,
        searchText: ({ objectId = '' }) => objectId,
        cell: ({ objectId, name }) => <OpenLink search={{ edit: objectId }}>{name}</OpenLink>,
      },
      {
        id: 'scope',
        header: 'Network scope',
        facet: true,
        value: ({ vdnScopeId }) => scopes?.find(({ objectId }) => objectId === vdnScopeId)?.name ?? vdnScopeId,
      },
      { id: 'datacenter', header: 'Datacenter', share: 1.5, value: (wire) => datacenterOf(wire)?.name },
      { id: 'tenant', header: 'Tenant', share: 1.5, facet: true, value: ({ tenantId }) => tenantId },
      { id: 'segment', header: 'Segment ID', width: 110, mono: true, value: ({ vdnId }) => vdnId },
      {
        id: 'group',
        header: 'Multicast',
        width: 130,
        mono: true,
        value: ({ multicastAddr }) => multicastAddr,
        sortBy: ({ multicastAddr }) => multicastAddr && poolValue(multicastAddr),
      },
      { id: 'description', header: 'Description', value: ({ description }) => description },
    ],
    [scopes],
  );

  const actionsFor = ({ objectId: id, name }: VirtualWire): MenuAction[] => {
    const consequence = 'The wire is deleted for good. The manager refuses while an edge or a machine is connected.';
    const remove = (): unknown =>
      review({
        title: `Delete virtual wire ${name}`,
        writes: [removeItem(virtualWires, { id })],
        destroys: { name, consequence },
      });
    return [
      { label: 'Edit', icon: Pencil, onClick: () => setSearch({ edit: id }) },
      { label: 'Ping test', icon: Radar, onClick: () => setSearch({ ping: id }) },
      { label: 'Multicast test', icon: Radio, onClick: () => setSearch({ multicast: id }) },
      { label: 'Delete', icon: Trash2, danger: true, onClick: remove },
    ];
  };

  return (
    <>
      <Loaded query={wires} lines={8}>
        {({ data }) => (
          <DataTable
            fill
            label="Virtual wires"
            rows={data}
            columns={columns}
            rowKey={({ objectId = '' }) => objectId}
            defaultSort="name"
            onOpen={({ objectId }) => setSearch({ edit: objectId })}
            toolbar={
              <WriteButton
                area="virtualWires"
                managerWide={isManagerWide(virtualWires)}
                icon={Plus}
                unavailable={scopes?.length === 0 && 'A wire needs a network scope. Add one first.'}
                onClick={() => setSearch({ edit: NEW })}
              >
                Add virtual wire
              </WriteButton>
            }
            menu={{ area: 'virtualWires', managerWide: isManagerWide(virtualWires), actions: actionsFor }}
            empty={
              <EmptyState title="No virtual wires">
                Go through the steps under Preparation and add a network scope. Then wires can be added.
              </EmptyState>
            }
          />
        )}
      </Loaded>

      {edit && <WireDrawer key={edit} id={edit === NEW ? undefined : edit} onClose={close} />}
      <ConnectivityTest
        kind={tested && (ping ? 'ping' : 'multicast')}
        subject={tested?.name}
        params={{ wireId: tested?.objectId }}
        datacenter={tested && datacenterOf(tested)?.name}
        onClose={close}
      />
    </>
  );
}

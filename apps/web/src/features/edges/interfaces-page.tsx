import type { Interface } from '@parapet/model/resources/edges/interface-schema';
import { clearInterface, edgeInterfaces } from '@parapet/model/resources/edges/interfaces';
import { isInUse, vnicName, type Vnic } from '@parapet/model/resources/edges/vnic';
import { Eraser, Pencil } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { RangePicker } from '~/components/charts/range-picker.tsx';
import { ItemDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

import { TrafficPanel } from './edge-charts.tsx';
import { vnicColumns } from './edge-panels.tsx';
import { InterfaceFields } from './interface-fields.tsx';

function shapingOf({ inShapingPolicy, outShapingPolicy }: Interface): string {
  return [inShapingPolicy?.enabled && 'In', outShapingPolicy?.enabled && 'Out'].filter(Boolean).join(', ');
}

const columns: Column<Interface>[] = [
  {
    id: 'name',
    header: 'Name',
    value: vnicName,
    cell: (vnic) => <OpenLink search={{ slot: String(vnic.index) }}>{vnicName(vnic)}</OpenLink>,
  },
  ...vnicColumns.filter(({ id }) => id !== 'name'),
  { id: 'shaping', header: 'Shaping', width: 84, value: shapingOf },
];

export default function InterfacesPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const interfaces = useResource(edgeInterfaces, { edgeId });
  const [slot, openSlot] = useSearchParam('slot');
  const review = useReview();

  const clear = (vnic: Vnic): unknown =>
    review({
      title: `Clear ${vnicName(vnic)}`,
      verb: 'Clear',
      writes: [runAction(clearInterface, { edgeId, id: String(vnic.index) })],
      destroys: { name: vnicName(vnic), consequence: `Slot ${vnic.index} loses its network, addresses and settings.` },
    });
  const actions = (vnic: Vnic): MenuAction[] => [
    { label: isInUse(vnic) ? 'Edit' : 'Set up', icon: Pencil, onClick: () => openSlot(String(vnic.index)) },
    { label: 'Clear', icon: Eraser, danger: true, disabled: !isInUse(vnic), onClick: () => clear(vnic) },
  ];

  return (
    <Page title="Interfaces" description="An edge has ten slots. Open an unused one to connect another network.">
      <Loaded query={interfaces} lines={10}>
        {({ data }) => (
          <>
            <DataTable
              label="Interfaces"
              rows={data}
              columns={columns}
              rowKey={({ index }) => String(index)}
              menu={{ area: 'edges', actions }}
              onOpen={({ index }) => openSlot(String(index))}
              empty={<EmptyState title="No interfaces" />}
            />
            <TrafficPanel edgeId={edgeId} vnics={data} controls={<RangePicker />} />
          </>
        )}
      </Loaded>

      {slot && (
        <ItemDrawer
          key={slot}
          wide
          resource={edgeInterfaces}
          params={{ edgeId }}
          id={slot}
          title={`Edit interface ${slot}`}
          onClose={() => openSlot(undefined)}
        >
          {(_, { edge, inventory }) => <InterfaceFields place={{ inventory, datacenterId: edge.datacenterMoid }} />}
        </ItemDrawer>
      )}
    </Page>
  );
}

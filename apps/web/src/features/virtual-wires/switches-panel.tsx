import {
  prepareSwitch,
  releaseSwitch,
  SMALLEST_FULL_MTU,
  TEAMING_POLICIES,
  vxlanSwitches,
  type VxlanSwitch,
} from '@parapet/model/resources/virtual-wires/switches';
import { nameOf } from '@parapet/model/resources/virtual-wires/vdn';
import { Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { Field } from '~/components/forms/field.tsx';
import { ActionDrawer } from '~/components/forms/write-drawers.tsx';
import { useSearchParam } from '~/components/location.ts';
import { useReview } from '~/components/review/review.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';

import { PreparationPanel } from './preparation-panel.tsx';

const columns: Column<VxlanSwitch>[] = [
  { id: 'name', header: 'Switch', value: (found) => nameOf(found.switch) },
  { id: 'datacenter', header: 'Datacenter', value: (found) => found.switch.scope?.name },
  { id: 'teaming', header: 'Teaming', value: ({ teaming = '' }) => TEAMING_POLICIES[teaming] ?? teaming },
  {
    id: 'mtu',
    header: 'MTU',
    value: ({ mtu }) => mtu,
    cell: ({ mtu }) => (mtu && mtu < SMALLEST_FULL_MTU ? <Status tone="warn">{mtu}, too small for VXLAN</Status> : mtu),
  },
];

export function SwitchesPanel(): ReactNode {
  const [adding, add] = useSearchParam('add');
  const review = useReview();

  const remove = ({ switch: reference }: VxlanSwitch): unknown =>
    review({
      title: `Remove ${nameOf(reference)} from VXLAN`,
      verb: 'Remove',
      writes: [runAction(releaseSwitch, { switchId: reference.objectId })],
      destroys: { name: nameOf(reference), consequence: 'The manager refuses while a cluster is mapped to it.' },
    });

  return (
    <PreparationPanel
      resource={vxlanSwitches}
      title="1. Switches"
      description="The distributed switches that carry VXLAN traffic."
      columns={columns}
      addLabel="Prepare switch"
      onAdd={() => add('switch')}
      actions={(found) => [{ label: 'Remove', icon: Trash2, danger: true, onClick: () => remove(found) }]}
    >
      {adding === 'switch' && (
        <ActionDrawer resource={prepareSwitch} params={{}} title={prepareSwitch.title} onClose={() => add(undefined)}>
          <Field path="name" first />
          <Field
            path="switchId"
            label="ID in vCenter"
            placeholder="dvs-21"
            help="The manager cannot list switches. vCenter's object browser, at /mob, shows the id."
          />
          <Field path="teaming" />
          <Field path="mtu" />
        </ActionDrawer>
      )}
    </PreparationPanel>
  );
}

import { applianceSchema, edgeAppliance, edgeAppliances, resizeEdge } from '@parapet/model/resources/edges/appliances';
import { edge as edgeResource, edgeStatus, type Edge } from '@parapet/model/resources/edges/edge';
import type { PlacedEdge } from '@parapet/model/resources/edges/edge-context';
import { sizeName } from '@parapet/model/resources/edges/edge-list';
import { forceSyncEdge, redeployEdge } from '@parapet/model/resources/edges/lifecycle';
import { blank } from '@parapet/model/schema/complete';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { replaceDocument, runAction } from '~/api/writes.ts';
import { ActionDrawer, DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Page, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { WriteButton, type MenuAction } from '~/components/write-controls.tsx';

import { ApplianceFields, SizeField } from './appliance-fields.tsx';
import { AppliancesPanel } from './edge-panels.tsx';
import { RowButton, SettingRow } from './setting-row.tsx';

function placementFields(_form: unknown, { edge, inventory }: PlacedEdge): ReactNode {
  return <ApplianceFields place={{ inventory, datacenterId: edge.datacenterMoid }} />;
}

function MaintenancePanel({ edge, onResize }: { edge: Edge; onResize(): void }): ReactNode {
  const review = useReview();
  const unavailable = edge.appliances.appliance.length === 0 && 'This edge has no appliance.';
  const button = (verb: string, action: typeof forceSyncEdge | typeof redeployEdge): ReactNode => (
    <RowButton
      unavailable={unavailable}
      onClick={() =>
        review({ title: `${verb} ${edge.name}`, verb, writes: [runAction<object>(action, { edgeId: edge.id })] })
      }
    >
      {verb}
    </RowButton>
  );

  return (
    <Panel title="Maintenance">
      <SettingRow
        title="Size"
        state={sizeName(edge.appliances.applianceSize)}
        control={<RowButton onClick={onResize}>Resize</RowButton>}
      >
        Sets the CPU and memory of every appliance of this edge.
      </SettingRow>
      <SettingRow title="Force sync" control={button('Force sync', forceSyncEdge)}>
        Sends the stored configuration again. Try it first when an appliance does not do what is configured.
      </SettingRow>
      <SettingRow title="Redeploy" control={button('Redeploy', redeployEdge)}>
        Builds new virtual machines from the stored configuration, for an appliance that is broken or gone.
      </SettingRow>
    </Panel>
  );
}

export default function AppliancesPage(): ReactNode {
  const params = { edgeId: useRouteParam('edgeId') };
  const edge = useResource(edgeResource, params);
  const status = useResource(edgeStatus, params, { poll: 15_000 });
  const held = useResource(edgeAppliances, params).data;
  const [editing, edit] = useSearchParam('edit');
  const review = useReview();
  const drawer = { params, onClose: () => edit(undefined) };

  const remove = (index: string, name: string): void => {
    if (!held) return;
    const appliance = held.data.appliance.filter((vm) => vm.highAvailabilityIndex !== index);
    void review({
      title: `Delete ${name}`,
      writes: [replaceDocument(edgeAppliances, params, held, { ...held.data, appliance })],
      destroys: { name, consequence: 'The edge keeps its configuration, and can be deployed again.' },
    });
  };
  const menu = ({ highAvailabilityIndex = 0, vmName }: Edge['appliances']['appliance'][number]): MenuAction[] => {
    const index = String(highAvailabilityIndex);
    return [
      { label: 'Edit placement', icon: Pencil, onClick: () => edit(index) },
      { label: 'Delete', icon: Trash2, danger: true, disabled: !held, onClick: () => remove(index, vmName ?? index) },
    ];
  };

  const full = (held?.data.appliance.length ?? 0) >= 2 && 'An edge has at most two appliances.';
  const add = (
    <WriteButton area="edges" icon={Plus} unavailable={full} onClick={() => edit('new')}>
      Deploy appliance
    </WriteButton>
  );

  return (
    <Page title="Appliances" description="The virtual machines that do this edge’s work." actions={add}>
      <Loaded query={edge} lines={8}>
        {({ data }) => (
          <>
            <AppliancesPanel title="Virtual machines" edge={data} status={status.data?.data} menu={menu} />
            <MaintenancePanel edge={data} onResize={() => edit('size')} />
          </>
        )}
      </Loaded>

      {editing === 'size' && (
        <ActionDrawer {...drawer} resource={resizeEdge} title="Resize edge">
          <SizeField path="size" />
        </ActionDrawer>
      )}
      {editing === 'new' && (
        <DocumentDrawer
          {...drawer}
          resource={edgeAppliances}
          title="Deploy appliance"
          start={(stored) => ({
            values: { ...stored, appliance: [...stored.appliance, blank(applianceSchema)] },
            at: `appliance.${stored.appliance.length}`,
          })}
        >
          {placementFields}
        </DocumentDrawer>
      )}
      {(editing === '0' || editing === '1') && (
        <DocumentDrawer
          {...drawer}
          resource={edgeAppliance}
          params={{ ...params, haIndex: editing }}
          title="Edit placement"
        >
          {placementFields}
        </DocumentDrawer>
      )}
    </Page>
  );
}

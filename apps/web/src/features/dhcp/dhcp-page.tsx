import { edgeDhcp } from '@parapet/model/resources/dhcp/dhcp';
import type { Dhcp } from '@parapet/model/resources/dhcp/dhcp-schema';
import { dhcpLeases, type Lease } from '@parapet/model/resources/dhcp/leases';
import { Pencil, Plus, SlidersHorizontal, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource, useRuleContext } from '~/api/resources.ts';
import { replaceDocument, type Version } from '~/api/writes.ts';
import { NEW } from '~/components/forms/list-item.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchValues, useSetSearch } from '~/components/location.ts';
import { Page, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { bindingColumns, leaseColumns, poolColumns } from './dhcp-columns.tsx';
import { BindingDrawer, DhcpSettingsDrawer, PoolDrawer } from './dhcp-drawers.tsx';

interface ListProps<Item> {
  title: string;
  /** Also the name under which the address holds the open item. */
  noun: 'pool' | 'binding';
  items: Item[];
  columns: Column<Item>[];
  hint: string;
  idOf(item: Item): string | undefined;
  onDelete(remaining: Item[]): unknown;
}

function ListPanel<Item>({ title, noun, items, columns, hint, idOf, onDelete }: ListProps<Item>): ReactNode {
  const setSearch = useSetSearch();
  const open = (item: Item): void => setSearch({ [noun]: idOf(item) });

  return (
    <Panel
      title={title}
      actions={
        <WriteButton area="networking" variant="default" icon={Plus} onClick={() => setSearch({ [noun]: NEW })}>
          Add {noun}
        </WriteButton>
      }
    >
      <DataTable
        label={title}
        prefix={noun}
        rows={items}
        columns={columns}
        rowKey={(item, index) => idOf(item) ?? String(index)}
        onOpen={open}
        menu={{
          area: 'networking',
          actions: (item) => [
            { label: 'Edit', icon: Pencil, onClick: () => open(item) },
            { label: 'Delete', icon: Trash2, danger: true, onClick: () => onDelete(items.filter((it) => it !== item)) },
          ],
        }}
        empty={<EmptyState title={`No ${noun}s`}>{hint}</EmptyState>}
      />
    </Panel>
  );
}

function Lists({ edgeId, dhcp, leases }: { edgeId: string; dhcp: Version<Dhcp>; leases?: Lease[] }): ReactNode {
  const review = useReview();
  const context = useRuleContext(edgeDhcp, { edgeId }).data?.context;
  const forPools = useMemo(() => poolColumns(context?.vnics ?? [], leases), [context, leases]);
  const forBindings = useMemo(() => bindingColumns(context ?? { vnics: [], machines: [] }), [context]);

  const remove = (title: string, part: Partial<Dhcp>): unknown =>
    review({ title, verb: 'Delete', writes: [replaceDocument(edgeDhcp, { edgeId }, dhcp, { ...dhcp.data, ...part })] });

  return (
    <>
      <ListPanel
        title="Pools"
        noun="pool"
        items={dhcp.data.ipPools}
        columns={forPools}
        hint="A pool is a range of addresses for any machine on a subnet."
        idOf={({ poolId }) => poolId}
        onDelete={(ipPools) => remove('Delete pool', { ipPools })}
      />
      <ListPanel
        title="Static bindings"
        noun="binding"
        items={dhcp.data.staticBindings}
        columns={forBindings}
        hint="A binding always gives one virtual machine the same address."
        idOf={({ bindingId }) => bindingId}
        onDelete={(staticBindings) => remove('Delete binding', { staticBindings })}
      />
    </>
  );
}

export default function DhcpPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const { pool, binding, edit } = useSearchValues();
  const setSearch = useSetSearch();
  const dhcp = useResource(edgeDhcp, { edgeId });
  const enabled = dhcp.data?.data.enabled;
  const leases = useResource(dhcpLeases, { edgeId }, { enabled: enabled !== false });
  const drawer = { edgeId, onClose: () => setSearch({ pool: undefined, binding: undefined, edit: undefined }) };

  return (
    <Page
      title="DHCP"
      badge={enabled !== undefined && <OnOff on={enabled} filled />}
      description="The edge hands out addresses on its internal interfaces."
      actions={
        <WriteButton
          area="networking"
          variant="default"
          icon={SlidersHorizontal}
          onClick={() => setSearch({ edit: 'settings' })}
        >
          Settings
        </WriteButton>
      }
    >
      <Loaded query={dhcp} lines={8}>
        {(read) => <Lists edgeId={edgeId} dhcp={read} leases={enabled ? leases.data?.data : undefined} />}
      </Loaded>

      <Panel title="Leases">
        {enabled === false ? (
          <EmptyState title="DHCP is off">The edge hands out nothing until it is turned on.</EmptyState>
        ) : (
          <Loaded query={leases}>
            {({ data }) => (
              <DataTable
                label="Leases"
                rows={data}
                columns={leaseColumns}
                rowKey={(_, index) => String(index)}
                empty={<EmptyState title="No leases">No machine has asked for an address yet.</EmptyState>}
              />
            )}
          </Loaded>
        )}
      </Panel>

      {pool && <PoolDrawer key={pool} {...drawer} id={pool} />}
      {binding && <BindingDrawer key={binding} {...drawer} id={binding} />}
      {edit && <DhcpSettingsDrawer {...drawer} />}
    </Page>
  );
}

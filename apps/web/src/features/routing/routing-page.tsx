import type { Vnic } from '@parapet/model/resources/edges/vnic';
import { vnicNameAt } from '@parapet/model/resources/edges/vnic-reference';
import {
  edgeRouting,
  isGeneratedRoute,
  type Routing,
  type StaticRoute,
} from '@parapet/model/resources/routing/routing';
import { Pencil, Plus, Trash2 } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource, useRuleContext } from '~/api/resources.ts';
import { replaceDocument, type Version } from '~/api/writes.ts';
import { Facts, Mono } from '~/components/facts.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page, Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { DefaultRouteDrawer, StaticRouteDrawer } from './route-drawers.tsx';

const DEFAULT = 'default';

type Row = StaticRoute & { place: number; address: string };

/** A place names another route as soon as someone removes one above it, so it serves only where two share a network. */
function rowsOf(routes: readonly StaticRoute[]): Row[] {
  const counts = new Map<string, number>();
  for (const { network } of routes) counts.set(network, (counts.get(network) ?? 0) + 1);
  return routes.map((route, place) => ({
    ...route,
    place,
    address: counts.get(route.network) === 1 ? route.network : String(place),
  }));
}

function routeColumns(vnics: readonly Vnic[] = []): Column<Row>[] {
  return [
    {
      id: 'network',
      header: 'Network',
      mono: true,
      value: ({ network }) => network,
      cell: (row) =>
        isGeneratedRoute(row) ? row.network : <OpenLink search={{ edit: row.address }}>{row.network}</OpenLink>,
    },
    { id: 'nextHop', header: 'Next hop', mono: true, value: ({ nextHop }) => nextHop },
    { id: 'vnic', header: 'Interface', value: ({ vnic }) => vnicNameAt(vnics, vnic) },
    { id: 'origin', header: 'Made by', width: 110, value: (row) => (isGeneratedRoute(row) ? 'Manager' : 'User') },
    { id: 'mtu', header: 'MTU', width: 80, align: 'right', value: ({ mtu }) => mtu },
  ];
}

function Routes({ edgeId, routing }: { edgeId: string; routing: Version<Routing> }): ReactNode {
  const { staticRoutes, defaultRoute, enabled } = routing.data;
  const [, edit] = useSearchParam('edit');
  const review = useReview();
  const vnics = useRuleContext(edgeRouting, { edgeId }).data?.context.vnics;
  const columns = useMemo(() => routeColumns(vnics), [vnics]);
  const rows = useMemo(() => rowsOf(staticRoutes), [staticRoutes]);

  const change = (title: string, verb: string, part: Partial<Routing>): unknown =>
    review({ title, verb, writes: [replaceDocument(edgeRouting, { edgeId }, routing, { ...routing.data, ...part })] });
  const open = ({ address }: Row): void => edit(address);
  const remove = ({ network, place }: Row): unknown =>
    change(`Delete the route to ${network}`, 'Delete', { staticRoutes: staticRoutes.toSpliced(place, 1) });

  return (
    <>
      {!enabled && (
        <Notice
          tone="warn"
          action={
            <WriteButton area="networking" onClick={() => change('Turn routing on', 'Apply', { enabled: true })}>
              Turn on
            </WriteButton>
          }
        >
          Static routing is off, so these routes have no effect.
        </Notice>
      )}

      <Panel
        title="Default route"
        actions={
          <>
            {defaultRoute && (
              <WriteButton
                area="networking"
                variant="default"
                icon={Trash2}
                onClick={() => change('Delete the default route', 'Delete', { defaultRoute: undefined })}
              >
                Delete
              </WriteButton>
            )}
            <WriteButton area="networking" variant="default" icon={Pencil} onClick={() => edit(DEFAULT)}>
              {defaultRoute ? 'Edit' : 'Set default route'}
            </WriteButton>
          </>
        }
      >
        {defaultRoute ? (
          <Facts
            items={[
              ['Gateway', <Mono key="gateway">{defaultRoute.gatewayAddress}</Mono>],
              ['Interface', vnicNameAt(vnics ?? [], defaultRoute.vnic)],
              ['MTU', defaultRoute.mtu],
            ]}
          />
        ) : (
          <EmptyState title="No default route">The edge reaches only its own subnets and its static routes.</EmptyState>
        )}
      </Panel>

      <Panel
        title="Static routes"
        actions={
          <WriteButton area="networking" icon={Plus} onClick={() => edit(NEW)}>
            Add route
          </WriteButton>
        }
      >
        <DataTable
          label="Static routes"
          rows={rows}
          columns={columns}
          rowKey={({ place }) => String(place)}
          onOpen={(row) => isGeneratedRoute(row) || open(row)}
          menu={{
            area: 'networking',
            actions: (row) =>
              [
                { label: 'Edit', icon: Pencil, onClick: () => open(row) },
                { label: 'Delete', icon: Trash2, danger: true, onClick: () => remove(row) },
              ].map((action) => ({ ...action, disabled: isGeneratedRoute(row) })),
          }}
          empty={<EmptyState title="No static routes">Add one for each network behind another router.</EmptyState>}
        />
      </Panel>
    </>
  );
}

export default function RoutingPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const [editing, edit] = useSearchParam('edit');
  const drawer = { edgeId, onClose: () => edit(undefined) };

  return (
    <Page title="Routing" description="The most specific route that matches decides.">
      <Loaded query={useResource(edgeRouting, { edgeId })} lines={8}>
        {(routing) => <Routes edgeId={edgeId} routing={routing} />}
      </Loaded>
      {editing === DEFAULT && <DefaultRouteDrawer {...drawer} />}
      {editing && editing !== DEFAULT && <StaticRouteDrawer key={editing} {...drawer} route={editing} />}
    </Page>
  );
}

import { edgeLoadBalancer } from '@parapet/model/resources/load-balancer/load-balancer';
import { MAX_ENTRIES } from '@parapet/model/resources/load-balancer/load-balancer-schema';
import { loadBalancerStatus } from '@parapet/model/resources/load-balancer/load-balancer-status';
import { Plus, Settings2, Split } from 'lucide-react';
import { lazy, Suspense, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { Field } from '~/components/forms/field.tsx';
import { NEW } from '~/components/forms/list-item.ts';
import { DocumentDrawer } from '~/components/forms/write-drawers.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchParam } from '~/components/location.ts';
import { Page, Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { OnOff, Status } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { Diagram } from './diagram.tsx';
import { PoolDrawer } from './pool-drawer.tsx';
import { useEntryActions } from './use-entry-actions.ts';
import { VirtualServerDrawer } from './virtual-server-drawer.tsx';

const LoadBalancerCharts = lazy(() => import('./load-balancer-charts.tsx'));

const STATUS_POLL_MS = 10_000;

export default function LoadBalancerPage(): ReactNode {
  const params = { edgeId: useRouteParam('edgeId') };
  const query = useResource(edgeLoadBalancer, params);
  const status = useResource(loadBalancerStatus, params, { poll: STATUS_POLL_MS });
  const actions = useEntryActions(params, query.data);
  const [server, editServer] = useSearchParam('server');
  const [pool, editPool] = useSearchParam('pool');
  const [settings, editSettings] = useSearchParam('settings');

  const config = query.data?.data;
  const full = (entries: unknown[], plural: string): string | false =>
    entries.length >= MAX_ENTRIES && `An edge takes at most ${MAX_ENTRIES} ${plural}.`;

  return (
    <Page
      title="Load balancer"
      badge={
        config && (
          <>
            <OnOff on={config.enabled} filled />
            {config.accelerationEnabled && (
              <Status tone="accent" filled>
                Accelerated
              </Status>
            )}
          </>
        )
      }
      actions={
        config && (
          <>
            <WriteButton area="loadBalancer" variant="default" icon={Settings2} onClick={() => editSettings('open')}>
              Settings
            </WriteButton>
            <WriteButton
              area="loadBalancer"
              variant={config.pool.length > 0 ? 'default' : 'filled'}
              icon={Plus}
              unavailable={full(config.pool, 'pools')}
              onClick={() => editPool(NEW)}
            >
              Add pool
            </WriteButton>
            <WriteButton
              area="loadBalancer"
              icon={Plus}
              unavailable={
                config.pool.length === 0 ? 'Add a pool first.' : full(config.virtualServer, 'virtual servers')
              }
              onClick={() => editServer(NEW)}
            >
              Add virtual server
            </WriteButton>
          </>
        )
      }
    >
      <Panel title="Virtual servers, pools and members">
        <Loaded query={status} lines={8}>
          {({ data }) =>
            data.pools.length + data.virtualServers.length > 0 ? (
              <Diagram status={data} config={config} actions={actions} />
            ) : (
              <EmptyState icon={Split} title="Nothing is balanced here">
                A pool is a set of servers that do the same job. A virtual server is the address that clients reach them
                by. The pool comes first.
              </EmptyState>
            )
          }
        </Loaded>
      </Panel>

      {config && config.virtualServer.length > 0 && (
        <Suspense>
          <LoadBalancerCharts edgeId={params.edgeId} />
        </Suspense>
      )}

      {server && <VirtualServerDrawer key={server} params={params} id={server} onClose={() => editServer(undefined)} />}
      {pool && <PoolDrawer key={pool} params={params} id={pool} onClose={() => editPool(undefined)} />}
      {settings && (
        <DocumentDrawer
          resource={edgeLoadBalancer}
          params={params}
          title="Edit load balancer settings"
          onClose={() => editSettings(undefined)}
        >
          <Field path="enabled" label="Load balancer on" />
          <Field path="accelerationEnabled" />
        </DocumentDrawer>
      )}
    </Page>
  );
}

import { edge as edgeResource, edgeStatus } from '@parapet/model/resources/edges/edge';
import { sizeName } from '@parapet/model/resources/edges/edge-list';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { RangePicker } from '~/components/charts/range-picker.tsx';
import { EdgeHealth, healthOf } from '~/components/edge-health.tsx';
import { Facts, Mono } from '~/components/facts.tsx';
import { formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Columns, Page, Panel } from '~/components/page.tsx';

import { ConnectionsPanel, TrafficPanel } from './edge-charts.tsx';
import { AppliancesPanel, InterfacesPanel, ServicesPanel } from './edge-panels.tsx';

export default function EdgeOverviewPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const configuration = useResource(edgeResource, { edgeId });
  const live = useResource(edgeStatus, { edgeId }, { poll: 15_000 });

  // Health that could not be renewed is no longer known.
  const status = live.isError || live.data?.stale ? undefined : live.data?.data;
  const health = healthOf(status?.edgeStatus);
  const { name, description } = configuration.data?.data ?? {};

  return (
    <Page
      title={name ?? 'Edge'}
      description={description}
      badge={!live.isPending && <EdgeHealth colour={status?.edgeStatus} filled />}
      actions={<RangePicker />}
    >
      {status && health.tone !== 'good' && <Notice tone={health.tone}>{health.meaning}</Notice>}

      <Loaded query={configuration} lines={10}>
        {({ data: edge }) => (
          <>
            <Columns>
              <TrafficPanel edgeId={edgeId} vnics={edge.vnics} />
              <ConnectionsPanel edgeId={edgeId} />
            </Columns>

            <Columns>
              <Panel title="Status">
                <Facts
                  items={[
                    [
                      'Configuration',
                      status?.publishStatus &&
                        (status.publishStatus.toUpperCase() === 'APPLIED'
                          ? 'Applied on the appliance'
                          : 'Stored, but not yet on the appliance'),
                    ],
                    ['Last checked', status?.timestamp && formatTime(status.timestamp)],
                    ['Tenant and place', [edge.tenant, edge.datacenterName].filter(Boolean).join(', ')],
                    ['Size', sizeName(edge.appliances.applianceSize)],
                    ['Host name and id', <Mono key="name">{[edge.fqdn, edge.id].filter(Boolean).join(', ')}</Mono>],
                  ]}
                />
              </Panel>
              <ServicesPanel edge={edge} status={status} />
            </Columns>

            <AppliancesPanel edge={edge} status={status} />
            <InterfacesPanel vnics={edge.vnics} />
          </>
        )}
      </Loaded>
    </Page>
  );
}

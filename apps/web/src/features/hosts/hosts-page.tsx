import {
  HOST_SERVICE_IDS,
  HOST_SERVICES,
  progressText,
  workState,
  type HostService,
} from '@parapet/model/resources/hosts/host-status';
import { knownHosts, type KnownHost } from '@parapet/model/resources/hosts/known-hosts';
import { Loader } from 'lucide-react';
import type { ReactNode } from 'react';

import { problemOf } from '~/api/request.ts';
import { useResource } from '~/api/resources.ts';
import { None } from '~/components/facts.tsx';
import { InventorySelect } from '~/components/forms/inventory-field.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';

import { HostDrawer } from './host-drawer.tsx';
import { ServiceStatus, useHostStatus } from './service-status.tsx';

/** The status takes a call for each host, so only the rows in view ask for it. */
function ServiceCell({ hostId, service }: { hostId: string; service: HostService }): ReactNode {
  return <ServiceStatus status={useHostStatus(hostId).data?.data} service={service} />;
}

function ActivityCell({ hostId }: { hostId: string }): ReactNode {
  const { data: read, error } = useHostStatus(hostId);
  if (error) return <Status tone="warn">{problemOf(error).title}</Status>;
  if (!read) return <None />;
  if (read.stale) return <Status tone="warn">Out of date</Status>;

  const { running, failure } = workState(read.data);
  if (!running && !failure) return <None>Idle</None>;
  return (
    <Status tone={running ? 'accent' : 'bad'} icon={running ? Loader : undefined}>
      {progressText(read.data)}
    </Status>
  );
}

const COLUMNS: Column<KnownHost>[] = [
  {
    id: 'name',
    header: 'Host',
    share: 3,
    value: ({ name }) => name,
    searchText: ({ id, edges, securityVms }) => [id, ...edges, ...securityVms].join(' '),
    cell: ({ id, name }) => <OpenLink search={{ host: id }}>{name}</OpenLink>,
  },
  { id: 'datacenter', header: 'Datacenter', width: 120, facet: true, value: ({ datacenterName }) => datacenterName },
  ...HOST_SERVICE_IDS.map((service): Column<KnownHost> => ({
    id: service,
    header: HOST_SERVICES[service].title,
    width: 128,
    cell: ({ id }) => <ServiceCell hostId={id} service={service} />,
  })),
  { id: 'activity', header: 'Activity', share: 4, cell: ({ id }) => <ActivityCell hostId={id} /> },
  { id: 'edges', header: 'Edges', width: 80, align: 'right', value: ({ edges }) => edges.length },
];

export default function HostsPage(): ReactNode {
  const hosts = useResource(knownHosts);
  const [hostId, open] = useSearchParam('host');
  const known = hosts.data?.data ?? [];

  return (
    <Page
      fill
      title="Hosts"
      description="The manager has no list of hosts. These run an edge or a security VM; open any other by its vCenter id."
      actions={
        <InventorySelect
          key={hostId}
          size="xs"
          w={260}
          aria-label="Open a host"
          example="host-42"
          suggestions={known}
          value={null}
          onChange={(id) => open(id ?? undefined)}
        />
      }
    >
      <Loaded query={hosts} lines={8}>
        {({ data }) => (
          <DataTable
            fill
            label="Hosts"
            rows={data}
            columns={COLUMNS}
            rowKey={({ id }) => id}
            defaultSort="name"
            onOpen={({ id }) => open(id)}
            empty={
              <EmptyState title="No host is known yet">Type the vCenter id of one above to prepare it.</EmptyState>
            }
          />
        )}
      </Loaded>
      {hostId && (
        <HostDrawer
          key={hostId}
          hostId={hostId}
          host={known.find(({ id }) => id === hostId)}
          onClose={() => open(undefined)}
        />
      )}
    </Page>
  );
}

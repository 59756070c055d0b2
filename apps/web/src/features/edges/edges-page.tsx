import { edgeStatus } from '@parapet/model/resources/edges/edge';
import { edgeList, needsUpgrade, sizeName, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import { useNavigate } from '@tanstack/react-router';
import { CircleArrowUp, Plus } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useCollectedHealth } from '~/api/use-collected-health.ts';
import { EdgeHealth, healthOf } from '~/components/edge-health.tsx';
import { EdgeLink } from '~/components/edge-link.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { useWhenSettled } from '~/components/use-when-settled.ts';
import { WriteButton } from '~/components/write-controls.tsx';

/** A 5.x manager may leave health out of its list. Unless the collector has it, the rows in view ask for their own. */
function AskedHealth({ edgeId }: { edgeId: string }): ReactNode {
  const status = useResource(edgeStatus, { edgeId }, { enabled: useWhenSettled() });
  return status.isPending ? (
    <span className="muted">Checking…</span>
  ) : (
    <EdgeHealth colour={status.data?.data.edgeStatus} />
  );
}

function HealthCell({ edge }: { edge: EdgeSummary }): ReactNode {
  if (needsUpgrade(edge)) {
    return (
      <Status tone="warn" icon={CircleArrowUp}>
        Needs upgrading
      </Status>
    );
  }
  return edge.edgeStatus ? <EdgeHealth colour={edge.edgeStatus} /> : <AskedHealth edgeId={edge.id} />;
}

const columns: Column<EdgeSummary>[] = [
  {
    id: 'name',
    header: 'Name',
    share: 3,
    value: (edge) => edge.name,
    searchText: (edge) => edge.id,
    cell: (edge) => <EdgeLink id={edge.id} name={edge.name} />,
  },
  {
    id: 'health',
    header: 'Health',
    width: 150,
    facet: true,
    value: (edge) => (needsUpgrade(edge) ? 'Needs upgrading' : edge.edgeStatus && healthOf(edge.edgeStatus).label),
    sortBy: (edge) => healthOf(edge.edgeStatus).rank,
    cell: (edge) => <HealthCell edge={edge} />,
  },
  { id: 'tenant', header: 'Tenant', share: 1.6, facet: true, value: (edge) => edge.tenantId },
  { id: 'datacenter', header: 'Datacenter', share: 1.6, facet: true, value: (edge) => edge.datacenterName },
  {
    id: 'size',
    header: 'Size',
    width: 90,
    facet: true,
    value: (edge) => sizeName(edge.appliancesSummary.applianceSize),
  },
  {
    id: 'appliances',
    header: 'Appliances',
    width: 100,
    align: 'right',
    value: (edge) => edge.appliancesSummary.numberOfDeployedVms,
  },
  { id: 'interfaces', header: 'Interfaces', width: 96, align: 'right', value: (edge) => edge.numberOfConnectedVnics },
  { id: 'description', header: 'Description', share: 3.4, value: (edge) => edge.description },
];

export default function EdgesPage(): ReactNode {
  const edges = useResource(edgeList);
  const rows = useCollectedHealth(edges.data?.data);
  const navigate = useNavigate();
  const pathTo = useManagerPath();

  return (
    <Page
      fill
      title="Edges"
      actions={
        <WriteButton area="edges" icon={Plus} onClick={() => navigate({ to: pathTo('edges', 'install') })}>
          Install edge
        </WriteButton>
      }
    >
      <Loaded query={edges} lines={12}>
        {() => (
          <DataTable
            fill
            label="Edges"
            rows={rows}
            columns={columns}
            rowKey={(edge) => edge.id}
            defaultSort="health"
            onOpen={(edge) => navigate({ to: pathTo('edges', edge.id) })}
            empty={<EmptyState title="No edges">This manager has none that your account can see.</EmptyState>}
          />
        )}
      </Loaded>
    </Page>
  );
}

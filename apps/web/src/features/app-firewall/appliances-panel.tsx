import { applianceSupportLog, syncAppliance } from '@parapet/model/resources/app-firewall/app-settings';
import { hostStatus, isInstalled, progressText, workState } from '@parapet/model/resources/hosts/host-status';
import { knownHosts, type KnownHost } from '@parapet/model/resources/hosts/known-hosts';
import { useNavigate } from '@tanstack/react-router';
import { CircleArrowUp, CircleMinus, FileText, Hourglass, RefreshCw } from 'lucide-react';
import { useState, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { Mono, None } from '~/components/facts.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Panel } from '~/components/page.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import type { MenuAction } from '~/components/write-controls.tsx';

function AppState({ hostId }: { hostId: string }): ReactNode {
  const status = useResource(hostStatus, { hostId }).data?.data;
  if (!status) return <None />;

  const { running, failure } = workState(status);
  if (running)
    return (
      <Status tone="accent" icon={Hourglass}>
        {progressText(status)}
      </Status>
    );
  if (failure) return <Status tone="bad">{progressText(status)}</Status>;
  return isInstalled(status, 'app') ? (
    <Status tone="good">Installed</Status>
  ) : (
    <Status tone="neutral" icon={CircleMinus}>
      Not installed
    </Status>
  );
}

const columns: Column<KnownHost>[] = [
  { id: 'host', header: 'Host', value: ({ name }) => name },
  { id: 'datacenter', header: 'Datacenter', value: ({ datacenterName }) => datacenterName },
  { id: 'app', header: 'App', cell: ({ id }) => <AppState hostId={id} /> },
];

export function AppliancesPanel(): ReactNode {
  const review = useReview();
  const hosts = useResource(knownHosts);
  const navigate = useNavigate();
  const pathTo = useManagerPath();
  const [log, setLog] = useState<{ host: string; path: string }>();

  const actions = ({ id: hostId, name }: KnownHost): MenuAction[] => [
    {
      label: 'Synchronise',
      icon: RefreshCw,
      onClick: () =>
        review({
          title: `Synchronise App on ${name}`,
          verb: 'Synchronise',
          writes: [runAction(syncAppliance, { hostId })],
        }),
    },
    {
      label: 'Collect support log',
      icon: FileText,
      async onClick() {
        const { result } = await review({
          title: `Collect the App support log of ${name}`,
          verb: 'Collect',
          writes: [runAction(applianceSupportLog, { hostId })],
        });
        if (result) setLog({ host: name, path: String(result.steps[0]?.result ?? '') });
      },
    },
    {
      label: 'Upgrade',
      icon: CircleArrowUp,
      onClick: () => navigate({ to: pathTo('hosts'), search: { host: hostId, app: 'upgrade' } }),
    },
  ];

  return (
    <Panel
      title="Appliances"
      description="The manager has no list of hosts. These are the ones that run an edge or a security VM."
    >
      {log && (
        <Notice tone="good" title={`The support log of ${log.host} is on the manager`}>
          <Mono>{log.path}</Mono>
        </Notice>
      )}
      <Loaded query={hosts}>
        {({ data }) => (
          <DataTable
            label="App appliances"
            prefix="hosts"
            rows={data}
            columns={columns}
            rowKey={({ id }) => id}
            menu={{ area: 'hosts', actions }}
            empty={<EmptyState title="No hosts are known" />}
          />
        )}
      </Loaded>
    </Panel>
  );
}

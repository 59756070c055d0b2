import { Stack, Text, Title } from '@mantine/core';
import { appFirewall } from '@parapet/model/resources/app-firewall/app-firewall';
import { appFirewallSchema, type AppFirewall } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import {
  appFirewallHistory,
  appFirewallVersion,
  restored,
  type AppFirewallVersion,
} from '@parapet/model/resources/app-firewall/app-history';
import { appObjectNames } from '@parapet/model/resources/app-firewall/app-objects';
import { difference } from '@parapet/model/schema/difference';
import { shapeOf } from '@parapet/model/schema/shape';
import { History } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { replaceDocument } from '~/api/writes.ts';
import { formatTime } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Differences } from '~/components/review/differences.tsx';
import { useReview } from '~/components/review/review.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

import { PublishState } from './publish-status.tsx';
import type { LoadedFirewall } from './with-firewall.tsx';

const columns: Column<AppFirewallVersion>[] = [
  {
    id: 'version',
    header: 'Version',
    value: ({ configId }) => configId,
    cell: ({ configId }) => <OpenLink search={{ version: configId }}>Version {configId}</OpenLink>,
  },
  {
    id: 'time',
    header: 'Published',
    value: ({ timestamp }) => timestamp && formatTime(timestamp),
    sortBy: ({ timestamp }) => timestamp,
  },
  { id: 'user', header: 'By', facet: true, value: ({ userId }) => userId },
  {
    id: 'status',
    header: 'Status',
    value: ({ status }) => status,
    cell: ({ status }) => <PublishState status={status} />,
  },
];

interface ChangesProps extends Pick<LoadedFirewall, 'objects'> {
  title: string;
  from: AppFirewall;
  to: AppFirewall;
}

function Changes({ title, from, to, objects }: ChangesProps): ReactNode {
  const found = difference(
    shapeOf(appFirewallSchema),
    from,
    restored(to, from),
    appFirewall.title,
    appObjectNames(objects),
  );
  return (
    <Stack gap="xs">
      <Title order={3}>{title}</Title>
      {found.length > 0 ? (
        <Differences label={title} differences={found} />
      ) : (
        <Text size="sm" c="dimmed">
          Nothing.
        </Text>
      )}
    </Stack>
  );
}

interface VersionProps extends LoadedFirewall {
  configId: string;
  previousId: string | undefined;
  onClose(): void;
}

function VersionPanel({ contextId, configId, previousId, published, objects, onClose }: VersionProps): ReactNode {
  const review = useReview();
  const version = useResource(appFirewallVersion, { contextId, configId }, { poll: false });
  const previous = useResource(
    appFirewallVersion,
    { contextId, configId: previousId },
    { poll: false, enabled: previousId !== undefined },
  );

  const restore = (old: AppFirewall): void => {
    onClose();
    const writes = [replaceDocument(appFirewall, { contextId }, published, restored(old, published.data))];
    void review({ title: `Restore version ${configId}`, verb: 'Restore', writes });
  };

  return (
    <SidePanel wide title={`Version ${configId}`} onClose={onClose}>
      <Loaded query={version}>
        {({ data }) => (
          <Stack gap="lg" pb="lg">
            {previousId !== undefined && (
              <Loaded query={previous}>
                {(before) => <Changes title="What it changed" from={before.data} to={data} objects={objects} />}
              </Loaded>
            )}
            <Changes title="What restoring it would change" from={published.data} to={data} objects={objects} />
            <WriteButton area="firewall" icon={History} style={{ alignSelf: 'start' }} onClick={() => restore(data)}>
              Restore this version
            </WriteButton>
          </Stack>
        )}
      </Loaded>
    </SidePanel>
  );
}

export function FirewallHistory(loaded: LoadedFirewall): ReactNode {
  const history = useResource(appFirewallHistory, { contextId: loaded.contextId });
  const [configId, open] = useSearchParam('version');
  const ids =
    history.data?.data.toSorted((a, b) => (a.timestamp ?? 0) - (b.timestamp ?? 0)).map((version) => version.configId) ??
    [];

  return (
    <Loaded query={history} lines={8}>
      {({ data }) => (
        <>
          <DataTable
            fill
            label="Versions"
            rows={data}
            columns={columns}
            rowKey={(version) => version.configId}
            defaultSort="-time"
            onOpen={(version) => open(version.configId)}
            empty={
              <EmptyState title="No history">The manager saves a version each time the rules are published.</EmptyState>
            }
          />
          {configId && (
            <VersionPanel
              {...loaded}
              configId={configId}
              previousId={ids[ids.indexOf(configId) - 1]}
              onClose={() => open(undefined)}
            />
          )}
        </>
      )}
    </Loaded>
  );
}

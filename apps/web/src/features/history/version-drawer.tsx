import { Group, NativeSelect, Stack } from '@mantine/core';
import { HISTORY_SCOPE, VERSION_SOURCES, type Comparison, type Version } from '@parapet/model/history';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { Facts } from '~/components/facts.tsx';
import { formatExactTime } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useManagerPath, useSearchParam } from '~/components/location.ts';
import { GoBackButton } from '~/components/review/go-back-button.tsx';
import { EmptyState } from '~/components/states.tsx';
import { Status } from '~/components/status.tsx';

import { SideBySide } from './side-by-side.tsx';

const NOW = 'now';

export function SourceStatus({ source }: Pick<Version, 'source'>): ReactNode {
  if (source === 'outside') return <Status tone="warn">{VERSION_SOURCES.outside}</Status>;
  return <span className={source === 'baseline' ? 'muted' : undefined}>{VERSION_SOURCES[source]}</span>;
}

function VersionDetails({ version, onClose }: { version: Version; onClose(): void }): ReactNode {
  const { id, at, resource, params, edgeId, area, title, source, user, changeId } = version;
  const url = managerUrl(useSession().managerId, '/history');
  const pathTo = useManagerPath();
  const [chosen, choose] = useSearchParam('with');

  const siblings = useRead<{ versions: Version[] }>(
    `${url}?${new URLSearchParams({ resource, limit: '1000', ...(edgeId && { edgeId }) })}`,
    [HISTORY_SCOPE],
  );
  const others =
    siblings.data?.data.versions.filter(
      (other) => other.id !== id && JSON.stringify(other.params) === JSON.stringify(params),
    ) ?? [];
  const other = others.find((candidate) => candidate.id === (chosen ?? version.previousId));

  // The older side is always on the left.
  const [left, right] = other && other.at <= at ? [other, version] : [version, other];
  const comparison = useRead<Comparison>(
    `${url}/comparison?left=${left.id}&right=${right?.id ?? NOW}`,
    [HISTORY_SCOPE],
    { enabled: !siblings.isPending },
  );
  const nameOf = (side: Version | undefined): string =>
    side ? `${formatExactTime(side.at)}${side === version ? ' (this version)' : ''}` : 'Now';

  return (
    <Stack gap="md">
      <Facts
        items={[
          [source === 'parapet' ? 'When' : 'Noticed', formatExactTime(at)],
          ['How', <SourceStatus key="source" source={source} />],
          [
            'Who',
            changeId && (
              <Link key="who" className="link" to={pathTo('audit')} search={{ entry: changeId }}>
                {user} (open the audit entry)
              </Link>
            ),
          ],
        ]}
      />
      <Group align="flex-end" gap="xs">
        <NativeSelect
          size="xs"
          label="Compare with"
          mr="auto"
          value={other?.id ?? NOW}
          data={[
            { value: NOW, label: 'Now' },
            ...others.map((candidate) => ({
              value: candidate.id,
              label: `${formatExactTime(candidate.at)}, ${candidate.user ?? VERSION_SOURCES[candidate.source].toLowerCase()}`,
            })),
          ]}
          onChange={(event) => choose(event.currentTarget.value)}
        />
        {source === 'parapet' && (
          <GoBackButton
            area={area}
            route={`/changes/${changeId}/undo`}
            title={`Undo the change to ${title}`}
            onDone={onClose}
          >
            Undo this change
          </GoBackButton>
        )}
        <GoBackButton
          area={area}
          route={`/history/${id}/restoration`}
          title={`Restore ${title} as of ${formatExactTime(at)}`}
          onDone={onClose}
        >
          Restore this version
        </GoBackButton>
      </Group>

      <Loaded query={comparison}>
        {({
          data: {
            parts: [part],
          },
        }) =>
          part?.differences.length ? (
            <SideBySide label="Differences" left={nameOf(left)} right={nameOf(right)} differences={part.differences} />
          ) : (
            <EmptyState title="They are the same" />
          )
        }
      </Loaded>
    </Stack>
  );
}

export function VersionDrawer({ id, onClose }: { id: string; onClose(): void }): ReactNode {
  const version = useRead<Version>(managerUrl(useSession().managerId, `/history/${encodeURIComponent(id)}`), [], {
    poll: false,
  });

  return (
    <SidePanel wide title={version.data?.data.title ?? 'Version'} onClose={onClose}>
      <Loaded query={version}>{({ data }) => <VersionDetails version={data} onClose={onClose} />}</Loaded>
    </SidePanel>
  );
}

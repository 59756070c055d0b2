import { Button, Switch } from '@mantine/core';
import { HISTORY_SCOPE, VERSION_SOURCES, type Version } from '@parapet/model/history';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { scopeList } from '@parapet/model/resources/objects/grouping-object';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { fetchRead, useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { formatExactTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useRouteParam, useSearchValues, useSetSearch } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';

import { SourceStatus, VersionDrawer } from './version-drawer.tsx';

interface Versions {
  versions: Version[];
  next?: string;
  sweeping: boolean;
}

function columnsOf(places: Map<string, string> | undefined): Column<Version>[] {
  const placeOf = ({ params }: Version): string =>
    Object.values(params)
      .map((id) => places?.get(id) ?? id)
      .join(', ') || 'The manager';
  return [
    {
      id: 'at',
      header: 'When',
      width: 204,
      value: ({ at }) => at,
      cell: ({ at }) => <span className="figure">{formatExactTime(at)}</span>,
    },
    {
      id: 'title',
      header: 'Configuration',
      facet: true,
      value: ({ title }) => title,
      cell: ({ id, title }) => <OpenLink search={{ version: id }}>{title}</OpenLink>,
    },
    ...(places ? [{ id: 'place', header: 'Where', value: placeOf }] : []),
    {
      id: 'source',
      header: 'How',
      width: 215,
      facet: true,
      value: ({ source }) => VERSION_SOURCES[source],
      cell: ({ source }) => <SourceStatus source={source} />,
    },
    { id: 'user', header: 'Who', share: 1.3, value: ({ user }) => user },
    { id: 'summary', header: 'What changed', share: 4, value: ({ summary }) => summary },
  ];
}

/** Serves the manager's menu and each edge's. */
export default function HistoryPage(): ReactNode {
  const edgeId = useRouteParam('edgeId');
  const { version, all } = useSearchValues();
  const setSearch = useSetSearch();
  const url = managerUrl(
    useSession().managerId,
    `/history?${new URLSearchParams({ changesOnly: String(!all), ...(edgeId && { edgeId }) })}`,
  );

  const history = useInfiniteQuery({
    queryKey: ['read', `pages of ${url}`, [HISTORY_SCOPE]],
    queryFn: async ({ pageParam, signal }) =>
      (await fetchRead<Versions>(pageParam ? `${url}&before=${pageParam}` : url, { signal })).data,
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
  });
  const versions = useMemo(() => history.data?.pages.flatMap((page) => page.versions) ?? [], [history.data]);

  const edges = useResource(edgeList, {}, { enabled: !edgeId }).data?.data;
  const scopes = useResource(scopeList, {}, { enabled: !edgeId }).data?.data;
  const columns = useMemo(() => {
    const named = [
      ...(edges ?? []).map(({ id, name }) => [id, name] as const),
      ...(scopes ?? []).map(({ objectId, name }) => [objectId, name] as const),
    ];
    return columnsOf(edgeId ? undefined : new Map(named));
  }, [edgeId, edges, scopes]);

  return (
    <Page
      fill
      title="History"
      description="A version of each configuration whenever it changed, without its secrets."
      actions={
        <Switch
          mt={5}
          label="Show first-seen versions"
          checked={Boolean(all)}
          onChange={(event) => setSearch({ all: event.currentTarget.checked ? 'true' : undefined })}
        />
      }
    >
      {history.data?.pages[0]?.sweeping === false && (
        <Notice tone="neutral">
          Without a service account, a change made outside Parapet is noticed only when someone next edits the same
          thing here.
        </Notice>
      )}
      <Loaded query={history} lines={8}>
        {() => (
          <DataTable
            fill
            label="Versions"
            rows={versions}
            columns={columns}
            rowKey={({ id }) => id}
            onOpen={({ id }) => setSearch({ version: id })}
            toolbar={
              history.hasNextPage && (
                <Button variant="default" loading={history.isFetchingNextPage} onClick={() => history.fetchNextPage()}>
                  Load older
                </Button>
              )
            }
            empty={
              <EmptyState title="No changes yet">
                Each change appears here, whether it was made in Parapet or not.
              </EmptyState>
            }
          />
        )}
      </Loaded>
      {version && (
        <VersionDrawer key={version} id={version} onClose={() => setSearch({ version: undefined, with: undefined })} />
      )}
    </Page>
  );
}

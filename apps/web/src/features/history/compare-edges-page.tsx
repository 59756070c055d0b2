import { Select, Text } from '@mantine/core';
import type { Comparison } from '@parapet/model/history';
import { edgeList, needsUpgrade, type EdgeSummary } from '@parapet/model/resources/edges/edge-list';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead, useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { countOf } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { Notice, Sentences } from '~/components/notice.tsx';
import { Page, Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';

import { SideBySide } from './side-by-side.tsx';

function Parts({ left, right }: { left: EdgeSummary; right: EdgeSummary }): ReactNode {
  const url = managerUrl(
    useSession().managerId,
    `/edge-comparison?${new URLSearchParams({ left: left.id, right: right.id })}`,
  );

  return (
    <Loaded query={useRead<Comparison>(url, [left.id, right.id], { poll: false })} lines={10}>
      {({ data: { parts } }) => {
        const unread = parts.flatMap(({ title, problem }) => (problem ? [`${title}: ${problem}`] : []));
        const same = parts
          .filter(({ differences, problem }) => differences.length === 0 && !problem)
          .map(({ title }) => title);
        return (
          <>
            {unread.length > 0 && (
              <Notice tone="warn" title="Not compared">
                <Sentences items={unread} />
              </Notice>
            )}
            {same.length > 0 && (
              <Text size="sm">
                <strong>The same on both:</strong> <span className="muted">{same.join(', ')}.</span>
              </Text>
            )}
            {parts
              .filter(({ differences }) => differences.length > 0)
              .map(({ title, differences }) => (
                <Panel
                  key={title}
                  title={title}
                  badge={<span className="muted">{countOf(differences.length, 'difference')}</span>}
                >
                  <SideBySide label={title} left={left.name} right={right.name} differences={differences} />
                </Panel>
              ))}
          </>
        );
      }}
    </Loaded>
  );
}

export default function CompareEdgesPage(): ReactNode {
  const list = useResource(edgeList);
  const search = useSearchValues();
  const setSearch = useSetSearch();

  const edges = list.data?.data.filter((edge) => !needsUpgrade(edge)) ?? [];
  const [left, right] = ['left', 'right'].map(
    (side, index) => edges.find(({ id }) => id === search[side]) ?? edges[index],
  );
  const picker = (side: string, label: string, edge: EdgeSummary | undefined): ReactNode => (
    <Select
      size="xs"
      aria-label={label}
      searchable
      limit={100}
      allowDeselect={false}
      value={edge?.id ?? null}
      data={edges.map(({ id, name }) => ({ value: id, label: name }))}
      onChange={(id) => setSearch({ [side]: id ?? undefined })}
    />
  );

  return (
    <Page
      title="Compare edges"
      description="Rules and objects are matched by name, and ids and counters are left out."
      actions={
        <>
          {picker('left', 'First edge', left)} and {picker('right', 'Second edge', right)}
        </>
      }
    >
      <Loaded query={list}>
        {() => (left && right ? <Parts left={left} right={right} /> : <EmptyState title="It takes two edges" />)}
      </Loaded>
    </Page>
  );
}

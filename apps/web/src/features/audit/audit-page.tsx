import { Button, Group, Text } from '@mantine/core';
import { API_ROOT, JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import { useInfiniteQuery } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';

import { request } from '~/api/request.ts';
import { EdgeLink } from '~/components/edge-link.tsx';
import { None } from '~/components/facts.tsx';
import { countOf, formatExactTime, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Notice } from '~/components/notice.tsx';
import { OutcomeStatus } from '~/components/outcome.tsx';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { OpenLink } from '~/components/table/open-link.tsx';
import { VirtualTable } from '~/components/table/virtual-table.tsx';

import { AuditExport, AuditFilters, useAuditQuery } from './audit-filters.tsx';
import { ChainBadge, useChainStatus } from './chain-badge.tsx';
import { EntryDrawer } from './entry-drawer.tsx';

interface AuditPage {
  data: JournalEntry[];
  next?: string;
}

function summaryOf({ steps, detail }: JournalEntry): string | undefined {
  const subjects = [...new Set(steps.flatMap(({ differences }) => differences.map(({ subject }) => subject)))];
  return detail ?? subjects.slice(0, 3).join(', ') + (subjects.length > 3 ? ` and ${subjects.length - 3} more` : '');
}

const columns: Column<JournalEntry>[] = [
  {
    id: 'at',
    header: 'When',
    width: 204,
    cell: ({ at }) => <span className="figure">{formatExactTime(at)}</span>,
  },
  { id: 'user', header: 'Who', share: 1.4, value: ({ user }) => user },
  {
    id: 'title',
    header: 'What',
    share: 2.6,
    cell: ({ id, title }) => <OpenLink search={{ entry: id }}>{title}</OpenLink>,
  },
  {
    id: 'edge',
    header: 'Edge',
    share: 1.8,
    cell: ({ edgeId, edgeName }) => (edgeId ? <EdgeLink id={edgeId} name={edgeName} /> : <None />),
  },
  { id: 'outcome', header: 'Outcome', width: 130, cell: ({ outcome }) => <OutcomeStatus outcome={outcome} /> },
  { id: 'reason', header: 'Reason', share: 1.6, value: ({ reason }) => reason },
  { id: 'summary', header: 'Summary', share: 3.4, value: summaryOf },
];

export default function AuditTrailPage(): ReactNode {
  const url = `${API_ROOT}/audit?${useAuditQuery()}`;
  const [open, setOpen] = useSearchParam('entry');
  const chain = useChainStatus().data?.data;

  const trail = useInfiniteQuery({
    queryKey: ['read', `pages of ${url}`, [JOURNAL_SCOPE]],
    queryFn: ({ pageParam, signal }) => request<AuditPage>(pageParam ? `${url}&before=${pageParam}` : url, { signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    refetchInterval: 30_000,
  });
  const entries = useMemo(() => trail.data?.pages.flatMap(({ data }) => data) ?? [], [trail.data]);
  const reached = trail.data?.pages.at(-1)?.next;

  return (
    <Page
      fill
      title="Audit trail"
      badge={<ChainBadge />}
      actions={<AuditExport />}
      description="Every change, sign-in and refusal that went through Parapet."
    >
      {chain?.fault && (
        <Notice tone="bad" title="This trail cannot be trusted">
          {chain.fault} Compare it with a backup.
        </Notice>
      )}
      <AuditFilters />

      <Loaded query={trail} lines={10}>
        {() => (
          <VirtualTable
            fill
            label="Audit trail"
            rows={entries}
            columns={columns}
            rowKey={({ id }) => id}
            onOpen={({ id }) => setOpen(id)}
            empty={<EmptyState title={reached ? 'Nothing matches so far' : 'No entry matches'} />}
          />
        )}
      </Loaded>

      <Group gap="sm">
        <Text size="xs" c="dimmed" role="status">
          {trail.data && countOf(entries.length, 'entry', 'entries')}
          {reached && `, back to ${formatTime(Number.parseInt(reached))}`}
        </Text>
        {reached && (
          <Button variant="default" loading={trail.isFetchingNextPage} onClick={() => trail.fetchNextPage()}>
            Look further back
          </Button>
        )}
        {chain?.intact && (
          <Text size="xs" c="dimmed" ml="auto" truncate>
            Head of the chain: <span className="mono">{chain.head}</span>
          </Text>
        )}
      </Group>

      {open && <EntryDrawer id={open} onClose={() => setOpen(undefined)} />}
    </Page>
  );
}

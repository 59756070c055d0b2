import { COLLECTOR_STATES, isCurrent, type AlertList, type CollectorStatus } from '@parapet/model/monitoring';
import type { UseQueryResult } from '@tanstack/react-query';
import { useMemo, type ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead, type Read } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { formatNumber, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { Notice } from '~/components/notice.tsx';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { DataTable } from '~/components/table/data-table.tsx';
import { UrlTabs } from '~/components/url-tabs.tsx';

import { clearedColumns, openColumns } from './alert-columns.tsx';

/** All that the BFF keeps. */
const HISTORY = 10_000;

function useAlerts(limit: number, poll: number): UseQueryResult<Read<AlertList>> {
  return useRead(managerUrl(useSession().managerId, `/alerts?limit=${limit}`), [], { poll });
}

function isWatching(collector: CollectorStatus, now: number): boolean {
  return collector.state === 'collecting' && isCurrent(collector, 'health', { at: collector.answeredAt ?? 0 }, now);
}

function CollectorNotice({ collector }: { collector: CollectorStatus }): ReactNode {
  const { state, answeredAt } = collector;
  if (state === 'no-service-account' || state === 'starting')
    return <Notice tone="accent">{COLLECTOR_STATES[state]}</Notice>;
  return (
    <Notice tone={state === 'backing-off' ? 'warn' : 'bad'} title="Alerts may be out of date">
      {state === 'collecting' ? 'The collector has stopped reporting.' : COLLECTOR_STATES[state]}
      {answeredAt !== undefined && ` The manager last answered on ${formatTime(answeredAt)}.`}
    </Notice>
  );
}

function OpenAlerts({ read }: { read: Read<AlertList> }): ReactNode {
  const now = Date.parse(read.fetchedAt);
  const columns = useMemo(() => openColumns(now), [now]);

  return (
    <DataTable
      fill
      label="Open alerts"
      rows={read.data.open}
      columns={columns}
      rowKey={({ id }) => id}
      defaultSort="severity"
      empty={
        <EmptyState title="No open alerts">
          {isWatching(read.data.collector, now)
            ? 'Nothing that Parapet has read needs attention.'
            : 'The fleet is not being watched just now.'}
        </EmptyState>
      }
    />
  );
}

function ClearedAlerts(): ReactNode {
  return (
    <Loaded query={useAlerts(HISTORY, 30_000)} lines={12}>
      {({ data }) => (
        <DataTable
          fill
          label="Cleared alerts"
          rows={data.cleared}
          columns={clearedColumns}
          rowKey={({ id }) => id}
          empty={<EmptyState title="No history yet">An alert stays here for 90 days after it has cleared.</EmptyState>}
        />
      )}
    </Loaded>
  );
}

export default function AlertsPage(): ReactNode {
  return (
    <Page fill title="Alerts">
      <Loaded query={useAlerts(0, 5000)} lines={12}>
        {(read) => (
          <>
            {!isWatching(read.data.collector, Date.parse(read.fetchedAt)) && (
              <CollectorNotice collector={read.data.collector} />
            )}
            <UrlTabs
              tabs={[
                {
                  id: 'open',
                  label: `Open (${formatNumber(read.data.open.length)})`,
                  content: <OpenAlerts read={read} />,
                },
                { id: 'history', label: 'History', content: <ClearedAlerts /> },
              ]}
            />
          </>
        )}
      </Loaded>
    </Page>
  );
}

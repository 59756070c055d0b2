import { Button, Group, NativeSelect, Text } from '@mantine/core';
import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { LogEntry, LogSlice, ManagerLog } from '@parapet/model/resources/manager/logs';
import { ChevronLeft, ChevronRight, Download, Search } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { countOf, formatNumber } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam, useSearchValues, useSetSearch } from '~/components/location.ts';
import { Page } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import { DateFilter, midnight, TextFilter } from '~/components/table/address-filters.tsx';
import type { Column } from '~/components/table/column.ts';
import { VirtualTable } from '~/components/table/virtual-table.tsx';

const PAGE_SIZE = 200;
const toTheSecond = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'medium' });

const timeColumn: Column<LogEntry> = {
  id: 'time',
  header: 'When',
  width: 206,
  cell({ timestamp }) {
    const time = new Date(timestamp ?? Number.NaN);
    return <span className="figure">{Number.isNaN(time.getTime()) ? timestamp : toTheSecond.format(time)}</span>;
  },
};

export function ChoiceFilter({ name, label, values }: { name: string; label: string; values: string[] }): ReactNode {
  const [value = '', set] = useSearchParam(name);
  return (
    <NativeSelect
      size="xs"
      aria-label={label}
      value={value}
      data={[{ value: '', label: `${label}: all` }, ...new Set([...values, value].filter(Boolean))]}
      onChange={(event) => set(event.currentTarget.value)}
    />
  );
}

function queryOf(values: Record<string, string | undefined>): string {
  return new URLSearchParams(
    Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  ).toString();
}

interface Props<Entry extends LogEntry> {
  log: ManagerLog<Entry>;
  description: string;
  columns: Column<Entry>[];
  /** Controls for the log's own facets. */
  filters: ReactNode;
}

export function LogPage<Entry extends LogEntry>({ log, description, columns, filters }: Props<Entry>): ReactNode {
  const url = managerUrl(useSession().managerId, log.route);
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const shownColumns = useMemo(() => [timeColumn, ...columns], [columns]);

  const facets = Object.fromEntries(Object.keys(log.facets).map((name) => [name, search[name]]));
  const filter = queryOf({ q: search.q, ...facets, from: midnight(search.from, 0), to: midnight(search.to, 1) });

  // The cursors that led here belong to one filter. Another starts again from the newest entry.
  const trail = search.pages && (search.pagesOf ?? '') === filter ? search.pages.split('_') : [];
  const turnTo = (cursors: string[]): void =>
    setSearch({ pages: cursors.join('_'), pagesOf: cursors.length > 0 ? filter : undefined });

  const paging = queryOf({ limit: String(PAGE_SIZE), cursor: trail.at(-1) });
  const query = useRead<LogSlice<Entry>>(`${url}?${paging}&${filter}`, [JOURNAL_SCOPE]);
  const slice = query.data?.data;
  const next = slice?.next;

  return (
    <Page fill title={log.title} description={description}>
      <Group gap="xs">
        <TextFilter
          name="q"
          type="search"
          w={220}
          maxLength={200}
          aria-label={`Filter ${log.title}`}
          placeholder="Filter"
          leftSection={<Search size={13} />}
        />
        {filters}
        <DateFilter />
        <Button
          component="a"
          download
          href={`${url}/export?${filter}`}
          variant="default"
          ml="auto"
          leftSection={<Download size={14} />}
        >
          {filter ? 'Export all that match' : 'Export'}
        </Button>
      </Group>

      <Loaded query={query} lines={10}>
        {({ data }) => (
          <VirtualTable
            fill
            label={log.title}
            rows={data.entries}
            columns={shownColumns}
            rowKey={(entry, index) => `${log.idOf(entry)} ${index}`}
            empty={
              <EmptyState title={filter ? 'Nothing matches the filter' : 'The log has no entries here'}>
                {next && `That is of ${countOf(data.searched, 'entry', 'entries')}. Older ones may match.`}
              </EmptyState>
            }
          />
        )}
      </Loaded>

      <Group gap="xs">
        <Text size="xs" c="dimmed" role="status" flex={1} className="figure">
          {slice &&
            `Page ${trail.length + 1}: ${countOf(slice.entries.length, 'entry', 'entries')}, newest first, of ${formatNumber(slice.total)} on the manager`}
        </Text>
        <Button
          variant="default"
          leftSection={<ChevronLeft size={14} />}
          disabled={trail.length === 0}
          onClick={() => turnTo(trail.slice(0, -1))}
        >
          Newer
        </Button>
        <Button
          variant="default"
          rightSection={<ChevronRight size={14} />}
          disabled={!next}
          onClick={() => next && turnTo([...trail, next])}
        >
          Older
        </Button>
      </Group>
    </Page>
  );
}

import { Button, Group, Menu, NativeSelect } from '@mantine/core';
import { API_ROOT } from '@parapet/model/api';
import { ENTRY_KINDS } from '@parapet/model/audit';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { Download, Search } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { SearchSelect } from '~/components/forms/search-select.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { OUTCOME_WORDS } from '~/components/outcome.tsx';
import { DateFilter, midnight, TextFilter } from '~/components/table/address-filters.tsx';

/** The filter in the address, as the API's query. */
export function useAuditQuery(): string {
  const { q, user, kind, outcome, edgeId, from, to } = useSearchValues();
  const values = {
    manager: useSession().managerId,
    q,
    user,
    kind,
    outcome,
    edgeId,
    from: midnight(from, 0),
    to: midnight(to, 1),
  };
  return new URLSearchParams(
    Object.entries(values).flatMap(([name, value]) => (value ? [[name, value]] : [])),
  ).toString();
}

export function AuditFilters(): ReactNode {
  const { kind = '', outcome = '', edgeId } = useSearchValues();
  const setSearch = useSetSearch();
  const edges = useResource(edgeList).data?.data ?? [];

  return (
    <Group gap="xs" align="flex-start">
      <TextFilter
        name="q"
        type="search"
        w={170}
        aria-label="Text in an entry"
        placeholder="Ticket, rule, address"
        leftSection={<Search size={13} />}
      />
      <TextFilter name="user" w={100} aria-label="User" placeholder="User" />
      <SearchSelect
        size="xs"
        w={140}
        aria-label="Edge"
        placeholder="Edge: all"
        clearable
        clearButtonProps={{ 'aria-label': 'All edges' }}
        value={edgeId ?? null}
        data={edges.map(({ id, name }) => ({ value: id, label: name }))}
        onChange={(next) => setSearch({ edgeId: next ?? undefined })}
      />
      <NativeSelect
        size="xs"
        w={104}
        aria-label="Kind"
        value={kind}
        data={[
          { value: '', label: 'Kind: all' },
          ...Object.entries(ENTRY_KINDS).map(([value, label]) => ({ value, label })),
        ]}
        onChange={(event) => setSearch({ kind: event.currentTarget.value })}
      />
      <NativeSelect
        size="xs"
        w={120}
        aria-label="Outcome"
        value={outcome}
        data={[
          { value: '', label: 'Outcome: all' },
          ...Object.entries(OUTCOME_WORDS).map(([value, [label]]) => ({ value, label })),
        ]}
        onChange={(event) => setSearch({ outcome: event.currentTarget.value })}
      />
      <DateFilter />
    </Group>
  );
}

export function AuditExport(): ReactNode {
  const query = useAuditQuery();
  return (
    <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
      <Menu.Target>
        <Button variant="default" leftSection={<Download size={14} />}>
          Export
        </Button>
      </Menu.Target>
      <Menu.Dropdown>
        {['csv', 'json'].map((format) => (
          <Menu.Item key={format} component="a" download href={`${API_ROOT}/audit/export?${query}&format=${format}`}>
            All that match, as {format.toUpperCase()}
          </Menu.Item>
        ))}
      </Menu.Dropdown>
    </Menu>
  );
}

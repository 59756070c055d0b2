import { Button, Group, Menu, NativeSelect, Select, TextInput, type TextInputProps } from '@mantine/core';
import { useDebouncedCallback } from '@mantine/hooks';
import { API_ROOT } from '@parapet/model/api';
import { ENTRY_KINDS } from '@parapet/model/audit';
import { edgeList } from '@parapet/model/resources/edges/edge-list';
import { Download, Search } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { useSearchParam, useSearchValues, useSetSearch } from '~/components/location.ts';
import { OUTCOME_WORDS } from '~/components/outcome.tsx';

/** Midnight in the user's own time zone, `days` after a date from a date input. */
function midnight(date: string | undefined, days: number): string | undefined {
  const time = new Date(`${date}T00:00`);
  time.setDate(time.getDate() + days);
  return Number.isNaN(time.getTime()) ? undefined : time.toISOString();
}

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

function TextFilter({ name, ...input }: TextInputProps & { name: string }): ReactNode {
  const [value, set] = useSearchParam(name);
  const setSoon = useDebouncedCallback(set, 300);
  return (
    <TextInput
      size="xs"
      {...input}
      defaultValue={value}
      onChange={(event) => setSoon(event.currentTarget.value.trim())}
    />
  );
}

export function AuditFilters(): ReactNode {
  const { kind = '', outcome = '', edgeId } = useSearchValues();
  const setSearch = useSetSearch();
  const query = useAuditQuery();
  const edges = useResource(edgeList).data?.data ?? [];

  return (
    <Group gap="xs">
      <TextFilter
        name="q"
        type="search"
        w={170}
        aria-label="Text in an entry"
        placeholder="Ticket, rule, address"
        leftSection={<Search size={13} />}
      />
      <TextFilter name="user" w={100} aria-label="User" placeholder="User" />
      <Select
        size="xs"
        w={140}
        aria-label="Edge"
        placeholder="Edge: all"
        searchable
        clearable
        limit={50}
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
      <Group gap={6} wrap="nowrap">
        <TextFilter name="from" type="date" aria-label="From" />
        <span className="muted">to</span>
        <TextFilter name="to" type="date" aria-label="To" />
      </Group>

      <Menu position="bottom-end" withInitialFocusPlaceholder={false}>
        <Menu.Target>
          <Button variant="default" ml="auto" leftSection={<Download size={14} />}>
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
    </Group>
  );
}

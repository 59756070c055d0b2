import { Group, NativeSelect, SegmentedControl, Text } from '@mantine/core';
import { excludableAreas } from '@parapet/model/resources/data-security/catalogues';
import {
  FILE_COLUMNS,
  regulationsOf,
  violatingFiles,
  violatingFilesIn,
  violationCounts,
  violationCountsIn,
  type ViolatingFile,
} from '@parapet/model/resources/data-security/violations';
import { ShieldCheck } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { CountBars } from '~/components/charts/count-bars.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchValues, useSetSearch } from '~/components/location.ts';
import { Columns, Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';

import { FileTable } from './file-table.tsx';

const PLACES = ['vm', 'cluster', 'datacenter'] as const;
const NO_FILES: ViolatingFile[] = [];
/** Every look reads all pages from the manager. */
const FILES_POLL = { poll: 120_000 };
const NOTHING_FOUND = <EmptyState icon={ShieldCheck} title="No violations" />;

function tally(pairs: [string, number][]): Map<string, number> {
  const counts = new Map<string, number>();
  for (const [name, count] of pairs) counts.set(name, (counts.get(name) ?? 0) + count);
  return counts;
}

export function ViolationsTab(): ReactNode {
  const search = useSearchValues();
  const setSearch = useSetSearch();
  const { context: contextId, regulation } = search;
  const place = PLACES.find((known) => known === search.by) ?? 'vm';

  const areas = useResource(excludableAreas).data?.data ?? [];
  const counts = useResource(contextId ? violationCountsIn : violationCounts, { contextId });
  const files = useResource(contextId ? violatingFilesIn : violatingFiles, { contextId }, FILES_POLL);

  const all = files.data?.data ?? NO_FILES;
  const chosen = useMemo(
    () => (regulation ? all.filter((file) => regulationsOf(file).includes(regulation)) : all),
    [all, regulation],
  );
  const byPlace = useMemo(
    () => tally(chosen.map((file) => [FILE_COLUMNS[place].value(file), regulation ? 1 : file.violations.length])),
    [chosen, place, regulation],
  );

  const contexts = new Map([
    ['', 'The whole inventory'],
    ...areas.map(({ objectId, name }) => [objectId, name] as const),
  ]);
  if (contextId && !contexts.has(contextId)) contexts.set(contextId, contextId);

  return (
    <>
      <Group gap="sm">
        <NativeSelect
          size="xs"
          aria-label="Place"
          value={contextId ?? ''}
          data={[...contexts].map(([value, label]) => ({ value, label }))}
          onChange={(event) => setSearch({ context: event.currentTarget.value || undefined })}
        />
        <Text size="xs" c="dimmed">
          Choose a bar to see its files. A file that was fixed stays listed until one more scan has ended.
        </Text>
      </Group>

      <Columns>
        <Panel title="By regulation">
          <Loaded query={counts}>
            {({ data }) =>
              data.length === 0 ? (
                NOTHING_FOUND
              ) : (
                <CountBars
                  label="Violations by regulation"
                  counts={tally(data.map((count) => [count.regulation.name, count.violationCount]))}
                  chosen={regulation}
                  onChoose={(name) => setSearch({ regulation: name })}
                />
              )
            }
          </Loaded>
        </Panel>
        <Panel
          title="By place"
          actions={
            <SegmentedControl
              size="xs"
              aria-label="Kind of place"
              value={place}
              data={PLACES.map((value) => ({ value, label: FILE_COLUMNS[value].header }))}
              onChange={(by) => setSearch({ by })}
            />
          }
        >
          <Loaded query={files}>
            {() =>
              byPlace.size === 0 ? (
                NOTHING_FOUND
              ) : (
                // The table's own filter for that column has the same name in the address.
                <CountBars
                  label="Violations by place"
                  counts={byPlace}
                  chosen={search[place]}
                  onChoose={(name) => setSearch({ [place]: name })}
                />
              )
            }
          </Loaded>
        </Panel>
      </Columns>

      {files.data && <FileTable files={chosen} regulation={regulation} />}
    </>
  );
}

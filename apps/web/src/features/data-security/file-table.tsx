import { Button, Stack, Title } from '@mantine/core';
import { FILE_COLUMNS, momentText, type ViolatingFile } from '@parapet/model/resources/data-security/violations';
import { X } from 'lucide-react';
import { Fragment, type ReactNode } from 'react';

import { Facts, Mono, None } from '~/components/facts.tsx';
import { formatTime } from '~/components/format.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { useSearchParam, useSetSearch } from '~/components/location.ts';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';

function shownTime(time: string | undefined): ReactNode {
  return time ? formatTime(time) : <None />;
}

/** A guest could use the marks that reverse text to make one file look like another, so they are spelled out. */
function shownName({ fileName }: ViolatingFile): string {
  return fileName.replaceAll(/\p{Bidi_Control}/gu, (mark) => `[U+${mark.charCodeAt(0).toString(16).toUpperCase()}]`);
}

const COLUMNS: Column<ViolatingFile>[] = [
  {
    id: 'file',
    ...FILE_COLUMNS.file,
    share: 5,
    mono: true,
    cell: (file) => <OpenLink search={{ file: file.identifier }}>{shownName(file)}</OpenLink>,
  },
  { id: 'vm', ...FILE_COLUMNS.vm, width: 110, facet: true },
  { id: 'cluster', ...FILE_COLUMNS.cluster, width: 150, facet: true },
  { id: 'datacenter', ...FILE_COLUMNS.datacenter, width: 104, facet: true },
  { id: 'regulations', ...FILE_COLUMNS.regulations, share: 3 },
  {
    id: 'reported',
    ...FILE_COLUMNS.reported,
    width: 176,
    cell: (file) => shownTime(FILE_COLUMNS.reported.value(file)),
  },
];

function FileDrawer({ file, onClose }: { file: ViolatingFile; onClose(): void }): ReactNode {
  return (
    <SidePanel title="Violating file" onClose={onClose}>
      <Stack gap="sm">
        <Facts
          items={[
            ['File', <Mono key="file">{shownName(file)}</Mono>],
            ['Modified', shownTime(FILE_COLUMNS.modified.value(file))],
            ['VM', file.vm.name],
            ['Cluster', file.cluster.name],
            ['Datacenter', file.dataCenter.name],
          ]}
        />
        {file.violations.map((violation, index) => (
          <Fragment key={index}>
            <Title order={3} mt="sm">
              {violation.regulation.name}
            </Title>
            <Facts
              items={[
                ['Violations', violation.violationCount],
                ['First reported', shownTime(momentText(violation.firstViolationReportedTime))],
                ['Last reported', shownTime(momentText(violation.lastViolationReportedTime))],
              ]}
            />
          </Fragment>
        ))}
      </Stack>
    </SidePanel>
  );
}

/** `regulation` is the one that the files were narrowed to. */
export function FileTable({
  files,
  regulation,
}: {
  files: ViolatingFile[];
  regulation: string | undefined;
}): ReactNode {
  const [openId, open] = useSearchParam('file');
  const setSearch = useSetSearch();
  const opened = openId === undefined ? undefined : files.find(({ identifier }) => identifier === openId);

  return (
    <>
      <DataTable
        label="Violating files"
        rows={files}
        columns={COLUMNS}
        rowKey={({ identifier }, index) => identifier || String(index)}
        defaultSort="-reported"
        onOpen={({ identifier }) => open(identifier)}
        toolbar={
          <div>
            {regulation && (
              <Button
                variant="default"
                rightSection={<X size={13} />}
                onClick={() => setSearch({ regulation: undefined })}
              >
                Only {regulation.replace(/ \(.*/, '')}
              </Button>
            )}
          </div>
        }
        empty={<EmptyState title="No violating files">Files appear here as a scan finds them.</EmptyState>}
      />
      {opened && <FileDrawer file={opened} onClose={() => open(undefined)} />}
    </>
  );
}

import { Stack, Title } from '@mantine/core';
import { scanDetails, type ScannedVm } from '@parapet/model/resources/data-security/scan-details';
import { scanPolicy } from '@parapet/model/resources/data-security/scans';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { SidePanel } from '~/components/forms/form-drawer.tsx';
import { Loaded } from '~/components/loaded.tsx';
import { Notice } from '~/components/notice.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';

import { PolicyFacts } from './policy-facts.tsx';
import { vmStatusColumn } from './vm-status-column.tsx';

const COLUMNS: Column<ScannedVm>[] = [
  { id: 'vm', header: 'VM', value: ({ name, id }) => name || id },
  vmStatusColumn(({ status }) => status),
  { id: 'violations', header: 'Violations', width: 110, align: 'right', value: ({ violationCount }) => violationCount },
];

export function PastScanDrawer({ scanId, onClose }: { scanId: string; onClose(): void }): ReactNode {
  return (
    <SidePanel wide title={`Scan ${scanId}`} onClose={onClose}>
      <Stack gap="sm" pb="md">
        <Title order={3}>The policy that it used</Title>
        <Loaded query={useResource(scanPolicy, { scanId }, { poll: false })}>
          {({ data }) => <PolicyFacts policy={data} />}
        </Loaded>

        <Title order={3} mt="sm">
          VMs
        </Title>
        <Loaded query={useResource(scanDetails, { scanId }, { poll: false })}>
          {({ data: { vms, problem } }) =>
            problem ? (
              <Notice tone="bad">{problem}</Notice>
            ) : (
              <DataTable
                label={`VMs of scan ${scanId}`}
                prefix="details"
                rows={vms}
                columns={COLUMNS}
                defaultSort="-violations"
                rowKey={({ id }) => id}
                // Any toolbar brings the export, which a short scan needs too.
                toolbar={<span />}
                empty={<EmptyState title="This scan reached no VM" />}
              />
            )
          }
        </Loaded>
      </Stack>
    </SidePanel>
  );
}

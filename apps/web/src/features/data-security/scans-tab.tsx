import { Progress, Text } from '@mantine/core';
import {
  completedScans,
  scanStatus,
  scanVmCount,
  scanVms,
  type CompletedScan,
  type ScanStatus,
  type ScanVm,
} from '@parapet/model/resources/data-security/scans';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { countOf, formatNumber, formatTime } from '~/components/format.ts';
import { Loaded } from '~/components/loaded.tsx';
import { useSearchParam } from '~/components/location.ts';
import { Panel } from '~/components/page.tsx';
import { EmptyState } from '~/components/states.tsx';
import type { Column } from '~/components/table/column.ts';
import { DataTable } from '~/components/table/data-table.tsx';
import { OpenLink } from '~/components/table/open-link.tsx';

import { PastScanDrawer } from './past-scan-drawer.tsx';
import { SCAN_POLL } from './scan-controls.tsx';
import { vmStatusColumn } from './vm-status-column.tsx';

function timeColumn<Row>(id: string, header: string, time: (row: Row) => number | undefined): Column<Row> {
  const value = (row: Row): string | undefined => {
    const at = time(row);
    return at ? formatTime(at) : undefined;
  };
  return { id, header, value, sortBy: time };
}

const VM_COLUMNS: Column<ScanVm>[] = [
  { id: 'vm', header: 'VM', value: ({ vmName, vmMoId }) => vmName ?? vmMoId },
  { id: 'datacenter', header: 'Datacenter', facet: true, value: ({ dcName }) => dcName },
  vmStatusColumn(({ scanStatus: status }) => status),
  timeColumn('started', 'Started', ({ startTime }) => startTime),
  timeColumn('ended', 'Ended', ({ endTime }) => endTime),
  { id: 'violations', header: 'Violations', width: 110, align: 'right', value: ({ violationCount }) => violationCount },
];

const SCAN_COLUMNS: Column<CompletedScan>[] = [
  {
    id: 'scan',
    header: 'Scan',
    value: ({ globalScanId }) => globalScanId,
    cell: ({ globalScanId }) => <OpenLink search={{ scan: globalScanId }}>Scan {globalScanId}</OpenLink>,
  },
  timeColumn('started', 'Started', ({ startTime }) => startTime),
  timeColumn('ended', 'Ended', ({ endTime }) => endTime),
  { id: 'vms', header: 'VMs scanned', width: 130, align: 'right', value: (scan) => scan.totalVmsScannedCount },
  { id: 'violations', header: 'Violations', width: 110, align: 'right', value: (scan) => scan.totalViolationCount },
];

function ScanProgress({ status: { vmsCompleted = 0, vmsInProgress = 0 } }: { status: ScanStatus }): ReactNode {
  const vms = useResource(scanVms, {}, SCAN_POLL);
  // The status has no total.
  const total = useResource(scanVmCount, {}, SCAN_POLL).data?.data ?? vms.data?.data.length;

  return (
    <>
      <Text size="sm" className="figure">
        {total ? `${formatNumber(vmsCompleted)} of ${countOf(total, 'VM')}` : countOf(vmsCompleted, 'VM')} done,{' '}
        {formatNumber(vmsInProgress)} in progress
      </Text>
      {total ? <Progress aria-label="VMs done" value={Math.min(100, (100 * vmsCompleted) / total)} mb="xs" /> : null}
      <Loaded query={vms}>
        {({ data }) => (
          <DataTable
            label="VMs in this scan"
            prefix="vms"
            rows={data}
            columns={VM_COLUMNS}
            rowKey={({ vmMoId }) => vmMoId}
            empty={<EmptyState title="The published policy covers no VM" />}
          />
        )}
      </Loaded>
    </>
  );
}

export function ScansTab(): ReactNode {
  const [scanId, open] = useSearchParam('scan');

  return (
    <>
      <Panel title="Current scan" description="A scan never ends by itself. It picks up new VMs until it is stopped.">
        <Loaded query={useResource(scanStatus, {}, SCAN_POLL)}>
          {({ data }) =>
            data.currentScanState === 'STOPPED' ? (
              <EmptyState title="No scan is running">An enterprise admin can start one.</EmptyState>
            ) : (
              <ScanProgress status={data} />
            )
          }
        </Loaded>
      </Panel>

      <Panel title="The last five scans">
        <Loaded query={useResource(completedScans)}>
          {({ data }) => (
            <DataTable
              label="Past scans"
              prefix="scans"
              rows={data}
              columns={SCAN_COLUMNS}
              defaultSort="-started"
              rowKey={({ globalScanId }) => globalScanId}
              onOpen={({ globalScanId }) => open(globalScanId)}
              empty={<EmptyState title="No scan has ended yet" />}
            />
          )}
        </Loaded>
      </Panel>
      {scanId && <PastScanDrawer scanId={scanId} onClose={() => open(undefined)} />}
    </>
  );
}

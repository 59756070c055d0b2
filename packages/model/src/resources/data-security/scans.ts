import * as z from 'zod';

import { defineAction, defineReport } from '../../resource.ts';
import { choice, list } from '../../schema/fields.ts';
import { DLP, dlpCall } from './catalogues.ts';
import { policySchema } from './policy-schema.ts';

export const SCAN_OPERATIONS = { START: 'Start', PAUSE: 'Pause', RESUME: 'Resume', STOP: 'Stop' };
export const SCAN_STATES: Readonly<Record<string, string>> = {
  STARTED: 'Running',
  PAUSED: 'Paused',
  STOPPED: 'Stopped',
};

const STATE_AFTER: Record<string, string> = { START: 'STARTED', PAUSE: 'PAUSED', RESUME: 'STARTED', STOP: 'STOPPED' };

const scanStatusSchema = z.object({
  currentScanState: choice(SCAN_STATES),
  nextScanOps: list(choice(SCAN_OPERATIONS), { item: 'ScanOp' }),
  vmsInProgress: z.number().optional(),
  vmsCompleted: z.number().optional(),
});

export type ScanStatus = z.output<typeof scanStatusSchema>;

export const scanStatus = defineReport({
  ...DLP,
  name: 'data-security-scan',
  title: 'Scan status',
  route: '/data-security/scan',
  cacheSeconds: 2,
  read: dlpCall('GET', '/scanstatus', 'client'),
  root: 'DlpScanStatus',
  schema: scanStatusSchema,
});

export const controlScan = defineAction<{ operation: string }, ScanStatus>({
  ...DLP,
  name: 'data-security-control-scan',
  title: 'Control the data security scan',
  route: '/data-security/scan',
  area: 'dataSecurityScans',
  run: dlpCall('PUT', '/scanop', 'guide', 'ScanOp'),
  schema: z.object({ operation: choice(SCAN_OPERATIONS, { innerText: true, required: true }) }),

  context: (read) => read(scanStatus),
  check({ operation }, { currentScanState, nextScanOps }) {
    if (nextScanOps.includes(operation)) return [];
    const state = (SCAN_STATES[currentScanState] ?? currentScanState).toLowerCase();
    const offered = nextScanOps.join(' or ') || 'nothing';
    return [{ path: 'operation', message: `The scan is ${state}, so the manager offers ${offered}.` }];
  },
  warnings({ after }) {
    if (after?.operation === 'STOP')
      return ['A stopped scan cannot be resumed. The next one starts from the beginning.'];
    return after?.operation === 'START' ? ['The scan uses the published policy, and runs until someone stops it.'] : [];
  },
  verify: async (read, _, { operation }) => (await read(scanStatus)).currentScanState === STATE_AFTER[operation],
});

export const VM_SCAN_STATES: Readonly<Record<string, string>> = {
  NOT_STARTED: 'Waiting',
  NOTSTARTED: 'Waiting',
  STARTED: 'Scanning',
  COMPLETED: 'Done',
};

const scanVmSchema = z.object({
  vmMoId: z.string(),
  vmName: z.string().optional(),
  dcName: z.string().optional(),
  scanStatus: choice(VM_SCAN_STATES),
  violationCount: z.number().optional(),
  startTime: z.number().optional(),
  endTime: z.number().optional(),
});

export type ScanVm = z.output<typeof scanVmSchema>;

export const scanVms = defineReport({
  ...DLP,
  name: 'data-security-scan-vms',
  title: 'VMs in the current scan',
  route: '/data-security/scan/vms',
  read: dlpCall('GET', '/scan/current/vms?scanstatus=ALL', 'nsx'),
  root: 'VmScanStatusDp',
  within: ['dataPage'],
  paging: { start: 'startindex', size: 'pagesize', pageSize: 1024 },
  schema: list(scanVmSchema, { item: 'VmScanStatus', key: 'vmMoId' }),
});

export const scanVmCount = defineReport({
  ...DLP,
  name: 'data-security-scan-vm-count',
  title: 'Number of VMs in the current scan',
  route: '/data-security/scan/vm-count',
  read: dlpCall('GET', '/scan/current/vms/count?scanstatus=ALL', 'guide'),
  root: [],
  plainText: true,
  schema: z.number().optional(),
});

const completedScanSchema = z.object({
  globalScanId: z.string(),
  startTime: z.number().optional(),
  endTime: z.number().optional(),
  totalVmsScannedCount: z.number().optional(),
  totalViolationCount: z.number().optional(),
});

export type CompletedScan = z.output<typeof completedScanSchema>;

export const completedScans = defineReport({
  ...DLP,
  name: 'data-security-scans',
  title: 'The last five scans',
  route: '/data-security/scans',
  read: dlpCall('GET', '/completedscansummaries', 'guide'),
  root: ['list', 'set'],
  schema: list(completedScanSchema, { item: 'CompletedScanSummary', key: 'globalScanId' }),
});

export const scanPolicy = defineReport({
  ...DLP,
  name: 'data-security-scan-policy',
  title: 'The policy that a scan used',
  route: '/data-security/scans/{scanId}/policy',
  read: dlpCall('GET', '/scan/{scanId}/policyasxml', 'nsx'),
  root: 'DlpPolicy',
  schema: policySchema,
});

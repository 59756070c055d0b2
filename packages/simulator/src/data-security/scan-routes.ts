import { seesDatacenter } from '../accounts/access.ts';
import type { Estate } from '../estate.ts';
import { page } from '../http/paging.ts';
import { bodyOf, ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { invalid, notFound } from '../refusal.ts';
import { node } from '../xml.ts';
import { DLP, dlpOf, machinesUnder, placesOf, violationsOn, type DlpState, type PastScan } from './dlp-store.ts';
import { policyDocument } from './policy-routes.ts';

export const LOWER_CASE_PAGING = { start: 'startindex', size: 'pagesize', defaultSize: 256 };

const HOSTS_AT_WORK = 4;
const KEPT_SCANS = 5;
const NEXT_OPERATIONS = { STOPPED: ['START'], STARTED: ['PAUSE', 'STOP'], PAUSED: ['RESUME', 'STOP'] };

function stateOf({ scan }: DlpState): keyof typeof NEXT_OPERATIONS {
  if (!scan) return 'STOPPED';
  return scan.resumedAt === undefined ? 'PAUSED' : 'STARTED';
}

function workedMs({ scan }: DlpState): number {
  return scan ? scan.workedMs + Date.now() - (scan.resumedAt ?? Date.now()) : 0;
}

/** Each host scans one VM at a time. */
function currentVms(estate: Estate): (PastScan['vms'][number] & { startTime?: number; endTime?: number })[] {
  const state = dlpOf(estate);
  const { scan, vmMs, files } = state;
  if (!scan) return [];
  const round = Math.floor(workedMs(state) / vmMs);

  return machinesUnder(estate, state.published).map((machine, index) => {
    const turn = Math.floor(index / HOSTS_AT_WORK);
    const startTime = scan.startTime + turn * vmMs;
    if (turn > round) return { machine, status: 'NOTSTARTED', violations: 0 };
    if (turn === round) return { machine, status: 'STARTED', violations: 0, startTime };
    return {
      machine,
      status: 'COMPLETED',
      violations: violationsOn(files, machine),
      startTime,
      endTime: startTime + vmMs,
    };
  });
}

function askedVms({ estate, account, query, params: { id } }: Request): ReturnType<typeof currentVms> {
  const wanted = (query.get('scanstatus') ?? 'all').toUpperCase();
  if (!['ALL', 'NOTSTARTED', 'STARTED', 'COMPLETED'].includes(wanted)) throw invalid(`Invalid scanstatus ${wanted}.`);

  return currentVms(estate)
    .filter(({ status }) => wanted === 'ALL' || status === wanted)
    .filter(
      ({ machine }) => seesDatacenter(account, machine.datacenterId) && (!id || placesOf(estate, machine).includes(id)),
    );
}

function listVms(request: Request): Response {
  const { pagingInfo, items } = page(request, askedVms(request), LOWER_CASE_PAGING);
  const VmScanStatus = items.map(({ machine, status, violations, startTime, endTime }) => ({
    vmMoId: machine.id,
    vmName: machine.name,
    dcName: request.estate.datacenters.get(machine.datacenterId),
    scanStatus: status,
    violationCount: violations,
    startTime,
    endTime,
  }));
  return ok(node('VmScanStatusDp', { dataPage: { pagingInfo, VmScanStatus } }));
}

function operate(request: Request): Response {
  const state = dlpOf(request.estate);
  const { scan, past, published } = state;
  const operation = bodyOf(request, 'ScanOp').value;
  if (!NEXT_OPERATIONS[stateOf(state)].includes(operation))
    throw invalid(`${operation} is not possible in the state ${stateOf(state)}.`);

  const now = Date.now();
  if (!scan) state.scan = { startTime: now, workedMs: 0, resumedAt: now };
  else if (operation === 'PAUSE') state.scan = { startTime: scan.startTime, workedMs: workedMs(state) };
  else if (operation === 'RESUME') scan.resumedAt = now;
  else {
    const id = String(Number(past.at(-1)?.id ?? 0) + 1);
    const ended = { id, startTime: scan.startTime, endTime: now, policy: published, vms: currentVms(request.estate) };
    Object.assign(state, { scan: undefined, past: [...past, ended].slice(-KEPT_SCANS) });
  }
  return ok();
}

function pastScanOf({ estate, params: { scanId = '' } }: Request): PastScan {
  const scan = dlpOf(estate).past.find(({ id }) => id === scanId);
  if (!scan) throw notFound(scanId);
  return scan;
}

function countVms(request: Request): Response {
  return ok(node('int', askedVms(request).length));
}

export const scanRoutes: Route[] = [
  route(`PUT ${DLP}/scanop`, 'enterprise', operate),
  route(`GET ${DLP}/scanstatus`, 'read-data-security', ({ estate }) => {
    const currentScanState = stateOf(dlpOf(estate));
    const vms = currentVms(estate);
    const [vmsInProgress, vmsCompleted] = ['STARTED', 'COMPLETED'].map(
      (wanted) => vms.filter(({ status }) => status === wanted).length,
    );
    const nextScanOps = { ScanOp: NEXT_OPERATIONS[currentScanState] };
    return ok(node('DlpScanStatus', { currentScanState, nextScanOps, vmsInProgress, vmsCompleted }));
  }),

  route(`GET ${DLP}/scan/current/vms/count`, 'read-data-security', countVms),
  route(`GET ${DLP}/scan/current/vms/count/{id}`, 'read-data-security', countVms),
  route(`GET ${DLP}/scan/current/vms`, 'read-data-security', listVms),
  route(`GET ${DLP}/scan/current/vms/{id}`, 'read-data-security', listVms),

  route(`GET ${DLP}/completedscansummaries`, 'read-data-security', ({ estate }) => {
    const CompletedScanSummary = dlpOf(estate).past.map(({ id, startTime, endTime, vms }) => ({
      globalScanId: id,
      startTime,
      endTime,
      totalVmsScannedCount: vms.filter(({ status }) => status === 'COMPLETED').length,
      totalViolationCount: vms.reduce((sum, { violations }) => sum + violations, 0),
    }));
    return ok(node('list', { CompletedScanSummary }));
  }),
  route(`GET ${DLP}/scan/{scanId}/policyasxml`, 'read-data-security', (request) =>
    ok(policyDocument(request.estate, pastScanOf(request).policy)),
  ),
  route(`GET ${DLP}/scan/{scanId}/detailsascsv`, 'read-data-security', (request) => {
    const lines = pastScanOf(request)
      .vms.filter(({ machine }) => seesDatacenter(request.account, machine.datacenterId))
      .map(
        ({ machine, status, violations }) =>
          `${machine.id},"${machine.name.replaceAll('"', '""')}",${status},${violations}`,
      );
    return {
      status: 200,
      body: ['ID,Name,Status,Violations', ...lines].join('\r\n'),
      headers: { 'content-type': 'text/csv' },
    };
  }),
];

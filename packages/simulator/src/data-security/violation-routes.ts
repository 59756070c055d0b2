import { seesDatacenter } from '../accounts/access.ts';
import { page } from '../http/paging.ts';
import { ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { inventoryOf, machinesOf } from '../objects/inventory.ts';
import { invalid, notFound } from '../refusal.ts';
import { node, type Content } from '../xml.ts';
import { DLP, dlpOf, placesOf, type ViolatingFile } from './dlp-store.ts';
import { REGULATIONS } from './regulation-seed.ts';
import { LOWER_CASE_PAGING } from './scan-routes.ts';

const ROOT_FOLDER = 'group-d1';
/** Clients ask for this many files at once, though the guide ends other pages at 1024. */
const FILE_PAGING = { ...LOWER_CASE_PAGING, maxSize: 5000 };

function filesFor({ estate, account, params: { context = ROOT_FOLDER } }: Request): ViolatingFile[] {
  if (context.startsWith('host-')) throw invalid('A host is not a valid context.');
  if (context !== ROOT_FOLDER && !estate.datacenters.has(context) && !inventoryOf(estate).has(context))
    throw notFound(context);

  const machines = new Set(
    machinesOf(estate).filter(
      (machine) => seesDatacenter(account, machine.datacenterId) && placesOf(estate, machine).includes(context),
    ),
  );
  return dlpOf(estate).files.filter(({ machine }) => machines.has(machine));
}

function calendar(time: number): Content {
  return { '@class': 'gregorian-calendar', time, timezone: 'UTC' };
}

function countViolations(request: Request): Response {
  const found = filesFor(request).flatMap(({ regulations }) => regulations);
  const Violations = [...new Set(found)].map((id) => ({
    scope: { objectId: request.params.context ?? ROOT_FOLDER },
    regulation: REGULATIONS.get(id),
    violationCount: found.filter((other) => other === id).length,
  }));
  return ok(node('list', { Violations }));
}

function listFiles(request: Request): Response {
  const { estate } = request;
  const query = new URLSearchParams(request.query);
  if (dlpOf(estate).countsPages) {
    const size = Math.min(Number(query.get('pagesize') ?? LOWER_CASE_PAGING.defaultSize), estate.switches.maxPageSize);
    query.set('startindex', String(Number(query.get('startindex') ?? 0) * size));
  }

  const { pagingInfo, items } = page({ ...request, query }, filesFor(request), FILE_PAGING);
  const clusters = new Map(
    machinesOf(estate).map((machine) => [machine, inventoryOf(estate).get(placesOf(estate, machine)[0] ?? '')]),
  );

  const files = items.map(({ id, name, machine, regulations, modifiedAt, reportedAt }) => ({
    identifier: id,
    fileName: name,
    fileLastModifiedTime: calendar(modifiedAt),
    vm: { name: machine.name },
    cluster: { name: clusters.get(machine)?.name },
    dataCenter: { name: estate.datacenters.get(machine.datacenterId) },
    violations: {
      ViolationInfo: regulations.map((objectId) => ({
        regulation: { objectId, name: REGULATIONS.get(objectId)?.name },
        firstViolationReportedTime: calendar(Math.round((modifiedAt + reportedAt) / 2)),
        lastViolationReportedTime: calendar(reportedAt),
        violationCount: 1,
      })),
    },
  }));
  return ok(node('ViolatingFiles', { dataPage: { pagingInfo, ViolatingFile: files } }));
}

export const violationRoutes: Route[] = [
  route(`GET ${DLP}/violations`, 'read-data-security', countViolations),
  route(`GET ${DLP}/violations/{context}`, 'read-data-security', countViolations),
  route(`GET ${DLP}/violatingfiles`, 'read-data-security', listFiles),
  route(`GET ${DLP}/violatingfiles/{context}`, 'read-data-security', listFiles),
];

import { seesDatacenter } from '../accounts/access.ts';
import { checkRegular } from '../app-firewall/contexts.ts';
import { statePart, type Estate } from '../estate.ts';
import { page } from '../http/paging.ts';
import { ok, route, type Request, type Route } from '../http/route.ts';
import { inventoryOf, machinesOf, type Machine } from '../objects/inventory.ts';
import { forbidden, invalid, notFound } from '../refusal.ts';
import { node } from '../xml.ts';
import { FLOW_KINDS, recordOf, sightingAt, type FlowKind } from './traffic.ts';

const FLOW_STATS = '/api/2.1/app/flow/flowstats';
const KEPT_MS = 60 * 86_400_000;
const FLOW_CONTEXT_TYPES = ['DistributedVirtualPortgroup', 'VirtualMachine', 'Vnic'];

/** The last query's times, since its next page is the likeliest call. */
const lastQueryOf = statePart((_estate: Estate): { key?: string; times: number[] } => ({ times: [] }));

function contextOf({ estate, account, query }: Request): { contextId: string; machines: Machine[] } {
  const contextId = query.get('contextId');
  if (!contextId) throw invalid('contextId is required.');

  const found = inventoryOf(estate).get(contextId);
  const datacenterId = found && FLOW_CONTEXT_TYPES.includes(found.typeName) ? found.datacenterId : contextId;
  if (!estate.datacenters.has(datacenterId)) throw notFound(contextId);
  if (!seesDatacenter(account, datacenterId)) throw forbidden();
  checkRegular(estate, datacenterId);
  return { contextId, machines: machinesOf(estate).filter((machine) => machine.datacenterId === datacenterId) };
}

/** When each flow began, oldest first, between two bounds that are both exclusive. */
function timesOf(request: Request, kind: FlowKind, after: number, before: number): number[] {
  const { contextId, machines } = contextOf(request);
  const first = Math.floor(Math.max(after, Date.now() - KEPT_MS) / kind.everyMs) + 1;
  const length = machines.length > 0 ? Math.max(0, Math.ceil(Math.min(before, Date.now()) / kind.everyMs) - first) : 0;

  const last = lastQueryOf(request.estate);
  const key = [contextId, kind.tag, first, length].join();
  if (last.key === key) return last.times;

  const isInside = (end: Machine | string | undefined): boolean =>
    typeof end === 'object' && [end.id, end.portGroupId, end.vnicUuid].includes(contextId);
  const times = Array.from({ length }, (_, index) => (first + index) * kind.everyMs).filter((time) => {
    if (request.estate.datacenters.has(contextId)) return true;
    const sighting = sightingAt(kind, machines, time);
    return isInside(sighting?.from) || isInside(sighting?.to);
  });
  return Object.assign(last, { key, times }).times;
}

function timeIn(query: URLSearchParams, name: string): number {
  const value = query.get(name) ?? '';
  if (!/^\d+$/.test(value)) throw invalid(`${name} must be a time in milliseconds.`);
  return Number(value);
}

export const flowRoutes: Route[] = [
  route(`GET ${FLOW_STATS}`, 'read', (request) => {
    const { query } = request;
    const flowType = query.get('flowType') ?? '';
    const kind = Object.hasOwn(FLOW_KINDS, flowType) ? FLOW_KINDS[flowType] : undefined;
    if (!kind) throw invalid(`Invalid flowType '${flowType}'.`);

    const { contextId, machines } = contextOf(request);
    const [startTime, endTime] = [timeIn(query, 'startTime'), timeIn(query, 'endTime')];
    const { pagingInfo, items } = page(request, timesOf(request, kind, startTime, endTime));
    const { totalCount, startIndex, pageSize } = pagingInfo ?? {};

    return ok(
      node('FlowStatsPage', {
        pagingInfo: pagingInfo && { contextId, flowType, startTime, endTime, totalCount, startIndex, pageSize },
        [kind.tag]: items.flatMap((time) => sightingAt(kind, machines, time) ?? []).map((seen) => recordOf(kind, seen)),
      }),
    );
  }),

  route(`GET ${FLOW_STATS}/info`, 'read', (request) => {
    const spans = Object.values(FLOW_KINDS).map((kind) => {
      const times = timesOf(request, kind, 0, Infinity);
      return [kind.infoTag, { minimumStartTime: times[0], maximumEndTime: times.at(-1), totalCount: times.length }];
    });
    return ok(node('FlowStatsInfo', Object.fromEntries(spans)));
  }),
];

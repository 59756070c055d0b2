import { statePart, type AuditRecord, type Estate } from '../estate.ts';
import { page } from '../http/paging.ts';
import { ok, route, type Request, type Response, type Route } from '../http/route.ts';
import { forbidden } from '../refusal.ts';
import { all, node, textAt, type Content, type Node } from '../xml.ts';
import { pastAuditLog, pastEvents } from './log-history.ts';

export interface Log {
  /** Oldest first. */
  entries: Node[];
  /** How many older entries are counted and not held, as after loading a later page. */
  missing: number;
}

export const eventLogOf = statePart((estate: Estate): Log => ({ entries: pastEvents(estate), missing: 0 }));
export const auditLogOf = statePart((estate: Estate): Log => ({ entries: pastAuditLog(estate), missing: 0 }));

export function addSystemEvent(estate: Estate, fields: Content): void {
  const { entries } = eventLogOf(estate);
  const eventId = Number(textAt(entries.at(-1), 'eventId') ?? 0) + 1;
  entries.push(node('systemEvent', { eventId, timestamp: Date.now(), ...fields }));
}

const MODULES: [RegExp, string][] = [
  [/\/edges\b/, 'EDGE'],
  [/\/app\/firewall\//, 'ZONES_FIREWALL'],
  [/\/ipset\//, 'IP_SET'],
  [/\/securitygroup\//, 'SECURITY_GROUP'],
  [/\/usermgmt\//, 'ACCESS_CONTROL'],
  [/\/dlp\//, 'SDD'],
  [/\/vdn\//, 'VDN'],
];

const OPERATIONS: Record<string, string> = { POST: 'CREATE', PUT: 'MODIFY', DELETE: 'DELETE' };
const logged = new WeakSet<AuditRecord>();

function withNewWrites(estate: Estate): Log {
  const log = auditLogOf(estate);

  for (const record of estate.audit) {
    if (logged.has(record)) continue;
    // A write that is still under way has no outcome yet, and those after it must keep their order.
    if (record.pending) break;
    logged.add(record);

    const { timestamp, userName, method, path, status } = record;
    const resourceId = /\/([a-z]+-c?\d+)(\/|$)/.exec(path)?.[1];
    const entry = node('auditLog', {
      id: Number(textAt(log.entries.at(-1), 'id') ?? 0) + 1,
      userName,
      module: MODULES.find(([pattern]) => pattern.test(path))?.[1] ?? 'SYSTEM',
      operation: OPERATIONS[method] ?? 'EXECUTE',
      resource: textAt(estate.edges.get(resourceId ?? '')?.config, 'name') ?? path.replace(/^\/api\/[\d.]+\//, ''),
      resourceId,
      status: status < 400 ? 'SUCCESS' : 'FAILURE',
      timestamp,
    });
    log.entries.push(entry);
  }
  return log;
}

function logPage(request: Request, root: string, { entries, missing }: Log): Response {
  // The logs speak of every datacenter.
  if (request.account.scope) throw forbidden();

  const query = new URLSearchParams(request.query);
  const asked = Number(query.get('startIndex') ?? 0);
  const start = asked < 0 ? asked : Math.max(0, asked - missing);
  query.set('startIndex', String(start));

  const { pagingInfo, items } = page({ ...request, query }, entries);
  const counted = pagingInfo && { ...pagingInfo, startIndex: start + missing, totalCount: entries.length + missing };
  return ok(node(root, { dataPage: { pagingInfo: counted, entries: items } }));
}

/** Takes a saved page of either log. Pages of one log join up if they are loaded in order. */
export function loadLogPage(estate: Estate, document: Node): boolean {
  const isAudit = document.tag === 'pagedAuditLogList';
  const log = isAudit ? auditLogOf(estate) : eventLogOf(estate);
  const entries = all(document, isAudit ? 'dataPage/auditLog' : 'dataPage/systemEvent');
  const start = Number(textAt(document, 'dataPage/pagingInfo/startIndex') ?? 0);
  if (!Number.isSafeInteger(start) || start < 0) throw new Error('its startIndex is not a whole number');

  if (start === log.missing + log.entries.length) log.entries = [...log.entries, ...entries];
  else Object.assign(log, { entries, missing: start });
  return entries.length > 0;
}

export const logRoutes: Route[] = [
  route('GET /api/2.0/systemevent', 'read', (request) =>
    logPage(request, 'pagedSystemEventList', eventLogOf(request.estate)),
  ),

  route('GET /api/2.0/logging/auditlog', 'read', (request) => {
    const { entries, missing } = withNewWrites(request.estate);
    const hidesDataSecurity = request.account.role === 'vshield_admin';
    const shown = hidesDataSecurity ? entries.filter((entry) => textAt(entry, 'module') !== 'SDD') : entries;
    return logPage(request, 'pagedAuditLogList', { entries: shown, missing });
  }),
];

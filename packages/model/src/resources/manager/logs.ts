/** The manager's two logs. They have no bound, so each is declared as one page, and the BFF walks the pages. */
import * as z from 'zod';

import { JOURNAL_SCOPE } from '../../api.ts';
import { call, defineReport, type ReportResource } from '../../resource.ts';
import { list } from '../../schema/fields.ts';

const count = z.string().regex(/^\d{1,10}$/, 'Give a whole number.');

const pagingInfo = z
  .object({
    startIndex: z.number().optional(),
    totalCount: z.number().optional(),
    sortOrderAscending: z.boolean().optional(),
  })
  .optional();

export interface ManagerLogPage<Entry> {
  pagingInfo?: z.output<typeof pagingInfo>;
  entries: Entry[];
}

export interface LogEntry {
  timestamp?: number | undefined;
}

export interface ManagerLog<Entry extends LogEntry> {
  title: string;
  /** Of the log, newest first. */
  route: string;
  entry: z.ZodType<Entry>;
  page: ReportResource<ManagerLogPage<Entry>>;
  idOf(entry: Entry): string;
  /** The headings of an export after the time, and what the text filter searches. */
  columns: Readonly<Record<string, (entry: Entry) => string | undefined>>;
  /** Query parameters that each ask for one value of a field, in any case. */
  facets: Readonly<Record<string, (entry: Entry) => string | undefined>>;
}

function pageOf<Entry>(
  { title, route, entry }: { title: string; route: string; entry: z.ZodType<Entry> },
  { path, root, element }: { path: string; root: string; element: string },
): ReportResource<ManagerLogPage<Entry>> {
  return defineReport({
    name: `${route.slice(1)}-page`,
    title: `${title}, one page in the manager's order`,
    route: `${route}/page`,
    area: 'managerSettings',
    // Whatever Parapet changes, the manager logs.
    scopes: () => [JOURNAL_SCOPE],
    params: { startIndex: count.optional(), pageSize: count.optional() },
    read: call('GET', `${path}?startIndex={startIndex}&pageSize={pageSize}`, 'guide'),
    root,
    within: ['dataPage'],
    schema: z.object({ pagingInfo, entries: list(entry, {}, { elements: [element] }) }),
  });
}

const optionalText = z.string().optional();

export const SEVERITIES = ['Critical', 'Major', 'High', 'Medium', 'Low', 'Informational'];

const events = {
  title: 'System events',
  route: '/system-events',
  entry: z.object({
    eventId: z.string(),
    timestamp: z.number().optional(),
    severity: optionalText,
    eventSource: optionalText,
    eventCode: optionalText,
    message: optionalText,
    module: optionalText,
    objectId: optionalText,
    displayName: optionalText,
  }),
};

export type SystemEvent = z.output<typeof events.entry>;

export const systemEvents: ManagerLog<SystemEvent> = {
  ...events,
  page: pageOf(events, { path: '/api/2.0/systemevent', root: 'pagedSystemEventList', element: 'systemEvent' }),
  idOf: ({ eventId }) => eventId,
  columns: {
    ID: ({ eventId }) => eventId,
    Severity: ({ severity }) => severity,
    Message: ({ message }) => message,
    Source: ({ displayName, eventSource }) => displayName ?? eventSource,
    'Object ID': ({ objectId }) => objectId,
    Module: ({ module }) => module,
    Code: ({ eventCode }) => eventCode,
  },
  facets: { severity: ({ severity }) => severity, module: ({ module }) => module },
};

const audit = {
  title: 'Manager audit log',
  route: '/manager-audit-log',
  // `oldValue` and `newValue` stay undeclared: they are whole configurations as text, keys and passwords included.
  entry: z.object({
    id: z.string(),
    timestamp: z.number().optional(),
    userName: optionalText,
    module: optionalText,
    operation: optionalText,
    resource: optionalText,
    resourceId: optionalText,
    status: optionalText,
  }),
};

export type AuditLogEntry = z.output<typeof audit.entry>;

export const managerAuditLog: ManagerLog<AuditLogEntry> = {
  ...audit,
  page: pageOf(audit, { path: '/api/2.0/logging/auditlog', root: 'pagedAuditLogList', element: 'auditLog' }),
  idOf: ({ id }) => id,
  columns: {
    ID: ({ id }) => id,
    User: ({ userName }) => userName,
    Operation: ({ operation }) => operation,
    Resource: ({ resource }) => resource,
    'Resource ID': ({ resourceId }) => resourceId,
    Module: ({ module }) => module,
    Status: ({ status }) => status,
  },
  facets: { status: ({ status }) => status, user: ({ userName }) => userName, module: ({ module }) => module },
};

/** Part of a log, newest first. */
export interface LogSlice<Entry> {
  entries: Entry[];
  /** How many the manager holds, whatever the filter. */
  total: number;
  /** How many were looked at to find these. */
  searched: number;
  /** The `cursor` for older entries. Missing at the end. */
  next?: string | undefined;
}

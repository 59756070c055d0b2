import { Readable } from 'node:stream';
import { pipeline } from 'node:stream/promises';

import { BYTE_ORDER_MARK, csvLines, type Cell } from '@parapet/model/csv';
import type { LogEntry, ManagerLog } from '@parapet/model/resources/manager/logs';
import { dateOrTime, endOf, isBareDate } from '@parapet/model/period';
import * as z from 'zod';

import { envelopeOf, MANAGER_ROOT, type AccountCall, type ApiRoute } from '../http/api-route.ts';
import { parseInput } from '../http/problem.ts';
import { checkMayRead } from '../reads/read-path.ts';
import { wantsFresh } from '../reads/send-snapshot.ts';
import { fetchSource } from '../reads/source.ts';
import { isTooOld, matcher, searchLog, type LogFilter } from './log-search.ts';
import { walkLog, type LogWalk } from './log-walk.ts';

const ROWS_PER_CHUNK = 256;

const time = dateOrTime.optional();
const filterText = z.string().max(200).optional();
const filterShape = { q: filterText, from: time, to: time };

const pagingShape = {
  limit: z
    .string()
    .regex(/^([1-9]\d{0,2}|1000)$/, 'Give a whole number from 1 to 1000.')
    .optional(),
  cursor: z
    .string()
    .regex(/^\d{1,10}(-\d{1,30})?$/, 'Give the `next` of an earlier reply.')
    .optional(),
};

type Query = Record<string, string | undefined>;

function filterOf({ q, from, to, limit: _limit, cursor: _cursor, ...facets }: Query): LogFilter {
  // A log's `to` is included, so a day ends just before its midnight.
  const last = to ? endOf(to) - Number(isBareDate(to)) : undefined;
  return { q, from: from ? Date.parse(from) : undefined, to: last, facets };
}

async function* csvOf<Entry extends LogEntry>(
  log: ManagerLog<Entry>,
  { entries }: LogWalk<Entry>,
  filter: LogFilter,
): AsyncGenerator<string> {
  const matches = matcher(log, filter);
  const rows: Cell[][] = [];
  let searched = 0;
  yield BYTE_ORDER_MARK + csvLines([['Time', ...Object.keys(log.columns)]]);

  for await (const { entry } of entries) {
    if (isTooOld(entry, filter)) break;
    if (matches(entry)) {
      const at = new Date(entry.timestamp ?? Number.NaN).toJSON() ?? undefined;
      rows.push([at, ...Object.values(log.columns).map((value) => value(entry))]);
    }
    // Even an empty chunk lets the walk end when the download has been given up.
    if (++searched % ROWS_PER_CHUNK === 0) yield csvLines(rows.splice(0));
  }
  yield csvLines(rows);
}

async function exportLog<Entry extends LogEntry>(
  { manager, account, response }: AccountCall,
  log: ManagerLog<Entry>,
  filter: LogFilter,
): Promise<void> {
  checkMayRead(account, log.page);
  // Past the cache, from which a long log would push out everything else.
  const walk = await walkLog(log, async (params) =>
    log.page.schema.parse((await fetchSource(manager.client, account, log.page, params)).data),
  );

  response.attachment(`${log.route.slice(1)}.csv`);
  // A failure from here on breaks the connection, so that a short file is never taken for a whole one.
  await pipeline(Readable.from(csvOf(log, walk, filter)), response).catch((error: unknown) => {
    if (!(error instanceof Error && 'code' in error && error.code === 'ERR_STREAM_PREMATURE_CLOSE')) throw error;
  });
}

export function logRoutes<Entry extends LogEntry>(log: ManagerLog<Entry>): ApiRoute[] {
  const filters = { ...Object.fromEntries(Object.keys(log.facets).map((name) => [name, filterText])), ...filterShape };
  const common = { method: 'GET', tag: log.page.area, access: 'account' } as const;
  const slice = { entries: z.array(log.entry), total: z.number(), searched: z.number(), next: z.string().optional() };

  return [
    {
      ...common,
      path: MANAGER_ROOT + log.route,
      summary: `${log.title}, newest first`,
      query: { ...filters, ...pagingShape },
      reply: envelopeOf(z.object(slice)),
      async handle({ manager, account, request }: AccountCall) {
        const query = parseInput(z.object({ ...filters, ...pagingShape }), request.query);
        const [index, id] = query.cursor?.split('-') ?? [];
        return searchLog(manager, account, log, {
          ...filterOf(query),
          limit: Number(query.limit ?? 100),
          before: index === undefined ? undefined : { index: Number(index), id },
          fresh: wantsFresh(request),
        });
      },
    },
    {
      ...common,
      path: `${MANAGER_ROOT}${log.route}/export`,
      summary: `${log.title} as CSV, newest first`,
      query: filters,
      replyType: 'text/csv',
      handle: async (call: AccountCall) =>
        exportLog(call, log, filterOf(parseInput(z.object(filters), call.request.query))),
    },
  ];
}

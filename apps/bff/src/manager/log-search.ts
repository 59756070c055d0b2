import type { Envelope } from '@parapet/model/api';
import { canonicalUser } from '@parapet/model/resources/accounts/user-id';
import {
  systemEvents,
  type LogEntry,
  type LogSlice,
  type ManagerLog,
  type SystemEvent,
} from '@parapet/model/resources/manager/logs';

import type { Account } from '../accounts/account.ts';
import type { Manager } from '../services.ts';
import { walkLog, type Position } from './log-walk.ts';

/** The manager cannot filter, so one request looks at no more than this, and says where to go on. */
export const MAX_SEARCHED = 5000;

export interface LogFilter {
  /** Words that must all occur. */
  q?: string | undefined;
  /** In milliseconds, both included. */
  from?: number | undefined;
  to?: number | undefined;
  facets?: Readonly<Record<string, string | undefined>>;
}

export interface LogSearch extends LogFilter {
  limit: number;
  before?: Position | undefined;
  fresh?: boolean;
}

const comparable = (text: string): string => canonicalUser(text).toLowerCase();

export function matcher<Entry extends LogEntry>(
  log: ManagerLog<Entry>,
  { q = '', to = Infinity, facets = {} }: LogFilter,
): (entry: Entry) => boolean {
  const words = q.split(/\s+/).filter(Boolean);
  const columns = Object.values(log.columns);

  return (entry) => {
    if ((entry.timestamp ?? 0) > to) return false;
    for (const [name, wanted] of Object.entries(facets)) {
      if (wanted && comparable(log.facets[name]?.(entry) ?? '') !== comparable(wanted)) return false;
    }
    const text =
      words.length > 0
        ? columns
            .map((value) => value(entry) ?? '')
            .join(' ')
            .toLowerCase()
        : '';
    return words.every((word) => text.includes(word.toLowerCase()) || text.includes(comparable(word)));
  };
}

/** The log is in order of time, so nothing after this entry can match either. */
export function isTooOld({ timestamp }: LogEntry, { from }: LogFilter): boolean {
  return from !== undefined && timestamp !== undefined && timestamp < from;
}

export async function searchLog<Entry extends LogEntry>(
  { reads }: Manager,
  account: Account,
  log: ManagerLog<Entry>,
  search: LogSearch,
): Promise<Envelope<LogSlice<Entry>>> {
  let stale = false;
  let fetchedAt = Date.now();
  const read = reads.reader(account, { fresh: search.fresh }, (part) => {
    stale ||= part.stale;
    fetchedAt = Math.min(fetchedAt, part.fetchedAt);
  });

  const { total, entries } = await walkLog(log, (params) => read(log.page, params), search.before);
  const matches = matcher(log, search);
  const data: LogSlice<Entry> = { entries: [], total, searched: 0 };

  for await (const { entry, index, id = '' } of entries) {
    if (isTooOld(entry, search)) break;
    data.searched++;
    if (matches(entry)) data.entries.push(entry);
    if (data.entries.length < search.limit && data.searched < MAX_SEARCHED) continue;
    if (index > 0) data.next = /^\d{1,30}$/.test(id) ? `${index}-${id}` : String(index);
    break;
  }
  return { data, fetchedAt: new Date(fetchedAt).toISOString(), stale };
}

/** For background work: at most `limit` events, newest first, and none from before `from`. Usually two calls. */
export async function newestSystemEvents(
  manager: Manager,
  account: Account,
  search: Pick<LogSearch, 'limit' | 'from'>,
): Promise<SystemEvent[]> {
  return (await searchLog(manager, account, systemEvents, { ...search, fresh: true })).data.entries;
}

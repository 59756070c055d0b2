/** Reads a log of any length from its newest entry backwards, holding one page at a time. */
import type { Params } from '@parapet/model/resource';
import type { LogEntry, ManagerLog, ManagerLogPage } from '@parapet/model/resources/manager/logs';
import { ManagerError } from '@parapet/vshield/client/manager-error';

const WINDOW = 256;
const MAX_ENTRIES = 2 ** 31;

export type PageReader<Entry> = (params: Params) => Promise<ManagerLogPage<Entry>>;

/** An entry's place, counted from the oldest. The id tells what has been seen when a purge has moved the places. */
export interface Position {
  index: number;
  id?: string | undefined;
}

export interface LogWalk<Entry> {
  total: number;
  entries: AsyncGenerator<Position & { entry: Entry }>;
}

/** For a manager that gives no total: the first place that is empty, found by doubling and then halving. */
async function findEnd(holds: (index: number) => Promise<boolean>): Promise<number> {
  let low = 0;
  let high = 1;
  for (; await holds(high); high *= 2) {
    if (high >= MAX_ENTRIES) throw new ManagerError('malformed', 'The manager does not page this log.');
    low = high;
  }
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2);
    if (await holds(middle)) low = middle;
    else high = middle;
  }
  return high;
}

function isOlder(id: string, than: string | undefined): boolean {
  return than === undefined || !/^\d+$/.test(id) || !/^\d+$/.test(than) || BigInt(id) < BigInt(than);
}

/** The entries that are older than `before`, newest first. */
export async function walkLog<Entry extends LogEntry>(
  log: ManagerLog<Entry>,
  readPage: PageReader<Entry>,
  before?: Position,
): Promise<LogWalk<Entry>> {
  const pageAt = (start: number, size: number): Promise<ManagerLogPage<Entry>> =>
    readPage({ startIndex: String(start), pageSize: String(size) });

  const first = await pageAt(0, 1);
  const total =
    first.pagingInfo?.totalCount ??
    (first.entries.length === 0 ? 0 : await findEnd(async (index) => (await pageAt(index, 1)).entries.length > 0));
  const descending = first.pagingInfo?.sortOrderAscending === false;

  /** What the manager has from `start` up to `end` in its own order, though it may give smaller pages than asked. */
  async function span(start: number, end: number): Promise<{ index: number; entry: Entry }[]> {
    const found: { index: number; entry: Entry }[] = [];
    for (let at = start; at < end;) {
      const { pagingInfo, entries } = await pageAt(at, WINDOW);
      const from = pagingInfo?.startIndex ?? at;
      if (entries.length === 0) break;
      if (from + entries.length <= at) throw new ManagerError('malformed', 'The manager does not page this log.');
      found.push(
        ...entries.map((entry, offset) => ({ index: from + offset, entry })).filter(({ index }) => index >= at),
      );
      at = from + entries.length;
    }
    return found.filter(({ index }) => index < end);
  }

  async function* walk(): LogWalk<Entry>['entries'] {
    let lastId = before?.id;

    for (let end = Math.min(total, before?.index ?? total); end > 0;) {
      // Windows start at fixed places, so that everyone who reads the log shares the same cached pages.
      const start = Math.floor((end - 1) / WINDOW) * WINDOW;
      const found = descending ? await span(total - end, total - start) : (await span(start, end)).toReversed();
      if (found.length === 0) return;

      const seenUpTo = lastId;
      for (const { index, entry } of found) {
        const id = log.idOf(entry);
        if (!isOlder(id, seenUpTo)) continue;
        lastId = id;
        yield { entry, id, index: descending ? total - 1 - index : index };
      }
      end = start;
    }
  }
  return { total, entries: walk() };
}

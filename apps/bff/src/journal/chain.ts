/**
 * An entry changes as its outcome becomes known, so the chain is a table of its own that only grows. Each link holds a
 * digest of one state of one entry, and a keyed hash of that and the link before.
 */
import { createHash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';

import type { ChainStatus } from '@parapet/model/audit';
import type { Kysely } from 'kysely';

import type { Keys } from '../storage/keys.ts';
import type { JournalRow, JournalTables, LinkRow } from './journal-row.ts';

const BATCH = 500;

/** This order is part of the stored format. */
const COVERED = [
  'id',
  'number',
  'at',
  'finished_at',
  'manager_id',
  'user_name',
  'role',
  'address',
  'kind',
  'area',
  'edge_id',
  'edge_name',
  'title',
  'reason',
  'outcome',
  'detail',
  'steps',
] as const;

type Covered = Pick<JournalRow, (typeof COVERED)[number]>;

function digestOf(row: Covered): string {
  return createHash('sha256')
    .update(JSON.stringify(COVERED.map((column) => row[column])))
    .digest('base64url');
}

function hashOf(keys: Keys, previous: LinkRow | undefined, { link, entry_id, digest }: Omit<LinkRow, 'hash'>): string {
  return keys.hash('audit', `${previous?.hash ?? ''} ${link} ${entry_id} ${digest}`);
}

export function nextLink(keys: Keys, previous: LinkRow | undefined, row: Covered): LinkRow {
  const link = { link: (previous?.link ?? 0) + 1, entry_id: row.id, digest: digestOf(row) };
  return { ...link, hash: hashOf(keys, previous, link) };
}

export function lastLink(db: Kysely<JournalTables>): Promise<LinkRow | undefined> {
  return db.selectFrom('journal_links').selectAll().orderBy('link', 'desc').limit(1).executeTakeFirst();
}

/** `412:Zm9v…`. Whoever keeps it can later show that nothing up to it was cut off. */
export function describeHead(last: LinkRow | undefined): string {
  return last ? `${last.link}:${last.hash}` : '0:';
}

/** Whether a row is as its latest link says. */
export async function isVouchedFor(db: Kysely<JournalTables>, row: JournalRow): Promise<boolean> {
  const link = await db.selectFrom('journal_links').selectAll().where('link', '=', row.link).executeTakeFirst();
  return link?.digest === digestOf(row);
}

function linkFault(
  keys: Keys,
  previous: LinkRow | undefined,
  link: LinkRow,
  row: JournalRow | undefined,
): string | undefined {
  const expected = (previous?.link ?? 0) + 1;
  if (link.link !== expected) return `Link ${expected} of the chain was removed.`;
  if (link.hash !== hashOf(keys, previous, link)) {
    return `Link ${link.link} of the chain was altered${previous ? '' : ', or this is not the key file that it was written with'}.`;
  }
  if (!row) return `The entry ${link.entry_id} (link ${link.link}) was removed.`;
  const altered = row.link < link.link || (row.link === link.link && digestOf(row) !== link.digest);
  return altered ? `The entry ${row.id} (number ${row.number}) was altered.` : undefined;
}

/** Walks the whole chain in batches, while entries may go on being written. `knownHead` must be in it. */
export async function verifyChain(db: Kysely<JournalTables>, keys: Keys, knownHead?: string): Promise<ChainStatus> {
  let last: LinkRow | undefined;
  let entries = 0;
  let foundHead = knownHead === undefined || knownHead === describeHead(undefined);
  const status = (fault?: string): ChainStatus => ({
    intact: !fault,
    fault,
    entries,
    head: describeHead(last),
    checkedAt: new Date().toISOString(),
  });

  for (;;) {
    const links = await db
      .selectFrom('journal_links')
      .selectAll()
      .where('link', '>', last?.link ?? 0)
      .orderBy('link')
      .limit(BATCH)
      .execute();
    if (links.length === 0) break;
    const ids = links.map(({ entry_id }) => entry_id);
    const rows = new Map(
      (await db.selectFrom('journal').selectAll().where('id', 'in', ids).execute()).map((row) => [row.id, row]),
    );

    for (const link of links) {
      const row = rows.get(link.entry_id);
      const fault = linkFault(keys, last, link, row);
      if (fault) return status(fault);
      if (row?.number === link.link) entries++;
      foundHead ||= describeHead(link) === knownHead;
      last = link;
    }
    await nextTurn();
  }

  // A row that no link vouches for was put there, or points away from the link that would give it away.
  const stray = await db
    .selectFrom('journal')
    .leftJoin('journal_links', (join) =>
      join.onRef('journal_links.link', '=', 'journal.link').onRef('journal_links.entry_id', '=', 'journal.id'),
    )
    .select('journal.id')
    .where('journal_links.link', 'is', null)
    .limit(1)
    .executeTakeFirst();
  if (stray) return status(`The entry ${stray.id} was added or altered: no link of the chain vouches for it.`);
  return status(foundHead ? undefined : `The head ${knownHead} is not in the chain, so its end was cut off.`);
}

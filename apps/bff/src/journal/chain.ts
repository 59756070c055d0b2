/**
 * An entry changes as its outcome becomes known, so the chain is a table of its own that only grows. Each link holds a
 * digest of one state of one entry, and a keyed hash of that and the link before.
 *
 * Links under a lost key cannot be checked. So the entry that replaces a key is a boundary: it holds a digest of all
 * links before it, and its own link is hashed with the new key.
 */
import { createHash, type Hash } from 'node:crypto';
import { setImmediate as nextTurn } from 'node:timers/promises';

import type { ChainStatus } from '@parapet/model/audit';
import type { Kysely } from 'kysely';

import type { Keys } from '../storage/keys.ts';
import type { JournalRow, JournalTables, LinkRow } from './journal-row.ts';

const BATCH = 500;

/** The kind of the entry that replaces a key. */
export const KEY_BOUNDARY = 'key';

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

/** Whether these keys hashed the link of this number. */
async function hashedBy(db: Kysely<JournalTables>, keys: Keys, number: number): Promise<LinkRow | undefined> {
  const links = await db
    .selectFrom('journal_links')
    .selectAll()
    .where('link', 'in', [number - 1, number])
    .execute();
  const [previous, link] = [number - 1, number].map((wanted) => links.find((found) => found.link === wanted));
  return link && link.hash === hashOf(keys, previous, link) ? link : undefined;
}

/** The latest first. */
function boundaries(db: Kysely<JournalTables>): Promise<JournalRow[]> {
  return db.selectFrom('journal').selectAll().where('kind', '=', KEY_BOUNDARY).orderBy('number', 'desc').execute();
}

/** Which end of the chain these keys wrote. A key that was replaced has no claim to its start. */
export async function authorship(
  db: Kysely<JournalTables>,
  keys: Keys,
): Promise<'start' | 'end' | 'neither' | 'empty'> {
  const last = await lastLink(db);
  if (!last) return 'empty';
  if ((await hashedBy(db, keys, 1)) && (await boundaries(db)).length === 0) return 'start';
  return (await hashedBy(db, keys, last.link)) ? 'end' : 'neither';
}

async function* linkBatches(db: Kysely<JournalTables>): AsyncGenerator<LinkRow[]> {
  for (let after = 0; ; await nextTurn()) {
    const query = db.selectFrom('journal_links').selectAll().where('link', '>', after).orderBy('link');
    const links = await query.limit(BATCH).execute();
    if (links.length === 0) return;
    yield links;
    after = links.at(-1)?.link ?? after;
  }
}

/** These two are part of the stored format. */
function addLink(sum: Hash, { link, entry_id, digest, hash }: LinkRow): void {
  sum.update(JSON.stringify([link, entry_id, digest, hash]));
}

function wordsFor(sum: Hash): string {
  return `Digest of the earlier links: ${sum.digest('base64url')}`;
}

/** What the detail of a boundary has to end with, if it is the next entry. */
export async function boundaryWords(db: Kysely<JournalTables>): Promise<string> {
  const sum = createHash('sha256');
  for await (const links of linkBatches(db)) for (const link of links) addLink(sum, link);
  return wordsFor(sum);
}

async function ownBoundary(db: Kysely<JournalTables>, keys: Keys): Promise<JournalRow | undefined> {
  for (const row of await boundaries(db))
    if ((await hashedBy(db, keys, row.number))?.digest === digestOf(row)) return row;
  return undefined;
}

/** Without `keys` for a link before the boundary. */
function linkFault(
  keys: Keys | undefined,
  previous: LinkRow | undefined,
  link: LinkRow,
  row: JournalRow | undefined,
): string | undefined {
  const expected = (previous?.link ?? 0) + 1;
  if (link.link !== expected) return `Link ${expected} of the chain was removed.`;
  if (keys && link.hash !== hashOf(keys, previous, link))
    return `Link ${link.link} of the chain was altered, or written with another key file.`;
  if (!row) return `The entry ${link.entry_id} (link ${link.link}) was removed.`;
  const altered = row.link < link.link || (row.link === link.link && digestOf(row) !== link.digest);
  return altered ? `The entry ${row.id} (number ${row.number}) was altered.` : undefined;
}

/** Walks the whole chain in batches, while entries may go on being written. `knownHead` must be in it. */
export async function verifyChain(db: Kysely<JournalTables>, keys: Keys, knownHead?: string): Promise<ChainStatus> {
  const boundary = await ownBoundary(db, keys);
  const earlier = createHash('sha256');
  let last: LinkRow | undefined;
  let entries = 0;
  let foundHead = knownHead === undefined || knownHead === describeHead(undefined);
  const status = (fault?: string): ChainStatus => ({
    intact: !fault,
    fault,
    entries,
    head: describeHead(last),
    checkedAt: new Date().toISOString(),
    keyReplacedAt: boundary && new Date(boundary.at).toISOString(),
  });

  for await (const links of linkBatches(db)) {
    const ids = links.map(({ entry_id }) => entry_id);
    const rows = new Map(
      (await db.selectFrom('journal').selectAll().where('id', 'in', ids).execute()).map((row) => [row.id, row]),
    );

    for (const link of links) {
      const row = rows.get(link.entry_id);
      const isEarlier = link.link < (boundary?.number ?? 0);
      const fault = linkFault(isEarlier ? undefined : keys, last, link, row);
      if (fault) return status(fault);
      if (isEarlier) addLink(earlier, link);
      if (link.link === boundary?.number && !boundary.detail?.endsWith(wordsFor(earlier)))
        return status(`A link before ${link.link}, where the key was replaced, was altered.`);
      if (row?.number === link.link) entries++;
      foundHead ||= describeHead(link) === knownHead;
      last = link;
    }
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

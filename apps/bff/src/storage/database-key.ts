/** A database belongs to one key. Under another, its audit chain would break and nothing sealed in it would open. */
import { sql } from 'kysely';

import { authorship } from '../journal/chain.ts';
import type { JournalTables } from '../journal/journal-row.ts';
import { StartError } from '../settings.ts';
import { placeOf, tableNames, type Database, type Storage } from './database.ts';
import { readFact } from './facts.ts';
import type { Keys } from './keys.ts';

/** Every table of format 4 that holds something hashed or sealed. */
const KEYED_TABLES = ['journal_links', 'versions', 'sessions', 'display_links', 'rollbacks'];

/** Whether `keys` are the database's own, or without any, whether it would take new ones. It only reads. */
export async function acceptsKey(db: Database, keys: Keys | undefined): Promise<boolean> {
  const tables = await tableNames(db);
  const known = tables.includes('storage_facts') ? await readFact(db, 'key') : undefined;

  if (!keys) {
    for (const table of KEYED_TABLES.filter((name) => tables.includes(name)))
      if ((await sql`select 1 from ${sql.table(table)} limit 1`.execute(db)).rows.length > 0) return false;
    return known === undefined;
  }
  if (known === keys.fingerprint) return true;

  const wrote = tables.includes('journal_links') ? await authorship(db.withTables<JournalTables>(), keys) : 'empty';
  // Format 4 took any key, so two may have written its chain. The one in use goes on, until the first comes back.
  return wrote === 'start' || (known === undefined && wrote !== 'neither');
}

export function keyRefusal(storage: Storage & { keyFile?: string | undefined }, keys: Keys | undefined): StartError {
  const fault = keys
    ? `The key file ${storage.keyFile} is not the key file that ${placeOf(storage)} was written with.`
    : `There is no key file at ${storage.keyFile}, and ${placeOf(storage)} was written with one, so no new one was made.`;
  return new StartError(
    `${fault} The database was left untouched. Name its key file with --key-file; all replicas need the same. If that key is lost for good, see "parapet key replace --help".`,
  );
}

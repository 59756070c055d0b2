import { sql } from 'kysely';
import { pino } from 'pino';

import { boundaryWords, KEY_BOUNDARY, verifyChain } from '../journal/chain.ts';
import type { JournalTables } from '../journal/journal-row.ts';
import { Journal } from '../journal/journal.ts';
import { DEFAULT_MANAGER_ID, StartError } from '../settings.ts';
import { acceptsKey } from './database-key.ts';
import { openDatabase, openExisting, tableNames, type Database, type Storage } from './database.ts';
import { writeFact } from './facts.ts';
import { findKeys, loadKeys } from './keys.ts';

export interface Replacement extends Storage {
  keyFile: string;
  user: string;
  reason: string;
}

async function refuseBesideReplicas(db: Database): Promise<void> {
  const { rows } = await sql`select 1 from pg_locks where locktype = 'advisory' and granted and pid <> pg_backend_pid()
    and database = (select oid from pg_database where datname = current_database())`.execute(db);
  if (rows.length > 0) throw new StartError('A Parapet is running on this database. Stop every replica first.');
}

/** Gives up what only the old key could use, and says what that was. */
async function dropSealed(db: Database): Promise<string> {
  const emptied = async (table: string): Promise<bigint> =>
    (await sql`delete from ${sql.table(table)}`.execute(db)).numAffectedRows ?? 0n;
  const [sessions, links] = [await emptied('sessions'), await emptied('display_links')];

  // A probe compares keyed hashes. Under the new key, it would take any configuration for a changed one.
  const journal = db.withTables<JournalTables>();
  for (const row of await journal
    .selectFrom('journal')
    .select(['id', 'probe'])
    .where('outcome', 'in', ['pending', 'unknown'])
    .where('probe', 'is not', null)
    .execute()) {
    const probe = JSON.stringify({ ...JSON.parse(row.probe ?? '{}'), probe: undefined });
    await journal.updateTable('journal').set({ probe }).where('id', '=', row.id).execute();
  }

  const timers = await sql`select 1 from rollbacks where state in ('armed', 'rolling')`.execute(db);
  return `Sign-ins ended: ${sessions}. Display links revoked: ${links}. Safety timers that cannot roll back: ${timers.rows.length}.`;
}

/** Hands a database whose key is lost to the key in `keyFile`, which is made if need be. Gives what was given up. */
export async function replaceKey({ keyFile, user, reason, ...storage }: Replacement): Promise<string> {
  // Without this, a mistyped folder would get a database.
  await (await openExisting(storage)).destroy();
  let ownKey = false;
  let losses = 'Nothing was given up.';

  const opened = await openDatabase(storage, {
    adviceIfHeld: 'Stop it first.',
    async before(db) {
      if (!db || !(await tableNames(db)).includes('journal'))
        throw new StartError('This database holds no data of Parapet, so it has no key to replace.');
      if (storage.database) await refuseBesideReplicas(db);
      const keys = await findKeys(keyFile, storage.dataDir);
      ownKey = keys !== undefined && (await acceptsKey(db, keys));
      // With its own key there is still work to do, if a second one has written into the chain.
      if (keys && ownKey && (await verifyChain(db.withTables<JournalTables>(), keys)).intact)
        throw new StartError(`The database opens with ${keyFile} already, so nothing was changed.`);
    },
    async after(db) {
      const keys = await loadKeys(keyFile, storage.dataDir);
      if (!ownKey) losses = await dropSealed(db);

      // An account sees only its own manager's entries.
      const { rows } = await sql<{
        manager_id: string;
      }>`select manager_id from journal union select manager_id from versions`.execute(db);
      const journal = new Journal(db, keys, pino({ level: 'silent' }), 'key replace');
      for (const managerId of rows.length > 0 ? rows.map((row) => row.manager_id) : [DEFAULT_MANAGER_ID]) {
        await journal.record({
          account: { managerId, user, role: '' },
          address: 'command line',
          kind: KEY_BOUNDARY,
          title: 'Replace the key file',
          outcome: 'applied',
          reason,
          detail: `${losses} ${await boundaryWords(db.withTables<JournalTables>())}`,
        });
      }
      // Last, so that after a crash the new key is still refused and this can be run again.
      await writeFact(db, 'key', keys.fingerprint);
    },
  });
  await opened.destroy();
  return losses;
}

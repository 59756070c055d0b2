import type { Logger } from 'pino';

import { authorship } from '../journal/chain.ts';
import type { JournalTables } from '../journal/journal-row.ts';
import type { Settings } from '../settings.ts';
import { acceptsKey, keyRefusal } from './database-key.ts';
import { openDatabase, type Database } from './database.ts';
import { readFact, writeFact } from './facts.ts';
import { StorageHealth } from './health.ts';
import { findKeys, loadKeys, type Keys } from './keys.ts';
import { Postgres } from './postgres.ts';

export interface OpenStorage {
  db: Database;
  keys: Keys;
  storageHealth: StorageHealth;
  postgres: Postgres | undefined;
}

/** Opens a console's database with its key. A key file is made only for a database that has never had one. */
export async function openStorage(settings: Settings, log: Logger, stopping: AbortSignal): Promise<OpenStorage> {
  const { keyFile, dataDir, database } = settings;
  await findKeys(keyFile, dataDir);
  const storageHealth = new StorageHealth(log, stopping);
  const postgres = database ? new Postgres(database, storageHealth.report) : undefined;

  const db = await openDatabase(settings, {
    postgres,
    onOutage: storageHealth.report,
    async before(found) {
      // Read only now: a replica that started a moment earlier may have made it.
      const keys = await findKeys(keyFile, dataDir);
      if (found && !(await acceptsKey(found, keys))) throw keyRefusal(settings, keys);
    },
    async after(migrated) {
      const keys = await loadKeys(keyFile, dataDir);
      if ((await readFact(migrated, 'key')) === keys.fingerprint) return;
      await writeFact(migrated, 'key', keys.fingerprint);
      if ((await authorship(migrated.withTables<JournalTables>(), keys)) === 'end')
        log.warn({ keyFile }, 'the audit trail was begun under another key, so it does not verify');
    },
  });
  storageHealth.watch(db);
  return { db, keys: await loadKeys(keyFile, dataDir), storageHealth, postgres };
}

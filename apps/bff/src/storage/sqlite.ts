import { join } from 'node:path';

import Sqlite from 'better-sqlite3';
import { SqliteDialect, type Dialect, type SqliteDatabase } from 'kysely';

import { StartError } from '../settings.ts';
import { outageOf, type OutageListener } from './outage.ts';
import { storableValues } from './storable.ts';

const LOCK_FILE = 'parapet.lock';
const SECOND_CONSOLE =
  'Stop it first, or give this one its own --data-dir. Several consoles can share data only in PostgreSQL, with --database.';

/** `lock` is closed after the database. */
export function sqliteDialect(
  sqlite: Sqlite.Database,
  onOutage: OutageListener = () => {},
  lock?: Sqlite.Database,
): Dialect {
  const watched = <Result>(work: () => Result): Result => {
    try {
      return work();
    } catch (error) {
      const outage = outageOf(error);
      if (outage) onOutage(outage);
      throw outage ?? error;
    }
  };

  const database: SqliteDatabase = {
    get inTransaction() {
      return sqlite.inTransaction;
    },
    close() {
      sqlite.close();
      lock?.close();
    },
    prepare(text) {
      const statement = watched(() => sqlite.prepare(text));
      return {
        reader: statement.reader,
        all: (values) => watched(() => statement.all(storableValues(values))),
        run: (values) => watched(() => statement.run(storableValues(values))),
        iterate: (values) => statement.iterate(storableValues(values)),
      };
    },
  };
  return new SqliteDialect({ database });
}

/**
 * Keeps other consoles out of a data folder until it is closed. The lock is the operating system's, on an empty file,
 * so it ends with the process however that ends, and needs no room on the disk.
 */
export function lockFolder(dataDir: string, advice = SECOND_CONSOLE): Sqlite.Database {
  // Two that start at the same instant can be in each other's way for a moment.
  const lock = new Sqlite(join(dataDir, LOCK_FILE), { timeout: 250 });
  try {
    lock.pragma('journal_mode = MEMORY');
    return lock.exec('begin exclusive');
  } catch (error) {
    lock.close();
    if (outageOf(error)?.kind !== 'locked') throw error;
    throw new StartError(`Another Parapet is running on the data folder ${dataDir}. ${advice}`);
  }
}

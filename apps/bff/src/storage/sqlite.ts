import type Sqlite from 'better-sqlite3';
import { SqliteDialect, type Dialect, type SqliteDatabase } from 'kysely';

import { outageOf, type OutageListener } from './outage.ts';
import { storableValues } from './storable.ts';

export function sqliteDialect(sqlite: Sqlite.Database, onOutage: OutageListener = () => {}): Dialect {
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
    close: () => sqlite.close(),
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

import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, SqliteDialect } from 'kysely';

import { migrations } from './migrations/index.ts';

export const DATABASE_FILE = 'parapet.sqlite';

/** Each store names its own tables, with `withTables`. */
export type Database = Kysely<Record<never, never>>;

/** Opens the database in the data folder, or one in memory without it, and brings it up to date. */
export async function openDatabase(dataDir: string | undefined): Promise<Database> {
  if (dataDir !== undefined) await mkdir(dataDir, { recursive: true, mode: 0o700 });

  const sqlite = new Sqlite(dataDir === undefined ? ':memory:' : join(dataDir, DATABASE_FILE));
  sqlite.pragma('journal_mode = WAL');
  // An intent has to be on disk before its change is sent.
  sqlite.pragma('synchronous = FULL');

  const db: Database = new Kysely({ dialect: new SqliteDialect({ database: sqlite }) });
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (error) {
    await db.destroy();
    throw error;
  }
  return db;
}

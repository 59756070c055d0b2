import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

import { rethrowProgramError } from '@parapet/model/program-error';
import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, PostgresAdapter, sql } from 'kysely';

import { StartError, type Settings } from '../settings.ts';
import { migrations } from './migrations/index.ts';
import { StorageOutage } from './outage.ts';
import { Postgres } from './postgres.ts';
import { sqliteDialect } from './sqlite.ts';

export const DATABASE_FILE = 'parapet.sqlite';

/** Each store names its own tables, with `withTables`, and keeps to SQL that both engines have. */
export type Database = Kysely<Record<never, never>>;

export type Storage = Pick<Settings, 'dataDir' | 'database'>;

function onSqlite(database: Sqlite.Database): Database {
  return new Kysely({ dialect: sqliteDialect(database) });
}

function onPostgres(url: string): Database {
  return new Kysely({ dialect: new Postgres(url).dialect });
}

/** Makes transactions of this name take turns across replicas. On SQLite they do already. */
export async function takeTurns(transaction: Pick<Database, 'getExecutor'>, name: string): Promise<void> {
  if (!(transaction.getExecutor().adapter instanceof PostgresAdapter)) return;
  await sql`select pg_advisory_xact_lock(hashtextextended(${`turn ${name}`}, 0))`.execute(transaction);
}

async function refuseNewer(db: Database): Promise<void> {
  const tables = await db.introspection.getTables({ withInternalKyselyTables: true });
  if (!tables.some(({ name }) => name === 'kysely_migration')) return;

  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  const unknown = rows.find(({ name }) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new StartError(
      `The database is from a newer Parapet (it has the migration ${unknown.name}). It was left untouched. Upgrade Parapet, or restore an older backup.`,
    );
  }
}

/** Opens a console's database to read it, beside the console if that is running. */
export async function openExisting({ dataDir = '', database }: Storage): Promise<Database> {
  const file = join(dataDir, DATABASE_FILE);
  if (!database && !existsSync(file))
    throw new StartError(`There is no database in ${dataDir}. Name the console's folder with --data-dir.`);
  const db = database ? onPostgres(database) : onSqlite(new Sqlite(file, { readonly: true }));

  try {
    await refuseNewer(db);
    return db;
  } catch (error) {
    await db.destroy();
    rethrowProgramError(error);
    if (error instanceof StartError || !(error instanceof Error)) throw error;
    const cause = error instanceof StorageOutage && error.cause instanceof Error ? error.cause : error;
    throw new StartError(
      `Cannot open ${database ? 'the PostgreSQL database' : file}: ${cause.message || String(cause)}.`,
    );
  }
}

async function openSqlite(dataDir: string | undefined): Promise<Database> {
  const file = dataDir === undefined ? ':memory:' : join(dataDir, DATABASE_FILE);
  if (dataDir !== undefined) await mkdir(dataDir, { recursive: true, mode: 0o700 });
  if (existsSync(file)) await (await openExisting({ dataDir })).destroy();

  const sqlite = new Sqlite(file);
  sqlite.pragma('journal_mode = WAL');
  // An intent has to be on disk before its change is sent.
  sqlite.pragma('synchronous = FULL');
  return onSqlite(sqlite);
}

/** Opens PostgreSQL, or SQLite in the data folder, or without either a database in memory, and brings it up to date. */
export async function openDatabase(storage: Storage): Promise<Database> {
  const db = storage.database ? await openExisting(storage) : await openSqlite(storage.dataDir);
  const migrate = async (on: Database): Promise<void> => {
    const { error } = await new Migrator({
      db: on,
      provider: { getMigrations: async () => migrations },
    }).migrateToLatest();
    if (error) throw error;
  };

  try {
    if (storage.database) await migrate(db);
    else {
      // Kysely uses a transaction only on PostgreSQL. Without one, a crash would leave a migration half done.
      await sql`begin immediate`.execute(db);
      await migrate(db);
      await sql`commit`.execute(db);
    }
    return db;
  } catch (error) {
    await db.destroy();
    throw error;
  }
}

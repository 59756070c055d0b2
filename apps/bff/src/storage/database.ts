import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { join } from 'node:path';

import { rethrowProgramError } from '@parapet/model/program-error';
import Sqlite from 'better-sqlite3';
import { Kysely, Migrator, PostgresAdapter, sql } from 'kysely';

import { StartError, type Settings } from '../settings.ts';
import { migrations } from './migrations/index.ts';
import { StorageOutage, type OutageListener } from './outage.ts';
import { Postgres } from './postgres.ts';
import { lockFolder, sqliteDialect } from './sqlite.ts';

export const DATABASE_FILE = 'parapet.sqlite';

/** SQLite waits for another program's lock on the thread that serves every request. */
const BUSY_MS = 500;

/** Each store names its own tables, with `withTables`, and keeps to SQL that both engines have. */
export type Database = Kysely<Record<never, never>>;

export type Storage = Pick<Settings, 'dataDir' | 'database'>;

/** No other process opens the database between `before` and `after`. */
export interface Opening {
  /** Sees the database as it was found, if there is one, and refuses it by throwing. */
  before?(found: Database | undefined): Promise<void>;
  /** Follows the migrations. */
  after?(db: Database): Promise<void>;
  onOutage?: OutageListener;
  /** What to do if a console holds the data folder, for a caller that is no console itself. */
  adviceIfHeld?: string;
  /** Connections that the caller shares. They are closed with the database. */
  postgres?: Postgres | undefined;
}

export function placeOf({ dataDir = '', database }: Storage): string {
  return database ? 'the PostgreSQL database' : join(dataDir, DATABASE_FILE);
}

/** Makes transactions of this name take turns across replicas. On SQLite they do already. */
export async function takeTurns(transaction: Pick<Database, 'getExecutor'>, name: string): Promise<void> {
  if (!(transaction.getExecutor().adapter instanceof PostgresAdapter)) return;
  await sql`select pg_advisory_xact_lock(hashtextextended(${`turn ${name}`}, 0))`.execute(transaction);
}

export async function tableNames(db: Database): Promise<string[]> {
  // Tables in PostgreSQL's other schemas may be another console's.
  const query =
    db.getExecutor().adapter instanceof PostgresAdapter
      ? sql<{ name: string }>`select relname as name from pg_class where relkind = 'r' and pg_table_is_visible(oid)`
      : sql<{ name: string }>`select name from sqlite_master where type = 'table'`;
  return (await query.execute(db)).rows.map(({ name }) => name);
}

async function refuseNewer(db: Database): Promise<void> {
  if (!(await tableNames(db)).includes('kysely_migration')) return;

  const { rows } = await sql<{ name: string }>`select name from kysely_migration`.execute(db);
  const unknown = rows.find(({ name }) => !Object.hasOwn(migrations, name));
  if (unknown) {
    throw new StartError(
      `The database is from a newer Parapet (it has the migration ${unknown.name}). It was left untouched. Upgrade Parapet, or restore an older backup.`,
    );
  }
}

function cannotOpen(storage: Storage, error: unknown): never {
  rethrowProgramError(error);
  if (error instanceof StartError || !(error instanceof Error)) throw error;
  const cause = error instanceof StorageOutage && error.cause instanceof Error ? error.cause : error;
  throw new StartError(`Cannot open ${placeOf(storage)}: ${(cause.message || error.message).replace(/\.$/, '')}.`);
}

/** Opens a console's database to read it, beside the console if that is running. */
export async function openExisting(storage: Storage): Promise<Database> {
  const { dataDir = '', database } = storage;
  if (!database && !existsSync(placeOf(storage)))
    throw new StartError(`There is no database in ${dataDir}. Name the console's folder with --data-dir.`);
  const db: Database = new Kysely({
    dialect: database
      ? new Postgres(database).dialect
      : sqliteDialect(new Sqlite(placeOf(storage), { readonly: true })),
  });

  try {
    await refuseNewer(db);
    return db;
  } catch (error) {
    await db.destroy();
    return cannotOpen(storage, error);
  }
}

async function migrate(db: Database): Promise<void> {
  const { error } = await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateToLatest();
  if (error) throw error;
}

async function openSqlite({ dataDir }: Storage, opening: Opening): Promise<Database> {
  const file = dataDir === undefined ? ':memory:' : placeOf({ dataDir });
  if (dataDir !== undefined) await mkdir(dataDir, { recursive: true, mode: 0o700 });
  const lock = dataDir === undefined ? undefined : lockFolder(dataDir, opening.adviceIfHeld);
  let sqlite: Sqlite.Database | undefined;

  try {
    const found = existsSync(file) ? await openExisting({ dataDir }) : undefined;
    await Promise.resolve(opening.before?.(found)).finally(() => found?.destroy());

    sqlite = new Sqlite(file);
    sqlite.pragma('journal_mode = WAL');
    // An intent has to be on disk before its change is sent.
    sqlite.pragma('synchronous = FULL');
    const db: Database = new Kysely({ dialect: sqliteDialect(sqlite, opening.onOutage, lock) });

    // Kysely uses a transaction only on PostgreSQL. Without one, a crash would leave a migration half done.
    await sql`begin immediate`.execute(db);
    await migrate(db);
    await sql`commit`.execute(db);
    await opening.after?.(db);
    sqlite.pragma(`busy_timeout = ${BUSY_MS}`);
    return db;
  } catch (error) {
    sqlite?.close();
    lock?.close();
    throw error;
  }
}

async function openPostgres(url: string, opening: Opening): Promise<Database> {
  const postgres = opening.postgres ?? new Postgres(url, opening.onOutage);
  // The lock and the settings end with these connections.
  const starter: Database = new Kysely({ dialect: new Postgres(url).dialect });

  try {
    await starter.connection().execute(async (db) => {
      await sql`set lock_timeout = 0`.execute(db);
      await sql`set idle_in_transaction_session_timeout = 0`.execute(db);
      await sql`select pg_advisory_lock(hashtextextended('opening', 0))`.execute(db);
      await refuseNewer(db);
      await opening.before?.(db);
      await migrate(db);
      await opening.after?.(db);
    });
    // Kysely closes only a pool that it has used.
    const db: Database = new Kysely({ dialect: postgres.dialect });
    await sql`select 1`.execute(db);
    return db;
  } catch (error) {
    await postgres.close();
    throw error;
  } finally {
    await starter.destroy();
  }
}

/** Opens PostgreSQL, or SQLite in the data folder, or without either a database in memory, and brings it up to date. */
export function openDatabase(storage: Storage, opening: Opening = {}): Promise<Database> {
  const opened = storage.database ? openPostgres(storage.database, opening) : openSqlite(storage, opening);
  return opened.catch((error: unknown) => cannotOpen(storage, error));
}

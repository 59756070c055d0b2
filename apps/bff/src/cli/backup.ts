import { existsSync } from 'node:fs';
import { chmod, mkdir, rename, rm } from 'node:fs/promises';
import { join } from 'node:path';

import { Command } from 'commander';
import { sql } from 'kysely';

import { StartError } from '../settings.ts';
import { acceptsKey } from '../storage/database-key.ts';
import { DATABASE_FILE, openExisting } from '../storage/database.ts';
import { findKeys } from '../storage/keys.ts';
import { outageOf } from '../storage/outage.ts';
import { withOptions } from './options.ts';
import { storageOf, storageOptions, type StorageFlags } from './stored-data.ts';

async function backup(folder: string, flags: StorageFlags): Promise<void> {
  const storage = await storageOf(flags);
  if (storage.database) throw new StartError('This console keeps its data in PostgreSQL. Back that up with pg_dump.');

  const target = join(folder, DATABASE_FILE);
  if (existsSync(target)) throw new StartError(`${target} exists already. Name a new folder.`);

  const db = await openExisting(storage);
  // It gets its real name only when it is whole.
  const partial = `${target}.partial`;
  // A copy needs no key, and the account that takes it may not be allowed to read one.
  const keys = await findKeys(storage.keyFile).catch(() => undefined);
  try {
    if (keys && !(await acceptsKey(db, keys)))
      console.error(`Warning: ${storage.keyFile} is not this database's key file, and will not open the copy.`);
    await mkdir(folder, { recursive: true, mode: 0o700 });
    await rm(partial, { force: true });
    await sql`vacuum into ${partial}`.execute(db);
  } catch (error) {
    await rm(partial, { force: true }).catch(() => undefined);
    // SQLite does not say which of the two disks failed.
    const cause = outageOf(error)?.cause;
    throw cause instanceof Error ? new StartError(`Cannot copy the database to ${folder}: ${cause.message}.`) : error;
  } finally {
    await db.destroy();
  }
  await chmod(partial, 0o600);
  await rename(partial, target);

  console.log(
    `The copy is ${target}. To restore it, use its folder as --data-dir, with the same key file, which is not in it.`,
  );
}

export function backupCommand(): Command {
  const command = new Command('backup')
    .description('copy the database consistently; the console may be running')
    .argument('<folder>', 'where to put the copy');
  return withOptions(command, storageOptions()).action(backup);
}

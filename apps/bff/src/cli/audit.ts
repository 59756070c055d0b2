import { keyReplacedWords, type ChainStatus } from '@parapet/model/audit';
import { Command, Option } from 'commander';

import { verifyChain } from '../journal/chain.ts';
import type { JournalTables } from '../journal/journal-row.ts';
import { StartError } from '../settings.ts';
import { acceptsKey, keyRefusal } from '../storage/database-key.ts';
import { openExisting } from '../storage/database.ts';
import { findKeys } from '../storage/keys.ts';
import { withOptions } from './options.ts';
import { storageOf, storageOptions, type StorageFlags } from './stored-data.ts';

async function verify({ head, ...flags }: StorageFlags & { head?: string }): Promise<void> {
  const storage = await storageOf(flags);
  const keys = await findKeys(storage.keyFile);
  if (!keys) throw new StartError(`There is no key file at ${storage.keyFile}. Name the console's with --key-file.`);

  const db = await openExisting(storage);
  const check = async (): Promise<ChainStatus> => {
    if (!(await acceptsKey(db, keys))) throw keyRefusal(storage, keys);
    return verifyChain(db.withTables<JournalTables>(), keys, head);
  };
  const status = await check().finally(() => db.destroy());

  console.log(
    status.intact
      ? `The audit trail is intact.\nEntries: ${status.entries}\nHead: ${status.head}`
      : `The audit trail is BROKEN. ${status.fault}`,
  );
  if (status.keyReplacedAt) console.log(keyReplacedWords(status.keyReplacedAt));
  process.exitCode = status.intact ? 0 : 1;
}

export function auditCommand(): Command {
  const verifying = new Command('verify').description('detect an altered or removed entry; the console may be running');
  withOptions(verifying, [
    ...storageOptions(),
    new Option('--head <head>', 'a head from an earlier report, which must still be in the chain'),
  ]).action(verify);
  return new Command('audit').description('work with the audit trail').addCommand(verifying);
}

import { existsSync } from 'node:fs';

import { Command, Option } from 'commander';

import { verifyChain } from '../journal/chain.ts';
import type { JournalTables } from '../journal/journal-row.ts';
import { StartError } from '../settings.ts';
import { openExisting } from '../storage/database.ts';
import { loadKeys } from '../storage/keys.ts';
import { withOptions } from './options.ts';
import { storageOf, storageOptions, type StorageFlags } from './stored-data.ts';

async function verify({ head, ...flags }: StorageFlags & { head?: string }): Promise<void> {
  const storage = await storageOf(flags);
  if (!existsSync(storage.keyFile))
    throw new StartError(`There is no key file at ${storage.keyFile}. Name the console's with --key-file.`);

  const keys = await loadKeys(storage.keyFile, undefined);
  const db = await openExisting(storage);
  const status = await verifyChain(db.withTables<JournalTables>(), keys, head).finally(() => db.destroy());

  console.log(
    status.intact
      ? `The audit trail is intact.\nEntries: ${status.entries}\nHead: ${status.head}`
      : `The audit trail is BROKEN. ${status.fault}`,
  );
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

import { userInfo } from 'node:os';

import { Command, InvalidArgumentError, Option } from 'commander';

import { replaceKey } from '../storage/replace-key.ts';
import { withOptions } from './options.ts';
import { storageOf, storageOptions, type StorageFlags } from './stored-data.ts';

const MAX_REASON = 500;

const CONSEQUENCES = `
Look for the old key first, and take a backup: this cannot be undone. Stop Parapet, and every replica, before you run it.

The audit trail and history stay. The trail gets an entry with your reason, and shows any later tampering with what came
before it, but not any earlier. Everyone has to sign in again, display links are revoked, and a safety timer that is
running cannot roll back.`;

/** A container may run under a number that has no name. */
function operator(): string {
  try {
    return userInfo().username;
  } catch {
    return `uid ${process.getuid?.()}`;
  }
}

async function replace({ reason, ...flags }: StorageFlags & { reason: string }): Promise<void> {
  const storage = await storageOf(flags);
  const losses = await replaceKey({ ...storage, reason, user: operator() });
  console.log(
    `The database now opens with ${storage.keyFile}. Keep a copy of that file, and give it to every replica.\n${losses}`,
  );
}

export function keyCommand(): Command {
  const replacing = new Command('replace')
    .description('go on with the key in --key-file, or a new one there, when the old key is lost')
    .addHelpText('after', CONSEQUENCES);
  const reason = new Option('--reason <text>', 'why, for the audit trail').makeOptionMandatory().argParser((text) => {
    if (!text.trim() || text.length > MAX_REASON) throw new InvalidArgumentError(`Give 1 to ${MAX_REASON} characters.`);
    return text;
  });
  withOptions(replacing, [...storageOptions(), reason]).action(replace);
  return new Command('key').description('work with the key file').addCommand(replacing);
}

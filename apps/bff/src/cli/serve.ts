import { setFlagsFromString } from 'node:v8';

import { ManagerError } from '@parapet/vshield/client/manager-error';
import { Command } from 'commander';

import { startConsole } from '../console.ts';
import type { Manager } from '../services.ts';
import { parseSettings, StartError } from '../settings.ts';
import { managerFromFlags, readConfigFile } from './config-file.ts';
import { builtPages, DEFAULT_DATA_DIR, DEFAULT_KEY_FILE, outliveTheLog, stopOnSignal } from './lifetime.ts';
import {
  consoleOptions,
  managerOptions,
  option,
  withOptions,
  type ConsoleFlags,
  type ManagerFlags,
} from './options.ts';

type Flags = ConsoleFlags & ManagerFlags & { config?: string };

/** Tells whoever starts Parapet of a connection problem, before the first user meets it. */
async function reportConnection({ client, name }: Manager): Promise<void> {
  await client.probe().catch((error: unknown) => {
    if (error instanceof ManagerError) console.error(`Manager ${name}: ${error.message}`);
  });
}

async function serve({
  config,
  manager,
  fingerprint,
  ca,
  legacyTls,
  trustMaskedSecrets,
  ...flags
}: Flags): Promise<void> {
  // On a large machine V8 lets garbage grow to three times the live heap before it collects.
  setFlagsFromString('--heap-growing-percent=50');
  outliveTheLog();

  const file = config === undefined ? {} : await readConfigFile(config);

  if (manager === undefined && !file.managers)
    throw new StartError('Name a manager with --manager https://host, or several with --config FILE.');
  if (file.managers && (manager ?? fingerprint ?? ca ?? (legacyTls || trustMaskedSecrets))) {
    throw new StartError(
      'The configuration file names the managers, so their addresses and TLS settings go there too, not in flags.',
    );
  }

  const managers = file.managers ?? [
    await managerFromFlags({ manager, fingerprint, ca, legacyTls, trustMaskedSecrets }),
  ];
  const places = { dataDir: file.dataDir ?? DEFAULT_DATA_DIR, keyFile: file.keyFile ?? DEFAULT_KEY_FILE };
  const running = await startConsole(parseSettings({ ...file, ...places, ...flags, managers }), {
    webRoot: builtPages(),
  });
  stopOnSignal(running.stop);

  console.log(`Parapet is at ${running.url}`);
  await Promise.all([...running.services.managers.values()].map(reportConnection));
}

export function serveCommand(): Command {
  return withOptions(new Command('serve').description('run the console on one or more managers'), [
    ...managerOptions(),
    option('--trust-masked-secrets', 'this manager keeps a key whose mask is written back'),
    option('--config <file>', 'JSON settings, for several managers'),
    ...consoleOptions(),
  ]).action(serve);
}

import { Command } from 'commander';

import { examine, exitCodeOf } from '../doctor/examine.ts';
import { askForAccount } from '../doctor/prompt.ts';
import { ReadOnlyClient } from '../doctor/read-only-client.ts';
import { prepareFolder, saveRecording } from '../doctor/recording.ts';
import { reportText } from '../doctor/report-text.ts';
import { parseSettings, StartError } from '../settings.ts';
import { managerFromFlags } from './config-file.ts';
import { managerOptions, option, wholeNumber, withOptions, type ManagerFlags } from './options.ts';

type Flags = ManagerFlags & { objects: number; record?: string; json?: boolean };

async function doctor({ objects, record, json, ...flags }: Flags): Promise<void> {
  const { PARAPET_SERVICE_USER: user, PARAPET_SERVICE_PASSWORD, PARAPET_SERVICE_PASSWORD_FILE } = process.env;
  // A user with no password is an error to `serve`, and a question here.
  if (!PARAPET_SERVICE_PASSWORD && !PARAPET_SERVICE_PASSWORD_FILE) delete process.env.PARAPET_SERVICE_USER;

  const [settings] = flags.manager ? parseSettings({ managers: [await managerFromFlags(flags)] }).managers : [];
  if (!settings) throw new StartError('Name a manager with --manager https://host.');
  if (objects === 0) throw new StartError('Give --objects a number from 1 up.');
  if (record !== undefined) await prepareFolder(record);
  const credential = settings.serviceAccount ?? (await askForAccount(user));

  const client = new ReadOnlyClient(settings);
  if (process.stderr.isTTY) console.error(`Examining ${settings.url}. Nothing is changed.`);
  const report = await examine(client, settings, credential, objects).finally(() => client.close());
  console.log(json ? JSON.stringify(report, undefined, 2) : reportText(report));
  process.exitCode = exitCodeOf(report);

  if (record === undefined) return;
  if (report.reads.length === 0) return console.error('Nothing was read, so nothing was recorded.');
  const count = await saveRecording(record, [...client.exchanges.values()], credential.password);
  console.error(`Saved ${count} replies without their secrets. To see them: parapet demo --load ${record}`);
}

export function doctorCommand(): Command {
  return withOptions(new Command('doctor').description('check Parapet against a manager, changing nothing'), [
    ...managerOptions(),
    wholeNumber('--objects <number>', 'edges, hosts and so on to try each read on', 10_000).default(3),
    option('--record <folder>', 'save the replies without secrets, for demo --load'),
    option('--json', 'print the report as JSON'),
  ]).action(doctor);
}

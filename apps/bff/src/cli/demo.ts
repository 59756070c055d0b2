import { Command } from 'commander';

import { startConsole } from '../console.ts';
import { DEFAULT_MANAGER_ID, parseSettings } from '../settings.ts';
import { builtPages, DEFAULT_KEY_FILE, outliveTheLog, stopOnSignal } from './lifetime.ts';
import { consoleOptions, estateOptions, withOptions, type ConsoleFlags, type EstateFlags } from './options.ts';
import { describeAccounts, simulatorFromFlags } from './simulate.ts';

async function demo({ edges, rules, load, switch: switches, ...flags }: ConsoleFlags & EstateFlags): Promise<void> {
  outliveTheLog();
  const { DEMO_ACCOUNTS, DEMO_PASSWORD: password, SERVICE_USER } = await import('@parapet/simulator/seed/seed-estate');
  const simulator = await simulatorFromFlags({ edges, rules, load, switch: switches });

  const manager = {
    id: DEFAULT_MANAGER_ID,
    name: 'Simulated manager',
    url: simulator.url,
    fingerprint: simulator.fingerprint,
    legacyTls: simulator.switches.tls10Only,
    serviceAccount: { user: SERVICE_USER, password },
    // A small demo fills its search index and its findings in seconds. A large one shows the default budget at work.
    ...(simulator.estate.edges.size <= 100 && { backgroundCallsPerSecond: 200 }),
  };
  const settings = parseSettings({
    logLevel: 'warn',
    keyFile: (flags.dataDir ?? flags.database) && DEFAULT_KEY_FILE,
    ...flags,
    managers: [manager],
  });
  const demoAccounts = DEMO_ACCOUNTS.map(({ userId, role }) => ({ user: userId, password, role }));
  const running = await startConsole(settings, { webRoot: builtPages(), demoAccounts });

  stopOnSignal(async () => {
    await running.stop();
    await simulator.stop();
  });
  console.log(
    `Parapet is at ${running.url}\n${await describeAccounts()}\nIts manager is simulated, at ${simulator.url}`,
  );
}

export function demoCommand(): Command {
  const command = new Command('demo').description('run the console on a simulated manager');
  return withOptions(command, [...estateOptions(), ...consoleOptions()]).action(demo);
}

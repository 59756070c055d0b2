import { rethrowProgramError } from '@parapet/model/program-error';
import type { Simulator } from '@parapet/simulator/simulator';
import { Command } from 'commander';

import { StartError } from '../settings.ts';
import { stopOnSignal } from './lifetime.ts';
import { estateOptions, option, wholeNumber, withOptions, type EstateFlags } from './options.ts';

type Flags = EstateFlags & { port?: number; host?: string };

/** The simulator is loaded only here, so `serve` never runs any of it. */
export async function simulatorFromFlags({ switch: switches = [], ...options }: Flags): Promise<Simulator> {
  const [{ startSimulator }, { parseSwitch }] = await Promise.all([
    import('@parapet/simulator/simulator'),
    import('@parapet/simulator/switches'),
  ]);
  try {
    return await startSimulator({ ...options, switches: Object.assign({}, ...switches.map(parseSwitch)) });
  } catch (error) {
    // A failure to load a file carries what went wrong as its cause.
    rethrowProgramError(error instanceof Error ? (error.cause ?? error) : error);
    throw new StartError(error instanceof Error ? error.message : String(error));
  }
}

export async function describeAccounts(): Promise<string> {
  const { DEMO_ACCOUNTS, DEMO_PASSWORD } = await import('@parapet/simulator/seed/seed-estate');
  return `Accounts: ${DEMO_ACCOUNTS.map(({ userId }) => userId).join(', ')}, each with the password ${DEMO_PASSWORD}`;
}

async function simulate(flags: Flags): Promise<void> {
  const simulator = await simulatorFromFlags({ port: 7443, ...flags });
  stopOnSignal(simulator.stop);
  console.log(
    [
      `The simulated manager is at ${simulator.url}`,
      `Fingerprint: ${simulator.fingerprint}`,
      await describeAccounts(),
    ].join('\n'),
  );
}

export function simulateCommand(): Command {
  return withOptions(new Command('simulate').description('run the simulated manager alone'), [
    wholeNumber('--port <number>', 'port of the manager (default: 7443)', 65_535),
    option('--host <address>', 'address to listen on (default: 127.0.0.1)'),
    ...estateOptions(),
  ]).action(simulate);
}

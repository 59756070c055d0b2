import { writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { runCommand } from './command.ts';
import { tempFolder } from './harness.ts';
import { client } from './stack.ts';

/** Gives a function that starts one more `parapet serve` process on this simulator, all with the same storage and key. */
export function consoleProcesses(simulator, { manager = {}, ...settings } = {}) {
  const config = join(tempFolder(), 'parapet.json');
  const managers = [{ id: 'default', url: simulator.url, fingerprint: simulator.fingerprint, ...manager }];
  writeFileSync(config, JSON.stringify({ port: 0, dataDir: 'data', keyFile: 'key', managers, ...settings }));

  return async (variables) => {
    const command = runCommand(['serve', '--config', config], variables);
    const [, url] = await command.printed(/at (http:\S+)/);
    return {
      url,
      command,
      as: (user, password = 'demo') => client(() => url, { authorization: `Basic ${btoa(`${user}:${password}`)}` }),
      anonymous: (headers = {}) => client(() => url, headers),
      async kill() {
        command.child.kill('SIGKILL');
        await command.exitCode;
      },
    };
  };
}

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

import { expect, onTestFinished, vi } from 'vitest';

import { tempFolder } from './harness.ts';

const BUILT = fileURLToPath(new URL('../../../dist/parapet.js', import.meta.url));

/** Runs the built command, with a home folder of its own, until the test ends. */
export function runCommand(args, variables = {}, script = BUILT) {
  const home = tempFolder();
  const child = spawn(process.execPath, [script, ...args], {
    cwd: home,
    env: { PATH: process.env.PATH, HOME: home, ...variables },
  });
  const command = {
    child,
    output: '',
    stdout: '',
    exitCode: once(child, 'close').then(([code]) => code),
    async printed(pattern) {
      await vi.waitFor(() => expect(command.output).toMatch(pattern), 40_000);
      return pattern.exec(command.output);
    },
  };

  child.stdout.setEncoding('utf8').on('data', (text) => {
    command.output += text;
    command.stdout += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => (command.output += text));
  onTestFinished(async () => {
    child.kill('SIGKILL');
    await command.exitCode;
  });
  return command;
}

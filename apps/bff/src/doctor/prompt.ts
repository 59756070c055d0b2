import { createInterface } from 'node:readline';
import { Writable, type Readable } from 'node:stream';

import type { Credential } from '@parapet/vshield/client/credential-gate';

import { StartError } from '../settings.ts';

/** Asks at the terminal for what the variables did not give. The password is not echoed. */
export async function askForAccount(
  knownUser: string | undefined,
  input: Readable & { isTTY?: boolean } = process.stdin,
  screen: Writable = process.stderr,
): Promise<Credential> {
  if (!input.isTTY) {
    throw new StartError(
      'Set PARAPET_SERVICE_USER, and PARAPET_SERVICE_PASSWORD or PARAPET_SERVICE_PASSWORD_FILE, or run this in a terminal to be asked.',
    );
  }

  // Nothing after the user's line is shown, even when both lines are pasted at once.
  let echo = !knownUser;
  const output = new Writable({
    write(chunk: Buffer, _encoding, done): void {
      if (echo) screen.write(chunk);
      done();
    },
  });
  const terminal = createInterface({ input, output, terminal: true, historySize: 0, prompt: 'Service account: ' });
  terminal.once('line', () => (echo = false));
  const lines = terminal[Symbol.asyncIterator]();

  const answer = async (): Promise<string> => {
    const { value } = await lines.next();
    if (!value) throw new StartError('No account was given.');
    return String(value);
  };

  try {
    terminal.prompt();
    const user = knownUser || (await answer()).trim();
    screen.write(`Password of ${user}: `);
    return { user, password: await answer() };
  } finally {
    terminal.close();
    screen.write('\n');
  }
}

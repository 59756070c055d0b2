import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import envPaths from 'env-paths';

const folders = envPaths('parapet', { suffix: '' });

/** In the user's own folders, and apart, so that a copy of the data does not carry the key. */
export const DEFAULT_DATA_DIR = folders.data;
export const DEFAULT_KEY_FILE = join(folders.config, 'key');

/** The built pages lie beside the built command. Run from source, there are none. */
export function builtPages(): string | undefined {
  const folder = fileURLToPath(new URL('web', import.meta.url));
  return existsSync(folder) ? folder : undefined;
}

/** The log may be on the disk that is full. Without a listener, a line that cannot be written ends the process. */
export function outliveTheLog(): void {
  process.stderr.on('error', () => {});
}

/** Shuts down cleanly on the first signal. A second one ends the process at once. */
export function stopOnSignal(stop: () => Promise<void>): void {
  let askedAt: number | undefined;

  const onSignal = (): void => {
    // A terminal and the script that started Parapet may both pass on the same Ctrl-C.
    if (askedAt !== undefined && Date.now() - askedAt > 500) process.exit(1);
    if (askedAt !== undefined) return;
    askedAt = Date.now();
    stop().then(
      () => process.exit(0),
      () => process.exit(1),
    );
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
}

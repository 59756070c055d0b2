import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

import { run, tool } from './processes.js';

/**
 * @param {string[]} names
 * @returns {string | undefined}
 */
export function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find((file) => existsSync(file));
}

/**
 * The Chromium of the setting or of PATH. Without either, Playwright uses its own.
 * @returns {string | undefined}
 */
export function chromiumPath() {
  return process.env.PARAPET_CHROMIUM || onPath('chromium', 'chromium-browser', 'google-chrome');
}

/**
 * Installs Debian packages, if this is Debian and the user is root.
 * @param {string[]} packages
 * @returns {Promise<boolean>}
 */
export async function installFromDebian(...packages) {
  if (process.getuid?.() !== 0 || !onPath('apt-get')) return false;
  process.env.DEBIAN_FRONTEND = 'noninteractive';
  await run('apt-get', ['update', '-qq']);
  await run('apt-get', ['install', '-y', '-qq', '--no-install-recommends', ...packages]);
  return true;
}

/**
 * Makes sure that the browser tests have a browser.
 * @returns {Promise<void>}
 */
export async function findBrowser() {
  if (!chromiumPath() && !(await installFromDebian('chromium'))) await tool('playwright', 'install', 'chromium');
}

import { fileURLToPath } from 'node:url';

import { chromiumPath } from '../../scripts/browser.js';

export const launchOptions = {
  executablePath: chromiumPath(),
  args: ['--disable-background-networking', '--disable-component-update', '--disable-quic', '--disable-gpu'],
};

export const webRoot = fileURLToPath(new URL('../../dist/web', import.meta.url));

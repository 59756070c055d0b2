import { execFile } from 'node:child_process';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { promisify } from 'node:util';

import { expect, test } from 'vitest';

import { runCommand } from '../../apps/bff/test/command.ts';
import { tempFolder } from '../../apps/bff/test/harness.ts';

const CHECKOUT = fileURLToPath(new URL('../..', import.meta.url));

/** npm as a user would run it, without what the script that started this test has put in the environment. */
function npm(cwd, ...args) {
  const kept = Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|command|execpath|config_local_prefix)|INIT_CWD|NODE_ENV|VITEST)/.test(name),
  );
  return promisify(execFile)('npm', args, {
    cwd,
    env: { ...Object.fromEntries(kept), JOBS: 'max' },
    maxBuffer: 2 ** 26,
  });
}

async function expectPages(url) {
  const html = await (await fetch(`${url}/m/default/edges`)).text();
  const script = await fetch(url + /<script[^>]* src="([^"]+)"/.exec(html)[1]);
  expect([script.status, script.headers.get('content-type')]).toEqual([200, expect.stringContaining('javascript')]);

  const edges = await fetch(`${url}/api/v1/managers/default/edges`, {
    headers: { authorization: `Basic ${btoa('admin:demo')}` },
  });
  expect((await edges.json()).data).toHaveLength(24);
}

async function packed() {
  const folder = tempFolder();
  await npm(CHECKOUT, 'pack', '--pack-destination', folder);
  return join(folder, readdirSync(folder)[0]);
}

test.each([
  ['a tarball', packed],
  ['a git URL', () => `git+${pathToFileURL(CHECKOUT).href}`],
])('installed from %s, demo and serve run with their pages', async (_, source) => {
  const folder = tempFolder();
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true }));
  await npm(folder, 'install', await source());
  const parapet = (...args) => runCommand([...args, '--port', '0'], {}, join(folder, 'node_modules/.bin/parapet'));

  await expectPages((await parapet('demo').printed(/at (http:\S+)/))[1]);

  const [, manager, fingerprint] = await parapet('simulate').printed(/at (https:\S+)\nFingerprint: (\S+)/);
  await expectPages(
    (await parapet('serve', '--manager', manager, '--fingerprint', fingerprint).printed(/at (http:\S+)/))[1],
  );
});

import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { chownSync, existsSync, mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

import { installFromDebian, onPath } from './browser.js';

const DEBIAN_VERSIONS = '/usr/lib/postgresql';

/** @returns {string | undefined} */
function serverPrograms() {
  const debian = existsSync(DEBIAN_VERSIONS) ? readdirSync(DEBIAN_VERSIONS) : [];
  const found = [onPath('initdb'), ...debian.map((version) => join(DEBIAN_VERSIONS, version, 'bin', 'initdb'))];
  const initdb = found.find((file) => file !== undefined && existsSync(file));
  return initdb && dirname(initdb);
}

/** @returns {Promise<number>} */
async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const address = server.address();
  server.close();
  return typeof address === 'object' && address ? address.port : 0;
}

/**
 * Runs `work` with a throwaway PostgreSQL in `PARAPET_TEST_POSTGRES`, unless that names one already. Where there is
 * none and none can be installed, the tests that need it skip.
 * @param {() => Promise<void>} work
 * @returns {Promise<void>}
 */
export async function withPostgres(work) {
  if (process.env.PARAPET_TEST_POSTGRES) return work();
  if (!serverPrograms()) await installFromDebian('postgresql');
  const programs = serverPrograms();
  if (!programs) return work();

  const folder = mkdtempSync(join(tmpdir(), 'parapet-postgres-'));
  /** @param {string} flag */
  const idOf = (flag) => Number(execFileSync('id', [flag, 'nobody']));
  // PostgreSQL refuses to run as root.
  const owner = process.getuid?.() === 0 ? { uid: idOf('-u'), gid: idOf('-g') } : undefined;
  if (owner) chownSync(folder, owner.uid, owner.gid);

  /** @type {(program: string, ...args: string[]) => void} */
  const run = (program, ...args) =>
    void execFileSync(join(programs, program), ['-D', 'data', ...args], {
      cwd: folder,
      stdio: ['ignore', 'ignore', 'inherit'],
      ...owner,
    });
  const port = await freePort();

  run('initdb', '--auth=trust', '--username=parapet', '--encoding=UTF8', '--no-locale', '--no-sync');
  run('pg_ctl', 'start', '--wait', '--log=log', `--options=-p ${port} -h 127.0.0.1 -k '' -F`);
  process.env.PARAPET_TEST_POSTGRES = `postgres://parapet@127.0.0.1:${port}/postgres`;

  try {
    await work();
  } finally {
    run('pg_ctl', 'stop', '--mode=immediate');
    rmSync(folder, { recursive: true, force: true });
  }
}

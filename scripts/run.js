/**
 * The entry of every npm script. It runs on a bare Node.js before anything is installed, so it is JavaScript, with
 * its types in comments.
 */
import { findBrowser } from './browser.js';
import { withPostgres } from './postgres.js';
import { pnpm, run, tool } from './processes.js';

const [task = '', ...rest] = process.argv.slice(2);

/**
 * @param {string[]} flags
 * @returns {Promise<void>}
 */
function pnpmInstall(...flags) {
  return pnpm('install', '--frozen-lockfile', '--loglevel=warn', '--config.confirm-modules-purge=false', ...flags);
}

/** @returns {Promise<void>} */
async function install() {
  await pnpmInstall();
  // SQLite's addon is missing after `prepare`, and stale after a change of Node.js.
  const probe = "try { new (require('better-sqlite3'))(':memory:') } catch { process.exit(1) }";
  await run(process.execPath, ['--eval', probe]).catch(() => pnpm('rebuild', 'better-sqlite3'));
}

/** @returns {Promise<void>} */
function build() {
  return tool('tsx', 'scripts/build.ts');
}

/** @returns {Promise<void>} */
async function check() {
  await tool('oxfmt', '--check');
  await tool('oxlint', '--deny-warnings');
  await tool('tsc', '--project', '.');
  await tool('tsc', '--project', 'apps/web');
}

/** @type {Record<string, () => Promise<void>>} */
const tasks = {
  check,

  async build() {
    await install();
    await build();
  },

  /** npm runs this to pack Parapet, or to install it from git. pnpm runs it too, in the middle of the same work. */
  async prepare() {
    if (process.env.npm_config_user_agent?.startsWith('pnpm')) return;
    // Building needs no SQLite, and whoever installs the package compiles it anyway.
    await pnpmInstall('--ignore-scripts');
    await build();
  },

  async 'test:install'() {
    await install();
    await tool('vitest', 'run', '--config', 'e2e/install/vitest.config.ts');
  },

  async start() {
    await install();
    await build();
    // Flags alone, as in `npm start -- --port 9000`, are for the demo.
    const command = rest[0] === undefined || rest[0].startsWith('-') ? ['demo', ...rest] : rest;
    await run(process.execPath, [new URL('../dist/parapet.js', import.meta.url), ...command], {
      cwd: process.env.INIT_CWD,
    });
  },

  async dev() {
    await install();
    await Promise.all([
      tool('tsx', 'watch', '--clear-screen=false', 'apps/bff/src/cli/main.ts', 'demo', ...rest),
      tool('vite', 'apps/web'),
    ]);
  },

  async test() {
    await install();
    await findBrowser();
    await check();
    await build();
    await withPostgres(() => tool('vitest', 'run'));
    await tool('playwright', 'test', '--config', 'e2e');
  },

  vitest: () => withPostgres(() => tool('vitest', 'run', ...rest)),

  async bench() {
    await install();
    await findBrowser();
    await build();
    await tool('tsx', 'e2e/bench/run.ts', ...rest);
  },
};

try {
  const chosen = tasks[task];
  if (!chosen) throw new Error(`There is no task "${task}". Choose from: ${Object.keys(tasks).join(', ')}.`);
  await chosen();
} catch (error) {
  console.error(error instanceof Error ? error.message : error);
  process.exit(1);
}

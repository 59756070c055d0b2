import { spawn } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const PNPM = 'pnpm@12.29.0';
const ROOT = fileURLToPath(new URL('..', import.meta.url));

/**
 * Runs a program to its end, by default in the checkout, and passes signals on to it.
 * @param {string} program
 * @param {(string | URL)[]} args
 * @param {{ cwd?: string | undefined }} [options]
 * @returns {Promise<void>}
 */
export function run(program, args, { cwd = ROOT } = {}) {
  const words = args.map((arg) => (arg instanceof URL ? fileURLToPath(arg) : arg));
  const env = { ...process.env, PATH: join(ROOT, 'node_modules', '.bin') + delimiter + process.env.PATH };
  // On Windows, npm's commands are batch files.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const child = spawn(program, words, { cwd, env, shell, stdio: 'inherit' });

  /** @param {NodeJS.Signals} signal */
  const forward = (signal) => void child.kill(signal);
  process.on('SIGINT', forward).on('SIGTERM', forward);

  return new Promise((resolve, reject) => {
    child.on('error', reject).on('exit', (code) => {
      process.off('SIGINT', forward).off('SIGTERM', forward);
      if (code === 0) resolve();
      else reject(new Error(`Failed: ${program} ${words.join(' ')}`));
    });
  });
}

/**
 * Runs a command that the workspace has installed.
 * @param {string} name
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function tool(name, ...args) {
  return run(name, args);
}

/**
 * @param {string[]} args
 * @returns {Promise<void>}
 */
export function pnpm(...args) {
  return run('npx', ['--yes', PNPM, ...args]);
}

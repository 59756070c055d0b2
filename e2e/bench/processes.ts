/** Servers in processes of their own, so that one's work is never counted as another's. */
import { spawn } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const BUILT = fileURLToPath(new URL('../../dist/parapet.js', import.meta.url));

/** Starts Node.js with `args`, and resolves when its output matches `ready`. */
export function startProcess(args, ready, variables = {}) {
  const home = mkdtempSync(join(tmpdir(), 'parapet-bench-'));
  const child = spawn(process.execPath, args, {
    env: { PATH: process.env.PATH, HOME: home, ...variables },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const stop = () => {
    process.off('exit', stop);
    child.kill('SIGKILL');
    rmSync(home, { recursive: true, force: true, maxRetries: 5 });
  };
  process.once('exit', stop);

  /** The most memory that it has occupied, on Linux. */
  const peakMegabytes = () =>
    Number(/VmHWM:\s*(\d+)/.exec(readFileSync(`/proc/${child.pid}/status`, 'utf8'))[1]) / 1024;

  return new Promise((resolve, reject) => {
    let output = '';
    child.on('exit', () => reject(new Error(`It ended early: ${args.join(' ')}`)));
    child.stdout.on('data', (text) => {
      const found = ready.exec((output += text));
      if (found) resolve({ ...found.groups, stop, peakMegabytes });
    });
  });
}

export function simulatorProcess(...flags) {
  return startProcess(
    [BUILT, 'simulate', '--port', '0', ...flags],
    /at (?<url>\S+)\nFingerprint: (?<fingerprint>\S+)\n/,
  );
}

export function consoleProcess({ url, fingerprint }, flags = [], variables = {}) {
  return startProcess(
    [BUILT, 'serve', '--port', '0', '--log-level', 'error', '--manager', url, '--fingerprint', fingerprint, ...flags],
    /at (?<url>\S+)\n/,
    variables,
  );
}

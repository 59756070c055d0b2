/** A review report streams, so the memory that it holds must not follow its size. `EDGES` scales the fleet. */
import { startConsole } from '../../apps/bff/src/console.ts';
import { parseSettings } from '../../apps/bff/src/settings.ts';
import { report } from './measure.ts';
import { simulatorProcess } from './processes.ts';

const edges = Number(process.env.EDGES ?? 2000);
const { url, fingerprint, stop } = await simulatorProcess('--edges', String(edges));
const managers = [{ id: 'default', url, fingerprint, backgroundCalls: 16, backgroundCallsPerSecond: 1000 }];
const running = await startConsole(parseSettings({ port: 0, logLevel: 'silent', cacheMegabytes: 8, managers }));

function live() {
  globalThis.gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
}

let [bytes, nextLook] = [0, 0];
const looks = [];
const started = performance.now();
const { body } = await fetch(`${running.url}/api/v1/managers/default/review-report`, {
  headers: { authorization: `Basic ${btoa('auditor:demo')}` },
});
for await (const chunk of body) {
  bytes += chunk.length;
  if (bytes < nextLook) continue;
  looks.push(live());
  nextLook = bytes + edges * 500;
}

report(`${edges} edges, ${(bytes / 2 ** 20).toFixed(1)} MB`, (performance.now() - started) / 1000, { unit: ' s' });
report('most live memory, against that half-way', Math.max(...looks) / looks[Math.floor(looks.length / 2)], {
  unit: '×',
  atMost: 1.25,
});
await running.stop();
stop();

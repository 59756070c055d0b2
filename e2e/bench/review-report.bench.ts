/** A review report streams, so the memory that it holds must not follow its size. `EDGES` scales the fleet. */
import { startStack } from '../../apps/bff/test/stack.ts';
import { report } from './measure.ts';

const edges = Number(process.env.EDGES ?? 2000);
const stack = await startStack({
  simulator: { edges },
  manager: { backgroundCalls: 16, backgroundCallsPerSecond: 1000 },
  settings: { logLevel: 'silent', cacheMegabytes: 8 },
});

function live() {
  // The simulator runs in this process, and keeps a line for each call.
  calls += stack.simulator.calls.splice(0).length;
  globalThis.gc();
  return process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers;
}

let [bytes, calls, nextLook] = [0, 0, 0];
const looks = [];
const started = performance.now();
const { body } = await fetch(`${stack.url}/api/v1/managers/default/review-report`, {
  headers: { authorization: `Basic ${btoa('auditor:demo')}` },
});
for await (const chunk of body) {
  bytes += chunk.length;
  if (bytes < nextLook) continue;
  looks.push(live());
  nextLook = bytes + edges * 500;
}
live();

report(`${edges} edges, ${(bytes / 2 ** 20).toFixed(1)} MB`, (performance.now() - started) / 1000, { unit: ' s' });
report('calls for each edge', calls / edges);
report('most live memory, against that half-way', Math.max(...looks) / looks[Math.floor(looks.length / 2)], {
  unit: '×',
  atMost: 1.25,
});
await stack.stop();

/** The newest page of 100,000 system events against that of 1,000, and the memory that their export takes. */
import { startStack } from '../../apps/bff/test/stack.ts';
import { addSystemEvent } from '../../packages/simulator/src/manager/logs.ts';
import { report, timeOf } from './measure.ts';

function liveBytes() {
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function measure(count) {
  const stack = await startStack({ simulator: { edges: 0 }, settings: { logLevel: 'silent' } });
  for (let n = 0; n < count; n++) addSystemEvent(stack.simulator.estate, { severity: 'Low', message: `Event ${n}` });
  const time = await timeOf(() => stack.as('auditor').fresh('/system-events'), 21);

  const start = liveBytes();
  const samples = [0];
  const sampler = setInterval(() => samples.push(liveBytes() - start), 1000);
  const reply = await fetch(`${stack.url}/api/v1/managers/default/system-events/export`, {
    headers: { authorization: `Basic ${btoa('auditor:demo')}` },
  });
  await reply.body.pipeTo(new WritableStream());
  clearInterval(sampler);

  await stack.stop();
  return { time, grown: Math.max(...samples) };
}

// Both logs end 232 entries into a page of the manager's.
const [short, long] = [await measure(1000), await measure(100_072)];
report(`newest page, ${long.time.toFixed(1)} ms against ${short.time.toFixed(1)} ms`, long.time / short.time, {
  unit: '×',
  atMost: 2,
});
report('live memory added by the export of the long log', long.grown / 2 ** 20, { unit: ' MB' });

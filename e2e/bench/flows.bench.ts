/** How the time and memory of a flow summary grow with the number of flows. The simulator has a process of its own. */
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';

import { median, report } from './measure.ts';

// The simulator begins a TCP or UDP flow every 20 seconds.
const FLOW_EVERY_MS = 20_000;
const RUNS = 3;
const SELF = fileURLToPath(import.meta.url);

async function simulate() {
  const { startSimulator } = await import('../../packages/simulator/src/simulator.ts');
  const { url, fingerprint } = await startSimulator({ edges: 2 });
  process.send({ url, fingerprint });
}

/** A new console for each size, so that one's peak memory is not the other's. */
async function measure(count, manager) {
  const { startConsole } = await import('../../apps/bff/src/console.ts');
  const { parseSettings } = await import('../../apps/bff/src/settings.ts');
  const { url } = await startConsole(
    parseSettings({ port: 0, logLevel: 'error', managers: [{ id: 'default', ...manager }] }),
    {},
  );
  const to = Date.now() - FLOW_EVERY_MS;

  const summarise = async (flows) => {
    const started = performance.now();
    const reply = await fetch(
      `${url}/api/v1/managers/default/flows/datacenter-2?from=${to - flows * FLOW_EVERY_MS}&to=${to}`,
      {
        headers: { authorization: `Basic ${btoa('auditor:demo')}`, 'cache-control': 'no-cache' },
      },
    );
    const { data } = await reply.json();
    if (data?.read !== flows) throw new Error(`Expected ${flows} flows, and read ${data?.read}.`);
    return performance.now() - started;
  };

  await summarise(10_000);
  const times = [];
  for (let run = 0; run < RUNS; run++) times.push(await summarise(count));
  process.send({ ms: median(times), peakMegabytes: process.resourceUsage().maxRSS / 1024 });
}

async function inChild(...args) {
  const child = fork(SELF, args);
  const failed = once(child, 'exit').then(([code]) => [{ error: `A child ended with ${code}.` }]);
  const [message] = await Promise.race([once(child, 'message'), failed]);
  if (message.error) throw new Error(message.error);
  return { ...message, stop: () => child.kill() };
}

const [role, count, manager] = process.argv.slice(2);
if (role) process.on('disconnect', () => process.exit());

if (role === 'simulate') await simulate();
else if (role === 'measure') await measure(Number(count), JSON.parse(manager));
else {
  const { stop, ...simulator } = await inChild('simulate');
  const results = [];
  for (const flows of [10_000, 100_000]) {
    const result = await inChild('measure', String(flows), JSON.stringify(simulator));
    result.stop();
    results.push(result);
    report(`${flows.toLocaleString('en')} flows`, result.ms, { unit: ' ms' });
  }
  stop();

  const [small, large] = results;
  report('time for 100,000 against 10,000', large.ms / small.ms, { unit: '×', atMost: 12 });
  report('more peak memory for 100,000', large.peakMegabytes - small.peakMegabytes, { unit: ' MB', atMost: 100 });
}

/** The fleet's VPN list at 2,000 edges, with the default budget of calls, on a manager that takes 30 ms to answer. */
import { setTimeout as sleep } from 'node:timers/promises';

import { startStack } from '../../apps/bff/test/stack.ts';
import { report, timeOf } from './measure.ts';

const stack = await startStack({
  simulator: { edges: 2000, switches: { latencyMs: 30 } },
  settings: { logLevel: 'silent' },
});
const api = stack.as('admin');
const otherPage = () => timeOf(() => api.fresh('/edges/edge-1/firewall'), 21);

await otherPage();
const idle = await otherPage();
const edgeList = await timeOf(() => api.fresh('/edges'), 3);

// The list of edges is read as part of the first answer.
await sleep(10_000);
const callsBefore = stack.simulator.calls.length;
const started = performance.now();
let reply = await api.get('/fleet/tunnels');
while (reply.data.edges.length === 0) reply = await api.get('/fleet/tunnels');
const firstRows = performance.now() - started;

const busy = otherPage();
while (reply.data.read < reply.data.total) {
  await sleep(1000);
  reply = await api.get('/fleet/tunnels');
}
const seconds = (performance.now() - started) / 1000;
const calls = stack.simulator.calls.slice(callsBefore).filter((line) => line.includes('/ipsec/')).length;

report('first rows', firstRows, { unit: ' ms' });
report('first rows, against the list of edges alone', firstRows / edgeList, { unit: '×', atMost: 2 });
report('a fresh read of a firewall during the sweep, against without it', (await busy) / idle, {
  unit: '×',
  atMost: 1.5,
});
report('every edge read', seconds, { unit: ' s' });
report('calls of the sweep', calls / seconds, { unit: ' a second', atMost: 20.5 });
report('the complete answer', reply.text.length / 1000, { unit: ' kB' });
await stack.stop();

/**
 * A console whose walls get an update whenever the parent process asks, so that weeks of them fit in a minute.
 * It answers each request with the size of its heap.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import { monitorOf } from '../../apps/bff/src/collector/monitor.ts';
import { startConsole } from '../../apps/bff/src/console.ts';
import { parseSettings } from '../../apps/bff/src/settings.ts';
import { driveMonitor } from '../../apps/bff/test/walls.ts';
import { webRoot } from '../support/browser.ts';

const [url, fingerprint] = process.argv.slice(2);
const serviceAccount = { user: 'parapet', password: 'demo' };
const managers = [{ id: 'default', url, fingerprint, serviceAccount, pollSeconds: 1 }];
const running = await startConsole(parseSettings({ port: 0, logLevel: 'error', managers }), { webRoot });

let update = 0;
const { announce } = driveMonitor(monitorOf(running.services, 'default'), (state) => ({
  ...state,
  edges: state.edges.map((edge, index) => ({
    ...edge,
    health: edge.health && index === update % state.edges.length ? { ...edge.health, status: 'red' } : edge.health,
    traffic: edge.traffic && { ...edge.traffic, inKbps: edge.traffic.inKbps + update * index },
  })),
}));

process.on('disconnect', () => process.exit());
process.on('message', async ({ updates, measure }) => {
  for (const end = update + updates; update < end;) {
    update++;
    announce();
    await sleep(1);
  }
  if (measure) globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  process.send(heapUsed + arrayBuffers);
});
process.send(running.url);

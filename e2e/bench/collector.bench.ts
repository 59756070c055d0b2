/**
 * From an edge turning red to a wall in Chromium showing it: at 2,000 edges, 100 ms of latency and the default budget,
 * with every board on screen. `EDGES` scales the fleet.
 */
import { setTimeout as sleep } from 'node:timers/promises';

import { chromium } from '@playwright/test';
import { BOARDS } from '@parapet/model/monitoring';

import { monitorOf } from '../../apps/bff/src/collector/monitor.ts';
import { Schedule } from '../../apps/bff/src/collector/schedule.ts';
import { textAt } from '../../apps/bff/test/held.ts';
import { startStack } from '../../apps/bff/test/stack.ts';
import { launchOptions, webRoot } from '../support/browser.ts';
import { report } from './measure.ts';

const EDGES = Number(process.env.EDGES ?? 2000);
const RATE_WINDOW_MS = 15_000;

async function collecting(noStatusInList) {
  const stack = await startStack({
    simulator: { edges: EDGES, switches: { latencyMs: 100, noStatusInList } },
    manager: { serviceAccount: { user: 'parapet', password: 'demo' } },
    settings: { logLevel: 'silent' },
    webRoot,
  });
  const monitor = monitorOf(stack.console.services, 'default');
  monitor.watch({ boards: BOARDS });
  while (monitor.state().edges.length === 0) await sleep(20);
  return { stack, monitor };
}

/** The worst case: the edge fails just after the list's page with it has been read. */
async function withStatusInList() {
  const { stack } = await collecting(false);
  const browser = await chromium.launch(launchOptions);
  const wall = await browser.newPage({ baseURL: stack.url, viewport: { width: 1920, height: 1080 } });
  await wall.request.post('/api/v1/managers/default/session', { data: { user: 'auditor', password: 'demo' } });
  await wall.goto('/wall?boards=health');
  const { calls, estate } = stack.simulator;
  const [since, callsBefore] = [performance.now(), calls.length];
  const lists = () => calls.filter((line) => line.startsWith('GET /api/3.0/edges?')).length;
  const pages = Math.ceil(EDGES / 256);
  const times = [];

  for (const id of ['edge-1', 'edge-2']) {
    const firstPageOfNext = Math.ceil(lists() / pages) * pages + 1;
    while (lists() < firstPageOfNext) await sleep(10);
    await sleep(150);
    estate.edges.get(id).health = 'RED';
    const started = performance.now();
    const name = textAt(estate.edges.get(id).config, 'name');
    await wall.getByRole('listitem', { name: `${name}: Down`, exact: true }).waitFor({ timeout: 120_000 });
    times.push((performance.now() - started) / 1000);
  }

  const rate = (calls.length - callsBefore) / ((performance.now() - since) / 1000);
  report('red edge shown, worst case, with status in the list', Math.max(...times), { unit: ' s', atMost: 30 });
  report('calls', rate, { unit: ' a second', atMost: 20.5 });
  await browser.close();
  await stack.stop();
}

/** Runs the real schedule for two hours of pretended time at the measured rate, and gives the longest wait for health. */
function projectedRound({ edges }, settings, callsPerSecond) {
  const schedule = new Schedule(settings, 0);
  // It assumes that half of the edges run IPsec and the others a load balancer.
  const fleet = edges.map(({ id, idle }, index) => ({
    id,
    idle,
    without: index % 2 ? ['sites', 'sslVpn'] : ['virtualServers', 'sslVpn'],
  }));
  const outlook = { edges: fleet, listed: new Set(), onScreen: () => true };
  const readAt = new Map();
  let longest = 0;

  for (let now = 0; now < 7_200_000; now += 10_000) {
    const jobs = schedule.due(outlook, now);
    for (let budget = callsPerSecond * 10; budget > 0 && jobs.length > 0;) {
      const job = jobs.pop();
      schedule.tried(job, now);
      budget -= ['sites', 'virtualServers'].includes(job.figure) ? 2 : 1;
      if (job.figure !== 'health') continue;
      longest = Math.max(longest, now - (readAt.get(job.edgeId) ?? now));
      readAt.set(job.edgeId, now);
    }
  }
  return longest / 1000;
}

async function withoutStatusInList() {
  const { stack, monitor } = await collecting(true);
  const asked = () => stack.simulator.calls.filter((line) => /\/edge-\d/.test(line)).length;
  await sleep(3000);
  const before = asked();
  await sleep(RATE_WINDOW_MS);
  const rate = (asked() - before) / (RATE_WINDOW_MS / 1000);
  const [{ settings }] = stack.console.services.managers.values();
  await stack.stop();

  report('calls to single edges, without status in the list', rate, { unit: ' a second' });
  report('a round of health alone, projected from that rate', EDGES / rate, { unit: ' s' });
  report(
    'red edge shown, worst case, beside all other figures, projected',
    projectedRound(monitor.state(), settings, rate),
    { unit: ' s', atMost: 30 },
  );
}

await withStatusInList();
await withoutStatusInList();

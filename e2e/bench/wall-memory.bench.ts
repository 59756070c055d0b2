/** The heaps of a wall's browser and of the BFF after 10,000 updates and 500 rotations, against their warm size. */
import { fork } from 'node:child_process';
import { once } from 'node:events';

import { chromium } from '@playwright/test';

import { client } from '../../apps/bff/test/stack.ts';
import { launchOptions } from '../support/browser.ts';
import { report } from './measure.ts';
import { simulatorProcess } from './processes.ts';

const ROTATIONS = Math.round(500 * Number(process.env.BENCH_SCALE ?? 1));
const WARM_ROTATIONS = 150;
const UPDATES_PER_ROTATION = 20;

const simulator = await simulatorProcess();
const bff = fork(new URL('paced-console.ts', import.meta.url), [simulator.url, simulator.fingerprint]);
const [url] = await once(bff, 'message');
const ask = async (message) => (bff.send(message), (await once(bff, 'message'))[0]);

const admin = client(() => url, { authorization: `Basic ${btoa('admin:demo')}` });
const { data: link } = await admin.post('/display-links', { name: 'Benchmark' });

const browser = await chromium.launch(launchOptions);
const page = await browser.newPage({ viewport: { width: 960, height: 540 } });
await page.addInitScript(`
  window.updates = 0;
  window.EventSource = class extends EventSource {
    constructor(url) {
      super(url);
      this.addEventListener('view', () => window.updates++);
    }
  };`);
await page.goto(url + link.path);
await page.getByRole('heading', { name: '24 edges' }).waitFor();
const devtools = await page.context().newCDPSession(page);

async function heapsAfter(rotations) {
  for (let rotation = 0; rotation < rotations; rotation++) {
    await ask({ updates: UPDATES_PER_ROTATION });
    // The key takes the same step as the timer, and starts that anew.
    await page.keyboard.press('ArrowRight');
  }
  await page.getByRole('button', { name: 'Fleet health' }).click();
  await page.waitForTimeout(500);
  await devtools.send('HeapProfiler.collectGarbage');
  return {
    browser: (await devtools.send('Runtime.getHeapUsage')).usedSize,
    BFF: await ask({ updates: 0, measure: true }),
    nodes: (await devtools.send('Memory.getDOMCounters')).nodes,
    updates: await page.evaluate('window.updates'),
  };
}

const warm = await heapsAfter(WARM_ROTATIONS);
const after = await heapsAfter(ROTATIONS);
const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;

report(`updates received in ${ROTATIONS} rotations`, after.updates - warm.updates, {
  atLeast: ROTATIONS * UPDATES_PER_ROTATION,
});
for (const name of ['browser', 'BFF']) {
  report(
    `heap of the ${name} (${megabytes(after[name])}) against warm (${megabytes(warm[name])})`,
    after[name] / warm[name],
    {
      unit: '×',
      atMost: 1.1,
    },
  );
}
report('DOM nodes against warm', after.nodes / warm.nodes, { unit: '×' });

await browser.close();
bff.disconnect();
simulator.stop();

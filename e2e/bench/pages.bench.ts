/** Opening, filtering and scrolling a table in Chromium, with 2,000 rows against 20. */
import { chromium } from '@playwright/test';

import { launchOptions, webRoot } from '../support/browser.ts';
import { startStack } from '../../apps/bff/test/stack.ts';
import { median, report } from './measure.ts';

const RUNS = 7;

/** Runs in the page. Each time ends with the frame that shows the result. */
async function measureInPage({ link, label, filter }) {
  const frame = () => new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  const until = async (done) => {
    do await frame();
    while (!done());
  };
  const timed = async (work) => {
    const started = performance.now();
    await work();
    return performance.now() - started;
  };
  const table = () => document.querySelector(`table[aria-label="${label}"]`);
  const type = (text) => {
    const input = document.querySelector('input[type=search]');
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(input, text);
    input.dispatchEvent(new Event('input', { bubbles: true }));
  };

  const open = await timed(async () => {
    [...document.querySelectorAll('nav a')].find((anchor) => anchor.textContent.trim() === link).click();
    await until(() => table()?.tBodies[0].rows.length > 5);
  });

  const whole = table().ariaRowCount;
  const filtering = await timed(async () => {
    type(filter);
    await until(() => table().ariaRowCount !== whole);
    type('');
    await until(() => table().ariaRowCount === whole);
  });

  const scrolling = await timed(async () => {
    for (let step = 0; step < 30; step++) {
      table().parentElement.scrollTop += step < 15 ? 25 : -25;
      await frame();
    }
  });
  return { open, filtering, scrolling };
}

async function measure(browser, simulator, start, target, prepare) {
  const stack = await startStack({ simulator, webRoot, settings: { logLevel: 'silent' } });
  await prepare?.(stack);
  const context = await browser.newContext({ baseURL: stack.url, viewport: { width: 1440, height: 640 } });
  await context.request.post('/api/v1/managers/default/session', { data: { user: 'admin', password: 'demo' } });
  const page = await context.newPage();

  const runs = [];
  for (let run = 0; run <= RUNS; run++) {
    await page.goto(`/m/default/${start}`);
    await page.getByRole('table').waitFor();
    await page.waitForTimeout(300);
    runs.push(await page.evaluate(`((__name) => (${measureInPage})(${JSON.stringify(target)}))((it) => it)`));
  }
  await context.close();
  await stack.stop();
  return Object.fromEntries(
    Object.keys(runs[0]).map((name) => [name, median(runs.slice(1).map((times) => times[name]))]),
  );
}

const browser = await chromium.launch(launchOptions);
const cases = [
  [
    'rules',
    (rules) => ({ edges: 1, rules }),
    'edges/edge-1/objects',
    { link: 'Firewall', label: 'Firewall rules', filter: 'accept' },
  ],
  ['edges', (edges) => ({ edges }), 'objects', { link: 'Edges', label: 'Edges', filter: 'lon' }],
];

for (const [noun, estate, start, target] of cases) {
  const few = await measure(browser, estate(20), start, target);
  const many = await measure(browser, estate(2000), start, target);
  for (const name of Object.keys(few)) {
    report(
      `${name}, 2,000 ${noun} (${Math.round(many[name])} ms) against 20 (${Math.round(few[name])} ms)`,
      many[name] / few[name],
      { unit: '×', atMost: 1.5 },
    );
  }
}

function addNatRules(stack) {
  return stack.as('admin').edit('/edges/edge-1/nat', ({ natRules }) => {
    for (let port = natRules.length; port < 2000; port++) {
      natRules.push({
        action: 'dnat',
        vnic: 0,
        description: `Terminal ${port}`,
        protocol: port % 8 ? 'tcp' : 'udp',
        originalAddress: '198.51.100.6',
        originalPort: String(10_000 + port),
        translatedAddress: `10.10.4.${2 + (port % 250)}`,
      });
    }
  });
}

const [, withRules, start, firewallTable] = cases[0];
const firewall = await measure(browser, withRules(2000), start, firewallTable);
const nat = await measure(
  browser,
  withRules(20),
  start,
  { link: 'NAT', label: 'NAT rules', filter: 'tcp' },
  addNatRules,
);
for (const name of Object.keys(nat)) {
  report(
    `${name}, 2,000 NAT rules (${Math.round(nat[name])} ms) against 2,000 firewall rules (${Math.round(firewall[name])} ms)`,
    nat[name] / firewall[name],
    { unit: '×', atMost: 1.1 },
  );
}
await browser.close();

/** Takes the pictures in `docs/images` from the built pages: `npx tsx e2e/screenshots.ts`. */
import { chromium } from '@playwright/test';

import { startStack } from '../apps/bff/test/stack.ts';
import { launchOptions, webRoot } from './support/browser.ts';

const manager = { serviceAccount: { user: 'parapet', password: 'demo' }, backgroundCallsPerSecond: 200 };
const stack = await startStack({ webRoot, manager });
const browser = await chromium.launch(launchOptions);
const context = await browser.newContext({ baseURL: stack.url, viewport: { width: 1440, height: 960 } });
await context.request.post('/api/v1/managers/default/session', { data: { user: 'admin', password: 'demo' } });
const page = await context.newPage();

async function save(name) {
  await page.mouse.move(0, 0);
  await page.waitForTimeout(3000);
  await page.screenshot({ path: new URL(`../docs/images/${name}.png`, import.meta.url).pathname });
}

await page.goto('/m/default/edges');
await page.getByRole('link', { name: 'lon-payments-01' }).click();
await page.getByRole('link', { name: 'Firewall', exact: true }).click();
await page.getByRole('button', { name: 'Add rule' }).click();
await page.getByLabel('Name', { exact: true }).fill('Card processor callbacks');
for (const [name, text] of Object.entries({ Source: '203.0.113.0/28', Destination: 'app-servers', Service: 'HTTPS' })) {
  await page.getByRole('combobox', { name, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}
await page.getByRole('button', { name: 'Add to draft' }).click();
await save('firewall');

await page.goto('/wall');
await save('wall');

await browser.close();
await stack.stop();

import { readFileSync } from 'node:fs';

import { heldRuleNames } from '../../apps/bff/test/held.ts';
import { confirm, expect, expectAccessible, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, text) =>
  page
    .locator('input[type=file]')
    .setInputFiles({ name: 'sheet.csv', mimeType: 'text/csv', buffer: Buffer.from(text) });

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return readFileSync(await download.path(), 'utf8');
}

test('an auditor makes a review report of one datacenter', async ({ signIn }) => {
  const page = await signIn('auditor', 'reports');
  await page.getByLabel('Report on').selectOption('Datacenter');
  await page.getByPlaceholder('Choose one').click();
  await page.getByRole('option', { name: /London/ }).click();
  const html = await downloaded(page, 'Make the report');
  await expect(page.getByText(/^Saved as firewall-review-/)).toBeVisible();
  await expectAccessible(page);

  const file = await page.context().newPage();
  await file.setContent(html);
  await expect(file.getByRole('heading', { level: 1 })).toContainText('Firewall review of datacenter London');
  await expect(file.getByRole('heading', { name: 'Summary' })).toBeVisible();
});

test('an admin imports rules into the draft, and IP sets through the review', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/firewall', { colorScheme: 'dark' });
  const before = heldRuleNames(stack, 'edge-1');
  const exported = await downloaded(page, 'Export rules');

  await button(page, 'Import').click();
  await choose(page, exported);
  await expect(page.getByText('This file changes nothing')).toBeVisible();
  await choose(page, 'name;source;destination;service;action\nBackup;Nowhere;any;tcp/8730;allow');
  await expect(page.getByRole('alert')).toContainText('Line 2, column Source: “Nowhere”');
  await expect(button(page, 'Import into the draft')).toBeDisabled();
  await choose(page, 'name;source;destination;service;action\nBackup;10.77.0.0/24;any;tcp/8730;allow');
  await expect(page.getByLabel('Keep what the file lacks')).toBeChecked();
  await expectAccessible(page);
  await button(page, 'Import into the draft').click();
  expect(stack.writes()).toEqual([]);

  await page.getByRole('button', { name: /^Review/ }).click();
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1')).toEqual([...before, 'Backup']);

  await page.goto('edges/edge-1/objects');
  await button(page, 'Import').click();
  await choose(page, 'Name\tAddresses\n10.77.0.0/24\t10.78.0.0/24\nPrinters\t10.1.1.1 10.1.1.2');
  await button(page, 'Review').click();
  await confirm(page);
  const { data: sets } = await stack.as('admin').get('/scopes/edge-1/ip-sets');
  expect(Object.fromEntries(sets.map(({ name, value }) => [name, value]))).toMatchObject({
    // The manager's order.
    Printers: '10.1.1.2,10.1.1.1',
    '10.77.0.0/24': '10.78.0.0/24',
  });
});

test('a report that is cancelled saves nothing, and stops asking the manager', async ({ signIn, stack }) => {
  const page = await signIn('auditor', 'reports');
  const downloads = [];
  page.on('download', (download) => downloads.push(download));
  const counterCalls = () => stack.simulator.calls.filter((line) => line.includes('/firewall/statistics/')).length;
  await page.getByLabel('Find edge rules without hits').check();
  stack.simulator.switches.latencyMs = 100;
  await button(page, 'Make the report').click();
  await expect.poll(counterCalls, { timeout: 20_000 }).toBeGreaterThan(0);
  await button(page, 'Cancel').click();
  await expect(button(page, 'Make the report')).toBeEnabled();

  let before;
  const isQuiet = () => before === (before = counterCalls());
  await expect.poll(isQuiet, { intervals: [1500], timeout: 30_000 }).toBe(true);
  expect(stack.simulator.calls.filter((line) => line.includes('usermgmt/users'))).toEqual([]);
  expect(downloads).toEqual([]);
});

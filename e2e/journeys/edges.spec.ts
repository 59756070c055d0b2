import { readFileSync, writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';

import { capturePath, hasCaptures, NO_CAPTURES } from '../../apps/bff/test/captures.ts';
import { heldRules, textAt } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, row, rowAction, submitSignIn, test } from '../support/fixtures.ts';

test('a wrong password is said plainly, and the first page loads at most 250 KB of gzipped script', async ({
  page,
  stack,
}) => {
  const scripts = [];
  page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
  await page.goto(`${stack.url}/m/default/edges`);

  await submitSignIn(page, 'admin', 'wrong');
  await expect(page.getByRole('alert')).toHaveText('The manager did not accept that user name and password.');
  await expectAccessible(page);
  await submitSignIn(page, 'admin');
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();

  const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0);
  test.info().annotations.push({ type: 'gzipped script', description: `${bytes} bytes` });
  expect(bytes).toBeLessThanOrEqual(250_000);
});

test('edges come worst first, and filter, sort and export live in the address', async ({ signIn }) => {
  const page = await signIn('auditor');
  await expect
    .poll(async () => (await column(page, 'Edges', 'Health')).slice(0, 5))
    .toEqual(['Down', 'Degraded', 'Degraded', 'Needs upgrading', 'Healthy']);
  await expectAccessible(page);

  await page.getByLabel('Tenant').selectOption('Retail');
  await page.getByRole('searchbox').fill('lon');
  await page.getByRole('button', { name: 'Name' }).click();
  await expect(page).toHaveURL(/q=lon/);
  await page.reload();
  await expect.poll(() => column(page, 'Edges', 'Name')).toEqual(['lon-api-01', 'lon-shop-01']);

  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'Only the 2 shown' }).click(),
  ]);
  expect(readFileSync(await download.path(), 'utf8').split('\r\n')[1]).toMatch(
    /^lon-api-01,Healthy,Retail,London,X-Large/,
  );
});

test('Ctrl-K leads to an edge, whose charts follow the range and whose failed call spoils one panel', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('auditor', 'edges', { colorScheme: 'dark' });
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('textbox').fill('lon-shop');
  await expect(page.getByRole('dialog').getByText('lon-shop-01').first()).toBeVisible();
  await page.keyboard.press('Enter');

  await expect(page.getByRole('figure', { name: 'Traffic' })).toContainText('Mbit/s');
  await expect.poll(() => column(page, 'Appliances', 'Role')).toEqual(['Active', 'Standby']);
  await expectAccessible(page);

  Object.assign(stack.simulator.switches, { failWith: 500, only: 'dashboard' });
  await page.getByText('Week').click();
  await expect(page.getByRole('region', { name: 'Firewall connections' }).getByRole('alert')).toContainText(
    'The manager failed',
  );
  await expect(page.getByRole('figure', { name: 'Traffic' })).toContainText(/\d+ [A-Z][a-z]{2}/);
});

test('when the manager goes away the list stays, and says that it is old', async ({ signIn, stack }) => {
  const page = await signIn('auditor');
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();
  await stack.simulator.stop();
  stack.console.services.managers.get('default').reads.cache.invalidate('everything');

  await page.reload();
  await expect(page.getByText(/^The manager is not answering\. This is how it was/)).toBeVisible();
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();
});

test.describe('when the list has no health', () => {
  test.use({ setup: { simulator: { edges: 2000, switches: { noStatusInList: true } } } });

  test('of 2,000 edges only those in view are drawn and asked', async ({ signIn, stack }) => {
    const page = await signIn('auditor');
    await expect(row(page, 'Edges', 'lon-warehouse-01')).toContainText('Down');
    await expect(page.getByText('2,000 in all')).toBeVisible();
    expect(stack.simulator.calls.filter((line) => line.includes('/status')).length).toBeLessThan(60);
  });
});

test.describe('the captured edge', () => {
  test.skip(!hasCaptures, NO_CAPTURES);
  test.use({ setup: { simulator: { load: capturePath('nsxv-edge-config-1.xml') } } });

  test('it shows its interfaces and rules as counted', async ({ signIn }) => {
    const page = await signIn('auditor');
    await page.getByRole('link', { name: 'Edge-01' }).click();
    await expect(page.getByText('2 of 10 connected')).toBeVisible();
    await expect
      .poll(async () => (await column(page, 'Interfaces', 'Addresses')).filter(Boolean))
      .toEqual(['192.168.0.1/24 192.168.200.1/24 198.169.0.1/30', '192.172.0.1/24']);

    await page.getByRole('link', { name: 'Firewall', exact: true }).click();
    await expect.poll(() => column(page, 'Firewall rules', 'Service')).toEqual(['any', 'udp/67', 'any']);
    await expect(page.getByRole('img', { name: 'Generated' })).toHaveCount(3);
  });
});

test.describe('an edge of the successor product', () => {
  test.use({
    setup: async ({}, use) => {
      const rule = `<id>7</id><ruleType>user</ruleType><name>Outsiders</name><action>reject</action>
        <source><exclude>true</exclude><ipAddress>10.0.0.0/8</ipAddress></source>
        <application><service><protocol>tcp</protocol><port>22</port><port>23</port><sourcePort>1024</sourcePort></service></application>`;
      const load = test.info().outputPath('edge.xml');
      writeFileSync(
        load,
        `<edge><id>edge-5</id><name>nsx</name><features><firewall><firewallRules><firewallRule>${rule}</firewallRule></firewallRules></firewall></features></edge>`,
      );
      await use({ simulator: { load } });
    },
  });

  test('its literal, negated and rejecting rule is shown as it is, and stays so through an edit', async ({
    signIn,
    stack,
  }) => {
    const page = await signIn('admin', 'edges/edge-5/firewall');
    await expect(row(page, 'Firewall rules', 'Outsiders')).toContainText(
      /not\s*10\.0\.0\.0\/8.*tcp\/22,23 from port 1024.*Reject/,
    );

    await rowAction(page, 'Outsiders', 'Edit');
    await page.getByLabel('Description').fill('Edited');
    await page.getByRole('button', { name: 'Save to draft' }).click();
    await page.getByRole('button', { name: 'Review and publish' }).click();
    await confirm(page, 'Publish');

    const paths = ['description', 'action', 'source/exclude', 'source/ipAddress', 'application/service/sourcePort'];
    expect(paths.map((path) => textAt(heldRules(stack, 'edge-5')[0], path))).toEqual([
      'Edited',
      'reject',
      'true',
      '10.0.0.0/8',
      '1024',
    ]);
  });
});

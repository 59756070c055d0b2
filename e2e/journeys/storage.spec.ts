import { fillDisk } from '../../apps/bff/test/storage-faults.ts';
import { expect, expectAccessible, row, success, test } from '../support/fixtures.ts';

test('a full disk is named above a page that still reads, until there is room again', async ({ signIn, stack }) => {
  const page = await signIn('admin');
  const free = await fillDisk(stack);
  await page.reload();

  const banner = page.getByRole('alert').filter({ hasText: "The disk of Parapet's database is full." });
  await expect(banner).toBeVisible();
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();
  await expectAccessible(page);

  await free();
  await expect(banner).toBeHidden();
});

test('a change that has ended is announced once, though an older list still has it running', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security');
  const security = stack.as('security');
  await security.edit(
    '/edges/edge-1/firewall',
    (firewall) => void (firewall.defaultPolicy.loggingEnabled = !firewall.defaultPolicy.loggingEnabled),
  );
  const list = await security.get('/api/v1/audit?kind=change&limit=1');
  const running = { ...list.data[0], outcome: 'pending', at: new Date(Date.now() - 60_000).toISOString() };
  await page.route(/\/audit\?.*outcome=pending/, (route) => route.fulfill({ json: { data: [running] } }));
  await page.reload();

  await expect(success(page)).toHaveCount(1);
  await expect(page.getByRole('region', { name: 'Operations' })).toBeHidden();
  await success(page).getByRole('button', { name: 'Dismiss' }).click();
  await expect(success(page)).toHaveCount(0);
  await expect(row(page, 'Edges', 'lon-shop-01')).toBeVisible();
});

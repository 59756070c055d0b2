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

const GONE = "Parapet's database cannot be reached.";
const turnAway = (route) =>
  route.fulfill({
    status: 503,
    contentType: 'application/problem+json',
    json: { status: 503, code: 'unavailable', title: 'Try again shortly', detail: GONE },
  });

test('a page of several reads says once that they are old', async ({ signIn }) => {
  const page = await signIn('security', 'edges/edge-1/firewall');
  await expect(page.getByText(/\d+ no hits/)).toBeVisible();
  await page.route('**/api/**', turnAway);
  await page.clock.setFixedTime(Date.now() + 10_000);
  await page.evaluate(() => dispatchEvent(new Event('visibilitychange')));

  await expect(page.getByText('Not all hits could be checked.')).toBeVisible();
  await expect(page.getByText(`${GONE} This is how it was`)).toHaveCount(1);
});

test('a wall names the database when that is what is gone', async ({ signIn, stack }) => {
  const wall = await signIn('auditor');
  await wall.route(/\/wall\?boards/, turnAway);
  await wall.goto('/wall');
  await expect(wall.getByRole('alert')).toContainText(GONE);

  await wall.unrouteAll();
  await expect(wall.getByRole('heading', { level: 1 })).toBeVisible();
  await wall.route(/\/wall\?boards/, turnAway);
  await stack.restart();
  await expect(wall.getByText(`Nothing here is live. ${GONE}`)).toBeVisible();
});

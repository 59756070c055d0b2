import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { EventStream } from '../../apps/bff/src/events/event-stream.ts';
import { expect, expectAccessible, row, rowAction, submitSignIn, test } from '../support/fixtures.ts';

const manager = { serviceAccount: { user: 'parapet', password: 'demo' }, pollSeconds: 1 };
const FULL_HD = { width: 1920, height: 1080 };
const BOARDS = ['Fleet health', 'Traffic', 'VPN', 'Load balancers', 'Security'];

const figure = (wall, name) => wall.getByRole('group', { name, exact: true }).locator('strong');

/** How many elements are painted green, in their text, background or fill. */
function greens(wall) {
  return wall.locator('main *').evaluateAll(
    (elements) =>
      elements.filter((element) => {
        const { color, backgroundColor, fill } = getComputedStyle(element);
        return [color, backgroundColor, fill].some((paint) => {
          const [red, green, blue] = paint.match(/\d+/g)?.map(Number) ?? [];
          return green > red + 8 && green > blue + 8;
        });
      }).length,
  );
}

async function expectLive(wall) {
  await expect(wall.getByRole('alert')).toBeHidden({ timeout: 60_000 });
  await expect.poll(() => greens(wall)).toBeGreaterThan(0);
}

async function expectOutage(wall, words) {
  await expect(wall.getByRole('alert')).toContainText(words, { timeout: 40_000 });
  expect(await greens(wall)).toBe(0);
}

async function expectToFit(wall) {
  const outside = await wall.locator('main :is(li, h1, h2, strong, button, time)').evaluateAll(
    (elements) =>
      elements.filter((element) => {
        const { right, bottom } = element.getBoundingClientRect();
        return right > innerWidth || bottom > innerHeight;
      }).length,
  );
  expect(outside).toBe(0);
}

test.describe('with a service account', () => {
  test.use({
    async setup({}, use) {
      const folder = mkdtempSync(join(tmpdir(), 'parapet-wall-'));
      await use({ manager, settings: { dataDir: join(folder, 'data'), keyFile: join(folder, 'key') } });
      rmSync(folder, { recursive: true, force: true });
    },
  });

  test('a wall on a display link tells the truth when the manager stops, the BFF restarts and the link is revoked', async ({
    signIn,
    stack,
    page: wall,
  }) => {
    test.slow();
    const admin = await signIn('admin', 'display-links');
    await admin.getByRole('button', { name: 'Create link' }).click();
    await admin.getByRole('textbox', { name: 'Name' }).fill('NOC left');
    await admin.getByRole('button', { name: 'Create', exact: true }).click();
    await admin.getByLabel('Time for each').selectOption('120');
    const address = await admin.getByLabel('Link', { exact: true }).inputValue();
    await expectAccessible(admin);
    await admin.getByRole('button', { name: 'Done' }).click();
    await expect(row(admin, 'Display links', 'NOC left')).toContainText('Hidden');

    await wall.setViewportSize(FULL_HD);
    await wall.goto(address);
    await expect(wall).toHaveURL(`${stack.url}/wall?manager=default&interval=120`);
    await expectLive(wall);
    expect(await wall.evaluate(() => document.cookie + JSON.stringify([localStorage, history.state]))).not.toContain(
      address.split('=').at(-1),
    );
    await wall.keyboard.press('p');

    stack.simulator.estate.edges.get('edge-1').health = 'RED';
    await expect(wall.getByRole('listitem', { name: 'lon-shop-01: Down' })).toBeVisible();
    await expectAccessible(wall);

    await stack.simulator.stop();
    await expectOutage(wall, /Manager unreachable|No news from the manager/);
    await stack.simulator.start();
    await expectLive(wall);

    await wall.evaluate(() => (window.sameLoad = true));
    await stack.console.stop();
    await expectOutage(wall, 'No connection to Parapet');
    await stack.restart();
    await expectLive(wall);
    expect(await wall.evaluate(() => window.sameLoad)).toBe(true);

    const reloaded = wall.waitForEvent('load');
    await stack.restart();
    stack.console.services.version = '99.0.0';
    await reloaded;
    await expectLive(wall);

    await rowAction(admin, 'NOC left', 'Revoke');
    await admin.getByLabel(/to confirm/).fill('NOC left');
    await admin.getByRole('button', { name: 'Revoke', exact: true }).click();
    await expect(admin.getByText('No display links')).toBeVisible();
    await expectOutage(wall, 'has been revoked');
    await expect(wall.getByRole('listitem')).toHaveCount(0);
  });

  test('a signed-in wall shows every board, rotates as its address says, and notices silence', async ({
    stack,
    page: wall,
  }) => {
    await wall.setViewportSize(FULL_HD);
    await wall.goto(`${stack.url}/wall?interval=600`);
    await submitSignIn(wall, 'auditor');
    await expect(wall.getByRole('heading', { name: '24 edges' })).toBeVisible();

    for (const board of BOARDS) {
      await expect(wall.getByRole('heading', { level: 1 })).toHaveText(board);
      await expect(wall.getByRole('listitem').first()).toBeVisible({ timeout: 40_000 });
      await expect(wall.getByRole('group').first()).toContainText(/\d+ s ago/);
      await expectToFit(wall);
      await wall.keyboard.press('ArrowRight');
    }

    await wall.goto(`${stack.url}/wall?boards=vpn,helth,health&interval=2&datacenter=datacenter-2`);
    await expect(wall.getByText('There is no board “helth”.')).toBeVisible();
    for (const board of ['Fleet health', 'VPN'])
      await expect(wall.getByRole('heading', { level: 1 })).toHaveText(board);
    const inLondon = (await stack.as('london').get('/edges')).data.length;
    await expect(wall.getByRole('heading', { name: `${inLondon} edges` })).toBeVisible();

    // The connection stays open, but nothing comes through it.
    await wall.goto(`${stack.url}/wall?boards=health`);
    await expectLive(wall);
    const { sendEncoded } = EventStream.prototype;
    EventStream.prototype.sendEncoded = () => {};
    await expectOutage(wall, 'No connection to Parapet').finally(
      () => (EventStream.prototype.sendEncoded = sendEncoded),
    );
    await expectLive(wall);
  });
});

test.describe('with 2,000 edges', () => {
  test.use({ setup: { manager: { ...manager, pollSeconds: 10 }, simulator: { edges: 2000 } } });

  test('the wall names the worst edges, maps them all, and looks alike at 1080p and 4K', async ({ signIn, stack }) => {
    const wall = await signIn('auditor', 'display-links', { viewport: FULL_HD });
    await expect(wall.getByText('No display links')).toBeVisible();
    await expect(wall.getByRole('button', { name: 'Create link' })).toBeHidden();
    await wall.goto(`${await wall.getByRole('link', { name: 'Open the wall' }).getAttribute('href')}&interval=600`);

    const red = [...stack.simulator.estate.edges.values()].filter(({ health }) => health === 'RED');
    await expect(figure(wall, 'Down')).toHaveText(String(red.length), { timeout: 60_000 });
    await expect(wall.getByRole('listitem').first()).toHaveAccessibleName(/: Down$/);
    await expect(wall.getByRole('region', { name: '2,000 edges' }).getByRole('img')).toHaveCount(2);

    const small = await figure(wall, 'Down').boundingBox();
    await wall.setViewportSize({ width: 3840, height: 2160 });
    await expect.poll(async () => (await figure(wall, 'Down').boundingBox()).height / small.height).toBeCloseTo(2, 1);
    await expectToFit(wall);
  });
});

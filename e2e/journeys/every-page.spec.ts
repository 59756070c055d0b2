/** Walks the side navigation, so that a new page is checked without being listed here. */
import { expect, expectAccessible, test } from '../support/fixtures.ts';

const EDIT_CONTROL =
  /^(Add|Edit|Delete|Remove|Install|Import|Publish|Apply|Create|Turn o|Actions for|Upload|Revoke|Restore|Undo|Redeploy|Resize|Approve|Disconnect|Start|Stop|Pause)/;

test.use({ setup: { manager: { serviceAccount: { user: 'parapet', password: 'demo' } }, simulator: { edges: 10 } } });

async function visitEveryPage(page, check) {
  const links = page.getByRole('navigation', { name: 'Main' }).getByRole('link').filter({ hasNotText: 'All edges' });
  await expect(links.first()).toBeVisible();
  const names = await links.allInnerTexts();
  expect(names.length).toBeGreaterThan(12);

  for (const name of names.map((text) => text.trim())) {
    await test.step(name, async () => {
      await links.filter({ hasText: new RegExp(`^\\s*${name}$`) }).click();
      await expect(page.getByRole('navigation', { name: 'Breadcrumbs' })).toContainText(name);
      await expect(page.getByRole('heading', { level: 1 })).toBeVisible();
      await expect(page.getByRole('progressbar', { name: 'Loading' })).toHaveCount(0, { timeout: 60_000 });
      await expect(page.getByRole('button', { name: 'Try again' })).toHaveCount(0);
      await expectAccessible(page);
      await check(name);
    });
  }
}

for (const [where, start] of [
  ['the manager', 'edges'],
  ['an edge', 'edges/edge-1'],
]) {
  test(`every page of ${where} passes axe in light, and fits a tablet`, async ({ signIn }) => {
    test.setTimeout(600_000);
    const page = await signIn('admin', start, { viewport: { width: 768, height: 1024 } });
    await visitEveryPage(page, async (name) => {
      const overflow = await page.getByRole('main').evaluate((main) => main.scrollWidth - main.clientWidth);
      expect.soft(overflow, `${name} is wider than the window`).toBeLessThanOrEqual(0);
    });
  });

  test(`every page of ${where} passes axe in dark, and shows an auditor no edit control`, async ({ signIn }) => {
    test.setTimeout(600_000);
    const page = await signIn('auditor', start, { colorScheme: 'dark' });
    await visitEveryPage(page, async (name) => {
      const outsideHeaders = page
        .getByRole('main')
        .getByRole('button', { name: EDIT_CONTROL })
        .and(page.locator(':not(th *)'));
      expect.soft(await outsideHeaders.allInnerTexts(), name).toEqual([]);
    });
  });
}

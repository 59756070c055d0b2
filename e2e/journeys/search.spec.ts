import { expect, expectAccessible, row, test } from '../support/fixtures.ts';

test.use({ setup: { simulator: { edges: 6 }, manager: { backgroundCallsPerSecond: 500 } } });

test('an address leads from Ctrl-K to every match, to its IP set and on to a rule that uses it', async ({ signIn }) => {
  const page = await signIn('auditor');
  await page.keyboard.press('Control+k');
  const palette = page.getByRole('dialog');
  await palette.getByRole('textbox').fill('10.10.4.11');
  await expect(palette).toContainText('Storefront, HTTPS');
  await expect(palette).toContainText(/of 6 edges indexed(?! so far)/, { timeout: 30_000 });
  await palette.getByRole('button', { name: /^List \d+ matches/ }).click();

  await expect(row(page, 'Results', 'CDN origin pulls')).toContainText('Accept cdn-origins → web-servers');
  await expectAccessible(page);
  await row(page, 'Results', 'IP set').getByRole('link', { name: 'web-servers' }).click();

  const usedBy = page.getByRole('region', { name: 'Used by' });
  await expect(usedBy).toContainText('Firewall rule · lon-shop-01');
  await expectAccessible(page);
  await usedBy.getByRole('link', { name: 'CDN origin pulls' }).click();
  await expect(page).toHaveURL(/edges\/edge-1\/firewall\?show=131080$/);
});

test("Enter opens the closest match, and an admin's form says what uses the object", async ({ signIn }) => {
  const page = await signIn('security', 'edges', { colorScheme: 'dark' });
  await page.keyboard.press('Control+k');
  await page.getByRole('dialog').getByRole('textbox').fill('web-tier');
  await expect(page.locator('[data-selected]')).toContainText('Security group', { timeout: 30_000 });
  await page.keyboard.press('Enter');

  await expect(page.getByRole('dialog').getByLabel('Name')).toHaveValue('web-tier');
  await expect(page.getByRole('region', { name: 'Used by' })).toContainText('App firewall rule', { timeout: 30_000 });
});

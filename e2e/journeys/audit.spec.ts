import { readFileSync } from 'node:fs';

import { column, expect, expectAccessible, row, test } from '../support/fixtures.ts';

test('an auditor finds a change by its ticket, reads old and new values, exports it, and sees tampering', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('auditor', 'audit');
  await expect(page.getByText('Chain intact')).toBeVisible();

  await stack
    .as('security')
    .edit('/edges/edge-1/firewall', (data) => (data.defaultPolicy.action = 'accept'), '?reason=CHG-7');
  await expect(row(page, 'Audit trail', 'CHG-7')).toContainText('lon-shop-01');
  await page.getByRole('searchbox').fill('chg-7');
  await expect.poll(() => column(page, 'Audit trail', 'Who')).toEqual(['security']);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Export' }).click();
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: 'as CSV' }).click(),
  ]);
  expect(
    readFileSync(await download.path(), 'utf8')
      .trim()
      .split('\r\n')
      .slice(1),
  ).toEqual([expect.stringContaining('Default policy › Action,Deny,Accept')]);

  await page.getByRole('link', { name: 'Change Firewall' }).click();
  await expect(page.getByRole('list', { name: 'Changes' })).toContainText('Deny → Accept');

  await stack.console.services.db
    .updateTable('journal')
    .set({ user_name: 'nobody' })
    .where('reason', '=', 'CHG-7')
    .execute();
  await expect(async () => {
    await page.goto('audit');
    await expect(page.getByText('Chain broken')).toBeVisible({ timeout: 3000 });
  }).toPass();
});

import { readFile } from 'node:fs/promises';

import { settingsOf } from '../../packages/simulator/src/manager/config-routes.ts';
import { textAt } from '../../packages/simulator/src/xml.ts';
import { column, confirm, expect, expectAccessible, review, row, test } from '../support/fixtures.ts';

test('vCenter is changed with its password, the support log is gathered, and jobs are listed', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('operator', 'manager');
  await expect(page.getByRole('region', { name: 'Connection' })).toContainText('2.0, 2.1, 3.0');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Edit vCenter' }).click();
  await page.getByLabel('User name').fill('svc-next@CORP');
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await review(page).getByLabel('Password', { exact: true }).fill('typed-again');
  await confirm(page);
  expect(textAt(settingsOf(stack.simulator.estate).config, 'vcInfo/password')).toBe('typed-again');

  await page.getByRole('button', { name: 'Gather' }).click();
  await confirm(page, 'Gather');
  await expect(page.getByRole('region', { name: 'Support log' })).toContainText('/tech_support_logs/');

  await page.getByRole('tab', { name: 'Jobs' }).click();
  await expect(row(page, 'Jobs', 'Failed')).toContainText('is not responding');
});

test('an auditor pages, filters and exports the logs', async ({ signIn }) => {
  const page = await signIn('auditor', 'manager-audit-log');
  const newestId = async () => (await column(page, 'Manager audit log', 'ID'))[0];
  await expect.poll(newestId).toBe('400');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Older' }).click();
  await expect.poll(newestId).toBe('200');

  await page.getByLabel('User', { exact: true }).fill('CORP\\netops');
  await expect(page.getByText(/^Page 1:/)).toBeVisible();
  expect(new Set(await column(page, 'Manager audit log', 'User'))).toEqual(new Set(['netops@CORP']));

  await page.getByRole('link', { name: 'System events' }).click();
  await page.getByLabel('Severity').selectOption('Critical');
  await expect(row(page, 'System events', '')).toHaveCount(1);
  await expectAccessible(page);
  const [download] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('link', { name: 'Export' }).click(),
  ]);
  expect((await readFile(await download.path(), 'utf8')).trim().split('\r\n')).toEqual([
    expect.stringContaining('Time,ID,Severity'),
    expect.stringContaining('serving state'),
  ]);
});

import { readFile } from 'node:fs/promises';

import { dlpOf } from '../../packages/simulator/src/data-security/dlp-store.ts';
import { textAt } from '../../packages/simulator/src/xml.ts';
import { confirm, expect, expectAccessible, review, row, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

async function send(page) {
  await button(page, 'Review').click();
  await confirm(page);
}

test('a security admin edits each part of the policy, survives a slow pattern, and publishes', async ({
  signIn,
  stack,
}) => {
  const held = dlpOf(stack.simulator.estate);
  const page = await signIn('security', 'data-security?tab=regulations');
  await expect(button(page, 'Stop scan')).toHaveAttribute('aria-disabled', 'true');

  await page.getByLabel('Filter Regulations').fill('passport');
  await page.getByLabel('Scan for UK Passport Numbers').check();
  await button(page, 'Review 1 change').click();
  await confirm(page);

  await page.getByRole('tab', { name: 'Policy' }).click();
  await page.getByRole('link', { name: 'Medical Record Numbers' }).click();
  const pattern = page.getByRole('textbox', { name: 'Pattern' });
  await page.getByLabel('Sample text').fill(`MRN-1234 MRN-9 MRN-5678 ${'a'.repeat(60)}!`);
  await pattern.fill('(a+)+$');
  await expect(page.getByText('Stopped after one second')).toBeVisible();
  await expect.poll(() => page.workers()).toHaveLength(0);
  await pattern.fill(String.raw`MRN-\d{4}`);
  await expect(page.getByText('2 matches')).toBeVisible();
  await send(page);

  await button(page, 'Edit where to scan').click();
  await page.getByRole('combobox', { name: 'Excluded groups' }).fill('web-tier (Lon');
  await page.getByRole('option', { name: 'web-tier (London)' }).click();
  await send(page);

  await button(page, 'Edit file filters').click();
  await page.getByLabel('Smaller than').fill('2.5');
  await page.getByLabel('Modified after').fill('2024-03-01');
  await send(page);

  await expect(page.getByRole('list', { name: 'Unpublished changes' })).toContainText('UK Passport Numbers');
  await expectAccessible(page);
  await button(page, 'Publish').click();
  await expect(review(page)).toContainText('Publishing restarts it');
  await confirm(page, 'Publish');
  await expect(page.getByText('Published', { exact: true })).toBeVisible();

  const { regulations, patterns, excludedSecurityGroups, fileFilters } = held.published;
  expect(regulations).toEqual(['60', '62', '63', '64', '74', '75']);
  expect([...patterns.values()]).toEqual([String.raw`ACC-\d{8}`, String.raw`MRN-\d{4}`]);
  expect(excludedSecurityGroups).toHaveLength(1);
  expect(textAt(fileFilters, 'sizeLessThanBytes')).toBe('2500000');
  expect(textAt(fileFilters, 'lastModifiedAfter')).toBe(String(Date.UTC(2024, 2, 1)));
});

test('violations are drilled into and exported whole, and a scan is stopped and looked up', async ({
  signIn,
  stack,
}) => {
  const held = dlpOf(stack.simulator.estate);
  stack.simulator.switches.maxPageSize = 50;
  Object.assign(held.files[0], { name: '=1+1<b>x</b>', regulations: ['62'], reportedAt: Date.now() });
  const page = await signIn('admin', 'data-security');
  await expect(row(page, 'Violating files', '=1+1<b>x</b>')).toBeVisible();
  await expectAccessible(page);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Export Violating files').click()]);
  const csv = await readFile(await download.path(), 'utf8');
  expect(csv.trim().split('\r\n')).toHaveLength(held.files.length + 1);
  expect(csv).toContain(`"'=1+1<b>x</b>"`);

  const { machine } = held.files[0];
  const matching = held.files.filter(({ regulations }) => regulations.includes('62'));
  const inDatacenter = matching.filter((file) => file.machine.datacenterId === machine.datacenterId);
  await page.getByRole('button', { name: /^UK National Insurance/ }).click();
  await page.getByRole('radiogroup').getByText('Datacenter').click();
  await page.getByRole('button', { name: stack.simulator.estate.datacenters.get(machine.datacenterId) }).click();
  await expect(page.getByText(`${inDatacenter.length} of ${matching.length}`, { exact: true })).toBeVisible();
  await page.getByRole('link', { name: '=1+1<b>x</b>' }).click();
  await expect(page.getByRole('dialog')).toContainText(machine.name);
  await page.keyboard.press('Escape');

  await page.getByRole('tab', { name: 'Scans' }).click();
  await expect(page.getByText(/of 30 VMs done, 4 in progress/)).toBeVisible();
  await button(page, 'Stop scan').click();
  await confirm(page, 'Stop');
  await expect(button(page, 'Start scan')).toBeVisible();
  expect(held.scan).toBeUndefined();

  await page.getByRole('link', { name: 'Scan 26' }).click();
  await expect(page.getByRole('dialog')).toContainText('PCI-DSS');
  await expect(row(page, 'VMs of scan 26', 'lon-jump-01')).toContainText('Done');
});

test('an auditor has no edit control, and a call that the manager lacks spoils one panel', async ({
  signIn,
  stack,
}) => {
  Object.assign(stack.simulator.switches, { failWith: 501, only: 'classificationvalue' });
  const page = await signIn('auditor', 'data-security?tab=policy');
  await expect(page.getByRole('region', { name: 'Custom patterns' })).toContainText('does not offer this');
  await expect(page.getByRole('list', { name: 'Unpublished changes' })).toContainText('UK NHS Numbers');
  await expect(page.getByRole('button', { name: /^(Edit|Publish$|Stop|Pause|Actions)/ })).toHaveCount(0);
});

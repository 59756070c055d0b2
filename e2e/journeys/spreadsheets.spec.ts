import { heldObject, heldRules, textAt, textsAt } from '../../apps/bff/test/held.ts';
import { workbookOf } from '../../packages/model/test/workbook.ts';
import { column, confirm, expect, expectAccessible, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const choose = (page, name, buffer) => page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });
const answer = (page, question, label) =>
  page.getByRole('radiogroup', { name: question }).getByLabel(label, { exact: true }).check();

const RULES = {
  name: 'Rules',
  rows: [
    ['Firewall requests, branch office'],
    [],
    ['No', 'Rule name', 'Source IP', 'Server', 'Protocol', 'Port', 'Action', 'Active', 'Asked by'],
    [1, 'Sync', '10.71.0.0 255.255.255.0', '10.72.0.5', 'TCP', 8730, 'Allow', 'x', 'Storage'],
    [null, null, '10.71.9.9', null, null, null, null, null, null],
    [2, 'Old shell', 'any', '10.72.0.6', 'TCP', { formula: '2300+23', value: 2323 }, 'Allow', null, 'Network'],
    [3, 'Retired', 'any', 'any', 'TCP', 'any', 'Allow', 'x', 'Network'],
  ],
  merges: ['A1:I1', 'A4:A5', 'B4:B5', 'E4:E5', 'F4:F5', 'G4:G5', 'H4:H5'],
  hiddenLines: [7],
};

test('a workbook goes through mapping and preview, and the manager gets just what it says', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', 'edges/edge-1/firewall');
  const before = heldRules(stack, 'edge-1').length;
  const workers = [];
  page.on('worker', (worker) => worker.url().includes('workbook') && workers.push(worker));

  await button(page, 'Import').click();
  await choose(page, 'old.xls', Buffer.from('d0cf11e0a1b11ae1', 'hex'));
  await expect(page.getByRole('alert')).toContainText('old format of Excel (.xls)');
  expect(workers).toHaveLength(1);

  await choose(page, 'rules.xlsx', workbookOf([{ name: 'Read me', rows: [['Ask the network team']] }, RULES]));
  await expect(page.getByLabel('Sheet', { exact: true })).toHaveValue('1');
  await expect(page.getByLabel('Read Source IP as')).toHaveValue('Source');
  await expect(button(page, 'Preview')).toBeDisabled();
  await page.getByLabel('Read Server as').selectOption('Destination');
  await button(page, 'Ignore it').click();

  await page.mouse.click(5, 5);
  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button(page, 'Keep editing')).toBeHidden();
  await page.goBack();
  await button(page, 'Keep editing').click();
  await expect(page.getByLabel('Read Server as')).toHaveValue('Destination');

  await answer(page, /blank Destination/, 'The same as the row above');
  await answer(page, /blank Enabled/, 'Disabled');
  await expect(button(page, 'Preview')).toBeDisabled();
  await button(page, 'Show what needs an answer').click();
  await expect(page.getByLabel('No, leave them out')).toBeFocused();
  await expectAccessible(page);
  await answer(page, /hidden/, 'No, leave them out');
  await button(page, 'Preview').dblclick();

  expect(await column(page, 'Preview', 'Service')).toEqual(['tcp/8730', 'tcp/8730', 'tcp/2323']);
  await expectAccessible(page);
  await button(page, 'Import into the draft').click();
  await page.getByRole('button', { name: /^Review/ }).click();
  await confirm(page, 'Publish');

  const idOf = (name) => [heldObject(stack, name).id];
  const added = heldRules(stack, 'edge-1').slice(before);
  expect(
    added.map((rule) => [
      textAt(rule, 'name'),
      textsAt(rule, 'source/groupingObjectId'),
      textsAt(rule, 'destination/groupingObjectId'),
      textsAt(rule, 'application/applicationId'),
      textAt(rule, 'enabled'),
    ]),
  ).toEqual([
    ['Sync', idOf('10.71.0.0/24'), idOf('10.72.0.5'), idOf('tcp/8730'), 'true'],
    ['Sync', idOf('10.71.9.9'), idOf('10.72.0.5'), idOf('tcp/8730'), 'true'],
    ['Old shell', [], idOf('10.72.0.6'), idOf('tcp/2323'), 'false'],
  ]);
});

test('leaving the review of imported IP sets goes back to their preview', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/objects');
  await button(page, 'Import').click();
  await choose(page, 'sets.csv', Buffer.from('Object;Netz\nDepot;10.73.0.0 255.255.255.0'));
  await page.getByLabel('Read Netz as').selectOption('Addresses');
  await button(page, 'Preview').click();

  await button(page, 'Review').click();
  await expect(button(page, 'Apply')).toBeVisible();
  await page.keyboard.press('Escape');
  await button(page, 'Review').click();
  await confirm(page);
  await expect(page.getByRole('dialog')).toHaveCount(0);
  const { data: sets } = await stack.as('admin').get('/scopes/edge-1/ip-sets');
  expect(sets.find(({ name }) => name === 'Depot').value).toBe('10.73.0.0/24');
});

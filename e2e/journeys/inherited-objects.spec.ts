import { heldObject, heldObjects } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, row, rowAction, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });

test('an edge shows what it inherits, and leads to where that is edited', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/objects');
  await expect(row(page, 'IP sets', 'web-servers')).toContainText('This edge');
  await expect(row(page, 'IP sets', 'backup-servers')).toContainText('London (inherited)');
  expect((await column(page, 'IP sets', 'Belongs to'))[0]).toBe('This edge');
  await expectAccessible(page);

  await page.getByRole('combobox', { name: 'Belongs to' }).selectOption('Global (inherited)');
  await button(page, 'Actions for cdn-origins').click();
  await expect(page.getByRole('menuitem')).toHaveText(['Open in Global']);
  await page.keyboard.press('Escape');

  await page.getByRole('link', { name: 'cdn-origins', exact: true }).click();
  const drawer = page.getByRole('dialog', { name: 'Inherited IP set' });
  await expect(drawer).toContainText('It belongs to the global scope');
  await expect(drawer).toContainText('192.0.2.64/27');
  await expect(button(drawer, 'Review')).toHaveCount(0);
  await expectAccessible(page);

  await button(drawer, 'Open in Global').click();
  await page.getByRole('dialog').getByRole('combobox', { name: 'Addresses' }).pressSequentially('192.0.2.9,');
  await button(page, 'Review').click();
  await confirm(page);
  expect(heldObject(stack, 'cdn-origins')).toMatchObject({
    scopeId: 'globalroot-0',
    content: [{ value: '192.0.2.64/27,192.0.2.9' }],
  });

  await page.goto('edges/edge-1/objects?q=cdn');
  await expect(row(page, 'IP sets', 'cdn-origins')).toContainText('192.0.2.9, 192.0.2.64/27');
});

test("a datacenter's set opens in its datacenter, and a picker offers it once", async ({ signIn }) => {
  const page = await signIn('security', 'edges/edge-1/objects?q=jump');
  await rowAction(page, 'jump-hosts', 'Open in London');
  await expect(page.getByRole('dialog', { name: 'Edit IP set' }).getByLabel('Name')).toHaveValue('jump-hosts');
  await expect(page).toHaveURL(/scope=datacenter-2&/);

  await page.goto('edges/edge-1/firewall');
  await button(page, 'Add rule').click();
  await page.getByRole('combobox', { name: 'Source', exact: true }).pressSequentially('jump-h');
  await expect(page.getByRole('option', { name: /jump-hosts/ })).toHaveCount(1);
});

test("an import on an edge never changes the datacenter's set", async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/objects');
  const shared = structuredClone(heldObject(stack, 'jump-hosts'));
  const choose = (id) =>
    page.locator('input[type=file]').setInputFiles({
      name: 'sets.csv',
      mimeType: 'text/csv',
      buffer: Buffer.from(`Name,Addresses,Id\njump-hosts,10.99.0.1,${id}\n`),
    });

  await button(page, 'Import').click();
  await choose(shared.id);
  await expect(page.getByText('“jump-hosts” belongs to the datacenter “London”. Change it there')).toBeVisible();
  await choose('');
  await expect(page.getByText('This adds a separate IP set here.')).toBeVisible();
  await button(page, 'Review').click();
  await confirm(page);

  expect(
    heldObjects(stack).filter(({ name, scopeId }) => name === 'jump-hosts' && scopeId !== 'datacenter-21'),
  ).toMatchObject([shared, { scopeId: 'edge-1', content: [{ value: '10.99.0.1' }] }]);
});

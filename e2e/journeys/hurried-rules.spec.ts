import { heldObject, heldRuleNames } from '../../apps/bff/test/held.ts';
import { workbookOf } from '../../packages/model/test/workbook.ts';
import { confirm, expect, review, row, rowAction, test } from '../support/fixtures.ts';

test.use({ setup: { manager: { backgroundCallsPerSecond: 1000 } } });

const FIREWALL = 'edges/edge-1/firewall';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const picker = (page, name) => page.getByRole('dialog').getByRole('combobox', { name, exact: true });
const impactOf = (page) => review(page).getByRole('region', { name: 'Impact' });
const reason = (page) => page.getByLabel('Reason or ticket');
const choose = (page, name, buffer) => page.locator('input[type=file]').setInputFiles({ name, mimeType: '', buffer });

async function typeAndHoldBackspace(page, input) {
  await input.pressSequentially('10');
  for (let stroke = 0; stroke < 6; stroke++) await page.keyboard.down('Backspace');
  await page.keyboard.up('Backspace');
  await expect(input).toHaveValue('');
}

test('Backspace that is held down clears the text, and only a new press removes an entry', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', FIREWALL);
  await rowAction(page, 'Monitoring', 'Edit');
  await typeAndHoldBackspace(page, picker(page, 'Source'));
  await expect(button(page, 'Remove monitoring')).toBeVisible();
  await page.keyboard.press('Backspace');
  await expect(button(page, 'Remove monitoring')).toBeHidden();

  const other = await page.context().newPage();
  await other.goto(`objects?edit=${heldObject(stack, 'threat-blocklist').id}`);
  await typeAndHoldBackspace(other, picker(other, 'Addresses'));
  await expect(other.getByRole('dialog').getByText('192.0.2.240-192.0.2.250')).toBeVisible();
});

test('a port typed after a click takes the place of any', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/nat?rule=new');
  await picker(page, 'Protocol').click();
  await page.getByRole('option', { name: 'TCP', exact: true }).click();
  const port = page.getByRole('textbox', { name: 'Original port' });
  await port.click();
  await page.keyboard.type('8443');
  await expect(port).toHaveValue('8443');
});

test('a review puts the rule first, keeps its reason, and says when it was overtaken', async ({ signIn, stack }) => {
  const page = await signIn('admin', `${FIREWALL}?rule=new`);
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Mail');
  await picker(page, 'Destination').fill('10.9.0.1, 10.9.0.2');
  await picker(page, 'Service').fill('tcp/143');
  await button(page, 'Add to draft').click();
  await button(page, 'Review and publish').click();
  await expect(review(page).getByRole('list', { name: 'Changes' }).locator('li').first()).toContainText('Rule “Mail”');

  await reason(page).fill('CHG-7');
  await page.keyboard.press('Escape');
  await button(page, 'Review and publish').click();
  await expect(reason(page)).toHaveValue('CHG-7');

  await stack.as('security').edit(`/${FIREWALL}`, ({ defaultPolicy }) => {
    defaultPolicy.loggingEnabled = !defaultPolicy.loggingEnabled;
  });
  await button(review(page), 'Publish').click();
  await expect(review(page)).toContainText('Nothing was sent, because this changed during your review');
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('Mail');

  await button(review(page), 'Back').click();
  await button(page, 'Discard').click();
  await button(page, 'Discard draft').click();
  await rowAction(page, 'Public web traffic', 'Disable');
  await button(page, 'Review and publish').click();
  await expect(reason(page)).toHaveValue('');
});

test('a layer 2 rule that blocks is not called harmless', async ({ signIn }) => {
  const page = await signIn('admin', 'app-firewall');
  await page.getByRole('tab', { name: 'Layer 2' }).click();
  await button(page, 'Add rule').click();
  await picker(page, 'Source').fill('00-50-56-AA-BB-02');
  await page.getByRole('dialog').getByText('Block', { exact: true }).click();
  await button(page, 'Add to draft').click();
  await button(page, 'Review and publish').click();

  await expect(impactOf(page)).toContainText('Layer 2 rules can block or let through any traffic');
  await expect(impactOf(page)).not.toContainText('the same as before');
});

test('deleting an IP set that rules use is said to be refused, and not to open anything', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/objects');
  await rowAction(page, 'web-servers', 'Delete');
  await expect(impactOf(page)).toHaveText(
    /^The manager will refuse this: “web-servers” is still used by rule 7 “CDN origin pulls”, .*others\.$/,
  );
  await review(page)
    .getByLabel(/to confirm/)
    .fill('web-servers');
  await button(review(page), 'Delete').click();
  await expect(review(page).getByRole('alert')).toBeVisible();
});

test('NAT rules from a workbook reach the manager as its cells say', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/nat');
  await button(page, 'Import').click();
  const rows = [
    ['Comment', 'Type', 'Interface', 'Original IP', 'Port', 'Translated IP', 'Translated port', 'Protocol'],
    ['Wiki', 'DNAT', 'Uplink', '198.51.100.6', 8443, '10.10.4.50', 443, 'TCP'],
    ['Lab', 'snat', 'uplink', '10.10.7.0 255.255.255.0', null, '198.51.100.4', null, null],
  ];
  await choose(page, 'nat.xlsx', workbookOf([{ name: 'NAT', rows }]));
  await button(page, 'Preview').click();
  await button(page, 'Import into the draft').click();
  await button(page, 'Review and publish').click();
  await confirm(page, 'Publish');

  const { data } = await stack.as('auditor').fresh('/edges/edge-1/nat');
  expect(data.natRules.slice(-2)).toMatchObject([
    { action: 'dnat', protocol: 'tcp', originalPort: '8443', translatedAddress: '10.10.4.50', translatedPort: '443' },
    { action: 'snat', description: 'Lab', originalAddress: '10.10.7.0/24', translatedAddress: '198.51.100.4' },
  ]);
});

test('an import of IP sets keeps what a colleague adds to one of them during the review', async ({ signIn, stack }) => {
  const [colleague, sets] = [stack.as('security'), '/scopes/edge-1/ip-sets'];
  await colleague.post(sets, { name: 'printers', value: '10.1.1.1' });
  const printers = `${sets}/${heldObject(stack, 'printers').id}`;
  const page = await signIn('admin', 'edges/edge-1/objects');
  await expect(row(page, 'IP sets', 'printers')).toBeVisible();
  await button(page, 'Import').click();
  await choose(page, 'sets.csv', Buffer.from('Name;Addresses\nprinters;10.1.1.1, 10.1.1.2\nDepot;10.73.0.0/24'));
  await button(page, 'Review').click();
  await expect(button(review(page), 'Apply')).toBeEnabled();

  await colleague.edit(printers, (set) => void Object.assign(set, { value: '10.1.1.1,10.1.1.9', description: 'Hall' }));
  await button(review(page), 'Apply').click();
  await expect(review(page)).toContainText('security changed IP set “printers” meanwhile');
  await confirm(page);

  const { data } = await colleague.fresh(printers);
  expect([data.description, ...data.value.split(',').toSorted()]).toEqual(['Hall', '10.1.1.1', '10.1.1.2', '10.1.1.9']);
});

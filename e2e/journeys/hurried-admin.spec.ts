import { confirm, expect, review, row, rowAction, test } from '../support/fixtures.ts';

test.use({ setup: { simulator: { edges: 4 } } });

const button = (within, name) => within.getByRole('button', { name, exact: true });
const input = (page, name) =>
  page.getByRole('textbox', { name, exact: true }).or(page.getByRole('combobox', { name, exact: true }));

async function retype(field, text) {
  await field.selectText();
  await field.pressSequentially(text);
}

test('setting an address keeps the MAC address that a colleague approved meanwhile', async ({ stack, signIn }) => {
  const colleague = stack.as('admin');
  const name = 'lon-kiosk-02 - Network adapter 1';
  const held = async () =>
    (await colleague.fresh('/spoofguard/datacenter-2/addresses')).data.find(({ nicName }) => nicName === name);
  const { id, vnicUuid, approvedIpAddress, detectedIpAddress } = await held();

  const page = await signIn('security', 'spoofguard?tab=review');
  await rowAction(page, name, 'Set an address');
  await expect(input(page, 'IP address')).toHaveValue(approvedIpAddress[0]);
  await retype(input(page, 'IP address'), '10.0.5.99');

  const approvedMacAddress = '00:50:56:aa:aa:aa';
  const theirs = { id, vnicUuid, approvedIpAddress: { ipAddress: detectedIpAddress[0] }, approvedMacAddress };
  await colleague.post('/spoofguard/datacenter-2/approve', { spoofguard: [theirs] });
  await expect(page.getByText('1 unpublished change')).toBeAttached();

  await button(page, 'Review').click();
  await expect(review(page)).toContainText(`may no longer use ${detectedIpAddress[0]}, which admin approved`);
  await confirm(page);
  expect(await held()).toMatchObject({ approvedIpAddress: ['10.0.5.99'], approvedMacAddress });
});

test('the form of an account that a colleague deletes keeps its typing', async ({ stack, signIn }) => {
  const page = await signIn('admin', 'accounts?edit=london');
  await retype(input(page, 'Full name'), 'Night shift');
  await stack.as('admin').delete('/accounts/london');

  await expect(page.getByText('What you typed is kept.')).toBeVisible();
  await expect(input(page, 'Full name')).toHaveValue('Night shift');
});

test('a report is of the edge whose name was typed, and never of an earlier choice', async ({ signIn }) => {
  const page = await signIn('auditor', 'reports');
  await page.getByLabel('Report on').selectOption('Edge');
  const edge = input(page, 'Edge');
  await edge.click();
  await page.getByRole('option', { name: 'lon-shop-01' }).click();

  const reports = [];
  page.on('request', (request) => request.url().includes('edgeId=') && reports.push(request.url()));
  await retype(edge, 'fra-shp');
  await edge.press('Tab');
  await button(page, 'Make the report').click();
  await expect(edge).toBeFocused();

  await retype(edge, 'fra-shop-01');
  await edge.press('Enter');
  await button(page, 'Make the report').click();
  await expect(page.getByText(/^Saved as/)).toBeVisible();
  expect(reports).toEqual([expect.stringContaining('edgeId=edge-2')]);
});

test('the audit filters take pasted and typed text, and show only what is in force', async ({ stack, signIn }) => {
  const colleague = stack.as('admin');
  await colleague.post('/edges/edge-1/tcp-loose?reason=CHG-7', { enable: true });
  await colleague.post('/edges/edge-2/tcp-loose?reason=CHG-7', { enable: true });

  const page = await signIn('auditor', 'audit');
  const text = page.getByLabel('Text in an entry');
  await text.fill('CHG-7\u200B');
  await expect(page).toHaveURL(/q=CHG-7$/);
  await retype(input(page, 'Edge'), 'fra-shop-01');
  await page.keyboard.press('Enter');
  await expect(row(page, 'Audit trail', 'CHG-7')).toHaveText([/fra-shop-01/]);

  await page.getByRole('link', { name: 'Audit trail' }).first().click();
  await expect(text).toHaveValue('');
});

test('a name with a character that cannot be seen is confirmed by typing what can', async ({ stack, signIn }) => {
  await stack.as('admin').post('/display-links', { name: 'NOC\u00A0left\u200B', showAddresses: false });
  const page = await signIn('admin', 'display-links');
  await page.getByRole('button', { name: /^Actions for NOC/ }).click();
  await page.getByRole('menuitem', { name: 'Revoke' }).click();
  await page.getByLabel(/to confirm/).fill('NOC left');
  await button(page, 'Revoke').click();
  await expect.poll(async () => (await stack.as('admin').get('/display-links')).data).toEqual([]);
});

test('the install wizard marks a choice in another datacenter, and outlasts a refusal', async ({ stack, signIn }) => {
  test.slow();
  const page = await signIn('admin', 'edges/install');
  const fill = async (values, within = page) => {
    for (const [label, text] of Object.entries(values)) {
      await input(within, label).fill(text);
      await page.keyboard.press('Tab');
    }
  };
  const next = () => button(page, 'Next').click();

  await fill({ Name: 'lab', Datacenter: 'London', 'Cluster or pool': 'domain-c10', Datastore: 'lon-ssd-01' });
  await fill({ Datacenter: 'Frankfurt' });
  await expect(page.getByText('lon-ssd-01 is in London, and the edge in Frankfurt.')).toBeVisible();
  await fill({ Datacenter: 'London' });
  await next();
  await next();
  for (const place of [1, 2]) {
    const values = { Network: `dvportgroup-90${place}`, 'Primary address': `10.77.${place}.1` };
    await fill(values, page.getByRole('group', { name: `Interface ${place}` }));
  }
  await next();
  await page.getByLabel(/^Password/).fill('Lab-pass-1');
  for (let step = 0; step < 3; step++) await next();

  await button(page, 'Review and install').click();
  await expect(review(page)).toContainText('lon-ssd-01');
  await expect(review(page)).not.toContainText('none →');
  Object.assign(stack.simulator.switches, { failWith: 400, only: '^POST', times: 1 });
  await confirm(page, 'Install');
  await expect(page.getByRole('region', { name: 'Operations' })).toContainText(/Refused|Not applied/);

  await button(page, 'Install edge').click();
  await button(page, 'Fill them in').click();
  await expect(input(page, 'Name')).toHaveValue('lab');
  await next();
  await next();
  await expect(input(page, 'Primary address').last()).toHaveValue('10.77.2.1');
  await next();
  await expect(page.getByLabel(/^Password/)).toHaveValue('');
});

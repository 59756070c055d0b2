import { readFileSync } from 'node:fs';

import { selfSignedIdentity } from '@parapet/simulator/simulator';

import { capturePath, hasCaptures, NO_CAPTURES } from '../../apps/bff/test/captures.ts';
import { all, heldFeature, heldObject, heldRules, textAt, textsAt } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (page, name) =>
  page
    .getByRole('dialog')
    .getByLabel(new RegExp(`^${name}( \\*)?$`))
    .and(page.locator('input, textarea'));
const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true }).click();

async function fill(page, values) {
  for (const [name, text] of Object.entries(values)) {
    await field(page, name).fill(text);
    await field(page, name).blur();
  }
}

async function apply(page, verb) {
  await button(page, 'Review').click();
  await confirm(page, verb);
}

test('a NAT rule and its matching firewall rule are one draft, published in one review', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/nat');
  const draft = page.getByRole('region', { name: 'Draft' });
  await button(page, 'Add rule').click();
  await field(page, 'Protocol').click();
  await page.getByRole('option', { name: 'TCP', exact: true }).click();
  await fill(page, {
    Description: 'Bastion',
    'Original address': '198.51.100.6',
    'Original port': '70000',
    'Translated address': '10.10.4.22',
    'Translated port': '22',
  });
  await expect(field(page, 'Original port')).toHaveAccessibleDescription(/up to 65535/);
  await fill(page, { 'Original port': '2222' });
  await page.getByLabel('Add the matching firewall rule').check();
  await expect(page.getByText('Accepts tcp/2222 from uplink to 198.51.100.6')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Add to draft').click();

  await rowAction(page, 'Static content', 'Edit');
  await page.getByRole('dialog').getByText('SNAT', { exact: true }).click();
  await expect(field(page, 'Original port')).toBeHidden();
  await button(page, 'Save to draft').click();
  await expect(draft).toContainText('3 unpublished changes');

  await goTo(page, 'Firewall');
  await page.getByRole('searchbox').fill('Bastion');
  await expect(row(page, 'Firewall rules', 'Bastion')).toContainText('New');
  await button(page, 'Undo').click();
  await expect(draft).toContainText('2 unpublished changes');
  await page.reload();
  await button(page, 'Review and publish').click();
  await expect(review(page).getByRole('listitem')).toHaveText([
    /Rule “Bastion”/,
    /NAT rule “Bastion”.*uplink/,
    /IP set/,
    /Service/,
  ]);
  await confirm(page, 'Publish');
  await expect(draft).toBeHidden();

  const rules = all(heldFeature(stack, 'edge-1', 'nat'), 'natRules/natRule');
  expect([textAt(rules[2], 'action'), textAt(rules.at(-1), 'originalPort')]).toEqual(['dnat', '2222']);
  expect(textAt(heldRules(stack, 'edge-1').at(-1), 'destination/groupingObjectId')).toBe(
    heldObject(stack, '198.51.100.6').id,
  );
});

test('an operator changes routes, DNS and DHCP, and is stopped at the field by a bad value', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('operator', 'edges/edge-1/routing');
  await button(page, 'Add route').click();
  await fill(page, { Network: '172.16.0.0/16', 'Next hop': '198.51.100.9' });
  await page.getByText('Advanced').click();
  await fill(page, { MTU: '9000' });
  await expect(field(page, 'MTU')).toHaveAccessibleDescription(/at most 1500/);
  await fill(page, { MTU: '' });
  await apply(page);
  await rowAction(page, '10.200.0.0/15', 'Delete');
  await confirm(page, 'Delete');
  await button(page, 'Edit').click();
  await fill(page, { Gateway: '198.51.100.3' });
  await apply(page);
  await expect(page.getByRole('region', { name: 'Default route' })).toContainText('198.51.100.3');
  await expectAccessible(page);
  expect(textsAt(heldFeature(stack, 'edge-1', 'staticRouting'), 'staticRoutes/route/network')).toEqual([
    '10.0.0.0/15',
    '172.16.0.0/16',
  ]);

  await goTo(page, 'DNS');
  await expect(page.getByRole('region', { name: 'Statistics' })).toContainText(/Answered[\d,]+ \(89\.\d%\)/);
  await expectAccessible(page);
  await button(page, 'Edit settings').click();
  await fill(page, { 'Cache size': '64' });
  await apply(page);
  expect(textAt(heldFeature(stack, 'edge-1', 'dns'), 'cacheSize')).toBe('64');

  await goTo(page, 'DHCP');
  await expect(row(page, 'Pools', 'web-servers')).toContainText(/\d+ of 40/);
  await expect(row(page, 'Leases', '10.10.4.100')).toContainText('web-server-21');
  await expectAccessible(page);
  await button(page, 'Add pool').click();
  await fill(page, { 'Address range': '10.10.6.1-10.10.6.50' });
  await expect(field(page, 'Address range')).toHaveAccessibleDescription(/own address on db-servers/);
  await fill(page, { 'Address range': '10.10.6.10-10.10.6.50' });
  await apply(page);
  await button(page, 'Add binding').click();
  await fill(page, { 'Host name': 'cache', Address: '10.10.4.30' });
  await field(page, 'Virtual machine').click();
  await page.getByRole('option', { name: 'lon-web-03' }).click();
  await apply(page);
  await rowAction(page, '10.10.4.11', 'Delete');
  await confirm(page, 'Delete');

  const dhcp = heldFeature(stack, 'edge-1', 'dhcp');
  expect(textsAt(dhcp, 'ipPools/ipPool/defaultGateway')).toEqual(['10.10.4.1', '10.10.5.1', '10.10.6.1']);
  expect(textsAt(dhcp, 'staticBindings/staticBinding/hostname')).toEqual(['web-02', 'cache']);
});

test('certificates warn of their expiry, and are imported, requested, self-signed and deleted', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/certificates');
  await expect(page.getByText('shop.example.com expires in 19 days.')).toBeVisible();
  await expect(row(page, 'Certificates', 'sale.example.com')).toContainText('Expired');
  await expectAccessible(page);

  const { cert, key } = await selfSignedIdentity('new.example.com');
  await button(page, 'Import certificate').click();
  for (const name of ['Choose certificate file', 'Choose private key file']) {
    const [chooser] = await Promise.all([page.waitForEvent('filechooser'), button(page, name).click()]);
    await chooser.setFiles({ name: 'bundle.pem', mimeType: 'text/plain', buffer: Buffer.from(`${key}\n${cert}`) });
  }
  await expect(field(page, 'Private key')).toHaveValue(/PRIVATE KEY/);
  await apply(page, 'Import');
  await rowAction(page, 'sale.example.com', 'Delete');
  await confirm(page, 'Delete', 'sale.example.com');

  await page.getByRole('tab', { name: 'Signing requests' }).click();
  await button(page, 'Create request').click();
  await fill(page, {
    'Common name': 'vpn.example.com',
    Organization: 'Example',
    'Organizational unit': 'IT',
    Country: 'GB',
  });
  await apply(page);
  await page.getByRole('link', { name: 'vpn.example.com' }).click();
  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  expect(readFileSync(await download.path(), 'utf8')).toContain('BEGIN CERTIFICATE REQUEST');
  await page.keyboard.press('Escape');
  await rowAction(page, 'vpn.example.com', 'Self-sign');
  await apply(page);
  await expect(row(page, 'Certificates', 'vpn.example.com')).toContainText('Self-signed');
  expect((await column(page, 'Certificates', 'Name')).slice(2)).toEqual([
    'shop.example.com',
    'new.example.com',
    'vpn.example.com',
  ]);

  const [{ pemEncoding }] = (await stack.as('auditor').get('/edges/edge-7/revocation-lists')).data;
  await page.getByRole('tab', { name: 'Revocation lists' }).click();
  await button(page, 'Import list').click();
  await fill(page, { 'Revocation list': pemEncoding });
  await apply(page, 'Import');
  await expect(row(page, 'Revocation lists', 'Example Corp Issuing CA')).toBeVisible();
});

test.describe('with the captured edge', () => {
  test.skip(!hasCaptures, NO_CAPTURES);
  test.use({ setup: { simulator: { load: capturePath('nsxv-edge-config-1.xml') } } });

  test('an auditor sees its NAT rules, pool and default route, and no edit control', async ({ signIn, stack }) => {
    const [edgeId] = stack.simulator.estate.edges.keys();
    const page = await signIn('auditor', `edges/${edgeId}/nat`);
    const controls = page
      .getByRole('main')
      .getByRole('button', { name: /^(Add|Edit|Delete|Turn|Set|Settings|Actions|Import)\b/ });
    await expect(row(page, 'NAT rules', '10.112.28.172')).toHaveCount(2);
    await expect(controls).toHaveCount(0);

    await goTo(page, 'Routing');
    await expect(page.getByRole('region', { name: 'Default route' })).toContainText('192.168.0.10');
    await expect(controls).toHaveCount(0);

    await goTo(page, 'DHCP');
    await expect(row(page, 'Pools', '192.172.0.11-192.172.0.21')).toContainText('0 of 11');
    await expect(controls).toHaveCount(0);
  });
});

import { all, heldFeature, textAt, textsAt } from '../../apps/bff/test/held.ts';
import { confirm, expect, review, rowAction, test } from '../support/fixtures.ts';

const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const button = (within, name) => within.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const question = (page) => page.getByRole('dialog', { name: 'Discard what you typed?' });

test('text that is unconfirmed in a list field is asked about before Back or Escape loses it', async ({ signIn }) => {
  for (const leave of [(page) => page.goBack(), (page) => page.keyboard.press('Escape')]) {
    const page = await signIn('admin', 'edges/edge-1/ipsec?edit=new');
    await page.getByRole('combobox', { name: 'Peer subnets' }).pressSequentially('192.168.8.0/24');
    await leave(page);
    await button(question(page), 'Keep editing').click();
    await expect(page.getByRole('dialog').getByText('192.168.8.0/24')).toBeVisible();
  }
});

test('after Back from a merge, the form goes on from it and asks nothing twice', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/routing');
  await page.getByRole('link', { name: '10.0.0.0/15' }).click();
  await expect(page).toHaveURL(/edit=10\.0\.0\.0/);
  await field(page, 'Next hop').fill('198.51.100.3');
  await stack.as('operator').edit('/edges/edge-1/routing', ({ staticRoutes }) => {
    staticRoutes.shift();
    staticRoutes[0].nextHop = '198.51.100.9';
  });

  await button(page, 'Review').click();
  await page.getByRole('radio', { name: 'Keep mine' }).check();
  await button(page, 'Continue').click();
  await expect(page.getByLabel('Reason or ticket')).toBeVisible();
  await button(page, 'Back').click();

  await expect(field(page, 'Network')).toHaveValue('10.0.0.0/15');
  await field(page, 'Next hop').fill('198.51.100.8');
  await button(page, 'Review').click();
  await expect(page.getByLabel('Reason or ticket')).toBeVisible();
  await expect(review(page)).toContainText('operator changed Route “10.0.0.0/15” meanwhile');
  await confirm(page);
  const routes = heldFeature(stack, 'edge-1', 'staticRouting');
  expect(textsAt(routes, 'staticRoutes/route/nextHop')).toEqual(['198.51.100.8']);
});

test('two new keys for one site are a conflict, and either can be kept', async ({ signIn, stack }) => {
  const route = '/edges/edge-8/ipsec';
  const colleague = stack.as('security');
  const heldKey = () => textAt(all(heldFeature(stack, 'edge-8', 'ipsec'), 'sites/site')[0], 'psk');
  const page = await signIn('admin');

  for (const side of ['theirs', 'mine']) {
    await page.goto(`.${route}?edit=${(await colleague.fresh(route)).data.sites[0].handle}`);
    await field(page, 'Description').fill(`Kept ${side}`);
    await page.getByLabel('Pre-shared key', { exact: true }).fill(`mine-when-keeping-${side}`);
    await colleague.edit(route, ({ sites: [site] }) => {
      Object.assign(site, { enablePfs: !site.enablePfs, psk: { value: `theirs-when-keeping-${side}` } });
    });

    await button(page, 'Review').click();
    await expect(review(page)).toContainText(/security changed Site .* a new pre-shared key/);
    await page.getByRole('radio', { name: `Keep ${side}` }).check();
    await button(page, 'Continue').click();
    await confirm(page);
    expect(heldKey()).toBe(`${side}-when-keeping-${side}`);
  }
});

test('a form stays open with its typing when its edge is deleted', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/load-balancer?pool=new');
  await field(page, 'Name').fill('api');
  await field(page, 'Address').fill('10.10.4.21');

  const missed = page.waitForResponse((reply) => reply.url().endsWith('/edges/edge-1') && reply.status() === 404);
  await stack.as('operator').delete('/edges/edge-1');
  await missed;

  await button(page, 'Review').click();
  await expect(review(page).getByRole('alert')).toBeVisible();
  await button(page, 'Back').click();
  await expect(field(page, 'Name')).toHaveValue('api');
  await expect(field(page, 'Address')).toHaveValue('10.10.4.21');
});

test('an upload asks before its reason is lost, and a double click sends it once', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-9/ssl-vpn?tab=portal');
  await button(page, 'Upload: Portal logo').click();
  await page.locator('input[type=file]').setInputFiles({ name: 'logo.png', mimeType: 'image/png', buffer: PNG });
  await page.getByLabel('Reason or ticket').fill('CHG-7');

  for (const leave of [() => page.keyboard.press('Escape'), () => page.goBack(), () => button(page, 'Back').click()]) {
    await leave();
    await button(question(page), 'Keep editing').click();
    await expect(page.getByLabel('Reason or ticket')).toHaveValue('CHG-7');
  }

  const uploads = [];
  page.on('request', (request) => request.url().includes('fileName=') && uploads.push(request));
  await button(page, 'Upload').evaluate((upload) => [upload.click(), upload.click()]);
  await expect(page.getByRole('dialog')).toBeHidden();
  expect(uploads).toHaveLength(1);
  expect((await stack.as('admin').get('/api/v1/audit?kind=change')).data.map(({ reason }) => reason)).toEqual([
    'CHG-7',
  ]);
});

test('a switch turned off and on again, or another kind of server, keeps the values', async ({ signIn, stack }) => {
  const network = { network: '10.77.0.0/24', sendOverTunnel: { ports: '443', optimize: false } };
  await stack.as('security').post('/edges/edge-9/ssl-vpn/private-networks', network);
  const page = await signIn('security', 'edges/edge-9/ssl-vpn?tab=networks');
  await rowAction(page, network.network, 'Edit');
  await page.getByRole('switch', { name: 'Send through the tunnel' }).uncheck();
  await page.getByRole('switch', { name: 'Send through the tunnel' }).check();
  await expect(field(page, 'Ports')).toHaveValue('443');
  await expect(page.getByRole('switch', { name: 'Optimise TCP' })).not.toBeChecked();

  await page.goto('edges/edge-1/ssl-vpn?tab=authentication&server=new');
  await field(page, 'Address').fill('10.0.0.5');
  await field(page, 'Search base').fill('DC=example');
  for (const kind of ['LDAP', 'RADIUS']) {
    await page.getByRole('combobox', { name: 'Kind' }).click();
    await page.getByRole('option', { name: kind }).click();
    await expect(field(page, 'Address')).toHaveValue('10.0.0.5');
    if (kind === 'LDAP') await expect(field(page, 'Search base')).toHaveValue('DC=example');
  }
  await expect(field(page, 'Port')).toHaveValue('1812');
});

test('an overlap with what a colleague added marks the field, until the range is mended', async ({ signIn, stack }) => {
  const page = await signIn('admin', 'edges/edge-1/dhcp?pool=new');
  await field(page, 'Address range').fill('10.10.6.100-10.10.6.120');
  await stack
    .as('operator')
    .edit('/edges/edge-1/dhcp', ({ ipPools }) => ipPools.push({ ipRange: '10.10.6.110-10.10.6.130' }));

  await button(page, 'Review').click();
  await expect(review(page)).toContainText('This overlaps');
  await button(page, 'Back').click();
  await expect(field(page, 'Address range')).toHaveAttribute('aria-invalid', 'true');
  await field(page, 'Address range').fill('10.10.6.100-10.10.6.109');
  await expect(page.getByRole('dialog')).not.toContainText('This overlaps');
});

test('a typed port, name server or tick outlasts a change of protocol, switch or tab', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/load-balancer');
  await button(page, 'Add pool').click();
  await field(page, 'Port').first().fill('8443');
  await page.getByRole('combobox', { name: 'Protocol' }).click();
  await page.getByRole('option', { name: 'HTTPS' }).click();
  await expect(field(page, 'Port').first()).toHaveValue('8443');

  const dhcp = await signIn('admin', 'edges/edge-5/dhcp');
  await button(dhcp, 'Add pool').click();
  await dhcp.getByLabel('Use the DNS settings of this edge').uncheck();
  await field(dhcp, 'Primary name server').fill('10.0.0.53');
  await dhcp.getByLabel('Use the DNS settings of this edge').check();
  await expect(field(dhcp, 'Primary name server')).toHaveValue('10.0.0.53');

  const policy = await signIn('admin', 'data-security?tab=regulations');
  await policy.getByRole('table').getByRole('checkbox').first().click();
  await policy.getByRole('tab', { name: 'Policy' }).click();
  await policy.getByRole('tab', { name: 'Regulations' }).click();
  await expect(button(policy, 'Review 1 change')).toBeEnabled();
});

test('ticked regulations outlast another page and a reload, and a tick taken back undoes nothing', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', 'data-security?tab=regulations');
  await page.getByLabel('Scan for ABA Routing Numbers').check();
  await page.getByLabel('Scan for Custom Account Numbers').uncheck();
  await page.getByLabel('Scan for Custom Account Numbers').check();
  await page.getByRole('link', { name: 'Hosts', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Hosts' })).toBeVisible();
  await page.goBack();
  await expect(page.getByLabel('Scan for ABA Routing Numbers')).toBeChecked();

  await stack.as('security').edit('/data-security/policy', (policy) => {
    policy.regulations = policy.regulations.filter(({ name }) => name !== 'Custom Account Numbers');
  });
  await page.reload();
  await expect(page.getByLabel('Scan for Custom Account Numbers')).not.toBeChecked();
  await button(page, 'Review 1 change').click();
  await confirm(page);
  const { data } = await stack.as('admin').fresh('/data-security/policy');
  expect(data.regulations.map(({ name }) => name)).toContain('ABA Routing Numbers');
  await expect(button(page, 'Discard')).toBeHidden();
});

test('the review of a MAC address says that appliance 1 is not the first', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/interfaces?slot=1');
  await page.getByText('MTU, MAC addresses and shaping').click();
  await button(page, 'Add MAC address').click();
  await page.getByRole('combobox', { name: 'Appliance', exact: true }).click();
  await page.getByRole('option', { name: 'Second' }).click();
  await field(page, 'MAC address').fill('0050.56AA.BB03');
  await button(page, 'Review').click();
  await expect(review(page)).toContainText(/Appliance \(0 is the first\)\s*1\s*MAC address\s*00:50:56:aa:bb:03/);
});

import { all, heldFeature, textAt, textsAt } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const heldKeys = (stack, edgeId) => textsAt(heldFeature(stack, edgeId, 'ipsec'), 'sites/site/psk');

async function pick(page, label, option) {
  await page.getByRole('combobox', { name: label, exact: true }).click();
  await page.getByRole('option', { name: option }).click();
}

test('an auditor goes from a failure in the fleet to its cause, and prints a sheet without the key', async ({
  signIn,
}) => {
  const page = await signIn('auditor', 'vpn');
  await expect(page.getByText('24 of 24 edges read')).toBeVisible();
  expect((await column(page, 'Sites', 'State')).slice(0, 4)).toEqual(['Down', 'Down', 'Degraded', 'Unknown']);
  await expect(row(page, 'Sites', 'fra-media-01')).toContainText('needs upgrading');
  await expectAccessible(page);

  await page.getByRole('link', { name: 'packaging-supplier' }).first().click();
  const details = page.getByRole('dialog', { name: 'packaging-supplier' });
  await expect(details).toContainText('The peer does not answer');
  await expect(details).toContainText('3DES is weak');
  await expect(page.getByRole('button', { name: /^(Edit|Add site|Settings|Actions for)/ })).toHaveCount(0);

  await button(page, 'Sheet for the far end').click();
  await expect(page.getByRole('table', { name: 'Your gateway' })).toContainText('192.168.40.0/24');
  await page.emulateMedia({ media: 'print' });
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page.getByText('198.51.100.28', { exact: true }).filter({ visible: true })).toHaveCount(2);
  expect(await page.content()).not.toContain('Seeded-key');
});

test('the first site of an edge gets a generated key, and the second a certificate', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/ipsec');
  const describeSite = async (name, peer) => {
    await button(page, 'Add site').click();
    await page.getByLabel('Name', { exact: true }).fill(name);
    await page.getByLabel('Peer address').fill(peer);
    await page.getByRole('combobox', { name: 'Local subnets' }).pressSequentially('10.10.4.0/24,');
    await page.getByRole('combobox', { name: 'Peer subnets' }).pressSequentially('172.30.0.0/24,');
  };

  await describeSite('bank', '192.0.2.200');
  await button(page, 'Review').click();
  await expect(page.getByText('Enter or generate a key.')).toBeVisible();
  await button(page, 'Generate a key').click();
  const key = await page.getByLabel('Pre-shared key', { exact: true }).inputValue();
  expect(key).toMatch(/^[A-Z2-9]{40}$/);
  await expectAccessible(page);
  await button(page, 'Review').click();
  await expect(review(page)).not.toContainText(key);
  await confirm(page);
  await expect(row(page, 'Sites', 'bank')).toContainText('Every tunnel is established');

  await describeSite('insurer', '192.0.2.201');
  await expect(page.getByText('172.30.0.0/24 overlaps 172.30.0.0/24 of “bank”')).toBeVisible();
  await pick(page, 'Authentication', 'Certificate');
  await page.getByLabel('Peer ID').pressSequentially('CN=vpn, O=An Insurer');
  await pick(page, 'Certificate of this edge', 'lon-shop-01.example.com');
  await button(page, 'Review').click();
  await confirm(page);

  await expect(page.getByRole('region', { name: 'Global settings' })).toContainText('lon-shop-01.example.com');
  expect(textsAt(heldFeature(stack, 'edge-1', 'ipsec'), 'sites/site/peerId')).toEqual([
    '192.0.2.200',
    'CN=vpn, O=An Insurer',
  ]);
  expect(heldKeys(stack, 'edge-1')).toEqual([key]);
});

test('deleting a site on a manager that masks keys asks for those of the others', async ({ signIn, stack }) => {
  stack.simulator.switches.secrets = 'masked-stored';
  const [, broker, supplier] = heldKeys(stack, 'edge-7');
  const page = await signIn('security', 'edges/edge-7/ipsec');
  await expect(page.getByRole('figure', { name: 'Traffic' })).toBeVisible();
  await expectAccessible(page);

  await rowAction(page, 'parcel-carrier', 'Delete');
  await review(page).getByLabel('Site “customs-broker” › Pre-shared key').fill(broker);
  await review(page).getByLabel('Site “packaging-supplier” › Pre-shared key').fill(supplier);
  await confirm(page, 'Delete', 'parcel-carrier');

  await expect(row(page, 'Sites', 'parcel-carrier')).toHaveCount(0);
  expect(heldKeys(stack, 'edge-7')).toEqual([broker, supplier]);
});

test('a degraded virtual server leads to its failing member, and its pool cannot be deleted', async ({ signIn }) => {
  const page = await signIn('security', 'load-balancers');
  await expect(page.getByText('24 of 24 edges read')).toBeVisible();
  expect((await column(page, 'Virtual servers', 'State')).slice(0, 3)).toEqual(['Down', 'Degraded', 'Unknown']);

  await row(page, 'Virtual servers', 'Degraded').getByRole('link', { name: 'www' }).click();
  await expect(page.getByRole('listitem', { name: '10.10.8.12' })).toContainText('Down');
  await expect(page.getByRole('figure', { name: 'Sessions' })).toBeVisible();
  await expectAccessible(page);

  await rowAction(page, 'pool web-servers', 'Delete');
  await expect(review(page)).toContainText('The pool “web-servers” is in use by “www”');
  await expect(review(page).getByRole('button', { name: 'Delete' })).toBeDisabled();
});

test('a load balancer is built from nothing: pool, members, virtual server and acceleration', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-7/load-balancer');
  await button(page, 'Add pool').click();
  await page.getByLabel('Name').fill('label printers');
  await page.getByRole('group', { name: 'Member 1' }).getByLabel('Address').fill('10.10.28.11');
  await expect(page.getByText('use only letters, digits, - and _')).toBeVisible();
  await page.getByLabel('Name').fill('label-printers');
  await pick(page, 'Algorithm', 'Least connections');

  await button(page, 'Add member').click();
  const second = page.getByRole('group', { name: 'Member 2' });
  await second.getByLabel('Address').fill('10.10.28.12');
  await button(second, 'Use other ports').click();
  await second.getByLabel('Port', { exact: true }).fill('8080');
  await page.getByText('Health check', { exact: true }).click();
  await page.getByLabel('Path').fill('/ready');
  await expectAccessible(page);
  await button(page, 'Review').click();
  await confirm(page);

  await button(page, 'Add virtual server').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('labels');
  await pick(page, 'Address', '198.51.100.31');
  await page.getByRole('switch', { name: 'Keep each client on one member' }).check();
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('label-printers');
  await confirm(page);
  await expect(page.getByRole('listitem', { name: 'labels' })).toContainText('Up');

  await button(page, 'Settings').click();
  await page.getByRole('switch', { name: 'Acceleration' }).check();
  await button(page, 'Review').click();
  await confirm(page);

  const held = heldFeature(stack, 'edge-7', 'loadBalancer');
  const expected = {
    enabled: 'true',
    accelerationEnabled: 'true',
    'virtualServer/applicationProfile/persistence/cookieName': 'SERVERID',
    'pool/servicePort/algorithm': 'LEAST_CONN',
    'pool/servicePort/healthCheck/uri': '/ready',
  };
  expect(Object.keys(expected).map((path) => textAt(held, path))).toEqual(Object.values(expected));
  expect(all(held, 'pool/member').map((member) => textAt(member, 'servicePort/port'))).toEqual([undefined, '8080']);
});

import { sslVpnState } from '@parapet/simulator/ssl-vpn/ssl-vpn-state';

import { all, heldFeature, onEdge, one, textAt } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const REMOTE = 'edge-9';
const PNG = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mNk+M9QDwADhgGAWjR9awAAAABJRU5ErkJggg==',
  'base64',
);

const held = (stack, edgeId = REMOTE) => heldFeature(stack, edgeId, 'sslvpnConfig');
const button = (page, name) => page.getByRole('button', { name, exact: true });
// By keyboard, because the toasts of two quick changes lie over the tabs.
const tab = (page, name) => page.getByRole('tab', { name }).press('Enter');

async function send(page) {
  await button(page, 'Review').click();
  await confirm(page);
}

async function choose(page, label, option) {
  await page.getByRole('combobox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}

async function attach(page, name, buffer) {
  await page.locator('input[type=file]').setInputFiles({ name, buffer, mimeType: 'application/octet-stream' });
}

test('the checklist leads from an untouched edge to a running service', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/ssl-vpn');
  const next = page.locator('[aria-current=step]');
  const takeStep = async (title) => {
    await expect(next).toContainText(title);
    await next.getByRole('button').click();
  };
  await expect(page.getByText('0 of 7 steps are done.')).toBeVisible();
  await expect(button(page, 'Turn on')).toBeDisabled();
  await expectAccessible(page);

  await takeStep('Choose the server’s address');
  await choose(page, 'Certificate', 'lon-shop-01.example.com');
  await send(page);

  await takeStep('Add an IP pool');
  await page.getByRole('textbox', { name: 'Range' }).fill('172.30.0.10-172.30.0.99');
  await page.getByRole('textbox', { name: 'Gateway' }).fill('172.30.0.50');
  await button(page, 'Review').click();
  await expect(page.getByText('Choose one outside the range.')).toBeVisible();
  await page.getByRole('textbox', { name: 'Gateway' }).fill('172.30.0.1');
  await send(page);

  await takeStep('Add a private network');
  await choose(page, 'Network', '10.10.4.0/24');
  await send(page);

  await takeStep('Choose how users sign in');
  await choose(page, 'Kind', 'Local users');
  await page.getByRole('switch', { name: 'Password policy' }).check();
  await page.getByLabel('Minimum length').fill('12');
  await send(page);

  await takeStep('Add a user');
  await page.getByRole('textbox', { name: 'User name' }).fill('night-shift');
  const password = page.getByRole('dialog').locator('input[type=password]');
  await password.fill('short');
  await button(page, 'Review').click();
  await expect(page.getByText('The password policy asks for at least 12 characters.')).toBeVisible();
  await password.fill('long enough for it');
  await send(page);

  await takeStep('Add an install package');
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Staff');
  await send(page);

  await takeStep('Turn SSL VPN on');
  await confirm(page, 'Turn on');
  await expect(page.getByRole('heading', { name: 'Set-up' })).toBeHidden();

  const config = held(stack, 'edge-1');
  expect(
    [
      'enabled',
      'serverSettings/ip',
      'ipAddressPools/ipAddressPool/gateway',
      'privateNetworks/privateNetwork/sendOverTunnel/optimize',
      'authenticationConfiguration/passwordAuthentication/primaryAuthServers/localAuthServer/passwordPolicy/minLength',
      'users/user/password',
      'clientInstallPackages/clientInstallPackage/gatewayList/gateway/hostName',
    ].map((path) => textAt(config, path)),
  ).toEqual(['true', '198.51.100.4', '172.30.0.1', 'true', '12', 'long enough for it', '198.51.100.4']);
  expect(textAt(config, 'serverSettings/certificateId')).toMatch(/^certificate-/);
});

test('the portal is restyled in a live preview, and gets a logo, a link and a script', async ({ signIn, stack }) => {
  const page = await signIn('security', `edges/${REMOTE}/ssl-vpn?tab=portal`);
  await button(page, 'Edit layout').click();
  const preview = page.getByRole('dialog').getByRole('figure');
  await page.getByLabel('Portal title').fill('<b>Welcome</b>');
  await page.getByLabel('Title colour').fill('#003300');
  await expect(preview.getByText('<b>Welcome</b>')).toHaveCSS('color', 'rgb(0, 51, 0)');
  await page.getByLabel('Company name').click();
  await expectAccessible(page);
  await send(page);
  expect(textAt(held(stack), 'layoutConfiguration/titleColor')).toBe('003300');

  await button(page, 'Upload: Portal logo').click();
  await attach(page, 'logo.png', Buffer.from('<svg/>'));
  await expect(page.getByText('The portal logo has to be PNG, JPEG or GIF')).toBeVisible();
  await attach(page, 'logo.png', PNG);
  await expect(page.getByRole('img', { name: 'The chosen file' })).toBeVisible();
  await expectAccessible(page);
  await confirm(page, 'Upload');
  await expect(page.getByRole('figure').getByRole('img', { name: 'Logo' })).toHaveJSProperty('naturalWidth', 1);

  await button(page, 'Add web resource').click();
  await page.getByRole('textbox', { name: 'Name', exact: true }).fill('Wiki');
  await page.getByRole('textbox', { name: 'URL' }).fill('https://wiki.corp.example.com/');
  await page.getByRole('switch', { name: 'Send data' }).check();
  await choose(page, 'Method', 'POST');
  await send(page);
  await expect(page.getByRole('figure')).toContainText('Wiki');
  expect(one(all(held(stack), 'webResources/webResource').at(-1), 'method').attributes).toEqual({ name: 'POST' });

  await tab(page, 'Client');
  await button(page, 'Edit client settings').click();
  await page.getByRole('switch', { name: 'Full tunnel' }).check();
  await send(page);
  expect(textAt(held(stack), 'clientConfiguration/fullTunnel/excludeLocalSubnets')).toBe('false');

  await button(page, 'Add script').click();
  await attach(page, 'printers.bat', Buffer.from('echo printers'));
  await expect(page.getByRole('textbox', { name: 'Description' })).toHaveValue('printers.bat');
  await send(page);
  await expect(row(page, 'Logon scripts', 'printers.bat')).toContainText('At logon');
  const { scripts, scriptFiles } = sslVpnState(onEdge(stack, REMOTE).edge);
  expect(String(scriptFiles.get(textAt(scripts.nodes.at(-1), 'scriptFileId')).bytes)).toBe('echo printers');
});

test('a session is disconnected, an RSA server is added with its file, and servers move', async ({ signIn, stack }) => {
  const page = await signIn('security', `edges/${REMOTE}/ssl-vpn?tab=sessions`);
  await rowAction(page, 'vendor-hvac', 'Disconnect');
  await expect(review(page)).toContainText('The user can connect again');
  await confirm(page, 'Disconnect');
  await expect(row(page, 'Sessions', 'vendor-hvac')).toBeHidden();
  expect(sslVpnState(onEdge(stack, REMOTE).edge).ended.size).toBe(1);

  await tab(page, 'Overview');
  await button(page, 'Edit advanced settings').click();
  await page.getByLabel('Idle limit').fill('45');
  await send(page);
  expect(textAt(held(stack), 'advancedConfig/timeout/sessionIdleTimeout')).toBe('45');

  await tab(page, 'Authentication');
  await button(page, 'Add server').click();
  await choose(page, 'Kind', 'RSA SecurID');
  await attach(page, 'sdconf.rec', Buffer.from([1, 2, 3]));
  await expect(page.getByLabel('Uploaded')).toBeVisible();
  await page.getByLabel('Source address').fill('10.10.36.1');
  await expectAccessible(page);
  await send(page);

  await rowAction(page, 'RSA SecurID', 'Move up');
  await confirm(page);
  await expect
    .poll(() => column(page, 'Authentication servers', 'Kind'))
    .toEqual(['Active Directory', 'RSA SecurID', 'Local users']);
  await expect(button(page, 'Add server')).toBeDisabled();
  const servers = one(held(stack), 'authenticationConfiguration/passwordAuthentication/primaryAuthServers');
  expect(textAt(servers, 'adAuthServer/bindPassword')).toBe('Seeded-bind-9!');
});

test('the log level changes, and every password stays', async ({ signIn, stack }) => {
  const page = await signIn('security', `edges/${REMOTE}/ssl-vpn`);
  await button(page, 'Edit service log').click();
  const passwords = () => all(held(stack), 'users/user').map((user) => textAt(user, 'password'));
  const before = passwords();
  expect(before.filter(Boolean)).not.toEqual([]);

  await choose(page, 'Log level', 'Debug');
  await send(page);
  expect(textAt(held(stack), 'logging/logLevel')).toBe('debug');
  expect(passwords()).toEqual(before);
  await expect(page.getByText('On, from level debug')).toBeVisible();
});

test('an auditor sees every tab, and no control that changes anything', async ({ signIn }) => {
  const page = await signIn('auditor', 'edges/edge-10/ssl-vpn');
  const shown = {
    Overview: 'Connected clients',
    Sessions: 'contractor-erp',
    Networks: 'Staff laptops',
    Authentication: 'OU=Staff',
    Users: 'helpdesk-oncall',
    Client: 'Map network drives',
    Portal: 'https://intranet.corp.example.com/',
  };

  for (const [name, text] of Object.entries(shown)) {
    await tab(page, name);
    await expect(page.getByRole('tabpanel')).toContainText(text);
    await expect(page.getByRole('button', { name: /^(Add|Edit|Upload|Turn|Actions for)\b/ })).toHaveCount(0);
    await expectAccessible(page);
  }
});

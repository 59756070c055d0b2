import { readFileSync } from 'node:fs';

import { addRuleOutside, all, heldFeature, heldRuleNames, onEdge, textAt, textsAt } from '../../apps/bff/test/held.ts';
import {
  column,
  confirm,
  expect,
  expectAccessible,
  review,
  row,
  rowAction,
  success,
  test,
} from '../support/fixtures.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const field = (scope, name) => scope.locator('input, textarea').and(scope.getByLabel(new RegExp(`^${name}( \\*)?$`)));
const operations = (page) => page.getByRole('region', { name: 'Operations' });
const held = (stack, edgeId) => onEdge(stack, edgeId).edge.config;
const goTo = (page, name) =>
  page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name, exact: true }).click();

async function fill(scope, values) {
  for (const [name, text] of Object.entries(values)) {
    await field(scope, name).fill(text);
    await field(scope, name).blur();
  }
}

async function choose(scope, name, option) {
  await field(scope, name).fill(option);
  await field(scope, name).page().getByRole('option', { name: option }).click();
}

async function apply(page, verb) {
  await button(page, 'Review').click();
  await confirm(page, verb);
}

async function dismiss(page, text) {
  await success(page).filter({ hasText: text }).getByRole('button', { name: 'Dismiss' }).click();
  await expect(operations(page)).toBeHidden();
}

test('an edge is installed, given NAT, a route and DHCP, and deleted', async ({ signIn, stack }) => {
  test.slow();
  const page = await signIn('admin');
  const next = () => button(page, 'Next').click();
  await button(page, 'Install edge').click();

  await fill(page, { Name: 'lon-shop-01' });
  await expect(field(page, 'Name')).toHaveAccessibleDescription('Another edge has this name.');
  await fill(page, { Name: 'lon-lab-01' });
  await choose(page, 'Datacenter', 'London');
  await choose(page, 'Cluster or pool', 'lon-edge-cluster');
  await choose(page, 'Datastore', 'datastore-77');
  await expectAccessible(page);
  await next();
  await page.getByRole('radio', { name: 'Large', exact: true }).check();
  await next();

  const [uplink, inside] = [1, 2].map((place) => page.getByRole('group', { name: `Interface ${place}` }));
  await next();
  await expect(field(uplink, 'Network')).toHaveAccessibleDescription('A connected interface needs a network.');
  await choose(uplink, 'Network', 'lon-transit');
  await fill(uplink, { 'Primary address': '192.0.2.10' });
  await field(inside, 'Network').fill('virtual wire');
  await page.getByRole('option').first().click();
  await fill(inside, { 'Primary address': '10.200.0.1' });
  await next();

  await fill(page, { Password: 'testpass' });
  await next();
  await expect(page.getByText(/^Use 7 or more characters/)).toBeVisible();
  await fill(page, { Password: 'Lab-pass-1' });
  await next();
  await page.getByLabel('Set a default route').check();
  await fill(page, { Gateway: '192.0.2.1' });
  await next();
  await page.getByLabel(/^Run a standby/).check();
  await next();
  await expect(page.getByRole('region', { name: 'Review' })).toContainText('192.0.2.10/24 on lon-transit');

  // The manager holds its answer until the page has been reloaded.
  Object.assign(stack.simulator.switches, { busyMs: 5000, times: 1 });
  await button(page, 'Review and install').click();
  await expect(review(page)).toContainText('clones the appliance');
  await confirm(page, 'Install');
  await expect(operations(page).getByRole('progressbar', { name: 'Install edge (lon-lab-01)' })).toBeVisible();
  await page.reload();
  await success(page).getByRole('link', { name: 'Open edge' }).click();
  await dismiss(page, 'Install edge');
  await expect.poll(() => column(page, 'Appliances', 'Role')).toEqual(['Active', 'Standby']);

  const drawer = page.getByRole('dialog');
  await goTo(page, 'NAT');
  await button(page, 'Add rule').first().click();
  await fill(drawer, { 'Original address': '192.0.2.10', 'Translated address': '10.200.0.20' });
  await button(page, 'Add to draft').click();
  await button(page, 'Review and publish').click();
  await confirm(page, 'Publish');

  await goTo(page, 'Routing');
  await button(page, 'Add route').first().click();
  await fill(drawer, { Network: '172.16.0.0/16', 'Next hop': '192.0.2.9' });
  await apply(page);

  await goTo(page, 'DHCP');
  await button(page, 'Add pool').first().click();
  await fill(drawer, { 'Address range': '10.200.0.100-10.200.0.150' });
  await apply(page);

  const expected = {
    'appliances/applianceSize': 'large',
    'appliances/appliance/datastoreId': 'datastore-77',
    'cliSettings/password': 'Lab-pass-1',
    'features/nat/natRules/natRule/translatedAddress': '10.200.0.20',
    'features/staticRouting/defaultRoute/gatewayAddress': '192.0.2.1',
    'features/staticRouting/staticRoutes/route/network': '172.16.0.0/16',
    'features/dhcp/ipPools/ipPool/ipRange': '10.200.0.100-10.200.0.150',
  };
  for (const [path, value] of Object.entries(expected)) expect(textAt(held(stack, 'edge-25'), path), path).toBe(value);

  await goTo(page, 'Settings');
  await button(page, 'Delete').click();
  await confirm(page, 'Delete', 'lon-lab-01');
  await expect(success(page).filter({ hasText: 'Delete edge (lon-lab-01)' })).toBeVisible();
  await expect(page.getByText('24 in all')).toBeVisible();
  expect(stack.simulator.estate.edges.has('edge-25')).toBe(false);
});

test('an operator sets up an interface and looks after the appliances, and sees each ending', async ({
  signIn,
  stack,
}) => {
  test.slow();
  const page = await signIn('operator', 'edges/edge-1/interfaces', { colorScheme: 'dark' });
  const drawer = page.getByRole('dialog');
  await page.getByRole('link', { name: 'vnic4' }).click();
  await choose(drawer, 'Network', 'dvportgroup-900');
  await drawer.getByLabel('Connected').check();
  await button(page, 'Add address group').click();
  await fill(drawer, { 'Primary address': '10.10.4.7' });
  await expect(field(drawer, 'Primary address')).toHaveAccessibleDescription(/overlaps one on web-servers/);
  await fill(drawer, { Name: 'cache', 'Primary address': '10.99.0.1', 'Secondary addresses': '10.99.0.2' });
  await drawer.getByText('MTU, MAC addresses and shaping').click();
  await drawer.getByLabel('Shape inbound traffic').check();
  await fill(drawer, { MTU: '9000', 'Average bandwidth': '200000000' });
  await expectAccessible(page);
  await apply(page);
  await expect(row(page, 'Interfaces', 'cache')).toContainText(/10\.99\.0\.1\/24 10\.99\.0\.2\s*9,?000\s*In/);
  await rowAction(page, 'cache', 'Clear');
  await confirm(page, 'Clear', 'cache');
  expect(textAt(all(held(stack, 'edge-1'), 'vnics/vnic')[4], 'isConnected')).toBe('false');

  await goTo(page, 'Appliances');
  await button(page, 'Resize').click();
  await page.getByRole('radio', { name: 'X-Large' }).check();
  await apply(page);
  await expect(button(success(page), 'Undo the change')).toBeVisible();
  await dismiss(page, 'Resize edge (lon-shop-01). It took');
  await rowAction(page, 'lon-shop-01-1', 'Edit placement');
  await choose(drawer, 'Datastore', 'lon-ssd-01');
  await apply(page);
  await dismiss(page, 'It took');
  expect(textsAt(held(stack, 'edge-1'), 'appliances/appliance/datastoreId')).toEqual(['datastore-10', 'datastore-10']);

  Object.assign(stack.simulator.switches, { forbidWrites: true, only: 'redeploy' });
  await button(page, 'Redeploy').click();
  await confirm(page, 'Redeploy');
  await expect(operations(page).getByRole('alert')).toContainText('Redeploy edge (lon-shop-01): Refused');
  Object.assign(stack.simulator.switches, { forbidWrites: false, dropCalls: true, only: 'forcesync' });
  await button(page, 'Force sync').click();
  await confirm(page, 'Force sync');
  await page.reload();
  await expect(operations(page)).toContainText('Force sync edge (lon-shop-01): Unknown');
  await expectAccessible(page);

  await page.goto('edges/edge-24');
  await button(page, 'Upgrade').click();
  await expect(review(page)).toContainText('poorly evidenced');
  await confirm(page, 'Upgrade');
  await expect(page.getByRole('heading', { name: 'fra-media-01', exact: true })).toBeVisible();
  await expect(success(page)).toContainText('Upgrade edge (fra-media-01)');
});

test('settings state their side effects, and an edge is renamed and put back from its file', async ({
  signIn,
  stack,
}) => {
  test.slow();
  const page = await signIn('admin', 'edges/edge-5/settings');
  const drawer = page.getByRole('dialog');
  const typePassword = () => review(page).getByLabel('Password', { exact: true }).fill('Typed-again-1');
  const keys = () => textsAt(heldFeature(stack, 'edge-5', 'ipsec'), 'sites/site/psk');
  const [rules, keysBefore] = [heldRuleNames(stack, 'edge-5'), keys()];
  await expect(page.getByRole('region', { name: 'Syslog' })).toContainText('10.10.60.14');
  await expectAccessible(page);

  await button(page, 'Edit high availability').click();
  await drawer.getByRole('switch').uncheck();
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('destroys the standby appliance');
  await confirm(page);
  await dismiss(page, 'It took');
  await button(page, 'Turn on SSH').click();
  await expect(review(page)).toContainText('port 22');
  await confirm(page, 'Turn on');
  await button(page, 'Collect').click();
  await confirm(page, 'Collect');
  await dismiss(page, /edge-5_\d+\.gz/);

  const [download] = await Promise.all([page.waitForEvent('download'), button(page, 'Download').click()]);
  const file = readFileSync(await download.path());
  for (const key of keysBefore) expect(file.toString()).not.toContain(key);

  await button(page, 'Rename').click();
  await fill(drawer, { Name: 'lon-hq-01' });
  await button(page, 'Review').click();
  await typePassword();
  await confirm(page);
  await expect(success(page)).toContainText('(lon-office-01). It took');
  await expect(button(success(page), 'Undo the change')).toHaveCount(0);
  await dismiss(page, '(lon-office-01). It took');

  addRuleOutside(stack, 'edge-5', 'Added since');
  // The page has to have seen that rule, or the review would be a conflict.
  await stack.as('admin').fresh('/edges/edge-5/configuration');
  await page.reload();
  await page.getByRole('button', { name: 'Replace' }).click();
  const upload = (buffer) =>
    page.locator('input[type=file]').setInputFiles({ name: 'edge.json', mimeType: 'application/json', buffer });
  await upload(file.subarray(0, 500));
  await expect(drawer).toContainText('The file is not valid JSON');
  await upload(file);
  await button(page, 'Review').click();
  await expect(review(page)).toContainText(/Added since/);
  await typePassword();
  await confirm(page, 'Replace');
  await dismiss(page, '(lon-hq-01). It took');
  expect([heldRuleNames(stack, 'edge-5'), keys()]).toEqual([rules, keysBefore]);
});

test('an auditor sees interfaces, appliances and settings with no edit control', async ({ signIn }) => {
  const page = await signIn('auditor', 'edges/edge-1/settings');
  const controls = page
    .getByRole('main')
    .getByRole('button', { name: /^(Actions|Edit|Turn|Re|Delete|Deploy|Force|Collect)/ });

  await expect(button(page, 'Download')).toBeVisible();
  await expect(controls).toHaveCount(0);
  await goTo(page, 'Appliances');
  await expect(row(page, 'Appliances', 'lon-shop-01-0')).toBeVisible();
  await expect(controls).toHaveCount(0);
  await goTo(page, 'Interfaces');
  await page.getByRole('link', { name: 'uplink' }).click();
  await expect(page.getByRole('dialog')).toContainText('lon-transit');
  await expect(controls).toHaveCount(0);
});

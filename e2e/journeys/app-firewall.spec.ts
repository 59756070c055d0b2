import { currentOf } from '../../packages/simulator/src/app-firewall/config-store.ts';
import { appSettingsOf } from '../../packages/simulator/src/app-firewall/settings-routes.ts';
import { spoofGuardOf } from '../../packages/simulator/src/app-firewall/spoofguard-routes.ts';
import { objectsOf } from '../../packages/simulator/src/objects/object-store.ts';
import { one, textAt, textsAt } from '../../packages/simulator/src/xml.ts';
import { column, confirm, expect, expectAccessible, review, row, rowAction, table, test } from '../support/fixtures.ts';

test.use({ setup: { simulator: { edges: 4 } } });

const held = (stack) => currentOf(stack.simulator.estate, { id: 'datacenter-2', datacenterId: 'datacenter-2' }).rules;
const heldRule = (stack, name) => held(stack).find((rule) => textAt(rule, 'name') === name);
const namesAt = (stack, rule, path) => textsAt(rule, path).map((id) => objectsOf(stack.simulator.estate).get(id).name);
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const openTab = (page, name) => page.getByRole('tab', { name }).click();

async function type(page, label, text) {
  const input = page.getByRole('dialog').getByLabel(label, { exact: true });
  await input.fill(text);
  await input.press('Enter');
}

async function choose(page, label, option) {
  await page
    .getByRole('combobox', { name: label })
    .or(page.getByRole('textbox', { name: label }))
    .click();
  await page.getByRole('option', { name: option, exact: true }).click();
}

test('rules of both layers are drafted above the pinned default, published together and restored', async ({
  stack,
  signIn,
}) => {
  const page = await signIn('security', 'app-firewall');
  await expect(row(page, 'Layer 3 rules', 'Only app reaches db')).toContainText(/not\s*app-tier/);
  await expectAccessible(page);

  await press(page, 'Actions for Default rule');
  await expect(page.getByRole('menuitem')).toHaveText(['Edit', 'Insert above']);
  await page.getByRole('menuitem', { name: 'Insert above' }).click();
  await page.getByLabel('Name', { exact: true }).fill('Outsiders');
  await type(page, 'Source', '10.9.0.0/16');
  await page.getByLabel('Negate: match every other source').check();
  await type(page, 'Destination', 'web-tier');
  await press(page, 'Add to draft');
  await page.getByRole('button', { name: /^Move Admin access/ }).press('End');
  await expect
    .poll(async () => (await column(page, 'Layer 3 rules', 'Name')).slice(-3))
    .toEqual(['Outsiders New', 'Admin access Moved', 'Default rule']);

  await openTab(page, 'Layer 2');
  await press(page, 'Add rule');
  await page.getByLabel('Name', { exact: true }).fill('Rogue device');
  await type(page, 'Source', '00-50-56-AA-BB-CC');
  await page.getByRole('dialog').getByText('Block', { exact: true }).click();
  await press(page, 'Add to draft');
  await press(page, 'Review and publish');
  await expect(review(page)).toContainText('not 10.9.0.0/16');
  await confirm(page, 'Publish');

  const outsiders = heldRule(stack, 'Outsiders');
  expect(one(outsiders, 'source/address').attributes.exclude).toBe('true');
  expect(namesAt(stack, outsiders, 'source/address/containerId')).toEqual(['10.9.0.0/16']);
  expect(namesAt(stack, heldRule(stack, 'Rogue device'), 'source/address/containerId')).toEqual(['00:50:56:aa:bb:cc']);

  await openTab(page, 'Consolidated');
  await expect(row(page, 'Consolidated rules', 'Outsiders')).toContainText('London');
  await openTab(page, 'History');
  await table(page, 'Versions').getByRole('link').nth(1).click();
  await expect(page.getByRole('list', { name: 'What it changed' })).toContainText('Only app reaches db');
  await expect(page.getByRole('list', { name: 'What restoring it would change' })).toContainText('Rogue device');
  await press(page, 'Restore this version');
  await confirm(page, 'Restore');
  expect(held(stack)).toHaveLength(12);

  await press(page, 'Reset to default');
  await confirm(page, 'Reset', 'London');
  expect(held(stack).map((rule) => textAt(rule, 'action'))).toEqual(['allow', 'allow']);
});

test('a datacenter is migrated, and namespaces, settings and appliances are managed', async ({ stack, signIn }) => {
  const page = await signIn('admin', 'app-firewall');
  await choose(page, 'Context', 'Frankfurt');
  await expect(page.getByText('only after it has been migrated')).toBeVisible();
  await press(page, 'Migrate');
  await confirm(page, 'Migrate', 'Frankfurt');
  await expect(row(page, 'Layer 3 rules', 'Shop traffic')).toBeVisible({ timeout: 15_000 });

  await openTab(page, 'Namespaces');
  await press(page, 'Add namespace');
  await choose(page, 'Port group', 'fra-lab');
  await press(page, 'Review');
  await expect(review(page)).toContainText("stops receiving the datacenter's rules");
  await confirm(page);
  await row(page, 'Namespaces', 'fra-lab').getByRole('link').click();
  await expect.poll(() => column(page, 'Layer 3 rules', 'Name')).toEqual(['Default rule']);

  await openTab(page, 'Settings and appliances');
  await press(page, 'Exclude a machine');
  await choose(page, 'Virtual machine', 'lon-jump-01');
  await press(page, 'Review');
  await confirm(page);
  expect(appSettingsOf(stack.simulator.estate).excluded).toContain('vm-90000');

  await rowAction(page, 'lon-esx-01.example.com', 'Collect support log');
  await confirm(page, 'Collect');
  await expect(page.getByText('/tech_support_logs/')).toBeVisible();
  await expectAccessible(page);
  await rowAction(page, 'lon-esx-01.example.com', 'Upgrade');
  await expect(page.getByRole('dialog')).toContainText('Upgrade App on lon-esx-01.example.com');
});

test('an address is reviewed, approved and published in SpoofGuard', async ({ stack, signIn }) => {
  const page = await signIn('security', 'spoofguard');
  await expect(row(page, 'vNICs', 'lon-kiosk-02')).toContainText('Other address');
  await expectAccessible(page);

  await openTab(page, 'To review');
  await rowAction(page, 'lon-kiosk-03 - Network adapter 1', 'Approve');
  await confirm(page, 'Approve');
  const kiosk = spoofGuardOf(stack.simulator.estate).vnics.find(({ machine }) => machine.name === 'lon-kiosk-03');
  expect(kiosk.published).toBeUndefined();

  await press(page, 'Review and publish');
  await expect(review(page)).toContainText('may use only 10.0.5.13');
  await confirm(page, 'Publish');
  expect(kiosk.published.ip).toBe('10.0.5.13');
});

test('a blocked flow leads to its rule, and to a draft that allows it', async ({ stack, signIn }) => {
  const page = await signIn('security', 'flows');
  await expect(page.getByText('The newest 2,000 of 4,320')).toBeVisible({ timeout: 30_000 });
  await expectAccessible(page);

  await page.getByLabel('Verdict', { exact: true }).selectOption('blocked');
  await page
    .getByRole('region', { name: 'Top services' })
    .getByRole('link', { name: 'tcp/9093' })
    .click({ timeout: 30_000 });
  await expect(page.getByRole('region', { name: 'Top services' }).getByRole('link')).toHaveText(['tcp/9093'], {
    timeout: 30_000,
  });
  const flow = row(page, 'Flows', 'tcp/9093').first();
  await expect(flow.getByRole('link', { name: 'Default rule' })).toHaveAttribute('href', /app-firewall.*show=.*1001/, {
    timeout: 30_000,
  });

  await flow.getByRole('button').click();
  await page.getByRole('menuitem', { name: 'Create a rule from this flow' }).click();
  await press(page, 'Add to draft');
  await press(page, 'Review and publish');
  await confirm(page, 'Publish');

  const rule = held(stack)[9];
  expect(textAt(rule, 'action')).toBe('allow');
  const paths = [
    'source/address/containerId',
    'destination/address/containerId',
    'destination/application/applicationSetId',
  ];
  expect(paths.flatMap((path) => namesAt(stack, rule, path))).toEqual(['10.0.2.12', '198.51.100.25', 'tcp/9093']);

  await press(page, 'Add rule');
  await expect(page.getByLabel('Name', { exact: true })).toHaveValue('');
});

test('an auditor reads rules with no edit control, and a missing call spoils one panel', async ({ stack, signIn }) => {
  Object.assign(stack.simulator.switches, { failWith: 405, only: 'syslogServers' });
  const page = await signIn('auditor', 'app-firewall');
  await page.getByRole('link', { name: 'Only app reaches db' }).click();
  await expect(page.getByRole('dialog')).toContainText('not app-tier, db-tier');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('button', { name: /Add rule|Actions for/ })).toHaveCount(0);

  await openTab(page, 'Settings and appliances');
  await expect(page.getByRole('region', { name: 'Syslog' })).toContainText('This manager does not offer this');
  await expect(page.getByRole('region', { name: 'Fail-safe mode' })).toContainText('Block traffic');
});

test('a security group is made from machines picked by name', async ({ stack, signIn }) => {
  const page = await signIn('security', 'objects?scope=datacenter-2&tab=security-groups');
  await press(page, 'Add security group');
  await page.getByRole('dialog').getByLabel('Name').fill('lobby');
  await type(page, 'Members', 'lon-kiosk-01');
  await type(page, 'Members', 'kiosks');
  await press(page, 'Review');
  await confirm(page);

  await expect(row(page, 'Security groups', 'lobby')).toContainText('lon-kiosk-01, kiosks');
  expect([...objectsOf(stack.simulator.estate).values()].at(-1).members).toEqual(['vm-90050', 'macset-1']);
  await openTab(page, 'MAC sets');
  await expect(row(page, 'MAC sets', 'kiosks')).toContainText('00:50:56:a0:05:0b');
});

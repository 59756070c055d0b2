import { endpointOf } from '../../packages/simulator/src/endpoint/endpoint-store.ts';
import { hostsOf } from '../../packages/simulator/src/hosts/host-store.ts';
import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const button = (scope, name) => scope.getByRole('button', { name, exact: true });

async function pick(page, label, text) {
  await page.getByRole('combobox', { name: label }).fill(text);
  await page.getByRole('option', { name: text }).click();
}

async function fillAndReview(page, values) {
  for (const [name, value] of Object.entries(values))
    await page.getByRole('dialog').getByRole('textbox', { name }).fill(value);
  await button(page, 'Review').click();
}

test('an operator prepares a host, follows the work, and is warned of the reboot', async ({ signIn, stack }) => {
  const hosts = Object.assign(hostsOf(stack.simulator.estate), { workMs: 600_000 });
  const page = await signIn('operator', 'hosts');
  await expect(row(page, 'Hosts', 'lon-esx-04')).toContainText('Not installed');
  await expectAccessible(page);

  await pick(page, 'Open a host', 'host-999');
  await expect(page.getByRole('dialog')).toContainText('No object has the identifier host-999');
  await page.keyboard.press('Escape');

  await page.getByRole('link', { name: 'lon-esx-04' }).click();
  await button(page, 'Install App and Endpoint').click();
  await pick(page, 'Datastore', 'datastore-11');
  await pick(page, 'Management network', 'lon-infrastructure');
  await fillAndReview(page, { Address: '10.0.0.61', 'Subnet mask': '255.255.255.0', Gateway: '10.0.0.1' });
  await confirm(page, 'Install');
  await expect(page.getByRole('dialog')).toContainText('INSTALLING', { timeout: 15_000 });

  hosts.workMs = 0;
  await button(page, 'Uninstall Endpoint').click();
  expect([...hosts.byId.get('host-13').installed]).toEqual(['vsz', 'epsec']);
  await expect(review(page)).toContainText('maintenance mode and reboots');
  await confirm(page, 'Uninstall', 'lon-esx-04.example.com');
  await expect(button(page, 'Install Endpoint')).toBeVisible({ timeout: 15_000 });
  expect([...hosts.byId.get('host-13').installed]).toEqual(['vsz']);
});

test('a solution is guided from its vendor to an activation, and removed in one review', async ({ signIn, stack }) => {
  const { vendors } = endpointOf(stack.simulator.estate);
  const page = await signIn('operator', 'endpoint');
  await expect(page.getByRole('group', { name: 'Antivirus' })).toContainText('Active on 4 hosts');
  await expectAccessible(page);

  await button(page, 'Register vendor').click();
  await fillAndReview(page, { Name: 'Acme', 'Vendor id': '42' });
  await confirm(page);
  const vendor = page.getByRole('region', { name: 'Acme' });
  await button(vendor, 'Register solution').click();
  await fillAndReview(page, { Name: 'Scanner', Altitude: '18014398509481985' });
  await confirm(page);

  await button(vendor, 'Set location').click();
  await fillAndReview(page, { Address: '169.254.1.31', Port: '48651' });
  await button(review(page), 'Apply').click();
  await expect(review(page).getByRole('alert')).toContainText('Another solution uses this address and port');
  await button(review(page), 'Back').click();
  await fillAndReview(page, { Port: '48652' });
  await confirm(page);

  await button(vendor, 'Activate security VM').click();
  await pick(page, 'Security VM', 'integrity-lon-esx-03');
  await fillAndReview(page, {});
  await confirm(page);
  await expect(row(page, 'Security VMs of Scanner', 'lon-esx-03.example.com')).toBeVisible();
  expect([...vendors.get('42').solutions.get('18014398509481985').active.keys()]).toEqual(['vm-98112']);

  await rowAction(page, 'Acme', 'Unregister vendor');
  await expect(review(page)).toContainText('integrity-lon-esx-03 stops protecting');
  await confirm(page, 'Unregister', 'Acme');
  expect([...vendors.keys()]).toEqual(['7001']);
});

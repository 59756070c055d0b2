import { fabricOf } from '../../packages/simulator/src/virtual-wires/fabric-seed.ts';
import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

test.use({ setup: { simulator: { edges: 6, switches: { maxPageSize: 20 } }, manager: { slowSeconds: 20 } } });

async function pick(page, label, option) {
  await page.getByRole('dialog').getByRole('combobox', { name: label }).click();
  await page.getByRole('option', { name: option }).click();
}

async function send(page, verb) {
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await confirm(page, verb);
}

test('a cluster is mapped and given a scope and a wire, all by name', async ({ signIn, stack }) => {
  const fabric = fabricOf(stack.simulator.estate);
  const page = await signIn('operator', 'virtual-wires?tab=preparation');
  await expect(row(page, 'Segment ranges', 'Production')).toContainText('45 of 1,000');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Map cluster' }).click();
  await pick(page, 'Cluster', 'lon-lab-cluster');
  await pick(page, 'Switch', 'lon-dvs-01');
  await send(page);
  expect(fabric.mappings.get('domain-c12')).toEqual({ switchId: 'dvs-10', vlanId: 0 });

  await page.getByRole('tab', { name: 'Network scopes' }).click();
  await page.getByRole('button', { name: 'Add network scope' }).click();
  await pick(page, 'Clusters', 'lon-lab-cluster');
  await page.getByRole('textbox', { name: 'Name' }).fill('Lab');
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await expect(review(page)).toContainText('lon-lab-cluster');
  await confirm(page);

  await page.getByRole('tab', { name: 'Wires' }).click();
  await expect(page.getByText('45 in all')).toBeVisible();
  await page.getByRole('button', { name: 'Add virtual wire' }).click();
  await page.getByRole('dialog').getByRole('combobox', { name: 'Tenant' }).fill('Research');
  await page.getByRole('textbox', { name: 'Name' }).fill('a-lab');
  await pick(page, 'Network scope', 'Lab');
  await send(page);
  await expect(row(page, 'Virtual wires', 'a-lab')).toContainText('5045');
  expect(fabric.wires.size).toBe(46);
});

test('a ping test shows lost packets and what to look at', async ({ signIn }) => {
  const page = await signIn('operator', 'virtual-wires');
  await rowAction(page, 'fra-ledger-app', 'Ping test');
  await pick(page, 'From host', 'fra-esx-02');
  await pick(page, 'To host', 'fra-esx-03');
  await send(page, 'Run test');
  await expect(page.getByRole('dialog')).toContainText('an MTU on the way is too small');
  await expect(page.getByRole('dialog')).toContainText('0 of 3 packets');
  await expectAccessible(page);
});

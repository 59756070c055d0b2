import { heldObject, textAt } from '../../apps/bff/test/held.ts';
import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

async function send(page) {
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await confirm(page);
}

test('an IP set is made in a datacenter, corrected at its field, edited and deleted by name', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'objects');
  await page.getByRole('combobox', { name: 'Scope' }).click();
  await page.getByRole('option', { name: 'Frankfurt' }).click();
  await page.getByRole('button', { name: 'Add IP set' }).click();
  await page.getByLabel('Name').fill('a-branch');

  const addresses = page.getByRole('dialog').getByRole('combobox', { name: 'Addresses' });
  await addresses.pressSequentially('10.9.0.0/24,10.9.1.300,');
  await expect(page.getByText('“10.9.1.300” is not an address')).toBeVisible();
  await expectAccessible(page);
  await addresses.press('Backspace');
  await send(page);
  expect(heldObject(stack, 'a-branch')).toMatchObject({
    scopeId: 'datacenter-21',
    content: [{ value: '10.9.0.0/24' }],
  });

  await page.getByRole('link', { name: 'a-branch' }).click();
  await addresses.pressSequentially('10.9.1.3,');
  await page.getByRole('button', { name: 'Review', exact: true }).click();
  await expect(review(page)).toContainText('Every rule that uses this IP set changes with it');
  await confirm(page);
  await expect(row(page, 'IP sets', 'a-branch')).toContainText('10.9.0.0/24, 10.9.1.3');

  await rowAction(page, 'a-branch', 'Delete');
  await expect(review(page).getByRole('button', { name: 'Delete' })).toBeDisabled();
  await confirm(page, 'Delete', 'a-branch');
  expect(heldObject(stack, 'a-branch')).toBeUndefined();
});

test("an edge gets a service and a group, and the service's deletion is refused with its user", async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/objects?tab=services');
  await page.getByRole('button', { name: 'Add service' }).click();
  await page.getByLabel('Name').fill('Metrics');
  await page.getByLabel('Ports').fill('9100-9110');
  await send(page);
  expect(textAt(heldObject(stack, 'Metrics').content[0], 'value')).toBe('9100-9110');

  await page.getByRole('tab', { name: 'Service groups' }).click();
  await page.getByRole('button', { name: 'Add service group' }).click();
  await page.getByLabel('Name').fill('Ops');
  for (const member of ['Metrics', 'SSH']) {
    await page.getByRole('combobox', { name: 'Members' }).fill(member);
    await page.keyboard.press('Enter');
  }
  await send(page);
  await expect(row(page, 'Service groups', 'Ops')).toContainText('Metrics, SSH');

  await page.getByRole('tab', { name: 'Services', exact: true }).click();
  await rowAction(page, 'Metrics', 'Delete');
  await review(page)
    .getByLabel(/to confirm/)
    .fill('Metrics');
  await review(page).getByRole('button', { name: 'Delete' }).click();
  await expect(review(page).getByRole('alert')).toContainText('in use by group Ops');
});

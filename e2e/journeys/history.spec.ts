import { addRuleOutside, heldRuleNames } from '../../apps/bff/test/held.ts';
import { column, confirm, expect, expectAccessible, review, row, rowAction, table, test } from '../support/fixtures.ts';

test('a change under a safety timer counts down on every page, and is rolled back', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/firewall');
  await rowAction(page, 'DNS', 'Delete');
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await review(page).getByLabel('Unless I confirm').check();
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('DNS');

  await page.getByRole('link', { name: 'All edges' }).click();
  await expect(page.getByRole('timer')).toHaveText(/^[45]:\d\d$/);
  await page.getByRole('button', { name: 'Roll back now' }).click();
  await expect(page.getByRole('region', { name: 'Safety timers' })).toBeHidden();
  expect(heldRuleNames(stack, 'edge-1')).toContain('DNS');
  await expect(page.getByRole('region', { name: 'Messages' })).toHaveText(
    /^Rolled back“Change Firewall on lon-shop-01”/,
  );
});

test('an IP set can be added under a timer, and a second click keeps no second change', async ({ signIn, stack }) => {
  await stack.as('admin').post('/scopes/edge-2/ip-sets?rollbackSeconds=200', { name: 'other', value: '10.9.0.2' });
  const page = await signIn('security', 'edges/edge-1/objects');
  await page.getByRole('button', { name: 'Add IP set' }).click();
  await page.getByRole('dialog').getByLabel('Name').fill('trial');
  await page.getByRole('dialog').getByLabel('Addresses').fill('10.9.0.1');
  await page.getByRole('button', { name: 'Review' }).click();
  await review(page).getByLabel('Unless I confirm').check();
  await confirm(page);
  await expect(page.getByRole('timer')).toHaveCount(2);

  const keep = page.getByRole('button', { name: 'Keep the change' });
  // This clicks in the very frame in which the second timer takes the place of the first.
  await page.getByRole('region', { name: 'Safety timers' }).evaluate((region) => {
    const click = () => region.children.length === 1 && [...region.querySelectorAll('button')].at(-1).click();
    new MutationObserver(click).observe(region, { childList: true });
  });
  await keep.first().click();
  await expect(keep).toHaveCount(1);
  await expect(keep).toBeEnabled();
  expect((await stack.as('admin').get('/rollbacks')).data).toMatchObject([{ user: 'security' }]);
});

test('a second timer is refused, and a rollback that fails can be tried again', async ({ signIn, stack }) => {
  const admin = stack.as('admin');
  const path = '/edges/edge-1/firewall';
  const original = heldRuleNames(stack, 'edge-1');
  await admin.edit(path, (data) => data.firewallRules.push({ name: 'Trial', action: 'deny' }), '?rollbackSeconds=600');

  const page = await signIn('security', 'edges/edge-1/firewall');
  await rowAction(page, 'DNS', 'Delete');
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(review(page)).toContainText('by admin is under a safety timer');
  await review(page).getByLabel('Unless I confirm').check();
  await review(page).getByRole('button', { name: 'Publish' }).click();
  await expect(review(page)).toContainText('before you start another');
  await page.keyboard.press('Escape');

  stack.simulator.estate.accounts.get('admin').password = 'changed';
  const timers = page.getByRole('region', { name: 'Safety timers' });
  await timers.getByRole('button', { name: 'Roll back now' }).click();
  await expect(timers).toContainText('was not rolled back');
  await expectAccessible(page);
  await timers.getByRole('button', { name: 'Try again' }).click();
  await expect(timers).toBeHidden();
  expect(heldRuleNames(stack, 'edge-1')).toEqual(original);
});

test('history marks an outside change, shows versions side by side, and undoes and restores through the review', async ({
  signIn,
  stack,
}) => {
  const original = heldRuleNames(stack, 'edge-1');
  const add = (name) =>
    stack.as('admin').edit('/edges/edge-1/firewall', (data) => data.firewallRules.push({ name, action: 'accept' }));
  await add('First');
  addRuleOutside(stack, 'edge-1', 'Stray');
  await add('Second');

  const page = await signIn('security', 'edges/edge-1/history');
  await expect
    .poll(() => column(page, 'Versions', 'How'))
    .toEqual(['Changed in Parapet', 'Changed outside Parapet', 'Changed in Parapet']);
  await row(page, 'Versions', 'First').getByRole('link').click();
  await expect(table(page, 'Differences').getByRole('row').nth(1)).toHaveText(/Rule “First”not thereat position 14/);
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Undo this change' }).click();
  await confirm(page);
  expect(heldRuleNames(stack, 'edge-1')).toEqual([...original, 'Stray', 'Second']);

  await row(page, 'Versions', 'outside').getByRole('link').click();
  await page.getByRole('button', { name: 'Restore this version' }).click();
  await confirm(page);
  expect(heldRuleNames(stack, 'edge-1')).toEqual([...original, 'First', 'Stray']);

  await page.goto('compare');
  await expect(table(page, 'Firewall').getByRole('rowheader').filter({ hasText: 'Rule' })).toHaveText([
    'Rule “First”',
    'Rule “Stray”',
  ]);
});

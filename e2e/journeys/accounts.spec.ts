import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

test.use({ setup: { simulator: { edges: 2 } } });

const toReview = (page) => page.getByRole('button', { name: 'Review', exact: true }).click();

async function pick(page, label, option) {
  await page.getByRole('dialog').getByRole('combobox', { name: label }).click();
  await page.getByRole('listbox', { name: label }).getByRole('option', { name: option }).click();
}

test('accounts are added, and an open sign-in follows a new role and ends when disabled', async ({ signIn, stack }) => {
  const { accounts } = stack.simulator.estate;
  const page = await signIn('admin', 'accounts');
  await page.getByRole('button', { name: 'Add local user' }).click();
  await page.getByLabel('User name').fill('frankfurt');
  await page.getByLabel('Password', { exact: true }).fill('first');
  await expectAccessible(page);
  await pick(page, 'Scope', 'Frankfurt');
  await page.getByLabel('Full name').click();
  await toReview(page);
  await confirm(page);
  expect(accounts.get('frankfurt')).toMatchObject({ role: 'auditor', scope: ['datacenter-21'], password: 'first' });

  await page.getByRole('link', { name: 'frankfurt' }).click();
  await page.getByLabel('Full name').fill('Frankfurt desk');
  await toReview(page);
  await confirm(page);
  expect(accounts.get('frankfurt')).toMatchObject({ fullname: 'Frankfurt desk', password: 'first' });

  await page.getByRole('button', { name: 'Add directory account' }).click();
  await page.getByLabel('User or group').fill('CORP\\secops');
  await toReview(page);
  await confirm(page);

  const other = await signIn('CORP\\secops', 'objects');
  await expect(other.getByText('Read-only', { exact: true })).toBeVisible();
  await page.getByRole('link', { name: 'secops@CORP' }).click();
  await pick(page, 'Role', 'Security admin');
  await toReview(page);
  await confirm(page);
  await expect(other.getByRole('button', { name: 'Add IP set' })).toBeEnabled();

  await rowAction(page, 'secops@CORP', 'Disable');
  await confirm(page, 'Disable');
  await expect(row(page, 'Accounts', 'secops@CORP')).toContainText('Disabled');
  await expect(other.getByRole('button', { name: 'Sign in', exact: true })).toBeVisible();
});

test('an admin is warned of locking themselves out, and resets a password by its questions', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', 'accounts');
  await rowAction(page, 'admin', 'Disable');
  await expect(review(page)).toContainText('This is your own account');
  await review(page).getByRole('button', { name: 'Back' }).click();

  await page.getByRole('button', { name: 'Your security questions' }).click();
  await page.getByRole('textbox', { name: 'Question' }).fill('First switch?');
  await page.getByLabel(/^Answer/).fill('Catalyst');
  await toReview(page);
  await confirm(page);

  await rowAction(page, 'admin', 'Reset by questions');
  await page.getByLabel(/^First switch/).fill('Catalyst');
  await page.getByLabel(/^New password/).fill('next');
  await toReview(page);
  await confirm(page);
  expect(stack.simulator.estate.accounts.get('admin').password).toBe('next');
  await expect(page.getByRole('button', { name: 'Sign in', exact: true })).toBeVisible();
});

import { expect, expectAccessible, row, rowAction, test } from '../support/fixtures.ts';

const roles = [{ user: 'oncall@CORP', role: 'security_admin' }];
test.use({ setup: { simulator: { edges: 4 }, manager: { roles } } });

async function expectNeedsGlobalScope(page, name) {
  const button = page.getByRole('button', { name, exact: true }).first();
  await expect(button).toBeDisabled();
  await button.hover({ force: true });
  await expect(page.getByRole('tooltip', { name: /global scope/ }).last()).toBeVisible();
}

test('a narrow scope finds what is manager-wide disabled, with the reason', async ({ signIn }) => {
  const page = await signIn('london', 'objects?scope=datacenter-2');
  await expect(page.getByRole('button', { name: 'Add IP set' })).toBeEnabled();

  await page.goto('objects?scope=globalroot-0');
  await expectNeedsGlobalScope(page, 'Add IP set');
  await expectNeedsGlobalScope(page, 'Import');
  await page.goto('data-security?tab=policy');
  await expectNeedsGlobalScope(page, /^Edit /);
  await expectNeedsGlobalScope(page, 'Publish');
});

test('someone whose role comes from a group is told where it stands, and the remedy', async ({ signIn, stack }) => {
  const assign = (userId, role) =>
    stack
      .as('admin')
      .post('/role-assignments', { userId, isGroup: true, role, resource: [{ resourceId: 'globalroot-0' }] });
  await assign('Auditors@CORP', 'auditor');
  await assign('Network Admins@CORP', 'security_admin');

  const unlisted = await signIn('reviewer@CORP');
  await expect(unlisted.getByRole('status').filter({ hasText: 'cannot find out your role' })).toContainText(
    'roles setting',
  );
  await expectAccessible(unlisted);

  const listed = await signIn('oncall@CORP');
  const notice = listed.getByText("Your role (Security admin) comes from Parapet's settings");
  await expect(notice).toBeVisible();
  await listed.getByRole('button', { name: 'Dismiss' }).click();
  await expect(notice).toBeHidden();
});

test('an auditor, who is refused the role call, still reads a directory account', async ({ signIn }) => {
  const page = await signIn('auditor', 'accounts?edit=netops@CORP');
  await expect(page.getByRole('dialog')).toContainText('vShield admin');
});

test('a link is given an expiry, and a wall whose link expires says so', async ({ signIn, stack, page: wall }) => {
  const admin = await signIn('admin', 'display-links');
  await admin.getByRole('button', { name: 'Create link' }).click();
  await admin.getByRole('textbox', { name: 'Name' }).fill('Visit');
  await admin.getByRole('combobox', { name: 'Valid' }).click();
  await admin.getByRole('option', { name: 'For 7 days' }).click();
  await admin.getByRole('button', { name: 'Create', exact: true }).click();
  await admin.getByRole('button', { name: 'Done' }).click();
  const [{ createdAt, expiresAt }] = (await stack.as('admin').get('/display-links')).data;
  expect((Date.parse(expiresAt) - Date.parse(createdAt)) / 86_400_000).toBeCloseTo(7);

  const soon = new Date(Date.now() + 6000).toISOString();
  await wall.goto(
    stack.url + (await stack.as('admin').post('/display-links', { name: 'Brief', expiresAt: soon })).data.path,
  );
  await expect(wall.getByRole('alert').filter({ hasText: 'This display link has expired' })).toBeVisible({
    timeout: 30_000,
  });
  await admin.reload();
  await expect(row(admin, 'Display links', 'Brief')).toContainText(/admin.*Expired/);
});

test('under --read-only, an admin can revoke a link and not make one', async ({ signIn, stack }) => {
  await stack.as('admin').post('/display-links', { name: 'Lobby' });
  stack.console.services.settings.readOnly = true;

  const page = await signIn('admin', 'display-links');
  await rowAction(page, 'Lobby', 'Revoke');
  await page.getByLabel(/to confirm/).fill('Lobby');
  await page.getByRole('button', { name: 'Revoke', exact: true }).click();
  await expect(page.getByText('No display links')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Create link' })).toBeHidden();
});

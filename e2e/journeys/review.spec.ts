import { all, heldFeature, heldObject, heldObjects, heldRuleNames } from '../../apps/bff/test/held.ts';
import {
  confirm,
  expect,
  expectAccessible,
  review,
  row,
  rowAction,
  submitSignIn,
  success,
  test,
} from '../support/fixtures.ts';

test.use({ setup: { manager: { backgroundCallsPerSecond: 1000 } } });

const button = (scope, name) => scope.getByRole('button', { name, exact: true });
const impactOf = (page) => review(page).getByRole('region', { name: 'Impact' });
const said = (page, kind) => impactOf(page).getByRole('group', { name: kind, exact: true }).locator('summary');
const SMALL = { viewport: { width: 1280, height: 720 } };

async function draftPortForward(page) {
  const field = (name) =>
    page
      .getByRole('dialog')
      .getByLabel(new RegExp(`^${name}( \\*)?$`))
      .and(page.locator('input, textarea'));
  await button(page, 'Add rule').click();
  await field('Protocol').click();
  await page.getByRole('option', { name: 'TCP', exact: true }).click();
  const values = {
    Description: 'Wiki',
    'Original address': '198.51.100.6',
    'Original port': '8443',
    'Translated address': '10.10.4.50',
    'Translated port': '443',
  };
  for (const [name, text] of Object.entries(values)) await field(name).fill(text);
  await page.getByLabel('Add the matching firewall rule').check();
  await button(page, 'Add to draft').click();
}

test('a port forward is reviewed by its consequence, then undone, redone and traced from its message', async ({
  signIn,
  stack,
}) => {
  const held = () => ({
    rules: heldRuleNames(stack, 'edge-1'),
    nat: all(heldFeature(stack, 'edge-1', 'nat'), 'natRules/natRule').length,
    objects: heldObjects(stack)
      .map(({ name }) => name)
      .toSorted(),
  });
  const original = held();
  const page = await signIn('security', 'edges/edge-1/nat', SMALL);
  await draftPortForward(page);
  await button(page, 'Review and publish').click();

  await expect(review(page)).toHaveAccessibleName('Publish the firewall and NAT on lon-shop-01');
  await expect(said(page, 'Opened')).toHaveText([/^Opens tcp\/8443 on 198\.51\.100\.6 to the internet/]);
  await expect(said(page, 'Opened').locator('[data-tone=warn]')).toBeInViewport({ ratio: 1 });
  await expect(said(page, 'Translated')).toContainText('to 10.10.4.50:443');
  for (const control of [
    page.getByLabel('Reason or ticket'),
    page.getByLabel('Unless I confirm'),
    button(page, 'Publish'),
  ])
    await expect(control).toBeInViewport({ ratio: 1 });
  await expectAccessible(page);
  await confirm(page, 'Publish');
  const published = held();
  expect(published.rules).toEqual([...original.rules, 'Wiki']);

  const [message, content] = await Promise.all(
    [success(page), page.getByRole('main')].map((part) => part.boundingBox()),
  );
  expect(message.y).toBeGreaterThanOrEqual(content.y + content.height);
  await expectAccessible(page);

  await button(success(page), 'Undo the change').click();
  await expect(said(page, 'Blocked')).toHaveText([/^Blocks tcp\/8443 from the internet.* to 198\.51\.100\.6\./]);
  await expect(said(page, 'Opened')).toHaveCount(0);
  await confirm(page);
  expect(held()).toEqual(original);

  await button(success(page).filter({ hasText: 'Undo: Publish' }), 'Undo the change').click();
  await expect(said(page, 'Opened')).toHaveText([/^Opens tcp\/8443 on 198\.51\.100\.6 to the internet/]);
  await expect(said(page, 'Blocked')).toHaveCount(0);
  await confirm(page);
  expect(held()).toEqual(published);

  await success(page).filter({ hasText: 'Redo: Publish' }).getByRole('link', { name: 'Trace it' }).click();
  await expect(page.getByRole('status', { name: 'Verdict' })).toContainText('Allowed');
  await expect(page.getByRole('list', { name: 'Path' })).toContainText('“Wiki”');
});

test('a refusal of a long change is in view and has the focus, and Back closes only the review', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/nat', SMALL);
  await draftPortForward(page);
  await button(page, 'Review and publish').click();
  await page.getByLabel('Reason or ticket').fill('CHG-12');
  Object.assign(stack.simulator.switches, { failWith: 400, only: '^PUT', times: 1 });
  await button(review(page), 'Publish').click();

  await expect(review(page).getByRole('alert')).toBeInViewport({ ratio: 1 });
  await expect(page.getByRole('group', { name: 'Why it did not go through' })).toBeFocused();
  await expect(page.getByLabel('Reason or ticket')).toHaveValue('CHG-12');
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(row(page, 'NAT rules', 'Wiki')).toContainText('New');
});

test('a blocked address is shown as an added entry, and cannot be sent before its impact is known', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', `objects?edit=${heldObject(stack, 'threat-blocklist').id}`, SMALL);
  await page.getByRole('dialog').getByLabel('Addresses').first().pressSequentially('203.0.113.66,');
  stack.simulator.switches.latencyMs = 300;
  await button(page, 'Review').click();

  const changes = review(page).getByRole('list', { name: 'Changes' });
  await expect(changes.getByRole('definition')).toHaveText('Added 203.0.113.66');
  await expect(button(review(page), 'Apply')).toBeDisabled();
  await expect(impactOf(page)).not.toContainText('Used by');
  await button(review(page), 'Do not wait').click();
  await expect(button(review(page), 'Apply')).toBeEnabled();

  stack.simulator.switches.latencyMs = 0;
  await expect(impactOf(page)).toContainText(/Blocks traffic on \d+ firewalls\./, { timeout: 60_000 });
  await expect(impactOf(page).getByText(/That is on .*lon-shop-01.*priority of generated rules/)).toBeInViewport();
  await expectAccessible(page);
});

test('a change that the manager is slow to take leaves one message, and nothing after a reload', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/firewall');
  await rowAction(page, 'DNS', 'Delete');
  await button(page, 'Review and publish').click();
  await expect(button(review(page), 'Publish')).toBeEnabled();
  Object.assign(stack.simulator.switches, { busyMs: 7000, only: '^PUT', times: 1 });
  await confirm(page, 'Publish');

  await expect(success(page)).toHaveCount(1);
  await page.reload();
  await expect(row(page, 'Firewall rules', 'Public web traffic')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Operations' })).toBeHidden();
});

test('a slow edit that the manager refuses at once goes back to its form, with what was typed', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', 'edges/edge-1/settings');
  await button(page, 'Edit high availability').click();
  await page.getByLabel('Take over after').fill('21');
  await button(page, 'Review').click();
  Object.assign(stack.simulator.switches, { failWith: 400, only: '^PUT', times: 1 });
  await button(review(page), 'Apply').click();

  await expect(review(page).getByRole('alert')).toContainText('The request could not be completed.');
  await button(review(page), 'Back').click();
  await expect(page.getByLabel('Take over after')).toHaveValue('21');
  await expect(page.getByRole('region', { name: 'Operations' })).toBeHidden();
});

test('a review that was refused for an ended sign-in is ready again after the next', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/firewall');
  await rowAction(page, 'DNS', 'Delete');
  await button(page, 'Review and publish').click();
  await expect(button(review(page), 'Publish')).toBeEnabled();
  await page.context().clearCookies();
  // A read in the background may notice first, and its dialog then covers the button.
  await button(review(page), 'Publish').dispatchEvent('click');
  await expect(page.getByText('Sign in first')).toBeAttached();

  await submitSignIn(page, 'security');
  await expect(page.getByText('Sign in first')).toHaveCount(0);
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('DNS');
});

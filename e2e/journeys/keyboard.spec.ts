import { heldRuleNames } from '../../apps/bff/test/held.ts';
import { expect, review, test } from '../support/fixtures.ts';

const MOST_TABS = 150;

/** Presses Tab until the control has the focus, which fails if no keyboard can reach it. */
async function tabTo(control, key = 'Tab') {
  await expect(control).toBeVisible();
  for (let presses = 0; presses < MOST_TABS; presses++) {
    if (await control.evaluate((element) => element === document.activeElement)) return;
    await control.page().keyboard.press(key);
  }
  await expect(control).toBeFocused();
}

async function activate(control, key) {
  await expect(control).toBeEnabled();
  await tabTo(control, key);
  await control.page().keyboard.press('Enter');
}

test('a rule is added, published and undone without a mouse', async ({ stack, page }) => {
  const button = (name) => page.getByRole('button', { name, exact: true });
  const before = heldRuleNames(stack, 'edge-1');

  await page.goto(`${stack.url}/m/default/edges`);
  await tabTo(page.getByLabel('User name'));
  await page.keyboard.type('security');
  await tabTo(page.getByLabel('Password', { exact: true }));
  await page.keyboard.type('demo\n');

  await activate(page.getByRole('link', { name: 'lon-shop-01', exact: true }));
  await activate(page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Firewall', exact: true }));
  await activate(button('Add rule'));
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.press('Escape');
  await expect(button('Add rule')).toBeFocused();

  await page.keyboard.press('Enter');
  await expect(page.getByLabel('Name', { exact: true })).toBeFocused();
  await page.keyboard.type('By keyboard');
  await tabTo(page.getByRole('combobox', { name: 'Source', exact: true }));
  await page.keyboard.type('10.77.0.0/24\n');
  await activate(button('Add to draft'));
  await activate(button('Review and publish'));
  await tabTo(page.getByLabel('Reason or ticket'));
  await page.keyboard.type('CHG-7');
  await activate(review(page).getByRole('button', { name: 'Publish', exact: true }));
  await expect.poll(() => heldRuleNames(stack, 'edge-1')).toEqual([...before, 'By keyboard']);
  await expect(page.getByLabel('Reason or ticket')).toBeHidden();

  await activate(page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'History' }), 'Shift+Tab');
  await activate(page.getByRole('row').filter({ hasText: 'By keyboard' }).getByRole('link').first());
  await activate(button('Undo this change'));
  await activate(review(page).getByRole('button', { name: 'Apply', exact: true }));
  await expect.poll(() => heldRuleNames(stack, 'edge-1')).toEqual(before);
});

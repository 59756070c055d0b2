import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect } from '@playwright/test';

import { startStack } from '../../apps/bff/test/stack.ts';
import { webRoot } from './browser.ts';

export { expect };

/** Each test has a BFF and a simulator of its own. Set them up with `test.use({ setup: { simulator: ... } })`. */
export const test = base.extend({
  setup: [{}, { option: true }],

  async stack({ setup }, use) {
    const stack = await startStack({ ...setup, webRoot });
    await use(stack);
    await stack.stop();
  },

  /** `signIn('admin', 'edges')` gives a page in a browser of its own. An uncaught error or a policy violation fails the test. */
  async signIn({ stack, browser }, use) {
    const contexts = [];
    const faults = [];

    await use(async (user, path = 'edges', options = {}) => {
      const context = await browser.newContext({ baseURL: `${stack.url}/m/default/`, ...options });
      contexts.push(context);
      const page = await context.newPage();
      page.on('pageerror', (error) => faults.push(error.message));
      page.on(
        'console',
        (message) => message.text().includes('Content Security Policy') && faults.push(message.text()),
      );

      await page.goto(path);
      await submitSignIn(page, user);
      await expect(page.getByRole('navigation', { name: 'Main' })).toBeAttached();
      return page;
    });

    await Promise.all(contexts.map((context) => context.close()));
    expect(faults).toEqual([]);
  },
});

export async function submitSignIn(page, user, password = 'demo') {
  await page.getByLabel('User name').fill(user);
  await page.getByLabel('Password', { exact: true }).fill(password);
  await page.getByRole('button', { name: 'Sign in', exact: true }).click();
}

export const table = (page, name) => page.getByRole('table', { name, exact: true });

/** The rows of a table that are in view and hold `text`. */
export const row = (page, tableName, text) =>
  table(page, tableName).locator('tbody').getByRole('row').filter({ hasText: text });

/** The texts in one column of the rows that are in view. */
export async function column(page, tableName, header) {
  return table(page, tableName).evaluate((element, wanted) => {
    const index = [...element.tHead.rows[0].cells].findIndex((cell) => cell.textContent === wanted);
    return [...element.tBodies[0].rows]
      .filter(({ cells }) => cells.length > 0)
      .map(({ cells }) => cells[index]?.innerText.replaceAll(/\s+/g, ' ').trim());
  }, header);
}

export async function rowAction(page, subject, action) {
  await page.getByRole('button', { name: `Actions for ${subject}`, exact: true }).click();
  await page
    .getByRole('menu', { name: `Actions for ${subject}`, exact: true })
    .getByRole('menuitem', { name: action, exact: true })
    .click();
}

/** The review dialog, which is the last to have opened. */
export const review = (page) =>
  page
    .getByRole('dialog')
    .filter({ has: page.getByRole('button', { name: 'Back', exact: true }) })
    .last();

/** The message that follows a change. */
export const success = (page) => page.getByRole('status').filter({ has: page.getByText('Applied', { exact: true }) });

/** Sends the change under review, and waits until it has gone through. */
export async function confirm(page, verb = 'Apply', typedName) {
  if (typedName)
    await review(page)
      .getByLabel(/to confirm/)
      .fill(typedName);
  await review(page).getByRole('button', { name: verb, exact: true }).click();
  await expect(page.getByLabel('Reason or ticket')).toBeHidden();
}

export async function expectAccessible(page) {
  // Half-faded text would be judged by its contrast.
  await page.waitForFunction(() =>
    document
      .getAnimations()
      .every((animation) => animation.playState !== 'running' || animation.effect.getTiming().iterations === Infinity),
  );
  const { violations } = await new AxeBuilder({ page })
    .withTags(['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'])
    .analyze();
  expect
    .soft(
      violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html, failureSummary }) => `${id}: ${html.slice(0, 200)} ${failureSummary}`),
      ),
    )
    .toEqual([]);
}

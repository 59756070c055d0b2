import { gzipSync } from 'node:zlib';

import { expect, expectAccessible, submitSignIn, test } from '../support/fixtures.ts';

const panel = (page, name) => page.getByRole('region', { name, exact: true });

test.describe('with a service account', () => {
  test.use({ setup: { manager: { serviceAccount: { user: 'parapet', password: 'demo' }, pollSeconds: 1 } } });

  test('the overview loads at most 250 KB of gzipped script, and links each thing to its cause', async ({
    page,
    stack,
  }) => {
    await stack
      .as('admin')
      .edit('/edges/edge-1/firewall', ({ firewallRules }) => firewallRules.push({ name: 'New', action: 'deny' }));
    const scripts = [];
    page.on('response', (response) => response.url().endsWith('.js') && scripts.push(response.body()));
    await page.goto(stack.url);
    await submitSignIn(page, 'admin');

    const site = panel(page, 'Needs attention').getByRole('link', { name: /IPsec site branch-north/ });
    await expect(site).toBeVisible({ timeout: 60_000 });
    await expect(panel(page, 'Traffic')).toContainText(/bit\/s in and/);
    const bytes = (await Promise.all(scripts)).reduce((sum, body) => sum + gzipSync(body, { level: 9 }).length, 0);
    test.info().annotations.push({ type: 'gzipped script', description: `${bytes} bytes` });
    expect(bytes).toBeLessThanOrEqual(250_000);
    await expectAccessible(page);

    await site.click();
    await expect(page).toHaveURL(/\/edges\/edge-6\/ipsec$/);
    await page.goBack();
    await panel(page, 'Recent changes').getByRole('listitem').getByRole('link').click();
    await expect(page.getByRole('dialog')).toContainText('New');
  });
});

test('without a service account the overview and the wall show health, and say what one would add', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('auditor', '/', { colorScheme: 'dark' });
  const red = [...stack.simulator.estate.edges.values()].filter(({ health }) => health === 'RED').length;
  await expect(page.getByText('A service account would add more')).toBeVisible();
  await expect(panel(page, 'Needs attention').getByRole('listitem').first()).toContainText('Down');

  await panel(page, 'Fleet health')
    .getByRole('link', { name: `Down ${red}` })
    .click();
  await expect(page.getByRole('table', { name: 'Edges' }).locator('tbody').getByRole('link')).toHaveCount(red);

  await page.goto('/wall');
  await expect(page.getByRole('listitem', { name: /: Down$/ })).toHaveCount(red);
  await page.getByRole('button', { name: 'Traffic' }).click();
  await expect(page.getByRole('status')).toContainText('This board needs a service account');
});

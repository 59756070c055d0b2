import { expect, expectAccessible, row, rowAction, test } from '../support/fixtures.ts';

const RULES = 'NAT rules';

test('a copied NAT rule is hidden while still a draft, and its finding leads to the rule in the way', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/nat');
  await expect(page.getByRole('region', { name: 'Findings' })).toContainText('No findings');

  await rowAction(page, 'Static content', 'Duplicate');
  await row(page, RULES, 'Static content (copy)').getByRole('link', { name: 'Hidden' }).click();
  await expect(page.getByRole('dialog', { name: 'Findings for NAT rule 4' })).toContainText('It translates nothing');
  await expectAccessible(page);
  await page.getByRole('link', { name: 'NAT rule 3 “Static content”' }).click();
  await expect(page).toHaveURL(/edge-1\/nat\?show=/);
  expect(stack.writes()).toEqual([]);
});

test("a DNAT rule on a virtual server's port is marked, and a bypassed blocklist is mended by its remedy", async ({
  signIn,
  stack,
}) => {
  const api = stack.as('admin');
  await api.edit('/edges/edge-1/nat', (nat) => (nat.natRules[0].originalAddress = '198.51.100.7'));
  const page = await signIn('admin', 'edges/edge-1/nat');
  await row(page, RULES, 'Storefront, HTTPS').getByRole('link', { name: 'Port clash' }).click();
  await page.getByRole('link', { name: /^The virtual server/ }).click();
  await expect(page).toHaveURL(/edge-1\/load-balancer/);

  const firewall = page.url().replace('load-balancer', 'firewall');
  const blocklist = row(page, 'Firewall rules', 'Drop known bad sources');
  await page.goto(firewall);
  await blocklist.getByRole('link', { name: 'Bypassed' }).click();
  await page.getByRole('link', { name: 'Open the edge’s settings' }).click();
  await expect(page.getByText('puts them before yours')).toBeVisible();

  await api.edit('/edges/edge-1/auto-configuration', (rules) => (rules.rulePriority = 'low'));
  await page.goto(firewall);
  await expect(page.getByRole('region', { name: 'Findings' })).toHaveAttribute('aria-busy', 'false');
  await expect(blocklist).not.toContainText('Bypassed');
});

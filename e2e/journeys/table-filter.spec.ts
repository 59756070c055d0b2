import { readFileSync } from 'node:fs';

import { column, confirm, expect, expectAccessible, row, rowAction, test } from '../support/fixtures.ts';

const FIREWALL = 'edges/edge-1/firewall';
const RULES = 'Firewall rules';
const button = (page, name) => page.getByRole('button', { name, exact: true });

async function exported(page, choice) {
  await page.getByRole('button', { name: 'Export' }).click();
  const [file] = await Promise.all([
    page.waitForEvent('download'),
    page.getByRole('menuitem', { name: choice }).click(),
  ]);
  return {
    name: file.suggestedFilename(),
    lines: readFileSync(await file.path(), 'utf8')
      .trim()
      .split('\r\n')
      .slice(1),
  };
}

async function publish(page) {
  await button(page, 'Review and publish').click();
  await confirm(page, 'Publish');
}

test('a filter finds rules by what their objects contain, keeps a new rule in view, and is asked about on export', async ({
  signIn,
}) => {
  const page = await signIn('admin', FIREWALL);
  const filter = page.getByRole('searchbox');
  await filter.fill('10.10.4.11 deny');
  await expect.poll(() => column(page, RULES, 'Name')).toEqual(['Keep web tier off the database']);

  expect(await exported(page, 'Only the 1 shown')).toEqual({
    name: 'edge-1-firewall-filtered.csv',
    lines: [expect.stringContaining('Keep web tier off the database')],
  });
  expect((await exported(page, 'All 13')).lines).toHaveLength(13);

  await rowAction(page, 'Keep web tier off the database', 'Insert below');
  await page.getByRole('dialog').getByLabel('Name').fill('Unrelated');
  await page.getByRole('dialog').getByLabel('Name').press('Enter');
  await expect(row(page, RULES, 'Unrelated')).toContainText('Outside the filter');
  await expect(page.getByText(/^1 of \d+, and 1 just changed$/)).toBeVisible();
  await expectAccessible(page);

  await filter.fill('53/udp');
  await expect.poll(() => column(page, RULES, 'Name')).toContain('DNS');
  await expect(row(page, RULES, 'Unrelated')).toBeHidden();
});

test('a list of objects filters by containment too, and shows an object that is added under the filter', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', 'edges/edge-1/objects?q=10.10.4.11');
  await expect(row(page, 'IP sets', 'web-servers')).toBeVisible();
  expect(await column(page, 'IP sets', 'Name')).toEqual(['web-servers', 'corporate-networks']);

  await stack.as('admin').post('/scopes/edge-1/ip-sets', { name: 'elsewhere', value: '192.0.2.9' });
  await expect(row(page, 'IP sets', 'elsewhere')).toContainText('Outside the filter');
  // The inherited set is exported from its own scope.
  const { lines } = await exported(page, /^Only/);
  expect(lines.map((line) => line.split(',')[0])).toEqual(['web-servers', 'elsewhere']);
});

test('after a publish no counter of a deleted or renumbered rule is asked for', async ({ signIn }) => {
  const page = await signIn('admin', FIREWALL);
  const counted = async () => (await column(page, RULES, 'Hits')).every((text) => /^\d/.test(text));
  await rowAction(page, 'DNS', 'Delete');
  await expect.poll(counted).toBe(true);

  const statuses = [];
  page.on('response', (response) => response.url().endsWith('/statistics') && statuses.push(response.status()));
  await publish(page);
  await expect.poll(() => statuses.length).toBeGreaterThan(10);
  await expect.poll(counted).toBe(true);
  expect(new Set(statuses)).toEqual(new Set([200]));
});

test.describe('with 120 rules', () => {
  test.use({ setup: { simulator: { edges: 1, rules: 120 }, manager: { backgroundCallsPerSecond: 1000 } } });

  test('a write after checking all hits does not read them all again', async ({ signIn }) => {
    const page = await signIn('admin', FIREWALL);
    const last = page.waitForResponse(/hits\?from=100/);
    await button(page, 'Check all hits').click();
    await last;

    const asked = [];
    page.on('request', (request) => request.url().includes('/hits?from=') && asked.push(request.url()));
    await rowAction(page, 'DNS', 'Delete');
    await publish(page);
    await expect(page.getByText('were checked before the last change')).toBeVisible();
    expect(asked).toEqual([]);

    await button(page, 'Check all hits').click();
    await expect.poll(() => asked.length).toBe(2);
  });
});

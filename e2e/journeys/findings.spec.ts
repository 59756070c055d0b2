import { heldObject, heldRuleNames } from '../../apps/bff/test/held.ts';
import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const RULES = 'Firewall rules';

test.use({ setup: { manager: { backgroundCallsPerSecond: 1000 } } });

const impactOf = (page) => review(page).getByRole('region', { name: 'Impact' });
const verdictOf = (page) => page.getByRole('status', { name: 'Verdict' });

test('a shadowed rule is explained on its row, traced, and put right in a draft whose impact is shown', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-3/firewall');
  const culprit = heldRuleNames(stack, 'edge-3').indexOf('Isolate the card vault') + 1;
  const old = row(page, RULES, 'Old reporting access');

  await page.getByRole('link', { name: '1 shadowed' }).click();
  await expect(row(page, RULES, 'Isolate the card vault')).toBeHidden();
  await expect(old).toContainText('No hits');
  await old.getByRole('link', { name: 'Shadowed' }).click();
  await expectAccessible(page);
  await page.getByRole('link', { name: `Rule ${culprit} “Isolate the card vault”` }).click();
  await expect(page.getByRole('button', { name: `Move Isolate the card vault, at position ${culprit}` })).toBeVisible();

  await old.getByRole('link', { name: 'Shadowed' }).click();
  await page.getByRole('link', { name: 'Trace it' }).click();
  await expect(verdictOf(page)).toContainText('Denied');
  await expect(page.getByRole('list', { name: 'Path' })).toContainText(`denied by rule ${culprit}`);
  const question = page.url();

  await page.getByRole('link', { name: 'Show the rule' }).click();
  await rowAction(page, 'Isolate the card vault', 'Disable');
  await expect(old).not.toContainText('Shadowed');
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(impactOf(page).getByRole('group', { name: 'Opened' })).toContainText('tcp/1521');
  await expect(impactOf(page).getByRole('group', { name: 'Blocked' })).toHaveCount(0);
  await expectAccessible(page);

  await page.goto(question);
  await expect(verdictOf(page)).toContainText('With your draft: allowed');
  await page.getByText('Your draft', { exact: true }).click();
  await expect(verdictOf(page)).toContainText('With the published rules: denied');
  await expect(page.getByRole('list', { name: 'Path' })).toContainText('“Old reporting access”');
  await expectAccessible(page);

  await page.getByLabel('Source', { exact: true }).fill('10.0.0.300');
  await page.getByRole('button', { name: 'Trace', exact: true }).click();
  await expect(page.getByText('“10.0.0.300” is not an IPv4 address.')).toBeVisible();
  expect(stack.writes()).toEqual([]);
});

test('a copied rule is redundant at once, is proved harmless, and publishes while the analysis cannot read', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', 'edges/edge-1/firewall');
  await rowAction(page, 'Web to application tier', 'Duplicate');
  await expect(row(page, RULES, 'Web to application tier (copy)')).toContainText('Redundant');

  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(impactOf(page)).toContainText('Proved for every IPv4 packet');
  await expect(impactOf(page).getByRole('group', { name: 'New findings' })).toContainText('Redundant');
  await review(page).getByRole('button', { name: 'Back' }).click();

  Object.assign(stack.simulator.switches, { failWith: 500, only: 'edge-1/nat' });
  stack.console.services.managers.get('default').announce(['edge-1']);
  await page.reload();
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(impactOf(page)).toContainText('What the change does to traffic here is not known.');
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1')).toContain('Web to application tier (copy)');
});

test('the review of a shared IP set lists every firewall affected, and those that could not be checked', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('security', `objects?edit=${heldObject(stack, 'acquirer-gateways').id}`);
  await page.getByRole('dialog').getByRole('combobox', { name: 'Addresses' }).pressSequentially('192.0.2.77,');
  await page.getByRole('button', { name: 'Review', exact: true }).click();

  const impact = impactOf(page);
  await expect(impact).toContainText(/Used by \d+ firewalls\./, { timeout: 30_000 });
  await impact.getByText('could not be checked').click();
  await expect(impact.getByText('needs upgrading')).toBeVisible();
  await impact.getByText('Opened', { exact: true }).first().click();
  await expect(impact.getByRole('group', { name: 'Opened' })).toContainText(/Opens tcp\/443 on 192\.0\.2\.77 to /);
  await expectAccessible(page);
  await confirm(page);
});

test("an auditor goes from the fleet's findings to a rule, and traces through an App firewall", async ({ signIn }) => {
  const page = await signIn('auditor', 'findings');
  await expect(page.getByRole('button', { name: 'Read again' })).toBeVisible({ timeout: 40_000 });
  await expectAccessible(page);

  await page.goto('findings?kind=Not+read');
  await expect(row(page, 'Findings', 'needs upgrading')).toBeVisible();
  await page.goto('findings?kind=Undetermined&q=Shop+traffic');
  await row(page, 'Findings', 'London').getByRole('link', { name: 'Undetermined' }).click();
  await page.getByRole('link', { name: 'Rule 5 “Shop traffic”' }).click();
  await expect(page.getByRole('row').filter({ hasText: 'Shop traffic' })).toContainText('Undetermined');

  await page.getByRole('tab', { name: 'Trace' }).click();
  await page.getByLabel('Source', { exact: true }).fill('10.200.0.9');
  await page.getByLabel('Destination').fill('10.200.1.7');
  await page.getByLabel('Port', { exact: true }).fill('443');
  await page.getByRole('button', { name: 'Trace', exact: true }).click();
  await expect(page).toHaveURL(/destination=10\.200\.1\.7/);
  await expect(verdictOf(page)).toContainText('Undetermined');
});

test.describe('with 120 rules', () => {
  test.use({ setup: { manager: { backgroundCallsPerSecond: 1000 }, simulator: { edges: 1, rules: 120 } } });

  test('hits are checked for the first rules, and for all on request', async ({ signIn }) => {
    const page = await signIn('auditor', 'edges/edge-1/firewall');
    const summary = page.getByRole('region', { name: 'Findings' });
    const idle = async () => Number(/(\d+) no hits/i.exec(await summary.innerText())?.[1] ?? 0);
    await expect(summary).toContainText('Hits were checked for the first 50 of');
    const atFirst = await idle();

    await summary.getByRole('button', { name: 'Check all hits' }).click();
    await expect(summary).not.toContainText(/checked|Checking|Analysing/);
    await expect.poll(idle).toBeGreaterThan(atFirst);
  });
});

test.describe('with 600 rules', () => {
  test.use({ setup: { simulator: { edges: 1, rules: 600 } } });

  test('a policy past the work budget says so, and shows no finding', async ({ signIn, stack }) => {
    // Scattered addresses cannot be merged into ranges, so every comparison of two rules costs thousands of steps.
    const scattered = Array.from({ length: 40_000 }, (_, at) => `10.${at >> 15}.${(at >> 7) & 255}.${(at & 127) * 2}`);
    const api = stack.as('admin');
    expect((await api.post('/scopes/edge-1/ip-sets', { name: 'scattered', value: scattered.join() })).status).toBe(201);
    const side = { groupingObjectId: [heldObject(stack, 'scattered').id] };
    await api.edit('/edges/edge-1/firewall', ({ firewallRules }) => {
      for (const rule of firewallRules.filter(({ ruleType }) => ruleType === 'user'))
        Object.assign(rule, { source: side, destination: side });
    });

    const page = await signIn('auditor', 'edges/edge-1/firewall');
    await expect(page.getByText('Too complex, so no rule has been checked')).toBeVisible({ timeout: 60_000 });
    await expect(page.getByRole('region', { name: 'Findings' })).toBeHidden();
  });
});

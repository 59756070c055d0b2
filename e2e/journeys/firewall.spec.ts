import { readFileSync } from 'node:fs';

import {
  addRuleOutside,
  heldFeature,
  heldObject,
  heldObjects,
  heldRuleNames,
  heldRules,
  textAt,
  textsAt,
} from '../../apps/bff/test/held.ts';
import {
  column,
  confirm,
  expect,
  expectAccessible,
  review,
  row,
  rowAction,
  submitSignIn,
  test,
} from '../support/fixtures.ts';

const FIREWALL = 'edges/edge-1/firewall';
const RULES = 'Firewall rules';

async function pick(page, field, text) {
  await page.getByRole('combobox', { name: field, exact: true }).fill(text);
  await page.keyboard.press('Enter');
}

async function addRule(page, name, fields = {}) {
  await page.getByRole('button', { name: 'Add rule' }).click();
  await page.getByLabel('Name', { exact: true }).fill(name);
  for (const [field, text] of Object.entries(fields)) await pick(page, field, text);
  await page.getByRole('button', { name: 'Add to draft' }).click();
  await expect(row(page, RULES, name)).toContainText('New');
}

async function publish(page) {
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await confirm(page, 'Publish');
  await expect(page.getByRole('region', { name: 'Draft' })).toBeHidden();
}

test('an admin publishes a rule with a typed address, and an auditor sees it arrive and can change nothing', async ({
  signIn,
  stack,
}) => {
  const auditor = await signIn('auditor', FIREWALL);
  await expect(row(auditor, RULES, 'Public web traffic')).toBeVisible();
  const admin = await signIn('security', FIREWALL);
  const objectCount = heldObjects(stack).length;

  await addRule(admin, 'Branch to shop', { Source: '10.9.0.0/24', Destination: 'web-servers', Service: 'tcp/443' });
  await admin.getByRole('button', { name: 'Review and publish' }).click();
  await expect(review(admin).getByRole('listitem')).toHaveText([
    /Rule “Branch to shop”.*web-servers.*HTTPS/,
    /Add\s*IP set “10.9.0.0\/24”/,
  ]);
  await expectAccessible(admin);
  expect(stack.writes()).toEqual([]);
  await confirm(admin, 'Publish');

  const rule = heldRules(stack, 'edge-1').at(-1);
  expect(textAt(rule, 'source/groupingObjectId')).toBe(heldObject(stack, '10.9.0.0/24').id);
  expect(textsAt(rule, 'application/applicationId')).toEqual([heldObject(stack, 'HTTPS').id]);
  expect(heldObjects(stack)).toHaveLength(objectCount + 1);

  await expect(row(auditor, RULES, 'Branch to shop')).toContainText('10.9.0.0/24');
  await expect(auditor.getByText('Read-only')).toBeVisible();
  await expect(auditor.getByRole('main').getByRole('button')).toHaveText(['Export']);
  await expect(auditor.getByRole('checkbox')).toHaveCount(0);
  await auditor.getByRole('link', { name: 'Branch to shop' }).click();
  await expect(auditor.getByRole('dialog')).toContainText('web-servers');
  await expect(auditor.getByRole('dialog').getByRole('textbox')).toHaveCount(0);

  const url = `${stack.url}/api/v1/managers/default/${FIREWALL}`;
  const headers = { 'if-match': (await auditor.request.get(url)).headers().etag, 'x-parapet-client': 'active' };
  expect((await auditor.request.put(url, { headers, data: { firewallRules: [] } })).status()).toBe(403);
  expect(heldRuleNames(stack, 'edge-1').at(-1)).toBe('Branch to shop');
});

test('rules are inserted, edited, duplicated, disabled, deleted and reordered, and published in one call', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', FIREWALL);
  await rowAction(page, 'Monitoring', 'Insert above');
  await page.getByLabel('Name', { exact: true }).fill('Inserted');
  await page.getByRole('button', { name: 'Add to draft' }).click();

  await rowAction(page, 'DNS', 'Edit');
  await page.getByLabel('Name', { exact: true }).fill('Name service');
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Save to draft' }).click();
  await rowAction(page, 'Time sync', 'Duplicate');
  await rowAction(page, 'Time sync', 'Disable');
  await rowAction(page, 'Admin SSH from jump hosts', 'Delete');

  await page.getByRole('button', { name: 'Move Name service' }).press('ArrowUp');
  await expect(page.getByRole('button', { name: 'Move Name service, at position 3' })).toBeFocused();
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowUp');
  await page.keyboard.press('ArrowDown');
  await expect(page.getByRole('button', { name: 'Move Name service, at position 2' })).toBeFocused();
  await page
    .getByRole('button', { name: 'Move Public web traffic' })
    .dragTo(row(page, RULES, 'Drop known bad sources'), { targetPosition: { x: 300, y: 4 } });
  await expectAccessible(page);
  await publish(page);

  expect(heldRuleNames(stack, 'edge-1').slice(0, 7)).toEqual([
    'Public web traffic',
    'Drop known bad sources',
    'Name service',
    'Inserted',
    'Monitoring',
    'Time sync',
    'Time sync (copy)',
  ]);
  expect(
    heldRules(stack, 'edge-1')
      .slice(5, 7)
      .map((rule) => textAt(rule, 'enabled')),
  ).toEqual(['false', 'true']);
  expect(stack.writes()).toEqual(['PUT /api/3.0/edges/edge-1/firewall/config']);
});

test('many rules change at once, a slip is undone, and the default policy is set with a warning', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', FIREWALL);
  await page.getByLabel('Select Monitoring').click();
  await page.getByLabel('Select Time sync').click({ modifiers: ['Shift'] });
  await page.getByRole('button', { name: 'Change', exact: true }).click();
  await page.getByRole('menuitem', { name: 'Turn logging on' }).click();
  await page.getByRole('button', { name: 'Delete', exact: true }).click();
  await page.getByRole('button', { name: 'Undo' }).click();

  await page.getByRole('button', { name: 'Default policy' }).click();
  await page.getByRole('dialog').getByText('Accept').click();
  await page.getByRole('button', { name: 'Save to draft' }).click();
  await page.getByRole('button', { name: 'Clear selection' }).click();
  await page.getByRole('searchbox').fill('default rule');
  await expect(row(page, RULES, 'default rule')).toContainText('Accept');
  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(review(page)).toContainText('All traffic that no rule matches will be accepted.');
  await confirm(page, 'Publish');

  expect(
    heldRules(stack, 'edge-1')
      .slice(2, 6)
      .map((rule) => textAt(rule, 'loggingEnabled')),
  ).toEqual(['true', 'true', 'true', 'false']);
  expect(textAt(heldFeature(stack, 'edge-1', 'firewall'), 'defaultPolicy/action')).toBe('accept');
});

test('the Publish button stays where it is while the impact fills in', async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await addRule(page, 'Everything');
  stack.simulator.switches.latencyMs = 500;
  await page.getByRole('button', { name: 'Review and publish' }).click();
  const publishButton = review(page).getByRole('button', { name: 'Publish', exact: true });
  await publishButton.click({ trial: true });
  const before = await publishButton.boundingBox();

  await expect(review(page).getByRole('region', { name: 'Impact' })).toContainText('new finding');
  expect(await publishButton.boundingBox()).toEqual(before);
});

test('a mistyped address stops the form instead of becoming any', async ({ signIn }) => {
  const page = await signIn('admin', `${FIREWALL}?rule=new`);
  await page.getByRole('combobox', { name: 'Source', exact: true }).fill('10.0.0.300');
  await page.getByRole('button', { name: 'Add to draft' }).click();
  await expect(page.getByText('“10.0.0.300” is not known.')).toBeVisible();
  await expect(page.getByRole('region', { name: 'Draft' })).toBeHidden();
});

test('a draft survives a reload and an expired sign-in, and belongs to one account', async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await addRule(page, 'Patient');
  await page.reload();
  await expect(row(page, RULES, 'Patient')).toContainText('New');

  await page.context().clearCookies();
  // A read in the background may notice first, and its dialog then covers the button.
  await page.getByRole('button', { name: 'Review and publish' }).dispatchEvent('click');
  await expect(page.getByText('Your sign-in has ended')).toBeVisible();
  await submitSignIn(page, 'security');
  await expect(row(page, RULES, 'Monitoring').first()).toBeVisible();
  await expect(row(page, RULES, 'Patient')).toBeHidden();

  await page.context().clearCookies();
  await page.reload();
  await submitSignIn(page, 'admin');
  await publish(page);
  expect(heldRuleNames(stack, 'edge-1').at(-1)).toBe('Patient');
});

test('a draft goes on top of a change made outside Parapet, and the review says so', async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await addRule(page, 'Mine', { Source: '10.9.9.9' });
  addRuleOutside(stack, 'edge-1', 'Theirs');

  await page.getByRole('button', { name: 'Review and publish' }).click();
  await expect(review(page)).toContainText('Someone outside Parapet added Rule “Theirs” meanwhile.');
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1').slice(-2)).toEqual(['Mine', 'Theirs']);
});

test("the manager's refusal is shown in its words, and the draft is kept", async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await addRule(page, 'Unlucky');
  Object.assign(stack.simulator.switches, { failWith: 400, only: '^PUT', times: 1 });

  await page.getByRole('button', { name: 'Review and publish' }).click();
  await review(page).getByRole('button', { name: 'Publish' }).click();
  await expect(review(page).getByRole('alert')).toContainText('The request could not be completed. (code 100)');
  await confirm(page, 'Publish');
  expect(heldRuleNames(stack, 'edge-1').at(-1)).toBe('Unlucky');
});

test('a role that may not edit rules sees the controls disabled, with the reason, and the counters', async ({
  signIn,
}) => {
  const page = await signIn('operator', FIREWALL);
  await expect(page.getByRole('button', { name: 'Add rule' })).toBeDisabled();
  await page.getByRole('button', { name: 'Export' }).press('Tab');
  await expect(page.getByRole('tooltip', { name: /^Your role/ })).toContainText('Security admin');
  await expect
    .poll(async () => (await column(page, RULES, 'Hits')).every((hits) => /^[\d.]+[KM]?$/.test(hits)))
    .toBe(true);
});

test.describe('with odd text', () => {
  test.use({ setup: { simulator: { rules: 2, switches: { oddText: true, omitEmpty: true } } } });

  test('names stay text in the page and in a spreadsheet', async ({ signIn }) => {
    const page = await signIn('admin', FIREWALL);
    await addRule(page, '=1+1<img src=x>');
    expect((await column(page, RULES, 'Name')).slice(-7, -1)).toEqual([
      '007',
      '1e3',
      'true',
      'Test',
      'Rule 7',
      '=1+1<img src=x> New',
    ]);

    const [download] = await Promise.all([
      page.waitForEvent('download'),
      page.getByRole('button', { name: 'Export' }).click(),
    ]);
    expect(readFileSync(await download.path(), 'utf8')).toContain(`\r\n"'=1+1<img src=x>",any,,any,any,accept,`);
  });
});

test.describe('with 2,000 rules', () => {
  test.use({ setup: { simulator: { edges: 1, rules: 2000 } } });

  test('only the rows in view are drawn, a filter finds an address, and a rule moves from last to first', async ({
    signIn,
    stack,
  }) => {
    const page = await signIn('admin', FIREWALL);
    await expect(row(page, RULES, 'Public web traffic')).toBeVisible();
    expect(await page.getByRole('row').count()).toBeLessThan(40);

    await addRule(page, 'Needle');
    await page.getByRole('button', { name: 'Move Needle' }).press('Home');
    await expect(page.getByRole('button', { name: 'Move Needle, at position 1' })).toBeFocused();
    await publish(page);
    expect([heldRuleNames(stack, 'edge-1')[0], heldRules(stack, 'edge-1').length]).toEqual(['Needle', 2001]);

    await page.getByRole('searchbox').fill('192.0.2.64/27');
    await expect.poll(() => column(page, RULES, 'Name')).toEqual(['CDN origin pulls']);
  });
});

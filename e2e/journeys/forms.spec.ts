import { all, heldFeature, heldObject, heldRuleNames, heldRules, textAt } from '../../apps/bff/test/held.ts';
import { confirm, expect, expectAccessible, review, row, rowAction, test } from '../support/fixtures.ts';

const FIREWALL = 'edges/edge-1/firewall';
const RULES = 'Firewall rules';

const button = (within, name) => within.getByRole('button', { name, exact: true });
const field = (page, name) => page.getByRole('textbox', { name, exact: true });
const dialog = (page, name) => page.getByRole('dialog', { name, exact: true });
const question = (page) => dialog(page, 'Discard what you typed?');
const choice = (page, subject, name) => page.getByRole('group', { name: subject }).getByRole('radio', { name });

const heldRule = (stack, name) => heldRules(stack, 'edge-1').find((rule) => textAt(rule, 'name') === name);
const valuesOf = (element, ...names) => names.map((name) => textAt(element, name));

/** A colleague publishes a change to the rule “Monitoring”. */
const changeMonitoring = (stack, values) =>
  stack.as('security').edit(`/${FIREWALL}`, ({ firewallRules }) => {
    Object.assign(
      firewallRules.find(({ name }) => name === 'Monitoring'),
      values,
    );
  });

const deleteMonitoring = (stack) =>
  stack.as('security').edit(`/${FIREWALL}`, (data) => {
    data.firewallRules = data.firewallRules.filter(({ name }) => name !== 'Monitoring');
  });

async function describeMonitoring(page, text) {
  await rowAction(page, 'Monitoring', 'Edit');
  await field(page, 'Description').fill(text);
}

async function publish(page) {
  await button(page, 'Review and publish').click();
  await confirm(page, 'Publish');
  await expect(page.getByRole('region', { name: 'Draft' })).toBeHidden();
}

test('a description typed while a colleague turns the rule to deny leaves it deny', async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await describeMonitoring(page, 'Polls the servers');
  await changeMonitoring(stack, { action: 'deny' });
  await expect(row(page, RULES, 'Monitoring').first()).toContainText('Deny');

  const note = 'security changed Rule “Monitoring” meanwhile: Action from “Accept” to “Deny”.';
  await expect.soft(dialog(page, 'Edit rule')).toContainText(note);
  await button(page, 'Save to draft').click();
  await button(page, 'Review and publish').click();
  await expect.soft(review(page)).toContainText(note);
  await confirm(page, 'Publish');
  expect(valuesOf(heldRule(stack, 'Monitoring'), 'action', 'description')).toEqual(['deny', 'Polls the servers']);
});

for (const { kind, path, route, list, title, subject, typed, log } of [
  {
    kind: 'a NAT rule',
    path: 'edges/edge-1/nat',
    route: '/edges/edge-1/nat',
    list: 'natRules',
    title: 'description',
    subject: 'Static content',
    typed: 'Description',
    log: 'loggingEnabled',
  },
  {
    kind: 'an App rule',
    path: 'app-firewall',
    route: '/app-firewall/datacenter-2',
    list: 'layer3FirewallRule',
    title: 'name',
    subject: 'Monitoring',
    typed: 'Name',
    log: 'logged',
  },
]) {
  test(`${kind} keeps the logging that a colleague switched under its form`, async ({ signIn, stack }) => {
    const page = await signIn('admin', path);
    await rowAction(page, subject, 'Edit');
    await field(page, typed).fill('Renamed');

    let logged;
    await stack.as('security').edit(route, (data) => {
      const rule = data[list].find((each) => each[title] === subject);
      logged = rule[log] = !rule[log];
    });
    await expect.soft(dialog(page, 'Edit rule')).toContainText('security changed');
    await button(page, 'Save to draft').click();
    await publish(page);

    const { data } = await stack.as('auditor').fresh(route);
    expect(data[list].find((each) => each[title] === 'Renamed')[log]).toBe(logged);
  });
}

test('a draft stored with only its version and data opens, and can give way to a deletion', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', FIREWALL);
  await expect(row(page, RULES, 'Monitoring').first()).toBeVisible();
  const { data, etag } = await stack.as('admin').get(`/${FIREWALL}`);
  const firewallRules = data.firewallRules.map((rule) =>
    ['Monitoring', 'DNS'].includes(rule.name) ? { ...rule, description: 'Stored' } : rule,
  );
  await page.evaluate(
    ([key, draft]) =>
      new Promise((resolve) => {
        indexedDB.open('keyval-store').addEventListener('success', ({ target: { result } }) => {
          const writing = result.transaction('keyval', 'readwrite');
          writing.objectStore('keyval').put(draft, key);
          writing.addEventListener('complete', () => resolve());
        });
      }),
    [`admin /api/v1/managers/default/${FIREWALL}`, { base: { data, etag }, data: { ...data, firewallRules } }],
  );
  await deleteMonitoring(stack);

  await page.reload();
  await button(page, 'Review and publish').click();
  await expect(review(page)).toContainText('security deleted Rule “Monitoring”');
  await choice(page, 'Monitoring', 'Leave it deleted').check();
  await button(page, 'Continue').click();
  await confirm(page, 'Publish');
  expect([heldRule(stack, 'Monitoring'), textAt(heldRule(stack, 'DNS'), 'description')]).toEqual([undefined, 'Stored']);
});

test('the default policy keeps the action that a colleague gave it', async ({ signIn, stack }) => {
  const page = await signIn('admin', `${FIREWALL}?edit=policy`);
  const logged = await page.getByLabel('Log that traffic').isChecked();
  await page.getByLabel('Log that traffic').click();
  await stack.as('security').edit(`/${FIREWALL}`, ({ defaultPolicy }) => void (defaultPolicy.action = 'accept'));
  await expect(page.getByText('Default policy: accept')).toBeAttached();

  await button(page, 'Save to draft').click();
  await publish(page);
  const [policy] = all(heldFeature(stack, 'edge-1', 'firewall'), 'defaultPolicy');
  expect(valuesOf(policy, 'action', 'loggingEnabled')).toEqual(['accept', String(!logged)]);
});

test('a clash names the colleague and is decided field by field, in the form and in the review', async ({
  signIn,
  stack,
}) => {
  const page = await signIn('admin', FIREWALL);
  await describeMonitoring(page, 'Mine');
  await field(page, 'Name').fill('My name');
  await changeMonitoring(stack, { description: 'Theirs' });
  await expect(dialog(page, 'Edit rule')).toContainText('security changed');

  await button(page, 'Save to draft').click();
  await expect(button(page, 'Continue')).toBeDisabled();
  await choice(page, 'Description', 'Keep mine Mine').check();
  await expectAccessible(page);
  await button(page, 'Continue').click();

  await changeMonitoring(stack, { name: 'Their name', description: 'Theirs again' });
  await expect(page.getByRole('region', { name: 'Draft' })).toContainText('security published since you began');
  await page.reload();
  await button(page, 'Review and publish').click();
  await expect(review(page)).toContainText('security changed this while you were editing');
  await choice(page, 'Name', 'Keep theirs Their name').check();
  await choice(page, 'Description', 'Keep mine Mine').check();
  await button(page, 'Continue').click();
  await confirm(page, 'Publish');
  expect(textAt(heldRule(stack, 'Their name'), 'description')).toBe('Mine');
});

test('a rule that is deleted under its form is added again where it was', async ({ signIn, stack }) => {
  const before = heldRuleNames(stack, 'edge-1');
  const page = await signIn('admin', FIREWALL);
  await describeMonitoring(page, 'Still needed');
  await deleteMonitoring(stack);

  await expect(dialog(page, 'Edit rule')).toContainText('security deleted Rule “Monitoring”');
  await button(page, 'Add it again').click();
  await publish(page);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(before);
  expect(textAt(heldRule(stack, 'Monitoring'), 'description')).toBe('Still needed');
});

test('an IP set takes only the touched field, and can be added again after its deletion', async ({ signIn, stack }) => {
  const [colleague, sets] = [stack.as('security'), '/scopes/edge-1/ip-sets'];
  await colleague.post(sets, { name: 'printers', value: '10.1.1.1' });
  const { id } = heldObject(stack, 'printers');
  const page = await signIn('admin', `edges/edge-1/objects?edit=${id}`);

  await field(page, 'Description').fill('Second floor');
  await colleague.edit(`${sets}/${id}`, (set) => void (set.value = '10.1.1.2'));
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('security changed IP set “printers” meanwhile');
  await confirm(page);
  expect((await colleague.fresh(`${sets}/${id}`)).data).toMatchObject({
    value: '10.1.1.2',
    description: 'Second floor',
  });

  await rowAction(page, 'printers', 'Edit');
  await field(page, 'Description').fill('Third floor');
  await colleague.delete(`${sets}/${id}`);
  await expect(page.getByRole('dialog')).toContainText('security deleted IP set “printers”');
  await button(page, 'Add it again').click();
  await confirm(page);
  expect((await colleague.fresh(sets)).data).toContainEqual(
    expect.objectContaining({ name: 'printers', value: '10.1.1.2', description: 'Third floor' }),
  );
});

test('two tabs edit one rule of a draft, and both edits stay', async ({ signIn, stack }) => {
  const page = await signIn('admin', FIREWALL);
  await describeMonitoring(page, 'From the first tab');

  const other = await page.context().newPage();
  await other.goto(page.url());
  await field(other, 'Name').fill('From the second tab');
  await button(other, 'Save to draft').click();

  await expect(dialog(page, 'Edit rule')).toContainText('You, in another tab');
  await button(page, 'Save to draft').click();
  await publish(page);
  expect(textAt(heldRule(stack, 'From the second tab'), 'description')).toBe('From the first tab');
});

test('Back closes a drawer, asks first once something is typed, and then leaves the page', async ({ signIn }) => {
  const page = await signIn('admin', 'edges');
  await page.getByRole('link', { name: 'lon-shop-01', exact: true }).click();
  const overview = page.url();
  await page.getByRole('navigation', { name: 'Main' }).getByRole('link', { name: 'Firewall', exact: true }).click();

  await button(page, 'Add rule').click();
  await expect(field(page, 'Name')).toBeFocused();
  await page.goBack();
  await expect(page.getByRole('dialog')).toBeHidden();
  await expect(page).toHaveURL(/firewall$/);

  await button(page, 'Add rule').click();
  await field(page, 'Name').fill('Half done');
  await page.goBack();
  await button(question(page), 'Keep editing').click();
  await expect(field(page, 'Name')).toHaveValue('Half done');

  await page.goBack();
  await button(question(page), 'Discard').click();
  await expect(page).toHaveURL(/firewall$/);
  await page.goBack();
  await expect(page).toHaveURL(overview);
  await page.goForward();
  await expect(row(page, RULES, 'Monitoring').first()).toBeVisible();
  await expect(page.getByRole('dialog')).toBeHidden();
});

test('Escape, Close, Cancel, a jump elsewhere and a reload all ask, for unfinished text too', async ({ signIn }) => {
  const page = await signIn('admin', `${FIREWALL}?rule=new`);
  const source = page.getByRole('combobox', { name: 'Source', exact: true });
  await source.pressSequentially('10.9.');
  await page.keyboard.press('Tab');
  await field(page, 'Name').focus();

  const jump = async () => {
    await page.keyboard.press('Control+k');
    await page.getByPlaceholder('A page, name, id, address or port').fill('Audit trail');
    await page.getByRole('button', { name: /^Audit trail/ }).click();
  };
  const escape = () => page.keyboard.press('Escape');
  for (const leave of [escape, () => button(page, 'Close').click(), () => button(page, 'Cancel').click(), jump]) {
    await leave();
    await expect(button(question(page), 'Keep editing')).toBeFocused();
    await escape();
    await expect(question(page)).toBeHidden();
    await expect(source).toHaveValue('10.9.');
  }

  const warning = page.waitForEvent('dialog');
  await page.evaluate(() => void setTimeout(() => location.reload()));
  expect((await warning).type()).toBe('beforeunload');
  await (await warning).dismiss();

  await jump();
  await button(question(page), 'Discard').click();
  await expect(page).toHaveURL(/audit$/);
});

test('Back and Escape close only the review that is open over a form', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/routing?edit=new');
  await field(page, 'Network').fill('10.44.0.0/16');
  await field(page, 'Next hop').fill('198.51.100.1');

  for (const close of [() => page.goBack(), () => page.keyboard.press('Escape')]) {
    await button(page, 'Review').click();
    await expect(page.getByLabel('Reason or ticket')).toBeVisible();
    await close();
    await expect(page.getByRole('dialog')).toHaveCount(1);
    await expect(field(page, 'Network')).toHaveValue('10.44.0.0/16');
  }
});

test('Back in the install wizard asks before it leaves', async ({ signIn }) => {
  const page = await signIn('admin');
  await button(page, 'Install edge').click();
  await field(page, 'Name').fill('oslo-01');
  await page.goBack();
  await button(question(page), 'Keep editing').click();
  await expect(field(page, 'Name')).toHaveValue('oslo-01');

  await page.goBack();
  await button(question(page), 'Discard').click();
  await expect(page).toHaveURL(/edges$/);
});

test('a click lands although leaving a field shows an error above it', async ({ signIn }) => {
  const page = await signIn('admin', `${FIREWALL}?rule=new`);
  await page.getByRole('combobox', { name: 'Source', exact: true }).pressSequentially('no such thing');

  await page.getByLabel('Log matches').click({ delay: 100 });
  await expect(page.getByRole('combobox', { name: 'Source', exact: true })).toHaveAttribute('aria-invalid', 'true');
  await expect(page.getByLabel('Log matches')).toBeChecked();
});

import { heldFeature, heldObject, heldRules, textAt, textsAt } from '../../apps/bff/test/held.ts';
import { confirm, expect, expectAccessible, review, test } from '../support/fixtures.ts';

const CLIPBOARD = { permissions: ['clipboard-read', 'clipboard-write'] };

const button = (page, name) => page.getByRole('button', { name, exact: true });
const combobox = (page, name) => page.getByRole('dialog').getByRole('combobox', { name, exact: true });
const textbox = (page, name) => page.getByRole('dialog').getByRole('textbox', { name, exact: true });

async function type(field, text) {
  await field.press('ControlOrMeta+a');
  await field.pressSequentially(text);
}

async function paste(field, text) {
  await field.evaluate((_, copied) => navigator.clipboard.writeText(copied), text);
  await field.press('ControlOrMeta+v');
}

test('ports and numbers stay as they are typed, and are then split or refused', async ({ signIn, stack }) => {
  const page = await signIn('security', 'objects?tab=services');
  await button(page, 'Add service').click();
  await textbox(page, 'Name').fill('Transfer');
  await type(textbox(page, 'Ports'), '20 21');
  await expect(textbox(page, 'Ports')).toHaveValue('20 21');
  await page.keyboard.press('Enter');
  await confirm(page);
  expect(textAt(heldObject(stack, 'Transfer').content[0], 'value')).toBe('20,21');

  await page.goto('edges/edge-1/nat');
  await page.getByRole('button', { name: /^Add/ }).first().click();
  await combobox(page, 'Protocol').click();
  await page.getByRole('option', { name: 'TCP', exact: true }).click();
  await type(textbox(page, 'Original port'), '20 21');
  await type(textbox(page, 'Translated port'), 'ANY');
  await button(page, 'Add to draft').click();
  await expect(textbox(page, 'Original port')).toHaveValue('20 21');
  await expect(textbox(page, 'Original port')).toHaveAccessibleDescription(/is a list of 2/);
  await expect(textbox(page, 'Translated port')).toHaveValue('any');
  await button(page, 'Cancel').click();

  await page.goto('edges/edge-1/load-balancer');
  await button(page, 'Add pool').click();
  await page.getByText('Health check', { exact: true }).click();
  await type(textbox(page, 'Port'), '80,81');
  await type(textbox(page, 'Interval'), '2.5');
  await page.keyboard.press('Enter');
  await expect(textbox(page, 'Port')).toHaveAccessibleDescription(/“80,81” is more than one number/);
  await expect(textbox(page, 'Interval')).toHaveAccessibleDescription(/“2.5” is not a whole number/);
  await expect(textbox(page, 'Interval')).toHaveValue('2.5');
});

test('a picker takes any, whole ports and pasted lists, and never a name that was not chosen', async ({
  signIn,
  stack,
}) => {
  await stack.as('security').post('/scopes/globalroot-0/ip-sets', { name: 'germany-office', value: '10.77.0.0/16' });
  const page = await signIn('security', 'edges/edge-1/firewall', CLIPBOARD);
  await button(page, 'Add rule').click();
  await textbox(page, 'Name').fill('Mail');

  const source = combobox(page, 'Source');
  await type(source, 'germ\n');
  await expect(page.getByText('“germ” is not known.')).toBeVisible();
  await button(page, 'Add to draft').click();
  await expect(source).toBeFocused();
  await source.press('ArrowDown');
  await source.press('ArrowDown');
  await source.press('Enter');
  await expect(button(page, 'Remove germany-office')).toBeVisible();
  await type(source, 'Any\n');
  await expect(button(page, 'Remove germany-office')).toBeHidden();

  await paste(combobox(page, 'Destination'), '10.9.0.1\r\nweb-servers\r\n10.8.0.0\t255.255.0.0\r\n');
  await type(combobox(page, 'Service'), '143\n');
  await expect(page.getByText('“143” names no protocol, so it counts as TCP.')).toBeVisible();
  await expectAccessible(page);
  await paste(combobox(page, 'Service'), 'tcp/81, 444/udp');
  await combobox(page, 'Service').blur();
  await button(page, 'Add to draft').click();
  await button(page, 'Review and publish').click();
  await confirm(page, 'Publish');

  const rule = heldRules(stack, 'edge-1').find((held) => textAt(held, 'name') === 'Mail');
  const { ipSets, services } = (await stack.as('security').fresh('/scopes/edge-1/visible-objects')).data;
  const held = (path) =>
    textsAt(rule, path).map((id) => [...ipSets, ...services].find(({ objectId }) => objectId === id));
  expect(held('source/groupingObjectId')).toEqual([]);
  expect(held('destination/groupingObjectId').map(({ name }) => name)).toEqual([
    '10.9.0.1',
    'web-servers',
    '10.8.0.0/16',
  ]);
  expect(held('application/applicationId').map(({ element }) => element[0].value)).toEqual(['143', '81', '444']);
});

test('an IP set takes an address with its mask, and warns of a mask alone', async ({ signIn, stack }) => {
  await stack.as('security').post('/scopes/globalroot-0/ip-sets', { name: 'a-branch', value: '10.1.0.0/24' });
  const page = await signIn('security', 'objects', CLIPBOARD);
  await page.getByRole('link', { name: 'a-branch' }).click();

  const addresses = combobox(page, 'Addresses');
  await paste(addresses, '10.8.0.0 0.0.0.255\n10.7.0.1\n255.255.0.0\n');
  await expect(page.getByText('255.255.0.0 looks like a mask')).toBeVisible();
  await addresses.pressSequentially('10.9.0.0 255.255.255.0');
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('255.255.0.0 looks like a mask');
  await confirm(page);
  expect(heldObject(stack, 'a-branch').content[0].value).toBe(
    '10.1.0.0/24,10.8.0.0/24,10.7.0.1,255.255.0.0,10.9.0.0/24',
  );
});

test('a site takes a pasted column, and a line end pasted with its key is named', async ({ signIn, stack }) => {
  const page = await signIn('security', 'edges/edge-1/ipsec', CLIPBOARD);
  await button(page, 'Add site').click();
  await textbox(page, 'Name').fill('bank');
  await paste(page.getByLabel('Peer address'), '192.0.2.200\u200B');
  await paste(combobox(page, 'Local subnets'), '10.10.4.0/24');
  await paste(combobox(page, 'Peer subnets'), '172.30.0.0/24\r\n172.30.1.0/255.255.255.0\r\n');

  const key = page.getByLabel('Pre-shared key', { exact: true });
  await paste(key, 'A-key-that-is-long-enough\n');
  await expect(page.getByText('It ends with a line end.')).toBeVisible();
  await expectAccessible(page);
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('Pre-shared key: It ends with a line end.');
  await button(page, 'Back').click();

  await key.press('End');
  await key.press('Backspace');
  await expect(page.getByText('It ends with a line end.')).toBeHidden();
  await button(page, 'Review').click();
  await confirm(page);
  const held = heldFeature(stack, 'edge-1', 'ipsec');
  expect(
    ['peerIp', 'psk', 'localSubnets/subnet', 'peerSubnets/subnet'].flatMap((path) =>
      textsAt(held, `sites/site/${path}`),
    ),
  ).toEqual(['192.0.2.200', 'A-key-that-is-long-enough', '10.10.4.0/24', '172.30.0.0/24', '172.30.1.0/24']);
});

test('text left in a list of choices is taken if it names one, and stops the form if not', async ({ signIn }) => {
  const page = await signIn('admin', 'edges/edge-1/dhcp');
  await button(page, 'Add binding').click();
  await textbox(page, 'Address').fill('10.10.4.30');

  const machine = combobox(page, 'Virtual machine');
  await type(machine, 'lon-web\n');
  await button(page, 'Review').click();
  await expect(machine).toHaveValue('lon-web');
  await expect(machine).toHaveAccessibleDescription(/not one of the choices/);

  await type(machine, 'LON-WEB-03');
  await machine.press('Tab');
  await expect(machine).toHaveValue('lon-web-03');
  await button(page, 'Review').click();
  await expect(review(page)).toContainText('10.10.4.30');
});

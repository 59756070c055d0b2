import { all, heldFeature, one, textAt } from '../../apps/bff/test/held.ts';
import { confirm, expect, review, test } from '../support/fixtures.ts';

const ITEMS = [
  {
    tab: 'Networks',
    noun: 'private network',
    typed: { Network: '10.77.0.0/24' },
    label: 'Send through the tunnel',
    items: 'privateNetworks/privateNetwork',
    element: 'sendOverTunnel',
  },
  {
    tab: 'Users',
    noun: 'user',
    typed: { 'User name': 'newcomer', Password: 'Long-pass-41!' },
    label: 'May change the password',
    items: 'users/user',
    element: 'allowChangePassword',
  },
];

for (const { tab, noun, typed, label, items, element } of ITEMS) {
  test(`a new SSL VPN ${noun} is reviewed and stored as its form starts`, async ({ signIn, stack }) => {
    const page = await signIn('security', 'edges/edge-9/ssl-vpn');
    await page.getByRole('tab', { name: tab }).click();
    await page.getByRole('button', { name: `Add ${noun}` }).click();

    const form = page.getByRole('dialog');
    await expect(form.getByRole('switch', { name: label })).toBeChecked();
    for (const [name, value] of Object.entries(typed)) await form.getByLabel(new RegExp(`^${name}\\W*$`)).fill(value);
    await form.getByRole('button', { name: 'Review', exact: true }).click();

    await expect(review(page)).toContainText(new RegExp(`${label}\\s*on`));
    await confirm(page);
    const added = all(heldFeature(stack, 'edge-9', 'sslvpnConfig'), items).at(-1);
    expect(textAt(added, 'network') ?? textAt(added, 'userId')).toBe(Object.values(typed)[0]);
    expect(one(added, element)).toBeDefined();
  });
}

import { drop } from '@parapet/simulator/xml';
import { describe, expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { all, heldFeature, textAt } from '../../test/held.ts';

const PATH = '/edges/edge-7/ipsec';
const [CARRIER, BROKER, SUPPLIER] = ['parcel-carrier', 'customs-broker', 'packaging-supplier'];

const keyOf = (name) => `Seeded-key-7-${name}`;
const own = (...names) => names.map((name) => [name, keyOf(name)]);
const heldKeys = (stack) =>
  all(heldFeature(stack, 'edge-7', 'ipsec'), 'sites/site').map((site) => [textAt(site, 'name'), textAt(site, 'psk')]);

const stackWith = (secrets, trustMaskedSecrets = false) =>
  testStack({ simulator: { edges: 7, switches: { secrets } }, manager: { trustMaskedSecrets } });

/** Each change, and the names and keys that the manager must hold after it. */
const CHANGES = [
  [
    'renaming a site',
    ({ sites }) => (sites[1].name = 'renamed'),
    [...own(CARRIER), ['renamed', keyOf(BROKER)], ...own(SUPPLIER)],
  ],
  [
    'swapping two names',
    ({ sites }) => ([sites[0].name, sites[1].name] = [BROKER, CARRIER]),
    [[BROKER, keyOf(CARRIER)], [CARRIER, keyOf(BROKER)], ...own(SUPPLIER)],
  ],
  [
    'changing one key',
    ({ sites }) => (sites[0].psk = { value: 'A-new-key-that-is-long-enough' }),
    [[CARRIER, 'A-new-key-that-is-long-enough'], ...own(BROKER, SUPPLIER)],
  ],
  ['reordering', (ipsec) => (ipsec.sites = ipsec.sites.toReversed()), own(SUPPLIER, BROKER, CARRIER)],
  ['deleting the first site', ({ sites }) => sites.shift(), own(BROKER, SUPPLIER)],
  [
    'deleting, reordering and editing at once',
    (ipsec) => (ipsec.sites = [{ ...ipsec.sites[2], dhGroup: 'dh5' }, ipsec.sites[0]]),
    own(SUPPLIER, CARRIER),
  ],
];

describe.each([
  ['shows keys in clear', 'clear', false],
  ['keeps a key whose mask comes back, and is trusted to', 'masked-kept', true],
])('on a manager that %s', (_, secrets, trusted) => {
  test.each(CHANGES)('%s leaves each site its own key, unasked and unseen', async (__, change, expected) => {
    const stack = await stackWith(secrets, trusted);
    const reply = await stack.as('security').edit(PATH, change);

    expect(reply.status).toBe(200);
    expect(heldKeys(stack)).toEqual(expected);
    expect(reply.text + stack.logLines.join('')).not.toMatch(/Seeded-key|A-new-key|\*{5}/);
  });
});

describe.each(['masked-kept', 'masked-stored'])('on a %s manager that is not trusted', (secrets) => {
  test.each(CHANGES)('%s is refused until each masked key is given again', async (_, change, expected) => {
    const stack = await stackWith(secrets);
    const api = stack.as('security');

    expect((await api.edit(PATH, change)).status).toBe(422);
    expect(stack.writes()).toEqual([]);

    const { secretsNeeded } = (await api.edit(PATH, change, '?dryRun=true')).body.steps[0];
    const kept = expected.flatMap(([name, key], index) =>
      key.startsWith('Seeded') ? { path: `sites.${index}.psk`, label: `Site “${name}” › Pre-shared key` } : [],
    );
    expect(secretsNeeded).toEqual(kept);

    const reply = await api.edit(PATH, (ipsec) => {
      change(ipsec);
      ipsec.sites.forEach((site, index) => (site.psk = { value: expected[index][1] }));
    });
    expect(reply.status).toBe(200);
    expect(heldKeys(stack)).toEqual(expected);
  });

  test('saving the sites untouched sends nothing', async () => {
    const stack = await stackWith(secrets);
    const reply = await stack.as('security').edit(PATH, () => {});

    expect(reply.body.change.outcome).toBe('unchanged');
    expect(stack.writes()).toEqual([]);
  });

  test('the global key is asked for too', async () => {
    const stack = await stackWith(secrets);
    const reply = await stack.as('security').edit('/edges/edge-5/ipsec', ({ sites }) => sites.shift(), '?dryRun=true');
    expect(reply.body.steps[0].secretsNeeded.map(({ path }) => path)).toEqual(['global.psk']);
  });
});

test.each([
  ['peerIp', '192.0.2.99'],
  ['peerId', 'broker.example.com'],
  ['localIp', '198.51.100.29'],
])('a changed %s needs the key even where masks are trusted', async (name, value) => {
  const stack = await stackWith('masked-kept', true);
  const reply = await stack.as('security').edit(PATH, ({ sites }) => (sites[1][name] = value), '?dryRun=true');
  expect(reply.body.steps[0].secretsNeeded.map(({ path }) => path)).toEqual(['sites.1.psk']);
});

test('trusting a manager that stores masks loses the keys, and the tunnels say so', async () => {
  const stack = await stackWith('masked-stored', true);
  const api = stack.as('security');
  await api.edit(PATH, ({ sites }) => sites.pop());

  expect(heldKeys(stack).map(([, key]) => key)).toEqual(['******', '******']);
  expect((await api.fresh(`${PATH}/status`)).data[0].explanation).toBe('The keys at the two ends probably differ.');
});

test('a site sent without its handle is a new one, and inherits no key', async () => {
  const stack = await stackWith('clear');
  const reply = await stack.as('security').edit(PATH, ({ sites }) => delete sites[0].handle);

  expect(reply.body.errors).toEqual([{ path: 'sites.0.psk', message: 'Enter or generate a key.' }]);
  expect(heldKeys(stack)).toEqual(own(CARRIER, BROKER, SUPPLIER));
});

test('keys that the manager leaves out of its reply count as set, and are asked for whatever is trusted', async () => {
  const stack = await stackWith('clear', true);
  for (const site of all(heldFeature(stack, 'edge-7', 'ipsec'), 'sites/site')) drop(site, 'psk');
  const api = stack.as('security');

  expect((await api.get(PATH)).data.sites[0].psk).toEqual({ isSet: true });
  const reply = await api.edit(PATH, ({ sites }) => sites.pop(), '?dryRun=true');
  expect(reply.body.steps[0].secretsNeeded.map(({ path }) => path)).toEqual(['sites.0.psk', 'sites.1.psk']);
});

test('the review says that a new key takes the tunnels down', async () => {
  const stack = await stackWith('clear');
  const change = ({ sites }) => (sites[0].psk = { value: 'A-new-key-that-is-long-enough' });
  const reply = await stack.as('security').edit(PATH, change, '?dryRun=true');
  expect(reply.body.steps[0].warnings).toEqual([
    expect.stringContaining('If the key of “parcel-carrier” is a new one'),
  ]);
});

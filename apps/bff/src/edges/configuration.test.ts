import {
  readConfigurationFile,
  restore,
  writeConfigurationFile,
} from '@parapet/model/resources/edges/configuration-file';
import { parsePath, withValueAt } from '@parapet/model/schema/values';
import { descendants, drop } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { capturePath, hasCaptures } from '../../test/captures.ts';
import { testStack } from '../../test/harness.ts';
import { addRuleOutside, heldFeature, heldRuleNames, one, onEdge, print, textAt } from '../../test/held.ts';

const PASSWORD = { isSet: true, value: 'Typed-again-1' };
const path = (id) => `/edges/${id}/configuration`;
const held = (stack, id) => onEdge(stack, id).edge.config;
const bytesOf = (text, encoding) => Buffer.from(text, encoding);

const secretsOf = (stack, id) =>
  descendants(one(held(stack, id), 'features'))
    .filter(({ tag }) => ['psk', 'password', 'bindPassword', 'secret'].includes(tag))
    .map(({ value }) => value);

const rename = (user, id, query) =>
  user.edit(
    path(id),
    (edge) => {
      edge.name += ' & co';
      edge.cliSettings.password = PASSWORD;
    },
    query,
  );

test('a rename keeps everything else on every kind of edge, secrets and unknown elements included', async () => {
  const stack = await testStack({ simulator: { switches: { unknownElements: true } } });
  const operator = stack.as('operator');

  for (let number = 1; number <= 16; number++) {
    const id = `edge-${number}`;
    const before = await operator.get(path(id));
    const secrets = secretsOf(stack, id);
    for (const secret of secrets) expect(before.text).not.toContain(secret);

    const renamed = await rename(operator, id);
    expect(renamed.body, id).toMatchObject({ change: { outcome: 'applied', notes: [] } });
    const file = (data) => JSON.parse(writeConfigurationFile(data)).edge;
    expect(file(renamed.data)).toEqual({ ...file(before.data), name: `${before.data.name} & co` });
    expect(secretsOf(stack, id)).toEqual(secrets);
    expect(textAt(held(stack, id), 'cliSettings/password')).toBe(PASSWORD.value);
    expect(textAt(heldFeature(stack, id, 'dhcp'), 'futureKnob')).toBe('7');
  }
});

test('without the command line password nothing is sent', async () => {
  const stack = await testStack();
  const refused = await stack.as('admin').edit(path('edge-1'), (edge) => (edge.name = 'other'));
  expect(refused.body).toMatchObject({ code: 'secrets-needed', errors: [{ path: 'cliSettings.password' }] });
  expect(stack.writes()).toEqual([]);
});

test.each(['edge-5', 'edge-7', 'edge-9', 'edge-10'])('every masked or hidden secret of %s is asked for', async (id) => {
  const stack = await testStack({ simulator: { switches: { secrets: 'masked-stored' } } });
  const admin = stack.as('admin');
  const { data, etag } = await admin.get(path(id));
  const { length } = secretsOf(stack, id);
  expect(length).toBeGreaterThan(0);

  const { errors } = (await rename(admin, id)).body;
  expect(errors).toHaveLength(length);
  const paths = ['cliSettings.password', ...errors.map((error) => error.path)];
  const typed = paths.reduce((edge, at) => withValueAt(edge, parsePath(at), PASSWORD), { ...data, name: 'renamed' });

  expect((await stack.as('operator').put(path(id), typed, etag)).body.detail).toContain('cannot change VPN settings');
  expect((await admin.put(path(id), typed, etag)).body.change.outcome).toBe('applied');
  expect(secretsOf(stack, id)).toEqual(Array.from({ length }, () => PASSWORD.value));
});

test('a global IPsec key that the manager leaves out of its reply is asked for', async () => {
  const stack = await testStack();
  const ipsec = heldFeature(stack, 'edge-7', 'ipsec');
  one(ipsec, 'sites/site/peerIp').value = 'any';
  drop(one(ipsec, 'global'), 'psk');

  const { body } = await rename(stack.as('admin'), 'edge-7');
  expect(body).toMatchObject({ code: 'secrets-needed', errors: [{ path: 'features.ipsec.global.psk' }] });
});

test('a replace needs the role for each part that it changes, and each part fits the new interfaces', async () => {
  const stack = await testStack();
  const replace = (user, change) =>
    stack.as(user).edit(path('edge-5'), (edge) => {
      edge.cliSettings.password = PASSWORD;
      change(edge);
    });

  const opened = await replace('operator', ({ features }) => (features.firewall.defaultPolicy.action = 'accept'));
  expect(opened.body.detail).toContain('cannot change firewalls');
  expect((await replace('operator', ({ features }) => delete features.nat)).body.detail).toContain('cannot change NAT');
  expect((await replace('security', (edge) => (edge.name = 'other'))).status).toBe(403);

  const moved = await replace('admin', ({ vnics }) => (vnics[1].addressGroups[0].primaryAddress = '172.20.0.1'));
  expect(moved.body.errors.map((error) => error.path)).toContain('features.dhcp.ipPools.0.ipRange');
  expect(stack.writes()).toEqual([]);
});

test('a file puts back rules and sites, keeps the keys that the edge has, and names those it has lost', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  const file = writeConfigurationFile((await admin.get(path('edge-7'))).data);
  const [names, keys] = [heldRuleNames(stack, 'edge-7'), secretsOf(stack, 'edge-7')];
  expect(file).not.toMatch(/internal_high|default_policy/);
  for (const key of keys) expect(file).not.toContain(key);

  addRuleOutside(stack, 'edge-7', 'Added since');
  const lostKey = textAt(heldFeature(stack, 'edge-7', 'ipsec'), 'sites/site/psk');
  await admin.edit('/edges/edge-7/ipsec', ({ sites }) => {
    sites.shift();
    sites[0].name = 'Renamed since';
  });

  const { data, etag } = await admin.fresh(path('edge-7'));
  const { configuration, missingSecrets } = restore(readConfigurationFile(bytesOf(file)), data);
  expect(missingSecrets).toEqual(['features.ipsec.sites.0.psk']);
  configuration.features.ipsec.sites[0].psk = { isSet: true, value: lostKey };
  configuration.cliSettings.password = PASSWORD;

  expect((await admin.put(path('edge-7'), configuration, etag)).body).toMatchObject({ change: { outcome: 'applied' } });
  expect(heldRuleNames(stack, 'edge-7')).toEqual(names);
  expect(secretsOf(stack, 'edge-7').toSorted()).toEqual(keys.toSorted());
});

test('a whole edge that the manager refuses changes nothing', async () => {
  const stack = await testStack();
  const admin = stack.as('admin');
  await admin.get(path('edge-1'));
  const before = print(held(stack, 'edge-1'));

  const refused = await admin.edit(path('edge-1'), (edge) => {
    edge.name = 'other';
    edge.cliSettings.password = PASSWORD;
    edge.vnics[1].portgroupId = 'virtualwire-9999';
  });
  expect(refused.body.detail).toContain('virtualwire-9999');
  expect(print(held(stack, 'edge-1'))).toBe(before);
});

test('a file is read in UTF-8 or UTF-16, and anything else is refused with its cause', () => {
  const text = (edge) => JSON.stringify({ format: 'parapet-edge/1', edge });
  const file = text({ name: 'Сеть Ü' });
  const forms = [bytesOf(`\uFEFF${file}`), bytesOf(`\uFEFF${file}`, 'utf16le'), bytesOf(file, 'utf16le').swap16()];
  for (const bytes of forms) expect(readConfigurationFile(bytes)).toEqual({ name: 'Сеть Ü' });

  for (const [bytes, cause] of [
    [bytesOf(''), 'is empty'],
    [bytesOf('<edge/>'), 'This is XML'],
    [bytesOf(file.slice(0, -2)), 'not valid JSON'],
    [bytesOf('[]'), 'not an edge’s configuration'],
    [bytesOf(text({ name: 'Ü' }), 'latin1'), 'Save it as UTF-8'],
    [bytesOf(text({ vnics: [{ mtu: '1500' }] })), 'edge.vnics.0.mtu: Expected a number.'],
    [Buffer.alloc(17 * 2 ** 20), 'larger than 16 MB'],
  ])
    expect(() => readConfigurationFile(bytes)).toThrow(cause);
});

test.skipIf(!hasCaptures)('the captured edge is renamed with its NAT rules, pool and route intact', async () => {
  const stack = await testStack({ simulator: { load: capturePath('nsxv-edge-config-1.xml') } });
  const admin = stack.as('admin');
  const before = await admin.get(path('edge-11'));

  const renamed = await rename(admin, 'edge-11');
  expect(renamed.body).toMatchObject({ change: { outcome: 'applied' }, data: { name: 'Edge-01 & co' } });
  const features = ({ data }) => JSON.parse(writeConfigurationFile(data)).edge.features;
  // Writing high availability as off acts as its DELETE, which puts back the usual dead time.
  const highAvailability = { enabled: false, declareDeadTime: 6 };
  expect(features(renamed)).toMatchObject({ ...features(before), highAvailability });
  expect(print(held(stack, 'edge-11'))).toContain('<defaultRoute>');
});

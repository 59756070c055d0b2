import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { descendants, node, one } from '@parapet/simulator/xml';
import { serialise } from '@parapet/vshield/xml/element';
import { parseXml } from '@parapet/vshield/xml/parse';
import { expect, test } from 'vitest';

import { examineSimulator, testSimulator } from '../../test/doctor.ts';
import { tempFolder, testStack } from '../../test/harness.ts';
import { saveRecording } from './recording.ts';
import { Redactor } from './redact.ts';

async function record(simulator, options) {
  const folder = tempFolder();
  const examined = await examineSimulator(simulator, options);
  await saveRecording(folder, [...examined.client.exchanges.values()], 'demo');
  return { ...examined, folder };
}

async function redacted(xml, password = '') {
  const root = await parseXml(xml);
  return serialise(new Redactor([root], password).element(root));
}

test.each([
  ...[
    'password',
    'bindPassword',
    'psk',
    'radiusSecret',
    'privateKey',
    'passphrase',
    'answer',
    'apiKey',
    'community',
  ].map((name) => `<${name}>MARK</${name}>`),
  '<change><oldValue>MARK</oldValue><newValue><a>MARK</a></newValue></change>',
  '<credentials><a b="MARK">MARK</a></credentials>',
  '<server password="MARK"/>',
  '<property name="adminPassword" value="MARK">MARK</property>',
  '<data><key>sharedSecret</key><value>MARK</value></data>',
  '<note>-----BEGIN RSA PRIVATE KEY-----\nMARK\n-----END RSA PRIVATE KEY-----</note>',
  '<body><![CDATA[<site><psk>\nMARK</psk></site>]]></body>',
  '<body>{"password": "two MARK"}</body>',
  '<url>ldap://bind:MARK@example.com</url>',
  '<psk>long-MARK-key</psk><description>It is long-MARK-key</description>',
  '<description>MARK-service</description>',
])('masks %s', async (xml) => {
  const text = await redacted(`<root><kept>plain</kept>${xml}</root>`, 'MARK-service');
  expect(text).not.toContain('MARK');
  expect(text).toContain('<kept>plain</kept>');
});

test('keeps what only sounds like a secret', async () => {
  const xml =
    '<r><passwordNeverExpires>true</passwordNeverExpires><psk/><data><key>edgeId</key><value>edge-1</value></data><passwordHintQuestionAnswer><question>Pet?</question></passwordHintQuestionAnswer></r>';
  expect(await redacted(xml)).toContain(xml);
});

test('a recording holds no secret, declared or not', async () => {
  const simulator = await testSimulator({ edges: 10 });
  await examineSimulator(simulator, { objects: 10 });
  for (const { config } of simulator.estate.edges.values()) {
    for (const found of descendants(config)) if (/^(psk|password|secret)$/.test(found.tag)) found.value = 'MARK1';
    one(config, 'features/firewall')?.nodes.push(node('vendor', { passphrase: 'MARK2', oldValue: 'MARK3' }));
  }
  const { folder, client } = await record(simulator, { objects: 10, account: { user: 'admin' } });

  const marks = (text) => [...new Set(text.match(/MARK\d/g))].toSorted();
  expect(marks(JSON.stringify([...client.exchanges.values()]))).toEqual(['MARK1', 'MARK2', 'MARK3']);
  const saved = readdirSync(folder)
    .map((name) => readFileSync(join(folder, name), 'utf8'))
    .join('');
  expect(marks(saved)).toEqual([]);
  expect(saved).toContain('<psk>********</psk>');
});

test('another simulator serves the recording to the doctor and to the console', async () => {
  const { folder, report, client } = await record(await testSimulator({ switches: { oddText: true } }));
  const stack = await testStack({ simulator: { load: folder } });
  const replayed = await examineSimulator(stack.simulator);

  const outline = ({ reads }) => reads.map(({ call, result, tried, worked }) => [call, result, tried, worked]);
  expect(outline(replayed.report)).toEqual(outline(report));
  const firewall = '/api/3.0/edges/edge-1/firewall/config';
  expect(replayed.client.exchanges.get(firewall).outcome.root).toEqual(client.exchanges.get(firewall).outcome.root);

  const api = stack.as('admin');
  expect((await api.get('/edges')).data).toHaveLength(24);
  expect((await api.get('/system-events')).status).toBe(200);
  expect((await api.get('/edges/edge-2/firewall')).body.detail).toContain('not in the recording');
  const { data, etag } = await api.get('/edges/edge-1/firewall');
  const changed = { ...data, firewallRules: data.firewallRules.filter(({ ruleType }) => ruleType !== 'user') };
  const refused = await api.send('PUT', '/edges/edge-1/firewall', changed, { 'if-match': etag });
  expect(JSON.stringify(refused.body)).toContain('is a recording');
});

test.each([
  ['{', 'recording.json'],
  ['{"version":2,"replies":[{}]}', 'version 1'],
  ['{"version":1,"replies":[{"path":"/api/x","status":200,"file":"../x.xml"}]}', 'outside the folder'],
  ['{"version":1,"replies":[{"path":"/api/x","status":200,"file":"gone.xml"}]}', 'gone.xml'],
])('refuses the index %s', async (text, cause) => {
  const load = tempFolder();
  writeFileSync(join(load, 'recording.json'), text);
  await expect(testSimulator({ load })).rejects.toThrow(cause);
});

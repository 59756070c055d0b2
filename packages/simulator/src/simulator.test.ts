import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { request } from 'node:https';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';

import { expect, onTestFinished, test } from 'vitest';

import { startSimulator } from './simulator.ts';
import { parseSwitch } from './switches.ts';
import { all, parse, textAt, textsAt } from './xml.ts';

const FIREWALL = '/api/3.0/edges/edge-1/firewall/config';

async function manager(options) {
  const simulator = await startSimulator(options);
  onTestFinished(simulator.stop);

  return (method, path, body, { user = 'admin', accept = 'application/xml' } = {}) =>
    new Promise((resolve, reject) => {
      const headers = { accept, 'content-type': 'application/xml' };
      request(
        simulator.url + path,
        { method, headers, auth: `${user}:demo`, rejectUnauthorized: false },
        async (response) => {
          const reply = await text(response);
          resolve({ status: response.statusCode, text: reply, xml: reply.startsWith('<') ? parse(reply) : undefined });
        },
      )
        .on('error', reject)
        .end(body);
    });
}

const withRule = (inner) =>
  `<firewall><firewallRules><firewallRule>${inner}<action>accept</action></firewallRule></firewallRules></firewall>`;

test('a PUT erases what it leaves out, and starts the service', async () => {
  const send = await manager();
  await send('PUT', FIREWALL, '<firewall><enabled>false</enabled></firewall>');
  await send('PUT', FIREWALL, '<firewall><defaultPolicy><action>accept</action></defaultPolicy></firewall>');

  const { xml } = await send('GET', FIREWALL);
  expect(textsAt(xml, 'firewallRules/firewallRule/ruleType')).not.toContain('user');
  expect(textAt(xml, 'enabled')).toBe('true');
});

test.each([
  ['a literal address', '<source><ipAddress>10.0.0.1</ipAddress></source>'],
  ['a literal port', '<application><service><protocol>tcp</protocol></service></application>'],
  ['an unknown object', '<source><groupingObjectId>ipset-99999</groupingObjectId></source>'],
  ['a service as a source', '<source><groupingObjectId>application-1</groupingObjectId></source>'],
  ['a generated rule', '<ruleType>internal_high</ruleType>'],
  ['an unknown id', '<id>5</id>'],
  ['an unknown element', '<enableLog>true</enableLog>'],
  ['an empty element', '<source/>'],
])('a rule with %s is refused', async (_, inner) => {
  const send = await manager();
  expect((await send('PUT', FIREWALL, withRule(inner))).status).toBe(400);
});

test("an edge cannot use another edge's IP set", async () => {
  const send = await manager();
  const foreign = textAt((await send('GET', '/api/2.0/services/ipset/scope/edge-2')).xml, 'ipset/objectId');
  expect(
    (await send('PUT', FIREWALL, withRule(`<source><groupingObjectId>${foreign}</groupingObjectId></source>`))).status,
  ).toBe(400);
});

test('generated rules surround the user rules, and a write renumbers them', async () => {
  const send = await manager();
  const before = textAt((await send('GET', FIREWALL)).xml, 'firewallRules/firewallRule/id');
  await send('PUT', FIREWALL, withRule(''));

  const { xml } = await send('GET', FIREWALL);
  expect(textsAt(xml, 'firewallRules/firewallRule/ruleType').join(' ')).toMatch(
    /^(internal_high )+user default_policy$/,
  );
  expect(textAt(xml, 'firewallRules/firewallRule/id')).not.toBe(before);
});

test('lists page at 256, and roles and scopes are enforced', async () => {
  const send = await manager({ edges: 257 });
  expect(all((await send('GET', '/api/3.0/edges')).xml, 'edgePage/edgeSummary')).toHaveLength(256);

  const statusFor = async (user, method, path) =>
    (await send(method, path, method === 'PUT' ? withRule('') : undefined, { user })).status;
  expect(await statusFor('auditor', 'PUT', FIREWALL)).toBe(403);
  expect(await statusFor('operator', 'PUT', FIREWALL)).toBe(403);
  expect(await statusFor('london', 'GET', '/api/3.0/edges/edge-2')).toBe(403);
  expect(await statusFor('nobody', 'GET', FIREWALL)).toBe(401);
});

test('a client that does not ask for XML gets something else', async () => {
  const send = await manager();
  expect((await send('GET', FIREWALL, undefined, { accept: '*/*' })).text).toMatch(/^\{/);
});

test('a saved edge in windows-1252 keeps its euro sign', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'parapet-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(
    join(folder, 'edge.xml'),
    '<?xml version="1.0" encoding="windows-1252"?><edge><id>edge-5</id><name>\x80</name></edge>',
    'latin1',
  );

  const send = await manager({ load: folder });
  expect(textAt((await send('GET', '/api/3.0/edges/edge-5')).xml, 'name')).toBe('€');
});

test('switches are read from text, and a wrong one says what is allowed', () => {
  expect(['latencyMs=50', 'cutReplies', 'errorStyle=html'].map(parseSwitch)).toEqual([
    { latencyMs: 50 },
    { cutReplies: true },
    { errorStyle: 'html' },
  ]);
  expect(() => parseSwitch('errorStyle=rude')).toThrow('takes one of');
  expect(() => parseSwitch('nope')).toThrow('There is no switch');
});

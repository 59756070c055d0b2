import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { expect, onTestFinished, test } from 'vitest';

import { manager } from '../test/script.ts';
import { parseSwitch } from './switches.ts';
import { all, textAt, textsAt } from './xml.ts';

const FIREWALL = '/api/3.0/edges/edge-1/firewall/config';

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
  const { nodes: listed } = (await send('GET', '/api/2.0/services/ipset/scope/edge-2')).xml;
  const foreign = textAt(
    listed.find((set) => textAt(set, 'scope/id') === 'edge-2'),
    'objectId',
  );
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

test('the answer is XML unless JSON is asked for, and a body has to be called XML, in any case', async () => {
  const send = await manager({ edges: 1 });
  for (const headers of [
    {},
    { accept: '*/*' },
    { accept: '*/*; q=0.5, application/xml' },
    { accept: 'Application/XML' },
  ])
    expect((await send('GET', FIREWALL, undefined, headers)).xml.tag).toBe('firewall');
  expect((await send('GET', FIREWALL, undefined, { accept: 'application/json' })).text).toMatch(/^\{/);

  const statusWith = async (type) => (await send('PUT', FIREWALL, withRule(''), { 'content-type': type })).status;
  expect(await statusWith('Application/xml')).toBe(204);
  for (const type of ['text/plain', 'application/xmlish']) expect(await statusWith(type)).toBe(400);

  send.simulator.switches.withoutAccept = 'json';
  expect((await send('GET', FIREWALL)).text).toMatch(/^\{/);
  send.simulator.switches.withoutAccept = '406';
  expect((await send('GET', FIREWALL)).status).toBe(406);
});

test('a path that begins with two slashes is the same call', async () => {
  const send = await manager({ edges: 1 });
  expect((await send('PUT', `/${FIREWALL}`, withRule(''), { user: 'auditor' })).status).toBe(403);
  expect((await send('PUT', `/${FIREWALL}`, withRule(''))).status).toBe(204);
  expect(send.simulator.estate.audit.at(-1)).toMatchObject({ path: FIREWALL, status: 204 });
});

test('only violating files come in pages of 5,000', async () => {
  const send = await manager({ edges: 1 });
  const { xml } = await send('GET', '/api/2.0/dlp/violatingfiles?pagesize=5000&startindex=0');
  expect(textAt(xml, 'dataPage/pagingInfo/pageSize')).toBe('5000');
  expect(String(all(xml, 'dataPage/ViolatingFile').length)).toBe(textAt(xml, 'dataPage/pagingInfo/totalCount'));
  expect((await send('GET', '/api/2.0/dlp/violatingfiles?pagesize=5001')).text).toContain('from 1 to 5000');
  expect((await send('GET', '/api/3.0/edges?pageSize=5000')).text).toContain('from 1 to 1024');
});

test('edges are sorted before they are paged', async () => {
  const send = await manager({ edges: 6 });
  const names = async (query) =>
    textsAt((await send('GET', `/api/3.0/edges?${query}`)).xml, 'edgePage/edgeSummary/name');
  const last = (await names('')).toSorted().toReversed().slice(0, 2);
  expect(await names('sortBy=name&sortOrderAscending=false&pageSize=2')).toEqual(last);
  expect((await send('GET', '/api/3.0/edges?sortBy=colour')).status).toBe(400);
});

test("App's lists of protocols are wrapped, and its API version follows the datacenter's state", async () => {
  const send = await manager({ edges: 2 });
  for (const kind of ['application', 'ethernet', 'ipv4', 'icmp']) {
    const { text } = await send('GET', `/api/2.0/app/firewall/protocols/${kind}`);
    expect(text).toContain('<VshieldAppConfiguration><protocolsList><protocol><name>');
  }
  expect((await send('GET', '/api/versions/app/datacenter-2')).text).toContain('baseUri="/api/2.0/app"');
  expect((await send('GET', '/api/versions/app/datacenter-21')).text).toContain('baseUri="/api/1.0/app"');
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

test('a scope lists what it inherits, addresses and ports come back reordered, and edges are scopes', async () => {
  const send = await manager();
  const list = async (path) => (await send('GET', `/api/2.0/services/${path}`)).xml.nodes;
  const scopesIn = async (path) => [...new Set((await list(path)).map((object) => textAt(object, 'scope/id')))];
  const named = async (path, name) => (await list(path)).find((object) => textAt(object, 'name') === name);

  expect(await scopesIn('ipset/scope/edge-1')).toEqual(['globalroot-0', 'datacenter-2', 'edge-1']);
  expect(await scopesIn('ipset/scope/datacenter-2')).toEqual(['globalroot-0', 'datacenter-2']);
  expect(await scopesIn('ipset/scope/globalroot-0')).toEqual(['globalroot-0']);

  await send('POST', '/api/2.0/services/ipset/edge-1', '<ipset><name>x</name><value>10.0.0.1,10.0.0.2</value></ipset>');
  expect(textAt(await named('ipset/scope/edge-1', 'x'), 'value')).toBe('10.0.0.2,10.0.0.1');
  expect(textAt(await named('application/scope/edge-1', 'SMTP'), 'element/value')).toBe('587,25');
  expect(textAt(await named('usermgmt/scopingobjects', 'lon-shop-01'), 'objectTypeName')).toBe('Edge');
});

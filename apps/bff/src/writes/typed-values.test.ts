import { put } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldFeature, heldObject, textAt, textsAt } from '../../test/held.ts';

const SCOPE = '/scopes/globalroot-0';
const ports = (value, applicationProtocol = 'TCP') => ({ element: [{ applicationProtocol, value }] });
const heldValue = (stack, name) => {
  const [content] = heldObject(stack, name).content;
  return content.tag === 'value' ? content.value : textAt(content, 'value');
};

test('the manager gets the canonical value of each spelling, and a spelling that it takes stays as sent', async () => {
  const stack = await testStack();
  const cases = [
    ['ip-sets', { value: '10.9.0.0 255.255.255.0' }, '10.9.0.0/24'],
    ['ip-sets', { value: '10.8.0.0 0.0.0.255\n10.9.0.0/255.255.0.0\n' }, '10.8.0.0/24,10.9.0.0/16'],
    ['ip-sets', { value: '10.0.0.1\u00A0\u2013\u00A010.0.0.9;\u200B10.0.1.1' }, '10.0.0.1-10.0.0.9,10.0.1.1'],
    ['mac-sets', { value: '00-50-56-AA-BB-02' }, '00:50:56:aa:bb:02'],
    ['services', ports('20 21'), '20,21'],
    ['services', ports('80,443,'), '80,443'],
    ['services', ports('ANY'), undefined],
    ['services', ports('8', 'ICMP'), 'echo-request'],
    ['ip-sets', { value: '10.0.0.5/24, 10.0.1.1' }, '10.0.0.5/24, 10.0.1.1'],
    ['mac-sets', { value: '00:50:56:AA:BB:02' }, '00:50:56:AA:BB:02'],
  ];
  for (const [index, [kind, data, value]] of cases.entries()) {
    const { status } = await stack.as('security').post(`${SCOPE}/${kind}`, { name: `typed-${index}`, ...data });
    expect([status, heldValue(stack, `typed-${index}`)], JSON.stringify(data)).toEqual([201, value]);
  }
});

test('text with two meanings or none is refused with its cause, and nothing is sent', async () => {
  const stack = await testStack();
  for (const [kind, data, cause] of [
    ['services', ports('8,080'), 'port 8080 or two ports'],
    ['services', ports(' , '), 'empty entry'],
    ['ip-sets', { value: '010.0.0.1' }, 'leading zero'],
    ['ip-sets', { value: '10.0.0.1\u200B0' }, 'zero-width space'],
  ]) {
    const { status, body } = await stack.as('security').post(`${SCOPE}/${kind}`, { name: 'x', ...data });
    expect([status, body.errors?.[0].message]).toEqual([422, expect.stringContaining(cause)]);
  }
  expect(stack.writes()).toEqual([]);
});

test('a mask that stands alone among hosts is named in the review', async () => {
  const security = (await testStack()).as('security');
  const { body } = await security.post(`${SCOPE}/ip-sets?dryRun=true`, { name: 'x', value: '10.9.0.0,255.255.255.0' });
  expect(body.steps[0].warnings).toEqual([expect.stringContaining('Addresses: 255.255.255.0 looks like a mask')]);
});

test('entries that the manager holds go back as they are, and only new ones are checked', async () => {
  const stack = await testStack();
  const security = stack.as('security');
  const address = (await security.post(`${SCOPE}/ip-sets`, { name: 'dual', value: '10.1.0.0/24' })).headers.get(
    'location',
  );
  heldObject(stack, 'dual').content[0].value = '10.1.0.0/24,2001:db8::/64,255.0.0.0';

  const wrong = await security.edit(address, (set) => (set.value += ',2001:db8:1::/64'));
  expect(wrong.body.errors).toEqual([{ path: 'value', message: expect.stringContaining('“2001:db8:1::/64”') }]);

  const add = (set) => (set.value += ',10.2.0.0 255.255.0.0');
  expect((await security.edit(address, add, '?dryRun=true')).body.steps[0].warnings.join()).not.toContain('mask');
  expect((await security.edit(address, add)).body.code).toBe('refused');

  stack.simulator.switches.ipv6InSets = true;
  expect((await security.edit(address, add)).status).toBe(200);
  // In the order in which the manager showed them.
  expect(heldObject(stack, 'dual').content[0].value).toBe('255.0.0.0,2001:db8::/64,10.1.0.0/24,10.2.0.0/16');

  const service = (await security.post(`${SCOPE}/services`, { name: 'odd', ...ports('1') })).headers.get('location');
  put(heldObject(stack, 'odd').content[0], 'value', '080,8');
  expect((await security.edit(service, ({ element }) => (element[0].value += ',20 21'))).status).toBe(200);
  expect(heldValue(stack, 'odd')).toBe('8,080,20,21');
});

test('a site takes a pasted column, and hidden characters in its key and id are named and kept', async () => {
  const stack = await testStack();
  const security = stack.as('security');
  const add = (psk, peerId) => (ipsec) =>
    ipsec.sites.push({
      name: 'bank',
      localIp: '198.51.100.28',
      localId: '198.51.100.28',
      peerIp: ' 192.0.2.200\n',
      peerId,
      localSubnets: ['10.10.28.0 255.255.255.0'],
      peerSubnets: ['172.30.0.0/24\r\n172.30.1.0/24\r\n'],
      psk: { value: psk },
    });
  const KEY = 'A-key-that-is-long-enough';
  const warnings = async (change) => {
    const { text, body } = await security.edit('/edges/edge-7/ipsec', change, '?dryRun=true');
    expect(text).not.toContain(KEY);
    return body.steps[0].warnings.filter((warning) => warning.includes('sent exactly'));
  };

  expect(await warnings(add(KEY, 'vpn.example.com'))).toEqual([]);
  for (const [end, name] of [
    [' ', 'a space'],
    ['\r\n', 'a line end'],
    ['\u200B', 'a zero-width space'],
    ['"', 'a double quote'],
  ]) {
    expect(await warnings(add(KEY + end, `vpn.example.com${end}`))).toEqual([
      expect.stringContaining(`Site “bank” › Peer ID: It ends with ${name}`),
      expect.stringContaining(`Site “bank” › Pre-shared key: It ends with ${name}`),
    ]);
  }

  expect((await security.edit('/edges/edge-7/ipsec', add(`${KEY}\u200B`, 'vpn.example.com'))).status).toBe(200);
  const held = heldFeature(stack, 'edge-7', 'ipsec');
  expect(textsAt(held, 'sites/site/psk').at(-1)).toBe(`${KEY}\u200B`);
  expect(textsAt(held, 'sites/site/peerSubnets/subnet').slice(-2)).toEqual(['172.30.0.0/24', '172.30.1.0/24']);
});

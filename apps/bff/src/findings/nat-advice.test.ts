import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const EDGE = '/edges/edge-1';
const SERVER = '198.51.100.7';

const dnat = (originalAddress, fields) => ({
  action: 'dnat',
  vnic: 0,
  description: 'Tried',
  originalAddress,
  translatedAddress: '10.9.9.9',
  protocol: 'tcp',
  originalPort: '443',
  ...fields,
});
const warningsOf = async (api, path, edit) =>
  (await api.edit(`${EDGE}/${path}`, edit, '?dryRun=true')).body.steps[0].warnings.join('\n');

test('a dry run names the NAT rule or the virtual server that is in the way', async () => {
  const api = (await testStack()).as('admin');
  const { name } = (await api.get(`${EDGE}/load-balancer`)).data.virtualServer[0];
  const last = (rule) => (nat) => nat.natRules.push(rule);

  expect(await warningsOf(api, 'nat', last(dnat('198.51.100.5')))).toMatch(
    /“Tried” translates nothing.*NAT rule 1 “Storefront, HTTPS”/,
  );
  const everything = dnat('any', { protocol: 'any', originalPort: 'any' });
  expect(await warningsOf(api, 'nat', (nat) => nat.natRules.unshift(everything))).toMatch(
    /NAT rule 2 “Storefront, HTTPS” translates nothing.*NAT rule 1 “Tried”/,
  );
  expect(await warningsOf(api, 'nat', last(dnat(SERVER)))).toContain(`the virtual server “${name}”`);
  expect(await warningsOf(api, 'nat', last(dnat(SERVER, { originalPort: '2222' })))).toBe('');

  const move = (balancer) => (balancer.virtualServer[0].ipAddress = '198.51.100.5');
  const inTheWay = /NAT rule 1 “Storefront, HTTPS” takes tcp\/443 on 198.51.100.5/;
  expect(await warningsOf(api, 'load-balancer', move)).toMatch(inTheWay);
  expect(await warningsOf(api, 'configuration', ({ features }) => move(features.loadBalancer))).toMatch(inTheWay);

  // A clash that is already there is no news to the next change.
  await api.edit(`${EDGE}/nat`, last(dnat(SERVER)));
  expect(await warningsOf(api, 'nat', (nat) => (nat.natRules[0].loggingEnabled = true))).toBe('');
});

test('a load balancer can be changed while NAT cannot be read, and the review says what went unchecked', async () => {
  const stack = await testStack();
  Object.assign(stack.simulator.switches, { failWith: 500, only: 'edge-1/nat' });
  const describe = (balancer) => (balancer.virtualServer[0].description = 'Renamed');
  expect(await warningsOf(stack.as('admin'), 'load-balancer', describe)).toContain('could not be checked for clashes');
});

import { expect, test } from 'vitest';

import { natOf, policyOf, vnic } from '../test/policies.ts';
import { trace } from './trace.ts';

const EDGE = {
  vnics: [vnic(0, 'out', 'uplink', '198.51.100.7'), vnic(1, 'lan', 'internal', '10.0.0.1')],
  routing: { enabled: true, staticRoutes: [], defaultRoute: { vnic: 0, gatewayAddress: '198.51.100.1' } },
  nat: natOf(
    {
      action: 'dnat',
      vnic: 0,
      originalAddress: '198.51.100.7',
      translatedAddress: '10.0.0.5',
      protocol: 'tcp',
      originalPort: '443',
      translatedPort: '8443',
    },
    { action: 'snat', vnic: 0, originalAddress: '10.0.0.0/24', translatedAddress: '198.51.100.7' },
  ),
};
const INBOUND = { protocol: 'tcp', source: '203.0.113.9', destination: '198.51.100.7', port: 443 };
const OUTBOUND = { ...INBOUND, source: '10.0.0.5', destination: '203.0.113.9' };
const follow = (rules, probe, parts) => trace({ policy: policyOf(rules, { ...EDGE, ...parts }), probe });

test('a packet passes interface, DNAT, firewall, route and SNAT', () => {
  expect(follow(['accept any 198.51.100.7 tcp/443'], INBOUND).steps.map(({ summary }) => summary)).toEqual([
    'It arrives on out, which reaches the source by the default route through 198.51.100.1.',
    'The DNAT rule for 198.51.100.7 changes the destination to 10.0.0.5 and the port to 8443.',
    'It is accepted by rule 1.',
    'It leaves on lan, by the connected network 10.0.0.0/24.',
    'No SNAT rule matches.',
  ]);
  expect(follow(['accept internal external any'], OUTBOUND).steps[4]).toMatchObject({
    ruleId: 'nat-2',
    address: '198.51.100.7',
  });
});

test('a trace says when it cannot tell, when there is no route, and what is wrong with a probe', () => {
  expect(follow(['accept vm-1 any any'], INBOUND).verdict).toBe('undetermined');
  expect(follow(['deny vm-1 any any'], INBOUND).verdict).toBe('denied');
  expect(follow(['accept any any any'], OUTBOUND, { routing: { enabled: true, staticRoutes: [] } }).verdict).toBe(
    'unroutable',
  );
  expect(follow([], { ...INBOUND, port: 70_000 })).toMatchObject({ status: 'invalid', field: 'port' });
});

import { expect, test } from 'vitest';

import { blank } from '../../schema/complete.ts';
import { matchingFirewallRule } from './matching-rule.ts';
import { natRuleSchema } from './nat-schema.ts';

const objects = { ipSets: [{ objectId: 'ipset-1', value: '10.0.0.0/24' }], services: [] };
const match = (values) =>
  matchingFirewallRule(
    blank(natRuleSchema, { action: 'dnat', vnic: 0, originalAddress: '192.0.2.1', ...values }),
    objects,
  );

test('DNAT is matched from its interface, on the address and port before translation', () => {
  expect(match({ protocol: 'tcp', originalPort: '2222', translatedPort: '22' })).toMatchObject({
    source: { vnicGroupId: ['vnic-index-0'] },
    destination: { groupingObjectId: ['new:address:192.0.2.1'] },
    application: { applicationId: ['new:service:tcp/2222'] },
    matchTranslated: false,
    action: 'accept',
  });
});

test('SNAT is matched towards its interface, with an IP set that exists', () => {
  expect(match({ action: 'snat', originalAddress: '10.0.0.0/24' })).toMatchObject({
    source: { groupingObjectId: ['ipset-1'] },
    destination: { vnicGroupId: ['vnic-index-0'] },
    application: { applicationId: [] },
  });
});

test.for([{ protocol: 'gre' }, { originalAddress: '' }, { protocol: 'tcp', originalPort: '' }, { originalPort: '80' }])(
  'no rule is offered where it would be wider than %o',
  (values) => expect(match(values)).toBeUndefined(),
);

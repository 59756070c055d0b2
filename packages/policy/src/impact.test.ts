import { expect, test } from 'vitest';

import { NO_OBJECTS, policyOf } from '../test/policies.ts';
import { describeTraffic } from './describe.ts';
import { impact } from './impact.ts';

const words = (changes) => changes.flatMap(({ traffic }) => traffic.map(describeTraffic));

test('a change to an IP set shows just the addresses that come and go', () => {
  const holding = (value) =>
    policyOf(['accept any ipset-1 tcp/443'], { objects: { ...NO_OBJECTS, ipSets: [{ objectId: 'ipset-1', value }] } });
  const { allowed, denied } = impact({ before: holding('10.0.0.0/24'), after: holding('10.0.0.0/25,10.0.1.7') });
  expect(words(allowed)).toEqual(['tcp/443 from any to 10.0.1.7']);
  expect(words(denied)).toEqual(['tcp/443 from any to 10.0.0.128/25']);
});

test('a new rule that changes no verdict is proved harmless, and its finding is introduced', () => {
  const rules = ['accept 10.0.0.0/8 any tcp/80', 'deny 10.1.0.0/16 any tcp/80'];
  expect(impact({ before: policyOf(rules.slice(0, 1)), after: policyOf(rules) })).toMatchObject({
    effect: 'none',
    introduced: [{ kind: 'shadowed', ruleId: '2' }],
  });
});

test('a rule for a VM has an undetermined effect, and turning the firewall off allows the rest', () => {
  expect(impact({ before: policyOf([]), after: policyOf(['accept vm-1 any tcp/80']) }).effect).toBe('undetermined');
  const { allowed } = impact({ before: policyOf(['accept any any tcp']), after: policyOf([], { enabled: false }) });
  expect(words(allowed)).toEqual(['any service except tcp from any to any']);
});

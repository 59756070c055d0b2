import { expect, test } from 'vitest';

import { natOf, policyOf, rule, vnic } from '../test/policies.ts';
import { consequencesOf } from './consequence.ts';
import { describeTraffic } from './describe.ts';
import { impact } from './impact.ts';

const vnics = [
  vnic(0, 'uplink', 'uplink', '198.51.100.2'),
  vnic(1, 'web', 'internal', '10.0.1.1'),
  vnic(2, 'db', 'internal', '10.0.2.1'),
];

const between = (before, after, more = {}) =>
  consequencesOf(
    impact({ before: policyOf(before, { vnics, ...more.before }), after: policyOf(after, { vnics, ...more.after }) }),
  );
const sentences = (...change) => between(...change).map(({ sentence }) => sentence);

test.each([
  ['accept external 198.51.100.6 tcp/8443', 'Opens tcp/8443 on 198.51.100.6 to the internet.'],
  ['accept any 10.0.1.5 any', 'Opens every service on 10.0.1.5 to everyone.'],
  ['accept internal 10.0.2.5 tcp/5432', 'Opens tcp/5432 on 10.0.2.5 to the internal networks.'],
  ['accept vnic-index-1 10.0.2.5 tcp/22', 'Opens tcp/22 on 10.0.2.5 to everyone, arriving on web.'],
  ['accept 10.0.1.0/24 external udp/53', 'Lets 10.0.1.0/24 reach the internet with udp/53.'],
  ['accept 10.0.1.7 vse tcp/22', 'Lets 10.0.1.7 reach the edge itself with tcp/22.'],
  ['accept vm-1 10.0.2.5 tcp/80', 'May open tcp/80 on 10.0.2.5 to everyone.'],
])('adding "%s" is told as "%s"', (added, sentence) => {
  expect(sentences([], [added])).toEqual([sentence]);
});

test('sources that an earlier rule denies are left out in words', () => {
  const block = 'deny 192.0.2.0/26 any any';
  expect(sentences([block], [block, 'accept external 198.51.100.6 tcp/443'])).toEqual([
    'Opens tcp/443 on 198.51.100.6 to the internet (but not 192.0.2.0/26).',
  ]);
});

test('one blocked address is one sentence for each destination, however many rules let it in', () => {
  const open = ['accept any 10.0.1.5 tcp/80', 'accept any 10.0.1.5 udp/53'].map((line, at) =>
    rule(line, { id: `a${at}` }),
  );
  expect(sentences(open, [rule('deny 203.0.113.66 any any', { id: 'd' }), ...open])).toEqual([
    'Blocks tcp/80 and udp/53 from 203.0.113.66 to 10.0.1.5.',
  ]);
});

test('what is opened comes before what is blocked, and a long list is cut only in the sentence', () => {
  const many = [1, 3, 5, 7, 9, 11].map((host) => `10.0.1.${host}`);
  const [opened, blocked] = between(['accept any 10.0.2.9 tcp/25'], [`accept any ${many.join('+')} tcp/80`]);
  expect(opened.sentence).toBe('Opens tcp/80 on 10.0.1.1, 10.0.1.3, 10.0.1.5 and 3 more to everyone.');
  expect(opened.traffic).toEqual([`tcp/80 from any to ${many.join(', ')}`]);
  expect(blocked.sentence).toBe('Blocks tcp/25 from everyone to 10.0.2.9.');
});

test('a rule that takes the number of another is never said to replace itself', () => {
  const deny = rule('deny any 10.0.2.5 any', { id: 'd', name: 'Guard the database' });
  const accept = rule('accept 10.0.1.7 10.0.2.5 tcp/5432', { id: 'a', name: 'App' });
  expect(between([deny], [accept, deny])[0].reasons).toEqual([
    'Rule 1 “App” allows it. Before, “Guard the database” denied it.',
  ]);
  expect(between([accept], [{ ...accept, action: 'deny' }])[0].reasons).toEqual([
    'Rule 1 “App” denies it, and allowed it before.',
  ]);
});

test('interfaces are named by what the traffic uses, not by what it lacks', () => {
  const own = [
    rule('accept vse any any', { id: 'own', ruleType: 'internal_high' }),
    rule('deny external any any', { id: 'x' }),
  ];
  const { allowed } = impact({
    before: policyOf(own, { vnics }),
    after: policyOf([...own, 'accept any 10.0.2.5 tcp/22'], { vnics }),
  });
  expect(allowed.flatMap(({ traffic }) => traffic.map(describeTraffic))).toEqual([
    'tcp/22 from any to 10.0.2.5, arriving on any internal interface',
  ]);
});

test('a destination that changes is said, though no verdict does', () => {
  const to = (translatedAddress) => ({
    nat: natOf({
      action: 'dnat',
      vnic: 0,
      originalAddress: '198.51.100.5',
      translatedAddress,
      protocol: 'tcp',
      originalPort: '443',
      translatedPort: '8443',
    }),
  });
  const rules = ['accept any any any'];
  expect(sentences(rules, rules, { before: to('10.0.1.5'), after: to('10.0.1.6') })).toEqual([
    'Sends tcp/443 for 198.51.100.5 from the internet to 10.0.1.6:8443 instead of 10.0.1.5:8443.',
  ]);
  expect(sentences(rules, rules, { before: to('10.0.1.5'), after: { nat: natOf() } })).toEqual([
    'Stops sending tcp/443 for 198.51.100.5 from the internet to 10.0.1.5:8443.',
  ]);
});

test('a firewall that is turned off is one sentence, with no word of earlier rules', () => {
  const rules = ['deny 192.0.2.0/26 any any', 'accept any 10.0.1.5 tcp/80', 'accept internal any udp/53'];
  const [opened, ...others] = between(rules, rules, { after: { enabled: false } });
  expect([opened.sentence, others]).toEqual(['Turns the firewall off, which lets all traffic through.', []]);
  expect(opened.reasons).toContain('The default rule no longer denies anything.');
});

import { appFirewallSchema } from '@parapet/model/resources/app-firewall/app-firewall-schema';
import { blank } from '@parapet/model/schema/complete';
import { expect, test } from 'vitest';

import { natOf, NO_OBJECTS, policyOf, rule, summarise, vnic } from '../test/policies.ts';
import { appPolicy } from './adapters/app-policy.ts';
import { analyse } from './analyse.ts';
import { describePacket } from './describe.ts';

const run = (rules, parts) => analyse({ policy: policyOf(rules, parts) });

test("the policy after Al-Shaer and Hamed's example gives its known answers", () => {
  const [N, H] = ['140.192.37.0/24', '161.120.33.40'];
  const analysis = run([
    'deny 140.192.37.20 any tcp/80',
    `accept ${N} any tcp/80`,
    `accept any ${H} tcp/80`,
    `deny ${N} ${H} tcp/80`,
    'deny 140.192.37.30 any tcp/21',
    `accept ${N} any tcp/21`,
    `accept ${N} ${H} tcp/21`,
    'deny any any tcp',
    `accept ${N} ${H} udp/53`,
    `accept any ${H} udp/53`,
    'accept 140.192.38.0/24 161.120.35.0/24 udp',
    'deny any any udp',
  ]);
  expect(summarise(analysis)).toEqual([
    '4 shadowed by 2 1',
    '7 shadowed by 5 6',
    '8 removable by default',
    '9 removable by 10',
    '12 removable by default',
  ]);
  const { example } = analysis.findings.find(({ ruleId }) => ruleId === '7');
  expect(describePacket(example)).toBe(`tcp/21 from 140.192.37.30 to ${H}`);
});

test('a rule that only two others cover together is shadowed by both', () => {
  const analysis = run([
    'deny 10.1.1.0/25 any tcp',
    'accept any 192.168.1.0/24 udp',
    'deny 10.1.1.128/25 any tcp',
    'deny 172.16.1.0/24 192.168.1.0/24 udp',
    'accept 10.1.1.0/24 any tcp',
    'deny 10.1.1.0/24 192.168.0.0/16 udp',
    'accept 172.16.1.0/24 any udp',
  ]);
  expect(summarise(analysis)).toEqual(['4 shadowed by 2', '5 shadowed by 1 3', '6 removable by default']);
});

test('the rule that covers another alone is named first, and gives the example', () => {
  const rules = ['deny any any icmp/redirect', 'deny 10.0.0.0/8 any any', 'accept 10.0.0.1 any any'];
  const found = run(rules).findings.find(({ kind }) => kind === 'shadowed');
  expect(found.message).toContain('decided by rule 2 and rule 1');
  expect(describePacket(found.example)).toBe('tcp/443 from 10.0.0.1 to 198.51.100.7');
  expect(summarise(run(['deny vm-1 any udp', ...rules]), ['shadowed'])).toEqual(['4 shadowed by 3 1 2']);
});

test('a rule is not removable when its packets would no longer be logged', () => {
  const logged = (line) => rule(line, { loggingEnabled: true });
  const deny = logged('deny 10.0.0.1 any any');
  expect(summarise(run([deny]))).toEqual([]);
  expect(summarise(run([deny], { logged: true }))).toEqual(['1 removable by default']);
  expect(summarise(run([deny, logged('deny 10.0.0.0/8 any any')]))).toEqual(['1 removable by 2']);
  expect(summarise(run([deny, logged('deny 10.0.0.0/8 any tcp')]))).toEqual([]);
});

test('a rule that disagrees is listed even past the limit of responsible rules', () => {
  const hosts = Array.from({ length: 32 }, (_, at) => `${at === 30 ? 'deny' : 'accept'} 10.0.0.${at} any tcp/80`);
  const found = run([...hosts, 'accept 10.0.0.0/27 any tcp/80']).findings.at(-1);
  expect(found).toMatchObject({ kind: 'shadowed', moreResponsible: true, example: { source: '10.0.0.30' } });
  expect([found.responsible.length, found.responsible.at(-1).id]).toEqual([20, '31']);
});

test('translated rules are compared with the others only as far as NAT is known', () => {
  const rules = [rule('accept any 10.0.0.5 tcp/80', { matchTranslated: true }), 'deny external 192.0.2.5 tcp/80'];
  const vnics = [vnic(0, 'out', 'uplink', '192.0.2.5')];
  const to = (translatedAddress) => natOf({ action: 'dnat', vnic: 0, originalAddress: '192.0.2.5', translatedAddress });

  expect(summarise(run(rules, { vnics, action: 'accept' }))).toEqual([]);
  expect(summarise(run(rules, { vnics, action: 'accept', nat: to('10.0.0.5') }))).toEqual(['2 shadowed by 1']);
  expect(summarise(run(rules, { vnics, action: 'accept', nat: to('10.0.0.0/24') }))).toEqual(['1 undetermined']);
});

test('a missing object is broken only when all objects were read, and is never taken for any', () => {
  const rules = ['deny ipset-9 any any', 'accept 10.0.0.1 any tcp/80'];
  const kinds = ['broken-reference', 'undetermined', 'shadowed'];
  expect(summarise(run(rules), kinds)).toEqual(['1 broken-reference', '1 undetermined']);
  expect(summarise(run(rules, { objects: { ...NO_OBJECTS, complete: false } }), kinds)).toEqual(['1 undetermined']);
});

test('exposure is reported only where packets from outside reach the accept', () => {
  const analysis = run(
    [
      'deny any any tcp/23',
      'accept any 10.0.0.1 tcp/23',
      'accept 198.51.100.0/24 10.0.0.1 tcp/22',
      'accept internal 10.0.0.2 tcp/22',
      'accept any 10.0.0.3 tcp/3389',
      'accept 10.0.0.0/8 any any',
    ],
    { action: 'accept' },
  );
  expect(summarise(analysis, ['risky-service', 'over-broad'])).toEqual([
    '5 risky-service',
    '6 over-broad',
    'default over-broad',
    'default risky-service',
  ]);
});

test('unused and duplicate objects and idle rules are found, through groups that form a cycle', () => {
  const own = (objectId, fields) => ({ objectId, name: objectId, scope: { id: 'edge-1' }, ...fields });
  const objects = {
    complete: true,
    ipSets: [
      own('ipset-1', { value: '10.0.0.0/25,10.0.0.128/25' }),
      { objectId: 'ipset-2', name: 'shared', value: '10.0.0.0/24' },
    ],
    services: ['80', '81'].map((value) =>
      own(`application-${value}`, { element: [{ applicationProtocol: 'TCP', value }] }),
    ),
    serviceGroups: [
      own('applicationgroup-1', { member: [{ objectId: 'applicationgroup-2' }] }),
      { objectId: 'applicationgroup-2', member: [{ objectId: 'applicationgroup-1' }, { objectId: 'application-80' }] },
    ],
  };
  const policy = policyOf(['accept ipset-1 any applicationgroup-1', 'deny 10.0.0.7 any tcp/80'], {
    objects,
    edgeId: 'edge-1',
  });
  expect(
    summarise(analyse({ policy, hits: { 1: 5, 2: 0 } }), ['shadowed', 'no-hits', 'unused-object', 'duplicate-object']),
  ).toEqual([
    '2 shadowed by 1',
    '2 no-hits',
    'ipset-1 duplicate-object',
    'application-81 unused-object',
    'applicationgroup-1 duplicate-object',
  ]);
});

test('App firewall rules are read with negation, inline services and security groups', () => {
  const from = (id, action, address) => ({
    id,
    action,
    source: { address: [address] },
    destination: { application: [{ protocol: 'TCP', portInfo: '80,443' }] },
  });
  const layer3FirewallRule = [
    from('1', 'deny', { exclude: true, containerId: ['securitygroup-1'] }),
    from('2', 'allow', { ipAddress: ['172.16.0.1'] }),
    from('3', 'allow', { containerId: ['vm-7'] }),
    { id: '1001', precedence: 'default', action: 'allow' },
  ];
  const firewall = blank(appFirewallSchema, { layer3FirewallRule });
  firewall.layer3FirewallRule.forEach((made, at) =>
    Object.assign(made, { id: layer3FirewallRule[at].id, precedence: layer3FirewallRule[at].precedence }),
  );
  const objects = {
    ...NO_OBJECTS,
    ipSets: [{ objectId: 'ipset-1', name: 'inside', value: '10.0.0.0/8' }],
    securityGroups: [{ objectId: 'securitygroup-1', member: [{ objectId: 'ipset-1' }] }],
    inventory: [{ objectId: 'vm-7', name: 'web-01' }],
  };
  const analysis = analyse({ policy: appPolicy({ firewall, objects }) });
  expect(summarise(analysis)).toEqual(['2 shadowed by 1', '3 undetermined']);
  expect(analysis.findings[1].message).toContain('“web-01” cannot be resolved');
});

test('past the budget there is a refusal and no findings', () => {
  const policy = policyOf(Array.from({ length: 50 }, (_, at) => `accept 10.0.0.${at} any tcp`));
  expect(analyse({ policy, budget: 100 })).toEqual({
    status: 'too-complex',
    message: 'This policy is too complex to analyse: it needs more than 100 steps.',
  });
});

test('an internal default of accept is over-broad, and only a written rule opens a risky service', () => {
  const policy = { ...policyOf(['accept any 10.0.0.1 tcp/22']), defaultAction: 'accept' };
  const kindsOfDefault = ({ findings }) =>
    findings.filter(({ position }) => position === undefined).map(({ kind }) => kind);
  expect(kindsOfDefault(analyse({ policy }))).toEqual(['over-broad', 'risky-service']);

  const internal = analyse({ policy: { ...policy, internal: true } });
  expect(kindsOfDefault(internal)).toEqual(['over-broad']);
  expect(internal.findings).toContainEqual(expect.objectContaining({ kind: 'risky-service', position: 1 }));
});

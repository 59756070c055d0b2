import fc from 'fast-check';
import { expect, test } from 'vitest';

import {
  anyNat,
  anyNatRule,
  buildNat,
  NAT_PACKETS,
  natMatches,
  natPacketsLike,
  takers,
} from '../test/nat-brute-force.ts';
import { balancerOf, natOf, policyOf, summarise, vnic } from '../test/policies.ts';
import { analyse } from './analyse.ts';
import { describeTraffic } from './describe.ts';
import { impact } from './impact.ts';
import { natWarnings } from './nat-warnings.ts';

const RUNS = { seed: 55, numRuns: Number(process.env.PROPERTY_RUNS ?? 300) };
const KINDS = ['hidden-nat', 'partly-hidden-nat', 'virtual-server-clash'];

const dnat = (originalAddress, originalPort, translatedAddress, more) => ({
  action: 'dnat',
  vnic: 0,
  originalAddress,
  originalPort,
  translatedAddress,
  protocol: originalPort === 'any' ? 'any' : 'tcp',
  ...more,
});
const snat = (originalAddress, translatedAddress) => ({ action: 'snat', vnic: 0, originalAddress, translatedAddress });
const vnics = [vnic(0, 'out', 'uplink', '192.0.2.5')];
const edge = (rules, ...servers) => policyOf([], { vnics, nat: natOf(...rules), loadBalancer: balancerOf(...servers) });
const found = (...parts) => summarise(analyse({ policy: edge(...parts) }), KINDS);

test('a specific NAT rule is an exception above a general one, and hidden below it', () => {
  const rules = [dnat('192.0.2.5', '443', '10.0.0.1'), dnat('192.0.2.5', 'any', '10.0.0.2')];
  expect(found(rules)).toEqual([]);
  expect(found(rules.toReversed())).toEqual(['nat-2 hidden-nat by nat-1']);
  expect(found([snat('10.0.0.0/8', '192.0.2.5'), snat('10.1.0.0/16', '192.0.2.6')])).toEqual([
    'nat-2 hidden-nat by nat-1',
  ]);
});

test('rules that cross are reported only if they translate what they share differently', () => {
  const crossing = (target) => [dnat('192.0.2.5', '80-90', '10.0.0.1'), dnat('192.0.2.5', '85-99', target)];
  expect(found(crossing('10.0.0.2'))).toEqual(['nat-2 partly-hidden-nat by nat-1']);
  expect(found(crossing('10.0.0.1'))).toEqual([]);
});

test('a generated NAT rule hides others without a number or a finding, and an unreadable one hides nothing', () => {
  const own = dnat('192.0.2.5', '443', '10.0.0.1');
  const policy = edge([{ ...own, ruleType: 'internal_high' }, own], ['192.0.2.5', 443]);
  expect(analyse({ policy }).findings).toMatchObject([
    { kind: 'hidden-nat', position: 1, translates: 'dnat', responsible: [{ generated: true }] },
  ]);
  expect(found([dnat('2001:db8::1', 'any', '10.0.0.2'), own])).toEqual([]);
});

test('a warning names both sides of a clash, whichever came second, and only when it is new', () => {
  const rules = [dnat('192.0.2.5', '443', '10.0.0.1', { description: 'Shop $&' })];
  const both = edge(rules, ['192.0.2.5', 80, 443]);
  const warning = expect.stringMatching(/^NAT rule 1 “Shop \$&” takes tcp\/443 on 192.0.2.5.*virtual server “vs-1”/);
  expect(natWarnings(edge(rules), both)).toEqual([warning]);
  expect(natWarnings(edge([], ['192.0.2.5', 80, 443]), both)).toEqual([warning]);
  expect(natWarnings(both, both)).toEqual([]);
  expect(natWarnings(edge(rules), both, 1)).toEqual([expect.stringContaining('too complex')]);
});

test('an impact says where traffic went and where it goes, though no verdict changes', () => {
  const web = dnat('192.0.2.5', '443', '10.0.0.1');
  const moved = { ...web, translatedAddress: '10.0.0.2', translatedPort: '8443' };
  const { effect, translations } = impact({ before: edge([web]), after: edge([moved]) });
  expect(effect).toBe('none');
  expect(translations).toMatchObject([
    { kind: 'dnat', before: { address: '10.0.0.1', port: undefined }, after: { address: '10.0.0.2', port: '8443' } },
  ]);
  expect(translations[0].traffic.map(describeTraffic)).toEqual(['tcp/443 from any to 192.0.2.5, arriving on out']);
  expect(impact({ before: edge([web]), after: { ...edge([web]), enabled: false } }).translations).toMatchObject([
    { before: { address: '10.0.0.1' }, after: undefined },
  ]);
});

/** What is wrong with each rule, and for each packet that shows it, the rule or server on the other side. */
function faultsOf(nat, spec, id) {
  const own = NAT_PACKETS.filter((packet) => natMatches(spec, packet));
  const isException = (other) => NAT_PACKETS.every((packet) => !natMatches(other, packet) || natMatches(spec, packet));
  const reached = own.some((packet) => takers(nat, packet)[0].id === id);

  return (packet) => {
    const all = takers(nat, packet);
    const [first] = all;
    const mine = all.find((taker) => taker.id === id);
    if (!mine) return [];
    if (!reached) return [`${id} hidden-nat ${first.id}`];
    const rival = first === mine ? all.find((taker) => taker.id.startsWith('vs')) : first;
    if (!rival || rival.outcome === mine.outcome) return [];
    if (first === mine) return [`${id} virtual-server-clash ${rival.id}`];
    return isException(first.spec) ? [] : [`${id} partly-hidden-nat ${first.id}`];
  };
}

test('analysis finds the hidden NAT rules and the clashes that trying every packet finds', () => {
  const seen = new Set();
  fc.assert(
    fc.property(anyNat, (nat) => {
      const judges = nat.rules.map((spec, at) => faultsOf(nat, spec, `nat-${at + 1}`));
      const faults = (packet) => judges.flatMap((judge) => judge(packet));
      const { findings } = analyse({ policy: buildNat(nat) });
      const keys = ({ ruleId, kind, responsible }) => responsible.map(({ id }) => `${ruleId} ${kind} ${id}`);

      expect(findings.flatMap(keys).sort()).toEqual([...new Set(NAT_PACKETS.flatMap(faults))].sort());
      for (const finding of findings) {
        expect(natPacketsLike(finding.translates, finding.example).flatMap(faults)).toContain(keys(finding)[0]);
        seen.add(`${finding.translates} ${finding.kind}`);
      }
    }),
    RUNS,
  );
  expect(seen.size).toBe(5);
});

test('impact lists exactly the pairs of NAT rules between which packets end up elsewhere', () => {
  const seen = new Set();
  fc.assert(
    fc.property(anyNat, fc.nat(6), fc.nat(1), fc.array(anyNatRule, { maxLength: 2 }), (before, at, cut, added) => {
      const after = { ...before, rules: before.rules.toSpliced(at, cut, ...added) };
      const changeOf = (packet) => {
        const [[was], [is]] = [takers(before, packet), takers(after, packet)];
        return was.outcome === is.outcome ? [] : [`${packet.kind} ${was.id} ${is.id}`];
      };
      const keyOf = (change) => `${change.kind} ${change.before?.rule.id ?? 'none'} ${change.after?.rule.id ?? 'none'}`;

      const { translations } = impact({ before: buildNat(before), after: buildNat(after) });
      expect(translations.map(keyOf).sort()).toEqual([...new Set(NAT_PACKETS.flatMap(changeOf))].sort());
      for (const change of translations) {
        expect(natPacketsLike(change.kind, change.example).flatMap(changeOf)).toContain(keyOf(change));
        seen.add(change.before?.rule.translates);
      }
    }),
    RUNS,
  );
  expect(seen).toEqual(new Set(['dnat', 'snat', 'virtual-server', undefined]));
});

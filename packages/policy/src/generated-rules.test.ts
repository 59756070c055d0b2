import fc from 'fast-check';
import { expect, test } from 'vitest';

import { address, anyEdge, anyRule, build, matching, PACKETS, packetsLike, translate } from '../test/brute-force.ts';
import { balancerOf, NO_OBJECTS, policyOf, rule, summarise, vnic } from '../test/policies.ts';
import { analyse } from './analyse.ts';
import { describeTraffic } from './describe.ts';
import { impact } from './impact.ts';

const RUNS = { seed: 55, numRuns: Number(process.env.PROPERTY_RUNS ?? 100) };

const vnics = [vnic(0, 'out', 'uplink', '192.0.2.5'), vnic(1, 'lan', 'internal', '10.1.0.1')];
const generated = (id, line, ruleType = 'internal_high') => rule(line, { id, name: id, ruleType });
const GENERATED = [
  generated('firewall', 'accept vse any any'),
  generated('dns', 'accept internal vse udp/53'),
  generated('sslvpn', 'accept any vse tcp/8443'),
];
const words = (changes) => changes.flatMap(({ traffic }) => traffic.map(describeTraffic));

function shop(blocked, rules = ['deny ipset-1 any any']) {
  const objects = { ...NO_OBJECTS, ipSets: [{ objectId: 'ipset-1', value: blocked }] };
  return policyOf([generated('shop', 'accept any 192.0.2.5 tcp/443'), ...rules], { vnics, objects });
}

test('a blocklist that a generated rule goes round is reported with the remedy', () => {
  const found = analyse({ policy: shop('203.0.113.66') }).findings.find(({ kind }) => kind === 'bypassed');
  expect(found).toMatchObject({
    position: 1,
    responsible: [{ id: 'shop', generated: true }],
    example: { source: '203.0.113.66', destination: '192.0.2.5', port: 443 },
    message: expect.stringMatching(/priority of generated rules.*Auto-configuration/),
  });
});

test('a closing deny, and one between networks that the edge has addresses in, are left in peace', () => {
  const bypassed = (line) => summarise(analyse({ policy: policyOf([...GENERATED, line], { vnics }) }), ['bypassed']);
  expect(bypassed('deny any any any')).toEqual([]);
  expect(bypassed('deny 10.1.0.0/24 10.2.0.0/24 any')).toEqual([]);
  expect(bypassed('deny 10.1.0.0/24 10.0.0.0/8 any')).toEqual([]);
  expect(bypassed('deny 10.1.0.0/24 10.1.0.1 udp')).toEqual(['4 bypassed by dns']);
  expect(bypassed('deny 203.0.113.66 any any')).toEqual(['4 bypassed by sslvpn']);
  expect(bypassed('deny 10.1.0.7 any any')).toEqual(['4 bypassed by dns sslvpn']);
});

test('an impact reports each address that joins a bypassed blocklist, and not those that were on it', () => {
  const { bypassed, introduced } = impact({ before: shop('203.0.113.1'), after: shop('203.0.113.1,203.0.113.66') });
  expect(introduced).toEqual([]);
  expect(words(bypassed)).toEqual(['tcp/443 from 203.0.113.66 to 192.0.2.5']);
  expect(impact({ before: shop('203.0.113.1,203.0.113.66'), after: shop('203.0.113.1') }).bypassed).toEqual([]);
});

test("an impact says when the user's own rule would let the traffic in too", () => {
  const rules = ['accept any any tcp/443', 'deny ipset-1 any any'];
  const [before, after] = [rules.slice(0, 1), rules].map((some) => shop('203.0.113.66', some));
  expect(impact({ before, after }).bypassed).toMatchObject([
    { rule: { position: 2 }, alsoAcceptedBy: { position: 1 } },
  ]);
});

test('an impact follows the rules that the manager will generate, drop and move', () => {
  const server = ['192.0.2.5', 443];
  const own = rule('deny 203.0.113.66 any any', { id: 'own' });
  const forServer = generated('shop', 'accept any any any');
  forServer.destination.ipAddress = ['192.0.2.5'];
  forServer.application.service = [{ protocol: 'tcp', port: ['443'], sourcePort: [] }];
  const edge = (servers, auto = {}, rules = [GENERATED[0], forServer, own]) =>
    policyOf(rules, { vnics, loadBalancer: balancerOf(...servers), autoConfiguration: { enabled: true, ...auto } });
  const change = (after) => {
    const { allowed, denied, bypassed } = impact({ before: edge([server]), after });
    return [allowed, denied, bypassed].map((list) => [...new Set(list.map(({ example }) => example.port))]);
  };

  expect(change(edge([server], {}, [own]))).toEqual([[], [], []]);
  expect(change(edge([server, ['192.0.2.5', 80]]))).toEqual([[80], [], [80]]);
  expect(change(edge([['192.0.2.5', 8443]]))).toEqual([[8443], [443], [8443]]);
  expect(change(edge([server], { enabled: false }))).toEqual([[], [443], []]);
  const { denied } = impact({ before: edge([server]), after: edge([server], { rulePriority: 'low' }) });
  expect(denied).toMatchObject([{ after: { id: 'own' }, example: { source: '203.0.113.66' } }]);
});

/** Hosts 1 and 2 are the edge's own addresses, and the first rules are generated accepts. */
const OWN = { vnics: [vnic(0, 'out', 'uplink', address(2)), vnic(1, 'lan', 'internal', address(1))] };
const plain = (spec) => ({ ...spec, matchTranslated: false });
const anyGenerating = fc.tuple(anyEdge, fc.array(anyRule, { minLength: 1, maxLength: 2 })).map(([edge, first]) => ({
  ...edge,
  first: first.length,
  rules: [...first.map((spec) => ({ ...spec, action: 'accept', ruleType: 'internal_high' })), ...edge.rules].map(plain),
}));

function isReal(edge, packet) {
  const stays = [1, 2].includes(packet.destination) && translate(edge, packet).destination === packet.destination;
  const fromEdge = packet.from === 'the edge itself' || [1, 2].includes(packet.source);
  return !fromEdge && (packet.to === 'the edge itself') === stays;
}

/** Whether it matches the packet by naming no address and no service. */
function deniesTheRest({ source, destination, services, fromPort }, packet) {
  const open = ({ hosts, groups, negated }, zone) => {
    const types = { out: /external|index-0/, lan: /internal|index-1/, 'the edge itself': /vse/ };
    if (negated || groups.length === 0) return hosts.length === 0;
    return groups.some((group) => types[zone].test(group));
  };
  return services.length === 0 && !fromPort && open(source, packet.from) && open(destination, packet.to);
}

/** `deny by` for each deny rule that the packet gets round. */
function bypassesOf(edge, packet) {
  const [first, ...rest] = matching(edge, packet);
  if (!(first.id <= edge.first)) return [];
  const incidental = ({ destination: { hosts, negated } }) =>
    packet.destination === 1 &&
    edge.rules[first.id - 1].destination.hosts.length === 0 &&
    (negated ? hosts.length > 0 : hosts.includes(0));
  return rest
    .filter(({ id }) => id > edge.first)
    .map((match, at) => ({ ...match, by: first.id, wouldDecide: at === 0 }))
    .filter(({ id, action }) => action === 'deny' && !deniesTheRest(edge.rules[id - 1], packet))
    .filter(({ id }) => !incidental(edge.rules[id - 1]));
}

/** With hosts and groups on one side, a packet can match a rule both as a closing deny and as an aimed one. */
function unmixed(edge) {
  const side = (part) => (part.hosts.length > 0 ? { ...part, groups: [] } : part);
  const rules = edge.rules.map((spec) => ({ ...spec, source: side(spec.source), destination: side(spec.destination) }));
  return { ...edge, rules };
}

test('analysis finds the deny rules that trying every packet shows to be bypassed', () => {
  let count = 0;
  fc.assert(
    fc.property(anyGenerating.map(unmixed), (edge) => {
      const keysOf = (packet) =>
        (isReal(edge, packet) ? bypassesOf(edge, packet) : [])
          .filter(({ wouldDecide }) => wouldDecide)
          .map(({ id, by }) => `${id} ${by}`);
      const findings = analyse({ policy: build(edge, OWN) }).findings.filter(({ kind }) => kind === 'bypassed');
      const keys = ({ ruleId, responsible }) => responsible.map(({ id }) => `${ruleId} ${id}`);

      expect(findings.flatMap(keys).sort()).toEqual([...new Set(PACKETS.flatMap(keysOf))].sort());
      for (const found of findings) expect(packetsLike(found.example).flatMap(keysOf)).toContain(keys(found)[0]);
      count += findings.length;
    }),
    RUNS,
  );
  expect(count).toBeGreaterThan(10);
});

test('impact lists exactly the deny rules that packets newly get round', () => {
  let count = 0;
  fc.assert(
    fc.property(anyGenerating.map(unmixed), fc.nat(), anyRule, fc.boolean(), (before, choice, spec, whole) => {
      const at = before.first + (choice % (before.rules.length - before.first + 1));
      const edited = {
        ...(whole ? plain(spec) : (before.rules[at] ?? plain(spec))),
        source: spec.source,
        action: 'deny',
      };
      const after = unmixed({ ...before, rules: before.rules.toSpliced(at, 1, edited) });
      const keysOf = (packet) =>
        (isReal(after, packet) ? bypassesOf(after, packet) : [])
          .filter(({ id }) => !bypassesOf(before, packet).some((old) => old.id === id))
          .map(({ id, by }) => `${id} ${by}`);
      const keyOf = ({ rule: { id }, by }) => `${id} ${by.id}`;

      const { bypassed } = impact({ before: build(before, OWN), after: build(after, OWN) });
      expect(bypassed.map(keyOf).sort()).toEqual([...new Set(PACKETS.flatMap(keysOf))].sort());
      for (const entry of bypassed) expect(packetsLike(entry.example).flatMap(keysOf)).toContain(keyOf(entry));
      count += bypassed.length;
    }),
    RUNS,
  );
  expect(count).toBeGreaterThan(10);
});

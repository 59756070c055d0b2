import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { firewallRuleSchema, firewallSchema } from '../resources/firewall/firewall-schema.ts';
import { ipsecSchema, ipsecSiteSchema } from '../resources/ipsec/ipsec-schema.ts';
import { edgeLoadBalancer } from '../resources/load-balancer/load-balancer.ts';
import { ipSetSchema } from '../resources/objects/ip-set.ts';
import { edgeRouting } from '../resources/routing/routing.ts';
import { blank } from './complete.ts';
import { reapply } from './reapply.ts';

const rule = (id, more) => ({ ...blank(firewallRuleSchema, { name: id, action: 'accept', ...more }), id });
const firewall = (...rules) => ({
  ...blank(firewallSchema),
  firewallRules: rules.map((it) => (typeof it === 'string' ? rule(it) : it)),
});
const order = ({ firewallRules }) => firewallRules.map(({ id }) => id).join('');

/** The result when every clash goes my way, and when every clash goes theirs. */
function merged(schema, base, mine, theirs) {
  const { data, contested } = reapply(schema, { base, mine, theirs });
  const yielded = reapply(schema, { base, mine, theirs }, undefined, new Set(contested.map(({ id }) => id)));
  return { data, contested, yielded: yielded.data };
}

describe('clashes', () => {
  test('each clash has both values, and is decided on its own', () => {
    const versions = {
      base: firewall('a'),
      mine: firewall(rule('a', { name: 'mine', description: 'mine' })),
      theirs: firewall(rule('a', { name: 'theirs', description: 'theirs', action: 'deny' })),
    };
    const { contested } = reapply(firewallSchema, versions);
    expect(contested).toMatchObject([
      { subject: 'Rule “mine” › Name', mine: 'mine', theirs: 'theirs' },
      { subject: 'Rule “mine” › Description', mine: 'mine', theirs: 'theirs' },
    ]);

    const { data, clashes } = reapply(firewallSchema, versions, undefined, new Set([contested[0].id]));
    expect(data.firewallRules).toMatchObject([{ name: 'theirs', description: 'mine', action: 'deny' }]);
    expect(clashes).toHaveLength(1);
  });

  const from = (...ids) => firewall(rule('a', { source: { groupingObjectId: ids } }));
  const sources = (data) => data.firewallRules[0].source.groupingObjectId.join('');

  test.each([
    ['each removes one of two, which would leave any', 'xy', 'x', 'y'],
    ['both narrow any', '', 'x', 'y'],
    ['one makes it any', 'x', '', 'xy'],
    ['both replace the same one', 'xz', 'az', 'bz'],
  ])('sources clash when %s', (_, base, mine, theirs) => {
    const { data, contested, yielded } = merged(firewallSchema, from(...base), from(...mine), from(...theirs));
    expect([contested.length, sources(data), sources(yielded)]).toEqual([1, mine, theirs]);
  });

  test('sources that each side adds go together', () => {
    const { data, contested } = merged(firewallSchema, from('x'), from('x', 'm'), from('x', 't'));
    expect([contested, sources(data)]).toEqual([[], 'xmt']);
  });

  test('a field that was typed in and emptied again is untouched', () => {
    const described = (description) => firewall(rule('a', { description }));
    const mine = firewall({ ...rule('a'), description: '' });
    expect(merged(firewallSchema, firewall('a'), mine, described('theirs'))).toMatchObject({
      contested: [],
      data: described('theirs'),
    });
  });

  test('two moves of one rule clash, unless they agree', () => {
    const moves = (mine, theirs) =>
      merged(firewallSchema, firewall(...'abcdef'), firewall(...mine), firewall(...theirs));
    const { data, contested, yielded } = moves('fabcde', 'abfcde');
    expect(contested).toMatchObject([{ kind: 'moved', mine: 'position 1', theirs: 'position 3' }]);
    expect([order(data), order(yielded)]).toEqual(['fabcde', 'abfcde']);
    expect(moves('fabcde', 'fabcde').contested).toEqual([]);
  });

  test('a rule added last does not follow its neighbour to the top', () => {
    const { data } = merged(firewallSchema, firewall(...'abcd'), firewall(...'abcdx'), firewall(...'dabc'));
    expect(order(data)).toBe('dabcx');
  });

  test('two additions under one key become one item', () => {
    const { schema } = edgeLoadBalancer;
    const pool = (...member) => blank(schema, { pool: [{ id: '1', name: 'web', member }] });
    const member = (weight) => ({ ipAddress: '10.0.0.9', weight });
    const { data, yielded } = merged(schema, pool(), pool(member(2)), pool(member(3)));
    expect([data, yielded]).toEqual([pool(member(2)), pool(member(3))]);
  });
});

describe('items with no lasting id', () => {
  const { schema } = edgeRouting;
  const route = (network, more) => ({ network, nextHop: '10.0.0.1', vnic: 0, ...more });
  const routes = (...staticRoutes) => blank(schema, { staticRoutes });

  test('an edit finds its route after the other side has edited it and removed the one above', () => {
    const base = routes(route('a'), route('b'));
    const mine = routes(route('a'), route('b', { mtu: 1400 }));
    expect(merged(schema, base, mine, routes(route('b', { nextHop: '10.0.0.2' })))).toMatchObject({
      contested: [],
      data: routes(route('b', { nextHop: '10.0.0.2', mtu: 1400 })),
    });
  });

  test('an edit never lands on another route that took its place', () => {
    const mine = routes(route('a', { mtu: 1400 }));
    const { data, contested, yielded } = merged(schema, routes(route('a')), mine, routes(route('z')));
    expect(contested).toMatchObject([{ kind: 'they-removed' }]);
    expect([data, yielded]).toEqual([routes(route('a', { mtu: 1400 }), route('z')), routes(route('z'))]);
  });

  test('a site that both edited stays one site, under its new handle and with the typed key', () => {
    const site = { ...blank(ipsecSiteSchema, { name: 'Oslo', peerIp: '192.0.2.1' }), psk: { isSet: true } };
    const ipsec = (more) => ({ ...blank(ipsecSchema), sites: [{ ...site, handle: 'old', ...more }] });
    const psk = { isSet: true, value: 'typed' };
    const { data, contested } = merged(ipsecSchema, ipsec(), ipsec({ psk }), ipsec({ handle: 'new', name: 'Bergen' }));
    expect([contested, data]).toEqual([[], ipsec({ handle: 'new', name: 'Bergen', psk })]);
  });
});

describe('for any two sets of edits', () => {
  const IDS = [...'abcdef'];
  const FIELDS = ['description', 'action', 'enabled'];
  const edits = fc.record(
    { description: fc.constantFrom('x', 'y'), action: fc.constant('deny'), enabled: fc.constant(false) },
    { requiredKeys: [] },
  );
  const side = (added) =>
    fc
      .tuple(fc.shuffledSubarray([...IDS, ...added], { minLength: 4 }), fc.array(edits, { minLength: 8 }))
      .map(([ids, changes]) => firewall(...ids.map((id, index) => rule(id, changes[index]))));
  const base = firewall(...IDS);
  const find = (data, id) => data.firewallRules.find((candidate) => candidate.id === id);
  const check = (predicate) =>
    fc.assert(
      fc.property(side('mn'), side('tu'), (mine, theirs) =>
        predicate({ mine, theirs, ...merged(firewallSchema, base, mine, theirs) }),
      ),
      { seed: 13, numRuns: 300 },
    );

  function expectEditsKept(edited, other, result) {
    for (const item of edited.firewallRules) {
      const old = find(base, item.id);
      if (!old) expect(find(result, item.id)).toEqual(item);
      for (const name of FIELDS.filter((field) => old && old[field] !== item[field]))
        expect(find(result, item.id)[name]).toBe(item[name]);
    }
    for (const id of IDS.filter((each) => !find(edited, each))) expect(find(result, id)).toBeUndefined();
    for (const { id } of other.firewallRules) if (!find(base, id)) expect(find(result, id)).toBeDefined();
  }

  test('the side that is chosen loses nothing, and with no clash neither does', () =>
    check(({ mine, theirs, data, yielded }) => {
      expectEditsKept(mine, theirs, data);
      expectEditsKept(theirs, mine, yielded);
      expect(new Set(order(data)).size).toBe(data.firewallRules.length);
    }));

  test('a field that I did not touch is never written', () =>
    check(({ mine, theirs, data }) => {
      for (const item of data.firewallRules.filter(({ id }) => find(base, id) && find(theirs, id))) {
        for (const name of FIELDS.filter((field) => find(mine, item.id)[field] === find(base, item.id)[field]))
          expect(item[name]).toBe(find(theirs, item.id)[name]);
      }
    }));

  test('with one side idle, or both alike, the result is the other side', () =>
    check(({ mine }) => {
      for (const [left, right] of [
        [mine, base],
        [base, mine],
        [mine, mine],
      ])
        expect(merged(firewallSchema, base, left, right)).toEqual({ data: mine, yielded: mine, contested: [] });
    }));

  test('their order stands when I moved nothing', () =>
    check(({ theirs }) => {
      const { data } = merged(firewallSchema, base, firewall(...'abmcdefn'), theirs);
      expect(order(data).replaceAll(/[mn]/g, '')).toBe(order(theirs));
    }));
});

describe('a list that the manager keeps as one text', () => {
  const set = (hosts) => blank(ipSetSchema, { name: 'set', value: [...hosts].map((host) => `10.0.0.${host}`).join() });

  test.each([
    ['1', '12', '13', '132'],
    ['123', '23', '1234', '234'],
    ['123', '12', '23', '2'],
    ['1', '12', '123', '123'],
  ])('from hosts %s, my %s and their %s give %s', (base, mine, theirs, both) => {
    expect(merged(ipSetSchema, set(base), set(mine), set(theirs))).toMatchObject({ data: set(both), contested: [] });
  });

  test.each([
    ['both replace one entry', '12', '13', '14'],
    ['no entry would be left', '12', '1', '2'],
  ])('is a clash where %s', (_, base, mine, theirs) => {
    const { data, contested, yielded } = merged(ipSetSchema, set(base), set(mine), set(theirs));
    expect([data, contested.length, yielded]).toEqual([set(mine), 1, set(theirs)]);
  });
});

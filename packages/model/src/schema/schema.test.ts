import fc from 'fast-check';
import { describe, expect, test } from 'vitest';

import { csvLines } from '../csv.ts';
import { firewallRuleSchema, firewallSchema } from '../resources/firewall/firewall-schema.ts';
import { blank, complete } from './complete.ts';
import { difference } from './difference.ts';
import { reapply } from './reapply.ts';
import { shapeOf } from './shape.ts';
import { typeErrors, validate } from './validate.ts';

const shape = shapeOf(firewallSchema);
const rule = (id, more) => ({
  ...blank(firewallRuleSchema, { name: id, action: 'accept', ...more }),
  id,
  ruleType: more?.ruleType ?? 'user',
});
const firewall = (...rules) => ({
  ...blank(firewallSchema),
  firewallRules: rules.map((it) => (typeof it === 'string' ? rule(it) : it)),
});
const names = ({ firewallRules }) => firewallRules.map(({ name }) => name).join(' ');
const summary = (before, after) =>
  difference(shape, before, after, 'Firewall').map(({ kind, subject }) => `${kind} ${subject}`);

describe('completing an input', () => {
  test('a list or switch that is left out keeps what is stored', () => {
    const stored = { ...firewall('a', 'b'), enabled: false };
    expect(complete(shape, { defaultPolicy: { action: 'accept' } }, stored)).toEqual({
      ...stored,
      defaultPolicy: { action: 'accept', loggingEnabled: false },
    });
  });

  test('a copy of a rule is new, without the id and the tag that the manager made up', () => {
    const stored = firewall({ ...rule('a'), ruleTag: 131_075 });
    const [, copy] = complete(shape, firewall(stored.firewallRules[0], stored.firewallRules[0]), stored).firewallRules;
    expect([copy.name, copy.id, copy.ruleTag]).toEqual(['a', undefined, undefined]);
  });
});

describe('validating', () => {
  test('wrong types and unknown fields are named by their path', () => {
    expect(typeErrors(shape, { enabled: 'yes', firewallRules: [{ loggingEnable: true }, null] })).toEqual([
      { path: 'enabled', message: 'Expected true or false.' },
      { path: 'firewallRules.0.loggingEnable', message: 'There is no such field.' },
      { path: 'firewallRules.1', message: 'Expected an object.' },
    ]);
  });

  test('a value that the manager holds passes, even in a rule that moved, but cannot be introduced', () => {
    const odd = rule('odd', { action: 'reject', description: '\u0001' });
    expect(validate(firewallSchema, firewall('new', { ...odd, name: 'renamed' }), firewall(odd))).toEqual([]);
    expect(
      validate(firewallSchema, firewall(odd, { ...odd, id: 'other' }), firewall(odd)).map(({ path }) => path),
    ).toEqual(['firewallRules.1.description', 'firewallRules.1.action']);
  });
});

describe('the difference', () => {
  test('one moved rule is one move, however far', () => {
    expect(difference(shape, firewall('a', 'b', 'c', 'd'), firewall('b', 'c', 'd', 'a'), '')).toEqual([
      { kind: 'moved', path: 'firewallRules.3', subject: 'Rule “a”', fields: [], from: 1, to: 4 },
    ]);
  });

  test('generated rules and counters are no change', () => {
    const generated = (id) => rule(id, { ruleType: 'internal_high' });
    expect(
      summary({ ...firewall(generated('1'), 'a'), version: '1' }, { ...firewall(generated('2'), 'a'), version: '2' }),
    ).toEqual([]);
  });

  test('an emptied source reads as any, and ids read as names', () => {
    const before = firewall(rule('a', { source: { groupingObjectId: ['ipset-1'], vnicGroupId: [], ipAddress: [] } }));
    const [{ fields }] = difference(shape, before, firewall('a'), '', () => 'web-servers');
    expect(fields).toEqual([{ path: 'firewallRules.0.source', label: 'Source', before: 'web-servers', after: 'any' }]);
  });

  test('a new rule says that it matches any, where it does', () => {
    const [{ fields }] = difference(shape, firewall(), firewall('a'), '');
    expect(fields.map(({ label, after }) => `${label} ${after}`)).toEqual([
      'Source any',
      'Destination any',
      'Service any',
      'Action Accept',
      'Enabled yes',
    ]);
  });
});

describe('reapplying a draft', () => {
  const merge = (base, mine, theirs) => reapply(firewallSchema, { base, mine, theirs });

  test('both sides keep their additions, removals and moves', () => {
    const { data, clashes } = merge(
      firewall('a', 'b', 'c', 'd'),
      firewall('d', 'a', 'mine', 'b', 'c'),
      firewall('a', 'b', 'd', 'theirs'),
    );
    expect([names(data), clashes]).toEqual(['d a mine b theirs', []]);
  });

  test('edits to different fields of one rule both stay, and edits to the same field are said to clash', () => {
    const { data, clashes } = merge(
      firewall('a'),
      firewall(rule('a', { enabled: false, description: 'mine' })),
      firewall(rule('a', { action: 'deny', description: 'theirs' })),
    );
    expect(data.firewallRules[0]).toMatchObject({ enabled: false, action: 'deny', description: 'mine' });
    expect(clashes).toEqual(['Rule “a” › Description: you both changed this. Your “mine” replaces their “theirs”.']);
  });

  test('an edit to a rule that they removed is not lost', () => {
    const { data, clashes } = merge(firewall('a', 'b'), firewall('a', rule('b', { enabled: false })), firewall('a'));
    expect([names(data), clashes.length]).toEqual(['a b', 1]);
  });

  test('an addition that has landed already is not made twice', () => {
    const { data } = merge(
      firewall('a'),
      firewall('a', { ...rule('x'), id: 'new:1' }),
      firewall('a', { ...rule('x'), id: '7', ruleTag: 131_080 }),
    );
    expect(names(data)).toBe('a x');
  });

  test('the result has just the rules that neither side removed or that either added, each once', () => {
    const ids = [...'abcdefgh'];
    const side = (prefix) => fc.shuffledSubarray([...ids, `${prefix}1`, `${prefix}2`]);
    fc.assert(
      fc.property(side('m'), side('t'), (mine, theirs) => {
        const expected = [...new Set([...mine, ...theirs])].filter(
          (id) => !ids.includes(id) || (mine.includes(id) && theirs.includes(id)),
        );
        expect(
          names(merge(firewall(...ids), firewall(...mine), firewall(...theirs)).data)
            .split(' ')
            .filter(Boolean)
            .toSorted(),
        ).toEqual(expected.toSorted());
        expect(names(merge(firewall(...ids), firewall(...mine), firewall(...ids)).data)).toBe(mine.join(' '));
      }),
      { seed: 9, numRuns: 300 },
    );
  });
});

test('no exported cell becomes a formula', () => {
  expect(csvLines([['=1+1', '@a\nb', ' +x', -5, 'plain']])).toBe(`"'=1+1","'@a\nb","' +x",-5,plain\r\n`);
});

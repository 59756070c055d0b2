import { firewallRuleSchema, firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { blank } from '@parapet/model/schema/complete';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { RuleList } from './rule-list.ts';

const list = new RuleList(firewallSchema, 'firewallRules').pinning(({ id }) => id === 'p');
const rule = (id, ruleType = 'user') => ({
  ...blank(firewallRuleSchema, { name: id, action: 'accept' }),
  id,
  ruleType,
});

/** Between a generated rule above, and a pinned and a generated one below. */
const rules = (ids) => [
  rule('<', 'internal_high'),
  ...[...ids, 'p'].map((id) => rule(id)),
  rule('>', 'default_policy'),
];
const order = (some) => some.map(({ id }) => id).join('');

const IDS = [...'abcdefg'];
const selections = fc.shuffledSubarray([...IDS, '<', 'p', '>']);
const SEEDED = { seed: 13, numRuns: 200 };

test('moved rules arrive together and in their order, and no other rule changes its order', () => {
  fc.assert(
    fc.property(selections, fc.integer({ min: -2, max: 12 }), (keys, position) => {
      const moving = IDS.filter((id) => keys.includes(id));
      const staying = IDS.filter((id) => !keys.includes(id));
      const expected = staying.toSpliced(Math.max(0, position - 1), 0, ...moving).join('');
      expect(order(list.move(rules(IDS), new Set(keys), position))).toBe(`<${expected}p>`);
    }),
    SEEDED,
  );
});

test('generated and pinned rules cannot be removed, and nothing is inserted below them', () => {
  fc.assert(
    fc.property(selections, (keys) => {
      const left = IDS.filter((id) => !keys.includes(id)).join('');
      expect(order(list.insert(list.remove(rules(IDS), new Set(keys)), [rule('x')]))).toBe(`<${left}xp>`);
    }),
    SEEDED,
  );
});

test('rows say which rules are new, edited or moved, and number only those that have a place', () => {
  const moved = list.move(rules('abcd'), new Set('d'), 1);
  const edited = list.change(moved, new Set('b<'), (old) => ({ ...old, action: 'deny' }));
  const rows = list.rows(list.insert(edited, [rule('x')], 3), rules('abcd'));

  expect(rows.map(({ rule: { id }, position, state }) => `${id} ${position ?? '-'} ${state}`)).toEqual([
    '< - locked',
    'd 1 moved',
    'a 2 published',
    'x 3 added',
    'b 4 edited',
    'c 5 published',
    'p - published',
    '> - locked',
  ]);
});

test('a copy has an id of its own, and not the tag that the manager gave', () => {
  const original = { ...rule('a'), ruleTag: 131_080 };
  expect(list.asNew(original)).toMatchObject({ id: expect.stringMatching(/^new:/), ruleTag: undefined, name: 'a' });
  expect(list.asNew(original).id).not.toBe(list.asNew(original).id);
});

test('a rule is followed through its publishing, and is not taken for a twin that was always there', () => {
  const [drafted, published] = [{ ...rule('x'), id: 'new:1' }, rule('x')];
  expect(list.successor(drafted, [drafted], [rule('a'), published])).toBe(published);
  expect(list.successor(drafted, [published, drafted], [published])).toBeUndefined();
});

test('a deleted rule goes back between the neighbours that it has left', () => {
  fc.assert(
    fc.property(fc.constantFrom(...IDS), fc.subarray(IDS), (id, others) => {
      const left = rules(others.filter((other) => other !== id));
      const restored = list.insert(left, [rule(id)], list.formerPosition(rule(id), rules(IDS), left));
      expect(order(restored)).toBe(order(rules(IDS.filter((each) => each === id || others.includes(each)))));
    }),
    SEEDED,
  );
});

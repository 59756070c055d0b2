import fc from 'fast-check';
import { expect, test } from 'vitest';

import { jsonInTurns } from './json-in-turns.ts';

const listOf = (length, item) => Array.from({ length }, (_, at) => (at % 7 === 0 ? undefined : item));
const longList = fc
  .tuple(fc.constantFrom(1000, 1001, 2000, 2500), fc.jsonValue({ maxDepth: 1 }))
  .map(([length, item]) => listOf(length, item));
const { value: data } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 5 },
    fc.oneof(fc.constant(undefined), fc.jsonValue({ maxDepth: 1 }), longList),
    fc.array(tie('value'), { maxLength: 3 }),
    fc.dictionary(fc.string(), tie('value'), { maxKeys: 3 }),
  ),
}));

test('it gives the bytes of JSON.stringify, wherever the long lists are', async () => {
  const same = async (value) => {
    expect((await jsonInTurns(value)).toString()).toBe(JSON.stringify(value ?? null));
  };
  await fc.assert(fc.asyncProperty(data, same), { seed: 2013, numRuns: 300 });
});

test('other work runs while a long list is serialised', async () => {
  const order = [];
  setImmediate(() => order.push('other'));
  await jsonInTurns({ rules: listOf(3000, 'rule') });
  expect([...order, 'done']).toEqual(['other', 'done']);
});

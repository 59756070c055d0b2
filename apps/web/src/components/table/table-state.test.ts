import fc from 'fast-check';
import { expect, test } from 'vitest';

import { editedOutOfSight, facetsOf, facetTest, nextSort, sortRows } from './table-state.ts';

const columns = [
  { id: 'name', header: 'Name', value: ({ name }) => name },
  { id: 'size', header: 'Size', facet: true, value: ({ size }) => size },
  { id: 'rank', header: 'Rank', value: () => 'same', sortBy: ({ size }) => -size },
];
const rows = fc
  .array(fc.record({ name: fc.constantFrom('a', 'b', 'c'), size: fc.nat(12) }))
  .map((all) => all.map((row, id) => ({ ...row, id })));
const check = (...parts) => fc.assert(fc.property(...parts), { seed: 7 });

test('names sort by the numbers in them, with missing ones last', () => {
  const named = ['edge-10', undefined, 'Edge-9', 'edge-2'].map((name) => ({ name }));
  expect(sortRows(named, columns, 'name').map(({ name }) => name)).toEqual(['edge-2', 'Edge-9', 'edge-10', undefined]);
  expect(sortRows(named, columns, 'gone')).toBe(named);
  expect([undefined, 'name', '-name'].map((sort) => nextSort(sort, 'name'))).toEqual(['name', '-name', 'name']);
});

test('sorting keeps every row, and equal rows in their order, in both directions', () => {
  check(rows, (all) => {
    expect(sortRows(all, columns, 'size')).toEqual(all.toSorted((a, b) => a.size - b.size || a.id - b.id));
    expect(sortRows(all, columns, '-size')).toEqual(all.toSorted((a, b) => b.size - a.size || a.id - b.id));
    expect(sortRows(all, columns, 'rank')).toEqual(sortRows(all, columns, '-size'));
  });
});

test("a facet's values share out the rows, in order", () => {
  check(rows, (all) => {
    const [{ values }] = facetsOf(all, columns);
    expect(values.flatMap((size) => all.filter(facetTest(columns, { size })))).toEqual(sortRows(all, columns, 'size'));
  });
});

const isA = ({ name }) => name === 'a';
const versionOf = ({ name, size }) => `${name} ${size}`;
const keyOf = ({ id }) => String(id);

test('an added row that does not match is kept in view, and no other, even among its twins', () => {
  check(rows, fc.constantFrom('a', 'b'), fc.nat(12), (before, name, size) => {
    const added = { name, size, id: 'new' };
    const now = [...structuredClone(before), added];
    expect([...editedOutOfSight(before, now, isA, { versionOf })]).toEqual(name === 'a' ? [] : [added]);
  });
});

test('deleting and moving rows brings none into view', () => {
  const remains = rows.chain((all) => fc.tuple(fc.constant(all), fc.shuffledSubarray(all)));
  check(remains, ([before, now]) => {
    expect(editedOutOfSight(before, now, isA, { versionOf, keyOf: (_, index) => String(index) }).size).toBe(0);
  });
});

test('a row that was edited out of the filter stays, but not a hidden one that changed by itself, nor another list', () => {
  const before = [
    { id: 1, name: 'a', size: 1 },
    { id: 2, name: 'b', size: 2 },
  ];
  const now = [
    { id: 1, name: 'c', size: 1 },
    { id: 2, name: 'b', size: 3 },
  ];
  expect([...editedOutOfSight(before, now, isA, { versionOf, keyOf })]).toEqual([now[0]]);
  expect(editedOutOfSight(before, [{ id: 3, name: 'c' }], isA, { versionOf, keyOf }).size).toBe(0);
});

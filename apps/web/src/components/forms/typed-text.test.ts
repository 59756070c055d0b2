import { ADDRESS_LIST, portList, portRangeOrAny } from '@parapet/model/network/fields';
import { integer } from '@parapet/model/schema/fields';
import { shapeOf } from '@parapet/model/schema/shape';
import fc from 'fast-check';
import { expect, test } from 'vitest';

import { entriesFrom, numberFrom, textFrom, withLineEnds, withLineEndSigns } from './typed-text.ts';

test('a number that does not read stays text, and an emptied one is never the stored one', () => {
  const seconds = shapeOf(integer(1, 99, { unit: 's' }));
  const typed = ['30', ' 30 s', '2.5', '80,81', ''];
  expect(typed.map((text) => numberFrom(seconds, text))).toEqual([30, 30, '2.5', '80,81', '']);
  expect(numberFrom(shapeOf(integer(1, 99).optional()), ' ')).toBeUndefined();
  expect(numberFrom(shapeOf(integer(1, 99, { absent: 6 })), '')).toBe(6);
});

test('ports are split or left for validation, and separators alone do not become every port', () => {
  const shape = shapeOf(portList().optional());
  const read = (text, held = '') => textFrom(shape, shape.meta.typed, text, held);
  expect(['20 21', 'Any', ',', '8,080'].map((text) => read(text))).toEqual(['20,21', undefined, ',', '8,080']);
  expect(read('1 - 5,80 81', '1 - 5')).toBe('1 - 5,80,81');
});

test('a list keeps its entries and reads only what is added', () => {
  const before = ['2001:db8::/64', '10.0.0.1 - 10.0.0.2'];
  const added = entriesFrom(ADDRESS_LIST, before, [...before, '10.9.0.0 255.255.255.0\n10.9.0.0/24\nweb']);
  expect(added).toEqual([...before, '10.9.0.0/24', 'web']);
  expect(entriesFrom(shapeOf(portRangeOrAny()).meta.typed, [], ['8,080'])).toEqual(['8,080']);
});

test('a key comes back from an input of one line as it went in', () => {
  fc.assert(
    fc.property(fc.string({ unit: fc.constantFrom('a', ' ', '\r', '\n', '"') }), (key) => {
      expect(withLineEndSigns(key)).not.toMatch(/[\r\n]/);
      expect(withLineEnds(withLineEndSigns(key))).toBe(key);
    }),
    { seed: 6 },
  );
});

test('a field takes its own unit in words, and no other unit', () => {
  const seconds = shapeOf(integer(1, 99, { unit: 's' }));
  const typed = ['30 seconds', '1 second', '2 minutes', '5 ms', 's'];
  expect(typed.map((text) => numberFrom(seconds, text))).toEqual([30, 1, '2 minutes', '5 ms', 's']);
});

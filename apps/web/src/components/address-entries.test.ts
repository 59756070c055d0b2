import { expect, test } from 'vitest';

import { addressEntries } from './address-entries.ts';

test.each([
  ['0.value', '10.0.0.10,10.0.0.9/32,10.0.0.1-10.0.0.3', ['10.0.0.1-10.0.0.3', '10.0.0.9/32', '10.0.0.10']],
  ['value', '00:50:56:00:00:02,00:50:56:00:00:01', ['00:50:56:00:00:01', '00:50:56:00:00:02']],
  ['description', '10.0.0.2,10.0.0.1', undefined],
  ['value', 'ou=b,dc=a', undefined],
  ['value', undefined, undefined],
])('the entries of %s with %s', (path, text, entries) => {
  expect(addressEntries(path, text)).toEqual(entries);
});

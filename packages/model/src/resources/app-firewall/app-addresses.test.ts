import { expect, test } from 'vitest';

import { withNegation, withServices, withTargets } from './app-addresses.ts';

const address = (containerId, more = {}) => ({ exclude: false, containerId, ipAddress: [], ...more });

test('a new object takes the form that the manager uses', () => {
  expect(withTargets([], ['a', 'b'])).toEqual([address(['a', 'b'])]);
  expect(withTargets([address(['a'], { exclude: true })], ['b'])).toEqual([address(['b'], { exclude: true })]);
  expect(withTargets([address(['a']), address(['b'])], ['b', 'c'])).toEqual([address(['b']), address(['c'])]);
  expect(withTargets([address([], { ipAddress: ['10.0.0.1'] })], [])).toEqual([]);
});

test('negation goes where the manager keeps it', () => {
  expect(withNegation([address(['a']), address(['b'], { excludeElement: false })], true)).toEqual([
    address(['a'], { exclude: true }),
    address(['b'], { excludeElement: true }),
  ]);
});

test('an inline service stays until it is removed', () => {
  const inline = { applicationSetId: [], protocol: 'TCP', portInfo: '80' };
  expect(withServices([inline], ['tcp/80', 'a'])).toEqual([inline, { applicationSetId: ['a'] }]);
  expect(withServices([inline], ['a'])).toEqual([{ applicationSetId: ['a'] }]);
  expect(withServices([inline], [])).toEqual([]);
});

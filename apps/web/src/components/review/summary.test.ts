import { expect, test } from 'vitest';

import { summaryOf } from './summary.ts';

const of = (differences, step) =>
  summaryOf({
    steps: [{ operation: 'replace', differences: differences.map((one) => ({ fields: [], ...one })), ...step }],
  });
const field = (path, label, after) => ({ path, label, after });

test('a few differences are named, with names and abbreviations as they are written', () => {
  expect(
    of([
      { kind: 'added', subject: 'Route “10.0.0.0/8”' },
      { kind: 'removed', subject: 'IP set “Old”' },
      { kind: 'changed', subject: 'IPsec VPN', fields: [field('global.psk', 'Shared key', 'a new secret')] },
    ]),
  ).toBe('Adds route “10.0.0.0/8”, removes IP set “Old” and changes “Shared key” of IPsec VPN.');
});

test('only the switch of the thing itself is told as turning it on or off', () => {
  const changed = (...fields) => of([{ kind: 'changed', subject: 'DNS', fields }]);
  expect(changed(field('enabled', 'Enabled', 'no'))).toBe('Turns DNS off.');
  expect(changed(field('enabled', 'Enabled', 'yes'), field('cacheSize', 'Cache', '8'))).toBe(
    'Turns DNS on and changes 1 other setting.',
  );
  expect(changed(field('logging.enable', 'Logging', 'no'))).toBe('Changes “Logging” of DNS.');
});

test('entries that only come or only go are named', () => {
  const changed = (entries) =>
    of([{ kind: 'changed', subject: 'IP set “a”', fields: [{ label: 'Addresses', ...entries }] }]);
  expect(changed({ added: ['10.0.0.1'] })).toBe('Adds 10.0.0.1 to IP set “a”.');
  expect(changed({ removed: ['10.0.0.2'] })).toBe('Removes 10.0.0.2 from IP set “a”.');
  expect(changed({ added: ['10.0.0.1'], removed: ['10.0.0.2'] })).toBe('Changes “Addresses” of IP set “a”.');
});

test('many differences are counted, and an action is told by its warnings if it has any', () => {
  const added = { kind: 'added', subject: 'Route' };
  expect(of([added, added, added, { kind: 'removed', subject: 'Route' }])).toBe('Adds 3 items and removes 1 item.');
  const action = { operation: 'run', title: 'Redeploy edge' };
  expect(of([], { ...action, warnings: [] })).toBe('Redeploy edge.');
  expect(of([], { ...action, warnings: ['Traffic stops.'] })).toBeUndefined();
});

test('the parts of something that is added whole are not named again', () => {
  const added = (subject) => ({ kind: 'added', subject });
  expect(of(['Pool “a”', 'Pool “a” › Member “10.0.0.1”', 'Pool “b” › Member “10.0.0.2”'].map(added))).toBe(
    'Adds pool “a” and adds pool “b” › Member “10.0.0.2”.',
  );
});

import { expect, test } from 'vitest';

import { authorsOf, credit, describeMeanwhile, OUTSIDER, UNKNOWN, YOU } from './meanwhile.ts';

const target = { resource: { name: 'edge-firewall', area: 'firewall' }, params: { edgeId: 'edge-1' } };
const action = { path: 'action', label: 'Action', before: 'Accept', after: 'Deny' };
const log = { path: 'loggingEnabled', label: 'Log', before: 'no', after: 'yes' };
const change = (name, ...fields) => ({ kind: 'changed', path: 'firewallRules.1', subject: `Rule “${name}”`, fields });

function entry(user, differences, { resource = 'edge-firewall', edgeId = 'edge-1', ...more } = {}) {
  const steps = [{ resource, params: { edgeId }, differences }];
  return { user, outcome: 'applied', area: 'firewall', edgeId, steps, ...more };
}
const credited = (differences, entries, complete = true) =>
  credit(target, differences, { viewer: 'admin', entries, complete });

test('two people who changed one rule are each named for their own field', () => {
  const entries = [entry('security', [change('Mail', action)]), entry('operator', [change('Mail', log)])];
  const both = credited([change('Mail', action, log)], entries);

  expect(authorsOf(both)).toBe('security and operator');
  expect(describeMeanwhile(both)).toEqual([
    'security changed Rule “Mail” meanwhile: Action from “Accept” to “Deny”.',
    'operator changed Rule “Mail” meanwhile: Log from “no” to “yes”.',
  ]);
});

const same = [change('Mail', action)];

test.each([
  ['no entry', [], OUTSIDER],
  ["the viewer's own entry", [entry('admin', same)], YOU],
  ['a refused attempt', [entry('security', same, { outcome: 'refused' })], OUTSIDER],
  ['the same change on another edge', [entry('security', same, { edgeId: 'edge-2' })], OUTSIDER],
  ['a change to another area', [entry('security', [], { resource: 'edge-dns', area: 'networking' })], OUTSIDER],
  ['the same change to another rule', [entry('security', [change('Web', action)])], UNKNOWN],
  ['a write of the whole edge', [entry('security', [], { resource: 'edge-configuration', area: 'edges' })], UNKNOWN],
  ['raw XML', [entry('security', [], { steps: [] })], UNKNOWN],
])('the author, given %s', (_, entries, author) => {
  expect(authorsOf(credited(same, entries))).toBe(author);
});

test('an outsider is not blamed when the viewer sees only part of the trail', () => {
  expect(authorsOf(credited(same, [], false))).toBe(UNKNOWN);
});

test('a list is told by the entries that came and went', () => {
  const list = { label: 'Addresses', before: 'a, b', after: 'a, c', added: ['c'], removed: ['b'] };
  expect(describeMeanwhile(credited([change('Mail', list)], []))[0]).toContain('Addresses gained “c” and lost “b”.');
});

test('a list that the manager gave back in another order is still credited to its author', () => {
  const list = (after, added) => [change('Mail', { label: 'Addresses', before: 'b,c', after, added, removed: [] })];
  const entries = [entry('security', list('b,c,a', ['a']))];
  expect(authorsOf(credited(list('a,c,b', ['a']), entries))).toBe('security');
  expect(authorsOf(credited(list('d,c,b', ['d']), entries))).toBe(UNKNOWN);
});

test('many changes are told in a few sentences', () => {
  const many = Array.from({ length: 40 }, (_, index) => change(index, action));
  const notes = describeMeanwhile(credited(many, [entry('security', many.slice(0, 10))]));
  expect([notes.length, notes.at(-1)]).toEqual([
    5,
    'security and someone whom Parapet cannot name made 36 more changes.',
  ]);
});

import { expect, test } from 'vitest';

import { gravestFirst, overallSentence } from './overall.ts';

const outcome = (name, ...kinds) => ({
  name,
  impact: { status: 'complete' },
  consequences: kinds.map((kind) => ({ kind })),
});
const failed = { name: 'failed', impact: { status: 'failed' }, consequences: [] };

test('firewalls are counted by what the change does on them', () => {
  expect(overallSentence([outcome('a', 'opens', 'opens', 'blocks'), outcome('b', 'blocks'), outcome('c')], true)).toBe(
    'Opens traffic on 1 firewall and blocks traffic on 2 firewalls.',
  );
});

test('a change is called harmless everywhere only when every firewall was compared', () => {
  expect(overallSentence([outcome('a')], true)).toBe('Opens and blocks nothing.');
  expect(overallSentence([outcome('a')], false)).toBe(
    'Opens and blocks nothing on the firewalls that could be compared.',
  );
  expect(overallSentence([outcome('a'), failed], true)).toMatch(
    /could be compared\. What it does on 1 firewall is not known/,
  );
});

test('firewalls that open something are listed first, and those without change last', () => {
  const all = [
    outcome('same'),
    outcome('blocks', 'blocks'),
    failed,
    outcome('leaks', 'bypassed'),
    outcome('opens', 'opens'),
  ];
  expect(gravestFirst(all).map(({ name }) => name)).toEqual(['opens', 'leaks', 'failed', 'blocks', 'same']);
});

test('what is doubtful on every firewall is doubtful in the sum', () => {
  const doubtful = { ...outcome('a'), consequences: [{ kind: 'blocks', doubtful: true }] };
  expect(overallSentence([doubtful], true)).toBe('May block traffic on 1 firewall.');
});

test('a change to layer 2 rules is never called harmless', () => {
  expect(overallSentence([{ ...outcome('a'), layer2: true }], true)).toMatch(/on 1 firewall is not known/);
});

test('a deletion that the manager will refuse is told as that alone', () => {
  expect(overallSentence([outcome('a', 'opens'), { ...failed, impact: { status: 'refused' } }], true)).toBe(
    'The manager will refuse this: rules on 1 firewall still use what it deletes.',
  );
});

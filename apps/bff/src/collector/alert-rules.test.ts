import { expect, test } from 'vitest';

import { AlertJudge } from './alert-rules.ts';

const DAY = 86_400_000;

/** Plays one reading every 10 seconds, and gives what happens as `index event`. */
function play(readings, edgeAt) {
  const [judge, open, events] = [new AlertJudge(10), new Map(), []];
  for (const [index, reading] of [...readings].entries()) {
    const now = index * 10_000;
    const edges = [{ id: 'edge-1', name: 'one', ...edgeAt(reading, now) }];
    const { raise, clear } = judge.judge({ collector: { state: 'collecting', answeredAt: now }, edges }, open, now);
    for (const [key, alert] of raise) events.push(`${index} ${open.set(key, alert).get(key).severity}`);
    for (const key of clear) if (open.delete(key)) events.push(`${index} cleared`);
  }
  return events;
}

const health = (letter, at) => ({
  health: {
    at,
    status: { r: 'red', '?': 'grey' }[letter] ?? 'green',
    problem: letter === '!' ? 'No answer' : undefined,
  },
});

test.each([
  ['a blip', '.r.rr.r.', []],
  ['a failure and its end', '.rrr.......', ['3 critical', '10 cleared']],
  ['a flapping edge', 'rrr..r.....r.r......r', ['2 critical']],
  ['an edge of unknown health', 'rrr??????????', ['2 critical']],
  ['an edge that cannot be read', 'rrr.!!!!!!!!!!', ['2 critical']],
])('%s', (_name, readings, events) => expect(play(readings, health)).toEqual(events));

test('one reading raises nothing, however long it stands', () => {
  expect(play('rrrrrrrr', (letter) => health(letter, 0))).toEqual([]);
});

test('a virtual server that grows worse is raised again, and not when it is only degraded once more', () => {
  const server = (letter, at) => ({
    virtualServers: { at, rows: [{ name: 'www', state: letter === 'D' ? 'down' : 'degraded', explanation: '' }] },
  });
  expect(play('dddDDDdddddddddDDD', server)).toEqual(['2 warning', '5 critical']);
});

test('a certificate warns 30 days ahead, is critical once expired, and clears when it is renewed', () => {
  const certificate = (days, at) => ({ certificates: { at, rows: [{ id: 'c', name: 'c', expiresAt: days * DAY }] } });
  expect(play([31, 29, 0, 365], certificate)).toEqual(['1 warning', '2 critical', '3 cleared']);
});

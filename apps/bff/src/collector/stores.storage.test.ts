import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { Schedule } from './schedule.ts';
import { StateStore } from './state-store.ts';
import { MAX_GROUPS, TrendStore } from './trend-store.ts';

const HOUR = 3_600_000;
const START = Date.UTC(2026, 0, 1);
const freshSeconds = new Schedule({ pollSeconds: 10, backgroundCallsPerSecond: 20 }, 0).freshSeconds();

const database = async () => (await testStack({ simulator: { edges: 0 } })).console.services.db;
const stateOf = (edges) => ({
  managerId: 'lab',
  collector: { state: 'collecting', since: 1, healthFrom: 'list', freshSeconds },
  edges,
});
const edge = (number, at, more) => ({
  id: `edge-${number}`,
  name: `e${number}`,
  health: { at, status: 'green' },
  ...more,
});

test('a follower gets every change, while a read of the list rewrites only the edges that changed', async () => {
  const db = await database();
  const [leader, follower] = [new StateStore(db, 'lab'), new StateStore(db, 'lab')];
  const pass = async (store, edges) => {
    await store.save(stateOf(edges));
    expect(await follower.load()).toEqual(stateOf(edges));
  };

  await pass(leader, [edge(2, 100), edge(9, 100), edge(10, 100)]);
  await pass(leader, [edge(2, 200), edge(9, 200, { health: { at: 200, status: 'red' } }), edge(10, 200)]);
  const rewritten = await db.selectFrom('fleet_state').select('part').where('revision', '=', 2).execute();
  expect(rewritten.map(({ part }) => part).toSorted()).toEqual(['', 'edge-9']);
  expect(await follower.load()).toBeUndefined();

  await pass(leader, [edge(2, 300), edge(10, 200)]);
  await pass(new StateStore(db, 'lab'), [edge(1, 400)]);
  await pass(leader, [edge(2, 500), edge(10, 500)]);
});

test('trends average within a step, add up by tenant, leave out old figures, and stay bounded', async () => {
  const db = await database();
  const trends = new TrendStore(db, 'lab');
  const sample = (at, inKbps) =>
    trends.record(
      stateOf([
        edge(1, at, { tenant: 'a', datacenterId: 'dc-1', traffic: { at, inKbps, outKbps: 0 } }),
        edge(2, at, { tenant: 'b', datacenterId: 'dc-2', traffic: { at, inKbps: 5, outKbps: 0 } }),
        edge(3, at, { tenant: 'b', datacenterId: 'dc-2', traffic: { at: at - HOUR, inKbps: 1000, outKbps: 0 } }),
      ]),
      at,
    );
  const rates = async (range, of) => (await trends.read(range, of, START + 120_000)).points.map(({ inKbps }) => inKbps);

  await sample(START, 10);
  await sample(START + 30_000, 15);
  await sample(START + 60_000, 35);
  expect(await rates('hour', {})).toEqual([17.5, 40]);
  expect(await rates('day', { tenant: 'a' })).toEqual([20]);
  expect(await rates('month', { datacenterIds: ['dc-2'] })).toEqual([5]);

  const later = START + 32 * 24 * HOUR;
  await trends.record(
    stateOf(Array.from({ length: 600 }, (_, index) => edge(index, later, { tenant: `t${index}` }))),
    later,
  );
  expect(await db.selectFrom('trends').select('at').execute()).toHaveLength(4 * (MAX_GROUPS + 1));
  expect((await trends.read('week', {}, later)).points).toMatchObject([{ at: later, edges: 600 }]);
});

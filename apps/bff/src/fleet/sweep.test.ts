import { setTimeout as sleep } from 'node:timers/promises';

import { tunnelFaults } from '@parapet/simulator/ipsec/tunnel-faults';
import { expect, onTestFinished, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { onEdge } from '../../test/held.ts';
import { WATCH_MS } from './sweep.ts';

const TUNNELS = '/fleet/tunnels';
const quick = { manager: { backgroundCallsPerSecond: 1000 } };

const complete = (api, path = TUNNELS) =>
  vi.waitFor(async () => {
    const { data } = await api.get(path);
    expect(data.read).toBe(data.total);
    return data;
  }, 20_000);

const inState = ({ edges }, wanted) =>
  edges.flatMap(({ id, rows }) => rows.filter(({ state }) => state === wanted).map(({ name }) => `${id} ${name}`));
const sweepCalls = (stack) => stack.simulator.calls.filter((line) => line.includes('/ipsec/'));

/** Moves the clock on, while timers and sockets run as usual. */
function skip(ms) {
  if (!vi.isFakeTimers()) vi.useFakeTimers({ toFake: ['Date'], shouldAdvanceTime: true });
  onTestFinished(() => vi.useRealTimers());
  vi.setSystemTime(Date.now() + ms);
}

/** The number of the sweep's calls, once it has made none for a while. */
async function settledCalls(stack) {
  for (let before = -1; ; await sleep(1200)) {
    if (sweepCalls(stack).length === before) return before;
    before = sweepCalls(stack).length;
  }
}

test('every site and virtual server is listed, and what cannot be read is unknown', async () => {
  const stack = await testStack(quick);
  const api = stack.as('auditor');

  const tunnels = await complete(api);
  expect(tunnels.total).toBe(24);
  expect(tunnels.edges.flatMap(({ rows }) => rows)).toHaveLength(24);
  expect(inState(tunnels, 'down')).toEqual(['edge-6 branch-north', 'edge-7 packaging-supplier']);
  expect(inState(tunnels, 'degraded')).toEqual(['edge-8 customs-broker']);
  expect(inState(tunnels, 'unknown')).toHaveLength(3);
  expect(tunnels.edges.at(-1)).toMatchObject({
    id: 'edge-24',
    rows: [],
    problem: expect.stringContaining('upgrading'),
  });
  expect(JSON.stringify(tunnels)).not.toContain('Seeded-key');

  // One call for each edge that can be asked, and one more where IPsec runs.
  expect(sweepCalls(stack)).toHaveLength(23 + 12);

  const servers = await complete(api, '/fleet/virtual-servers');
  expect([inState(servers, 'down'), inState(servers, 'degraded')]).toEqual([['edge-12 order-feed'], ['edge-2 www']]);
});

test('a large fleet answers before it is read, and the sweep stops when nobody looks', async () => {
  const stack = await testStack({ simulator: { edges: 600 } });
  const api = stack.as('admin');
  const data = await vi.waitFor(async () => {
    const reply = await api.get(TUNNELS);
    expect(reply.data.edges).not.toEqual([]);
    return reply.data;
  }, 10_000);
  expect(data.read).toBeLessThan(data.total);

  skip(WATCH_MS);
  const stoppedAt = await settledCalls(stack);
  expect(stoppedAt).toBeLessThan(600);

  await api.get(TUNNELS);
  await vi.waitFor(() => expect(sweepCalls(stack).length).toBeGreaterThan(stoppedAt), 5000);
  expect(new Set(sweepCalls(stack)).size).toBe(sweepCalls(stack).length);
}, 30_000);

test('a write has only its own edge read again, and time only those with rows', async () => {
  const stack = await testStack(quick);
  const api = stack.as('security');
  await complete(api);

  stack.simulator.calls.length = 0;
  await api.edit('/edges/edge-7/ipsec', ({ sites }) => (sites[2].enabled = false));
  expect(inState(await complete(api), 'off')).toContain('edge-7 packaging-supplier');
  expect(sweepCalls(stack).filter((line) => !line.includes('edge-7/'))).toEqual([]);

  tunnelFaults(onEdge(stack, 'edge-3').edge).set('card-acquirer', 'no-answer');
  skip(31_000);
  await vi.waitFor(async () => expect(inState(await complete(api), 'down')).toContain('edge-3 card-acquirer'), 10_000);
  expect(sweepCalls(stack).filter((line) => line.includes('edge-1/'))).toEqual([]);
});

test('an edge that stops answering keeps its rows, as unknown and never as up', async () => {
  const stack = await testStack(quick);
  const api = stack.as('auditor');
  await complete(api);

  onEdge(stack, 'edge-3').edge.health = 'RED';
  Object.assign(stack.simulator.switches, { failWith: 500, only: 'edge-4/ipsec' });
  await api.fresh(TUNNELS);
  expect(inState(await complete(api), 'unknown')).toEqual(
    expect.arrayContaining(['edge-3 card-acquirer', 'edge-4 card-acquirer']),
  );

  await stack.simulator.stop();
  skip(31_000);
  await vi.waitFor(async () => expect(inState(await complete(api), 'up')).toEqual([]), 10_000);
  expect((await api.get(TUNNELS)).body.stale).toBe(true);
});

test('accounts share a sweep only within their partition', async () => {
  const stack = await testStack(quick);
  const { accounts } = stack.simulator.estate;
  accounts.set('colleague', { ...accounts.get('auditor'), userId: 'colleague' });
  accounts.set('london', { ...accounts.get('auditor'), userId: 'london', scope: ['datacenter-2'] });
  await complete(stack.as('auditor'));

  stack.simulator.calls.length = 0;
  expect((await stack.as('colleague').get(TUNNELS)).data.read).toBe(24);
  expect(sweepCalls(stack)).toEqual([]);

  const narrow = await complete(stack.as('london'));
  expect(narrow.total).toBe(12);
  expect(new Set(narrow.edges.map(({ datacenter }) => datacenter))).toEqual(new Set(['London']));
});

test('a password that the manager stops accepting ends the sweep, before it locks the account', async () => {
  const stack = await testStack({ simulator: { edges: 600 } });
  const api = stack.as('auditor');
  await api.get(TUNNELS);

  stack.simulator.estate.accounts.get('auditor').password = 'changed';
  const before = sweepCalls(stack).length;
  expect((await settledCalls(stack)) - before).toBeLessThanOrEqual(8);
  expect((await api.get(TUNNELS)).status).toBe(401);
}, 30_000);

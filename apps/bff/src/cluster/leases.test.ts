import { setTimeout as sleep } from 'node:timers/promises';

import pg from 'pg';
import { pino } from 'pino';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';

import { heldRuleNames } from '../../test/held.ts';
import { testStack } from '../../test/harness.ts';
import { hasPostgres, newDatabase, NO_POSTGRES, query } from '../../test/postgres.ts';
import { postgresRelay } from '../../test/storage-faults.ts';
import { openDatabase } from '../storage/database.ts';
import { Postgres } from '../storage/postgres.ts';
import { PostgresCluster } from './postgres-cluster.ts';

const WAIT = { timeout: 30_000, interval: 100 };
const BUSY = { code: 'busy' };

beforeEach(({ skip }) => skip(!hasPostgres, NO_POSTGRES));

async function relayTo(database) {
  const relay = await postgresRelay(database);
  onTestFinished(relay.close);
  return relay;
}

/** Two members, each behind a relay of its own. */
async function members() {
  const database = await newDatabase();
  await (await openDatabase({ database })).destroy();
  const join = async () => {
    const relay = await relayTo(database);
    const postgres = new Postgres(relay.url);
    const cluster = await PostgresCluster.join(postgres, pino({ level: 'silent' }), new AbortController().signal);
    onTestFinished(() => cluster.close().then(() => postgres.close()));
    return Object.assign(cluster, { relay });
  };
  return { database, a: await join(), b: await join() };
}

test.each(['stop', 'freeze'])('a lease outlasts a %s, and its holder goes on afterwards', async (fault) => {
  const { a, b } = await members();
  const held = await a.locks.acquire(['edge', 'objects'], 1000);
  await held.keep(60_000);

  a.relay[fault]();
  await expect(held.keep(60_000)).rejects.toMatchObject({ name: 'StorageOutage' });
  await expect(b.locks.acquire(['edge'], 1000)).rejects.toMatchObject(BUSY);
  (await b.locks.acquire(['another'], 1000)).release();

  const waiting = b.locks.acquire(['objects'], 30_000);
  a.relay.resume();
  await vi.waitFor(() => held.keep(60_000), WAIT);
  await expect(b.locks.acquire(['edge'], 300)).rejects.toMatchObject(BUSY);
  held.release();
  await waiting;
});

test('a release during an outage takes effect when it is over', async () => {
  const { database, a, b } = await members();
  const held = await a.locks.acquire(['edge'], 1000);
  await held.keep(600_000);
  a.relay.stop();
  held.release();
  await expect(b.locks.acquire(['edge'], 500)).rejects.toMatchObject(BUSY);

  a.relay.resume();
  await vi.waitFor(async () => expect((await query(database, 'select * from leases')).rows).toEqual([]), WAIT);
  await b.locks.acquire(['edge'], 1000);
});

test.each([
  ['whose lease has run out', 200],
  ['that has no lease yet', undefined],
])('a holder %s sends nothing once another has had the scope', async (_, forMs) => {
  const { a, b } = await members();
  const held = await a.locks.acquire(['edge'], 1000);
  if (forMs) await held.keep(forMs);
  a.relay.stop();

  const taken = await b.locks.acquire(['edge'], 30_000);
  await taken.keep(60_000);
  taken.release();
  a.relay.resume();
  await vi.waitFor(() => expect(held.keep(1000)).rejects.toThrow('the lock was lost'), WAIT);
  held.release();
  await b.locks.acquire(['edge'], 30_000);
});

test('a replica that knows only advisory locks is kept out, also after an outage, and keeps this one out', async () => {
  const { database, a } = await members();
  const released = new pg.Client(database);
  await released.connect();
  onTestFinished(() => released.end());
  const takes = async () =>
    (await released.query("select pg_try_advisory_lock(hashtextextended('write edge', 0)) as yes")).rows[0].yes;

  const held = await a.locks.acquire(['edge'], 1000);
  await held.keep(60_000);
  expect(await takes()).toBe(false);
  a.relay.stop();
  a.relay.resume();
  await vi.waitFor(() => held.keep(60_000), WAIT);
  expect(await takes()).toBe(false);

  held.release();
  await vi.waitFor(async () => expect(await takes()).toBe(true), WAIT);
  await expect(a.locks.acquire(['edge'], 300)).rejects.toMatchObject(BUSY);
});

test('a replica that is slow to come back is alive, its duty is taken up again, and one that has left is not', async () => {
  const { a, b } = await members();
  const terms = [];
  for (const member of [a, b]) member.lead('duty', (signal) => terms.push(signal));
  await vi.waitFor(() => expect(terms).toHaveLength(1), WAIT);

  for (const { relay } of [a, b]) relay.stop();
  b.relay.resume();
  await vi.waitFor(() => expect(terms.map(({ aborted }) => aborted)).toEqual([true, false]), WAIT);
  const verdict = b.isAlive(a.instance);
  await sleep(7000);
  a.relay.resume();
  expect(await verdict).toBe(true);

  await a.close();
  await vi.waitFor(async () => expect(await b.isAlive(a.instance)).toBe(false), WAIT);
});

test('no other replica writes to an edge while a call is out whose sender has lost the database', async () => {
  const database = await newDatabase();
  const relay = await relayTo(database);
  const first = await testStack({
    simulator: { edges: 1, switches: { lateMs: 4000, times: 1 } },
    settings: { database: relay.url },
  });
  const { simulator } = first;
  const manager = { url: simulator.url, fingerprint: simulator.fingerprint, writeSeconds: 1 };
  const second = await testStack({ simulator: { edges: 0 }, manager, settings: { database } });
  const add = (stack, name) =>
    stack.as('admin').edit('/edges/edge-1/firewall', (data) => data.firewallRules.push({ name, action: 'deny' }));

  const slow = add(first, 'first');
  await vi.waitFor(() => expect(heldRuleNames(first, 'edge-1')).toContain('first'), { ...WAIT, interval: 5 });
  relay.stop();
  expect((await add(second, 'early')).body).toMatchObject(BUSY);
  expect(first.writes()).toHaveLength(1);

  relay.resume();
  expect((await slow).status).toBe(200);
  expect((await add(second, 'second')).status).toBe(200);
  expect((await second.as('admin').get('/api/v1/audit?kind=change')).text).not.toContain('Parapet stopped');
});

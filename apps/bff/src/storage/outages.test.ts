import { setTimeout as sleep } from 'node:timers/promises';

import { sql } from 'kysely';
import pg from 'pg';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { persistent, testStack } from '../../test/harness.ts';
import { newDatabase, onPostgres, query } from '../../test/postgres.ts';
import { fillDisk, postgresRelay } from '../../test/storage-faults.ts';

const WAIT = { timeout: 30_000, interval: 100 };
const FIREWALL = '/edges/edge-1/firewall';
const toggle = ({ defaultPolicy }) => (defaultPolicy.loggingEnabled = !defaultPolicy.loggingEnabled);
const out = (cause) => ({ status: 503, code: 'unavailable', detail: expect.stringMatching(cause) });
const signIn = (stack) => stack.anonymous().post('/session', { user: 'admin', password: 'demo' });
const cookieOf = ({ headers }) => headers.get('set-cookie').split(';')[0];

async function browser(stack) {
  return stack.anonymous({ cookie: cookieOf(await signIn(stack)), 'x-parapet-client': 'active' });
}

function passMinutes(minutes) {
  vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
  onTestFinished(() => vi.useRealTimers());
}

async function expectRecovery(stack, page) {
  await vi.waitFor(async () => expect((await page.get('/readyz')).status).toBe(200), WAIT);
  expect((await page.edit(FIREWALL, toggle)).status).toBe(200);
  expect((await page.get('/metrics')).text).toContain('parapet_storage_up 1');
  expect((await page.get('/api/v1/audit/chain')).data.intact).toBe(true);
  expect(stack.logLines.join()).toContain('database works again');
}

describe.skipIf(onPostgres)('a full disk', () => {
  test('is named, stops changes but not reads, and is over when there is room', async () => {
    const stack = await testStack({ simulator: { edges: 1 }, settings: persistent() });
    const page = await browser(stack);
    const free = await fillDisk(stack);

    expect((await page.get('/readyz')).body).toMatchObject(out('is full'));
    expect((await page.get('/healthz')).status).toBe(200);
    expect((await signIn(stack)).body).toMatchObject(out('is full'));
    expect((await page.edit(FIREWALL, toggle)).body).toMatchObject(out('is full'));
    expect(stack.writes()).toEqual([]);
    expect((await page.get('/api/v1/audit')).status).toBe(200);
    expect((await page.get('/metrics')).text).toMatch(/storage_failures_total{cause="full"} \d+[^]*storage_up 0/);

    await free();
    await expectRecovery(stack, page);
  });

  test('signs out nobody who keeps working, and keeps the wall up', async () => {
    const stack = await testStack({ simulator: { edges: 1 }, settings: persistent() });
    const [working, idle] = [await browser(stack), await browser(stack)];
    const { token } = (await working.post('/display-links', { name: 'NOC' })).data;
    const free = await fillDisk(stack);

    for (let turn = 0; turn < 3; turn++) {
      passMinutes(20);
      // A session is held in memory for a second.
      await sleep(1100);
      expect((await working.get('/session')).status).toBe(200);
    }
    const cookie = cookieOf(await stack.anonymous().post('/wall/session', { token }));
    expect((await stack.anonymous({ cookie }).get('/wall')).status).toBe(200);

    await free();
    await stack.console.services.sessions.sweep();
    await stack.restart();
    expect([(await working.get('/session')).status, (await idle.get('/session')).status]).toEqual([200, 401]);
  });
});

describe.runIf(onPostgres)('PostgreSQL', () => {
  async function behindRelay() {
    const database = await newDatabase();
    const relay = await postgresRelay(database);
    onTestFinished(relay.close);
    const stack = await testStack({ simulator: { edges: 1 }, settings: { database: relay.url } });
    return { database, relay, stack, db: stack.console.services.db, page: await browser(stack) };
  }

  test.each([
    ['freeze', 'does not answer'],
    ['stop', 'cannot be reached'],
  ])('after a %s, all that needs it is told why, and it comes back by itself', async (fault, cause) => {
    const { relay, stack, page } = await behindRelay();
    const script = stack.as('admin');
    const { data, etag } = await script.get(FIREWALL);
    toggle(data);

    relay[fault]();
    for (let round = 0; round < 2; round++) {
      const replies = await Promise.all([
        ...Array.from({ length: 30 }, () => page.get('/session')),
        page.get('/readyz'),
        script.get('/api/v1/audit'),
        script.put(FIREWALL, data, etag),
        signIn(stack),
      ]);
      for (const { body } of replies) expect(body).toMatchObject(out(cause));
    }
    expect((await script.get('/metrics')).text).toContain('parapet_storage_up 0');
    expect(stack.writes()).toEqual([]);

    relay.resume();
    await expectRecovery(stack, page);
  });

  test('a long outage signs out nobody who keeps trying, and brings back no sign-in that had ended', async () => {
    const { relay, stack, page } = await behindRelay();
    const expired = await browser(stack);
    passMinutes(20);
    await page.get('/session');
    passMinutes(20);

    relay.stop();
    for (let turn = 0; turn < 3; turn++) {
      for (const api of [page, expired]) expect((await api.get('/session')).status).toBe(503);
      passMinutes(20);
    }
    relay.resume();
    await vi.waitFor(async () => expect((await page.get('/session')).status).toBe(200), WAIT);
    expect((await expired.get('/session')).status).toBe(401);
  });

  test('a slow statement is not cut off', async () => {
    const { db, page } = await behindRelay();
    const slow = sql`select pg_sleep(8), 1 as done`.execute(db);
    await sleep(5000);
    expect((await page.get('/readyz')).status).toBe(200);
    expect((await slow).rows).toMatchObject([{ done: 1 }]);
  });

  test('a commit whose answer is lost is an outage, and leaves the chain whole', async () => {
    const { relay, stack, page } = await behindRelay();
    relay.loseAnswerTo(/commit/, /insert into "journal_links"/);
    const account = { managerId: 'default', user: 'lost', role: '' };
    await expect(
      stack.console.services.journal.record({ account, address: '', kind: 'sign-in', title: '', outcome: 'applied' }),
    ).rejects.toMatchObject({ name: 'StorageOutage' });

    expect((await page.get('/api/v1/audit?user=lost')).data).toHaveLength(1);
    await expectRecovery(stack, page);
  });

  test('a transaction that never ends holds nobody up for good', async () => {
    const { database, stack, page } = await behindRelay();
    const other = new pg.Client(database);
    await other.connect();
    await other.query('begin; lock table sessions');
    expect((await page.get('/session')).body).toMatchObject(out('locked'));
    await other.end();
    await expectRecovery(stack, page);
  });

  test('one that only reads, as a standby does, is not ready', async () => {
    const { database, relay, page } = await behindRelay();
    await query(
      database,
      `alter database ${new URL(database).pathname.slice(1)} set default_transaction_read_only = on`,
    );
    relay.stop();
    relay.resume();
    await vi.waitFor(async () => expect((await page.get('/readyz')).body).toMatchObject(out('read-only')), WAIT);
    expect((await page.edit(FIREWALL, toggle)).body).toMatchObject(out('read-only'));
  });

  test('a frozen one does not keep the console from stopping, or from saying why it cannot start', async () => {
    const { relay, stack } = await behindRelay();
    relay.freeze();
    await expect(stack.restart()).rejects.toThrow(/Cannot open the PostgreSQL database: .*does not answer/);
  });
});

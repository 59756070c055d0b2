import { setTimeout as sleep } from 'node:timers/promises';

import { startSimulator } from '@parapet/simulator/simulator';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { dataWhen, inCollectorState, QUICK_COLLECTOR } from '../../test/collecting.ts';
import { persistent, testStack } from '../../test/harness.ts';
import { newDatabase, onPostgres } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';

const WAIT = { timeout: 20_000 };
const EDGES = { method: 'GET', path: '/api/3.0/edges' };
/** The calls in flight, and one check. */
const MOST = 3 + 1;

const wrong = ({ simulator }, user) => simulator.estate.wrongPasswords.get(user) ?? 0;
const change = ({ simulator }, user, fields) => Object.assign(simulator.estate.accounts.get(user), fields);

async function browser(stack, user) {
  const reply = await stack.anonymous().post('/session', { user, password: 'demo' });
  expect(reply.status).toBe(200);
  return stack.anonymous({ cookie: reply.headers.get('set-cookie').split(';')[0], 'x-parapet-client': 'active' });
}

describe.each(['401', '403-html'])('on a manager that answers a wrong password with %s', (wrongPassword) => {
  const start = ({ settings, edges = 4 } = {}) =>
    testStack({ simulator: { edges, switches: { wrongPassword, latencyMs: 5 } }, manager: { maxCalls: 3 }, settings });

  test('only the calls in flight and one check reach it, and those in the queue fail unsent', async () => {
    const stack = await start();
    const { client } = stack.console.services.managers.get('default');
    const caller = { credential: { user: 'admin', password: 'old' } };
    const failures = await Promise.all(
      Array.from({ length: 200 }, () => client.send(EDGES, {}, caller).catch((error) => error)),
    );

    expect(new Set(failures.map(({ name, status }) => `${name} ${status}`))).toEqual(new Set(['ManagerError 401']));
    expect([failures.filter(({ sent }) => sent).length, wrong(stack, 'admin')]).toEqual([3, MOST]);
    expect((await stack.as('admin').get('/edges')).status).toBe(200);
  });

  test.each(['/fleet/tunnels', '/search?q=web', '/review-report?format=json'])(
    'a password that changes during %s is given up',
    async (path) => {
      const stack = await start({ edges: 200 });
      const api = await browser(stack, 'security');
      const answer = api.get(path);
      await vi.waitFor(() => expect(stack.simulator.calls.join()).toContain('edges/edge-'), { ...WAIT, interval: 5 });
      change(stack, 'security', { password: 'changed' });
      await answer;

      await vi.waitFor(async () => expect((await api.get('/session')).status).toBe(401), WAIT);
      await sleep(300);
      expect(wrong(stack, 'security')).toBeLessThanOrEqual(MOST);
    },
  );

  test('a script that keeps sending an old password is stopped, through raw XML and a restart too', async () => {
    const stack = await start({ settings: { ...persistent(), rawXml: true } });
    const [script, page] = [stack.as('admin'), await browser(stack, 'admin')];
    change(stack, 'admin', { password: 'changed' });

    for (let turn = 0; turn < 10; turn++) expect((await script.get('/raw/api/3.0/edges')).status).toBe(401);
    await stack.restart();
    expect((await page.get('/edges')).status).toBe(401);
    expect((await script.get('/edges')).body.detail).toContain('not tried again before');

    expect(wrong(stack, 'admin')).toBe(2);
    expect((await stack.as('admin', 'changed').get('/edges')).status).toBe(200);
  });

  test('a safety timer sends no password that has been refused', async () => {
    const stack = await start();
    const api = stack.as('security');
    const saved = await api.edit('/edges/edge-1/firewall', (data) => (data.enabled = false), '?rollbackSeconds=600');
    change(stack, 'security', { password: 'changed' });
    await api.fresh('/edges');

    await stack.as('admin').post(`/rollbacks/${saved.body.change.changeId}/roll-back`);
    await dataWhen(stack.as('admin'), '/rollbacks', ([timer]) => expect(timer.detail).toContain('password'));
    expect(wrong(stack, 'security')).toBe(2);
  });
});

test.each([401, 403])('a call that is forbidden with %i costs one check, and signs nobody out', async (failWith) => {
  const stack = await testStack({ simulator: { edges: 1, switches: { failWith, only: '/firewall' } } });
  const api = await browser(stack, 'admin');
  await api.get('/edges');
  const before = stack.simulator.calls.length;

  expect((await api.get('/edges/edge-1/firewall')).status).toBe(403);
  expect(stack.simulator.calls.slice(before)).toHaveLength(2);
  expect((await api.fresh('/edges')).status).toBe(200);
});

test('while the check gets no answer, nothing but the check is sent', async () => {
  const switches = { wrongPassword: '403', failWith: 503, only: 'heartbeat' };
  const stack = await testStack({ simulator: { edges: 1, switches } });
  const { client } = stack.console.services.managers.get('default');
  const send = () => client.send(EDGES, {}, { credential: { user: 'admin', password: 'old' } });

  await expect(send()).rejects.toMatchObject({ status: 403 });
  await expect(send()).rejects.toMatchObject({ status: 503, sent: false });
  stack.simulator.switches.failWith = 0;
  await expect(send()).rejects.toMatchObject({ status: 401, sent: false });
  expect(wrong(stack, 'admin')).toBe(2);
});

describe('a refused password is let through again', () => {
  async function refused() {
    const stack = await testStack({ simulator: { edges: 1 } });
    change(stack, 'security', { enabled: false });
    const status = async () => (await stack.as('security').get('/edges')).status;
    expect([await status(), await status(), wrong(stack, 'security')]).toEqual([401, 401, 1]);
    return { stack, status };
  }

  test('when its owner types it on the sign-in page', async () => {
    const { stack, status } = await refused();
    change(stack, 'security', { enabled: true });
    expect(await status()).toBe(401);
    await browser(stack, 'security');
    expect(await status()).toBe(200);
  });

  test('when its account is enabled through Parapet', async () => {
    const { stack, status } = await refused();
    await stack.as('admin').post('/accounts/security/enabled', { enabled: true });
    expect([await status(), wrong(stack, 'security')]).toEqual([200, 1]);
  });

  test('once after each wait', async () => {
    const { stack, status } = await refused();
    onTestFinished(() => vi.useRealTimers());
    const after = (minutes) => {
      vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + minutes * 60_000 });
      return Promise.all([status(), status(), status()]);
    };

    await after(34);
    expect(wrong(stack, 'security')).toBe(1);
    await after(2);
    change(stack, 'security', { enabled: true });
    expect([await after(34), wrong(stack, 'security')]).toEqual([[401, 401, 401], 2]);
    expect(await after(2)).toEqual([200, 200, 200]);
  });

  test('and the collector then goes on by itself', async () => {
    const settings = { refusedRetryMinutes: 0.02 };
    const stack = await testStack({ simulator: { edges: 2 }, manager: QUICK_COLLECTOR, settings });
    const api = stack.as('admin');
    await inCollectorState(api, 'collecting');
    change(stack, 'parapet', { enabled: false });
    await dataWhen(api, '/alerts', ({ open }) => expect(open.map(({ kind }) => kind)).toContain('password-refused'));

    change(stack, 'parapet', { enabled: true });
    await inCollectorState(api, 'collecting');
    await dataWhen(api, '/alerts', ({ open }) =>
      expect(open.map(({ kind }) => kind)).not.toContain('password-refused'),
    );
  }, 60_000);
});

test.runIf(onPostgres)(
  'what one replica has been refused, no other sends',
  async () => {
    const simulator = await startSimulator({ edges: 1 });
    onTestFinished(simulator.stop);
    const start = consoleProcesses(simulator, { database: await newDatabase() });
    const [first, second] = [await start(), await start()];
    await second.as('admin').get('/edges');

    change({ simulator }, 'admin', { enabled: false });
    await first.as('admin').get('/edges');
    await vi.waitFor(async () => expect((await second.as('admin').get('/session')).status).toBe(401), WAIT);
    expect((await (await start()).as('admin').get('/edges')).status).toBe(401);
    expect(wrong({ simulator }, 'admin')).toBe(1);

    change({ simulator }, 'admin', { enabled: true });
    await browser(first, 'admin');
    await vi.waitFor(async () => expect((await second.as('admin').get('/edges')).status).toBe(200), WAIT);
  },
  120_000,
);

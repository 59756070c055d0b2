import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

import { startSimulator } from '@parapet/simulator/simulator';
import { DEFAULT_SWITCHES } from '@parapet/simulator/switches';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { persistent, storedText, testStack } from '../../test/harness.ts';
import { addRuleOutside, heldObject, heldRuleNames } from '../../test/held.ts';
import { engineSettings, newDatabase, onPostgres } from '../../test/postgres.ts';
import { fillDisk, postgresRelay } from '../../test/storage-faults.ts';
import { consoleProcesses } from '../../test/replicas.ts';

const FIREWALL = '/edges/edge-1/firewall';
const WAIT = { timeout: 60_000, interval: 200 };

const lockOut = (data) => (data.firewallRules = [{ name: 'lockout', action: 'deny' }]);
const timersOf = async (stack) => (await stack.as('auditor').get('/rollbacks')).data;
const alertsOf = async (stack) => (await stack.as('auditor').get('/alerts?limit=0')).data.open;
const until = (read, expected) => vi.waitFor(async () => expect(await read()).toMatchObject(expected), WAIT);
const saying = (words) => ({ detail: expect.stringContaining(words) });
const fault = (stack, switches) => Object.assign(stack.simulator.switches, DEFAULT_SWITCHES, switches);
const timed = async (stack, path = FIREWALL) =>
  (await stack.as('admin').edit(path, lockOut, '?rollbackSeconds=600')).body.change.changeId;
const addSet = (stack, seconds = 600) =>
  stack.as('admin').post(`/scopes/edge-1/ip-sets?rollbackSeconds=${seconds}`, { name: 'made', value: '10.9.0.0/24' });
const endTimer = (stack, changeId, user = 'admin') => stack.as(user).post(`/rollbacks/${changeId}/roll-back`);

test('a change that is not confirmed is rolled back under its author, with the object that it made', async () => {
  const stack = await testStack();
  const original = heldRuleNames(stack, 'edge-1');
  const { data, etag } = await stack.as('security').get(FIREWALL);
  data.firewallRules = [{ name: 'lockout', action: 'deny', source: { groupingObjectId: ['new:set'] } }];
  const steps = [
    {
      resource: 'ip-sets',
      operation: 'add',
      params: { scopeId: 'edge-1' },
      as: 'new:set',
      data: { name: 'made', value: '10.9.0.0/24' },
    },
    { resource: 'edge-firewall', operation: 'replace', params: { edgeId: 'edge-1' }, ifMatch: etag, data },
  ];
  await stack.as('security').post('/changes', { steps, rollbackSeconds: 2 });
  expect(heldRuleNames(stack, 'edge-1')).toEqual(['lockout']);

  await vi.waitFor(async () => expect(await timersOf(stack)).toEqual([]), WAIT);
  expect([heldRuleNames(stack, 'edge-1'), heldObject(stack, 'made')]).toEqual([original, undefined]);
  expect((await stack.as('auditor').get('/api/v1/audit?q=Rollback')).data[0]).toMatchObject({
    user: 'security',
    address: 'safety timer',
    outcome: 'applied',
  });
});

test('a confirmed change stays, an auditor cannot decide, and the password is stored only sealed', async () => {
  const stack = await testStack({ settings: persistent() });
  stack.simulator.estate.accounts.get('security').password = 'MARKER-pass';
  await stack.as('security', 'MARKER-pass').edit(FIREWALL, lockOut, '?rollbackSeconds=600');
  const [{ changeId, title, mayDecide }] = await timersOf(stack);
  expect([title, mayDecide]).toEqual(['Change Firewall on lon-shop-01', false]);
  expect(await storedText(stack)).not.toContain('MARKER-pass');

  expect((await stack.as('auditor').post(`/rollbacks/${changeId}/confirm`)).status).toBe(403);
  expect((await stack.as('admin').post(`/rollbacks/${changeId}/confirm`)).status).toBe(204);
  expect([await timersOf(stack), heldRuleNames(stack, 'edge-1')]).toEqual([[], ['lockout']]);
});

test('a later change by someone else is never overwritten, and raises an alert until it is acknowledged', async () => {
  const stack = await testStack();
  const changeId = await timed(stack);
  addRuleOutside(stack, 'edge-1', 'theirs');
  await endTimer(stack, changeId);

  await until(() => timersOf(stack), [{ state: 'failed', ...saying('changed again') }]);
  await until(() => alertsOf(stack), [{ title: 'Not rolled back: Change Firewall on lon-shop-01', edgeId: 'edge-1' }]);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(['lockout', 'theirs']);
  await stack.as('admin').post(`/rollbacks/${changeId}/confirm`);
  await until(() => alertsOf(stack), []);
  expect((await stack.as('auditor').get('/api/v1/audit?kind=change')).data[0]).toMatchObject({
    title: 'Close the failed rollback of: Change Firewall on lon-shop-01',
    edgeName: 'lon-shop-01',
  });
});

test('a second timer on one firewall is refused, and a plain change is warned', async () => {
  const stack = await testStack();
  const original = heldRuleNames(stack, 'edge-1');
  const first = await timed(stack);
  const second = (query) => stack.as('security').edit(FIREWALL, (data) => (data.firewallRules = []), query);

  for (const query of ['?rollbackSeconds=60&dryRun=true', '?rollbackSeconds=60'])
    expect((await second(query)).body).toMatchObject({ status: 409, ...saying('by admin is under a safety timer') });
  expect((await second('?dryRun=true')).body.steps[0].warnings).toContainEqual(expect.stringContaining('safety timer'));
  expect(stack.writes()).toHaveLength(1);

  const elsewhere = [await timed(stack, '/edges/edge-2/firewall'), (await addSet(stack)).body.change.changeId];
  for (const changeId of [first, ...elsewhere]) await endTimer(stack, changeId);
  await until(() => timersOf(stack), []);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(original);
});

test('a manager that is down when the time is up is tried again, with an alert, for an addition too', async () => {
  const stack = await testStack();
  const changeIds = [await timed(stack), (await addSet(stack)).body.change.changeId];
  await alertsOf(stack);
  await stack.simulator.stop();
  for (const changeId of changeIds) await endTimer(stack, changeId);
  await until(() => alertsOf(stack), [saying('keeps trying'), saying('keeps trying')]);

  await stack.simulator.start();
  await until(() => alertsOf(stack), []);
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('lockout');
  expect(heldObject(stack, 'made')).toBeUndefined();
});

test('an addition that has come into use stays with an alert, and can be tried again by someone else', async () => {
  const stack = await testStack();
  const { data, change } = (await addSet(stack)).body;
  const use = (source) => stack.as('admin').edit(FIREWALL, (it) => (it.firewallRules = [{ action: 'deny', source }]));
  await use({ groupingObjectId: [data.objectId] });
  await endTimer(stack, change.changeId);
  await until(() => alertsOf(stack), [saying('IP set “made” is still there')]);
  expect(await timersOf(stack)).toMatchObject([{ state: 'failed', canTryAgain: true }]);

  await use(undefined);
  expect((await endTimer(stack, change.changeId, 'security')).status).toBe(204);
  await until(() => alertsOf(stack), []);
  expect(heldObject(stack, 'made')).toBeUndefined();
  expect((await stack.as('auditor').get('/api/v1/audit?q=Rollback')).data[0]).toMatchObject({ user: 'security' });
});

test('an addition that someone has edited since is not deleted', async () => {
  const stack = await testStack();
  const { data, change } = (await addSet(stack)).body;
  await stack.as('security').edit(`/scopes/edge-1/ip-sets/${data.objectId}`, (set) => (set.description = 'Ours'));
  await endTimer(stack, change.changeId);
  await until(() => alertsOf(stack), [saying('changed again')]);
  expect(heldObject(stack, 'made')).toBeDefined();
});

test("a rollback that its author's old password cannot make is an alert", async () => {
  const stack = await testStack();
  const changeId = await timed(stack);
  stack.simulator.estate.accounts.get('admin').password = 'changed';
  await endTimer(stack, changeId, 'security');
  await until(() => timersOf(stack), [{ state: 'failed', ...saying('password') }]);

  await endTimer(stack, changeId, 'security');
  await until(() => timersOf(stack), []);
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('lockout');
});

describe('when the answer to the change was lost', () => {
  test('an addition that lands late is rolled back', async () => {
    const stack = await testStack({ manager: { writeSeconds: 1.5 } });
    fault(stack, { busyMs: 2500, only: '^POST', times: 1 });
    expect((await addSet(stack, 1)).body.code).toBe('outcome-unknown');
    await until(() => timersOf(stack), []);
    expect([stack.writes().map((line) => line.split(' ')[0]), heldObject(stack, 'made')]).toEqual([
      ['POST', 'DELETE'],
      undefined,
    ]);
  });

  test('a change that lands even after it was given up raises an alert', async () => {
    const stack = await testStack({ manager: { writeSeconds: 0.5 } });
    fault(stack, { busyMs: 5000, only: '^PUT', times: 1 });
    const { changeId } = (await stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=600')).body;
    await until(() => stack.as('admin').get(`/changes/${changeId}`), { data: { outcome: 'not-applied' } });
    await until(() => heldRuleNames(stack, 'edge-1'), ['lockout']);
    await endTimer(stack, changeId);
    await until(() => alertsOf(stack), [saying('the manager shows it now')]);
  });

  test('the same change by someone else is not taken back in its place', async () => {
    const stack = await testStack({ manager: { writeSeconds: 1.5 } });
    fault(stack, { dropCalls: true, only: '^PUT', times: 1 });
    await stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=1');
    expect((await stack.as('security').edit(FIREWALL, lockOut)).status).toBe(200);
    await until(() => timersOf(stack), []);
    expect(heldRuleNames(stack, 'edge-1')).toEqual(['lockout']);
  });
});

test('a timer as format 4 stored it, with no traces in the journal, is rolled back whole', async () => {
  const stack = await testStack();
  const { db, keys } = stack.console.services;
  const original = heldRuleNames(stack, 'edge-1');
  const { data: set, change } = (await addSet(stack)).body;
  const extras = {
    [change.changeId]: { createdId: set.objectId, intended: undefined, subject: undefined },
    [await timed(stack)]: { leftEtag: (await stack.as('admin').fresh(FIREWALL)).etag, subject: undefined },
  };

  await db.updateTable('journal').set({ probe: null }).execute();
  for (const { change_id: id, sealed } of await db.selectFrom('rollbacks').selectAll().execute()) {
    const { account, items } = JSON.parse(keys.open('rollback', sealed));
    const old = keys.seal('rollback', JSON.stringify({ account, items: [{ ...items[0], ...extras[id] }] }));
    await db.updateTable('rollbacks').set({ sealed: old, due_at: Date.now() }).where('change_id', '=', id).execute();
  }
  await until(() => timersOf(stack), []);
  expect([heldRuleNames(stack, 'edge-1'), heldObject(stack, 'made')]).toEqual([original, undefined]);
});

test('the timer of a change that broke off is named after what is left, and removes that', async () => {
  const stack = await testStack();
  const { data, etag } = await stack.as('admin').get(FIREWALL);
  lockOut(data);
  const steps = [
    { resource: 'ip-sets', operation: 'add', params: { scopeId: 'edge-1' }, data: { name: 'made', value: '10.9.0.1' } },
    { resource: 'edge-firewall', operation: 'replace', params: { edgeId: 'edge-1' }, ifMatch: etag, data },
  ];
  fault(stack, { failWith: 400, only: '^(PUT|DELETE)', times: 2 });
  const { changeId } = (await stack.as('admin').post('/changes', { steps, rollbackSeconds: 600 })).body;
  expect(await timersOf(stack)).toMatchObject([{ title: 'Add IP set “made” on lon-shop-01' }]);
  expect((await stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=9&dryRun=true')).status).toBe(200);
  await endTimer(stack, changeId);
  await until(() => timersOf(stack), []);
  expect(heldObject(stack, 'made')).toBeUndefined();
});

test('ending a timer while its change is under way is not forgotten', async () => {
  const stack = await testStack();
  const original = heldRuleNames(stack, 'edge-1');
  fault(stack, { lateMs: 1500, only: '^PUT', times: 1 });
  const saving = timed(stack);
  await until(() => timersOf(stack), [{ state: 'armed' }]);
  await endTimer(stack, (await timersOf(stack))[0].changeId);
  await saving;
  await until(() => timersOf(stack), []);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(original);
});

test('storage that fails before the reply delays the outcome and the rollback, and the webhook hears of it', async () => {
  const posts = [];
  const receiver = createServer(async (request, response) => response.end(void posts.push(await json(request))));
  await once(receiver.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void receiver.close().closeAllConnections());
  const relay = onPostgres && (await postgresRelay(await newDatabase()));
  if (relay) onTestFinished(relay.close);
  const alertWebhook = `http://127.0.0.1:${receiver.address().port}/`;
  const stack = await testStack({ settings: { alertWebhook, ...(relay ? { database: relay.url } : persistent()) } });
  const original = heldRuleNames(stack, 'edge-1');

  fault(stack, { lateMs: 1500, only: '^PUT', times: 1 });
  const saving = stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=2');
  await vi.waitFor(() => expect(stack.writes()).toHaveLength(1), { ...WAIT, interval: 10 });
  const mend = relay ? (relay.stop(), relay.resume) : await fillDisk(stack);
  const { change } = (await saving).body;
  expect(change).toMatchObject({ outcome: 'applied', notes: [expect.stringContaining('when storage is back')] });

  await until(() => posts, [{ event: 'raised', alert: { title: expect.stringContaining('Not rolled back') } }]);
  await until(() => alertsOf(stack), [saying("Parapet's database")]);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(['lockout']);

  await mend();
  await until(() => posts.at(-1), { event: 'cleared', alert: { id: posts[0].alert.id } });
  await until(() => timersOf(stack), []);
  expect(heldRuleNames(stack, 'edge-1')).toEqual(original);
  expect((await stack.as('auditor').get(`/changes/${change.changeId}`)).data.outcome).toBe('applied');
});

test('a change that could not be reversed unattended is refused a timer, and not sent', async () => {
  const stack = await testStack();
  const { body } = await stack
    .as('admin')
    .edit('/edges/edge-7/ipsec', ({ sites }) => sites.shift(), '?rollbackSeconds=60');
  expect([body.detail, stack.writes()]).toEqual([expect.stringContaining('would need a secret'), []]);
});

test('it fires after the console was killed in the middle of the write: on PostgreSQL, from another replica', async () => {
  const simulator = await startSimulator({ edges: 1, switches: { lateMs: 60_000, times: 1 } });
  onTestFinished(simulator.stop);
  const names = () => heldRuleNames({ simulator }, 'edge-1');
  const original = names();
  const serve = consoleProcesses(simulator, await engineSettings({}));
  const first = await serve();
  if (onPostgres) await serve();

  first
    .as('admin')
    .edit(FIREWALL, lockOut, '?rollbackSeconds=2')
    .catch(() => {});
  await vi.waitFor(() => expect(names()).toEqual(['lockout']), WAIT);
  await first.kill();

  if (!onPostgres) await serve();
  await vi.waitFor(() => expect(names()).toEqual(original), WAIT);
});

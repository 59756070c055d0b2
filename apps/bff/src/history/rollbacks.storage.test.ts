import { startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test, vi } from 'vitest';

import { persistent, storedText, testStack } from '../../test/harness.ts';
import { addRuleOutside, heldObject, heldRuleNames } from '../../test/held.ts';
import { engineSettings, onPostgres } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';

const FIREWALL = '/edges/edge-1/firewall';
const WAIT = { timeout: 60_000, interval: 200 };

const lockOut = (data) => (data.firewallRules = [{ name: 'lockout', action: 'deny' }]);
const timersOf = async (stack) => (await stack.as('auditor').get('/rollbacks')).data;
const incidentsOf = ({ console: { services } }, seen = []) =>
  services.managers.get('default').events.on('incident', (incident) => seen.push(incident)) && seen;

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
  const incidents = incidentsOf(stack);
  const { changeId } = (await stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=600')).body.change;
  addRuleOutside(stack, 'edge-1', 'theirs');
  await stack.as('admin').post(`/rollbacks/${changeId}/roll-back`);

  await vi.waitFor(
    async () =>
      expect(await timersOf(stack)).toMatchObject([
        { state: 'failed', detail: expect.stringContaining('changed again') },
      ]),
    WAIT,
  );
  expect(heldRuleNames(stack, 'edge-1')).toEqual(['lockout', 'theirs']);
  await stack.as('admin').post(`/rollbacks/${changeId}/confirm`);
  expect(incidents.map(({ open }) => open)).toEqual([true, false]);
});

test('a manager that is down when the time is up is tried again', async () => {
  const stack = await testStack();
  const incidents = incidentsOf(stack);
  const { changeId } = (await stack.as('admin').edit(FIREWALL, lockOut, '?rollbackSeconds=600')).body.change;
  await stack.simulator.stop();
  await stack.as('admin').post(`/rollbacks/${changeId}/roll-back`);
  await vi.waitFor(() => expect(incidents[0].detail).toContain('keeps trying'), WAIT);

  await stack.simulator.start();
  await vi.waitFor(() => expect(incidents.at(-1).open).toBe(false), WAIT);
  expect(heldRuleNames(stack, 'edge-1')).not.toContain('lockout');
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

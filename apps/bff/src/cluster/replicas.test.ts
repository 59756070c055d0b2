import { startSimulator } from '@parapet/simulator/simulator';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';

import { heldRuleNames } from '../../test/held.ts';
import { hasPostgres, newDatabase, NO_POSTGRES, query } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';

const FIREWALL = '/edges/edge-1/firewall';
const WAIT = { timeout: 30_000, interval: 100 };
const addRule = (name) => (data) => data.firewallRules.push({ name, action: 'deny' });

beforeEach(({ skip }) => skip(!hasPostgres, NO_POSTGRES));

async function twoReplicas(switches = {}) {
  const simulator = await startSimulator({ edges: 2, switches });
  onTestFinished(simulator.stop);
  const database = await newDatabase();
  const start = consoleProcesses(simulator, { database });
  const first = await start();
  await first.command.printed(/housekeeping.*leads/);
  return { simulator, database, first, second: await start() };
}

test('of two conflicting writes through different replicas, one succeeds and one conflicts', async () => {
  const { simulator, first, second } = await twoReplicas({ busyMs: 300 });
  const { data, etag } = await first.as('admin').get(FIREWALL);
  const save = (replica, name) =>
    replica.as('admin').put(FIREWALL, { ...data, firewallRules: [{ name, action: 'deny' }] }, etag);

  const statuses = (await Promise.all([save(first, 'first'), save(second, 'second')])).map(({ status }) => status);
  expect(statuses.toSorted((a, b) => a - b)).toEqual([200, 412]);
  expect(heldRuleNames({ simulator }, 'edge-1')).toEqual([statuses[0] === 200 ? 'first' : 'second']);
  expect((await second.as('auditor').get('/api/v1/audit/chain')).data.intact).toBe(true);
});

test("a write through one replica reaches the other's cache and browsers, also after the connections were cut", async () => {
  const { database, first, second } = await twoReplicas();
  const events = await second.as('auditor').events();
  await second.as('auditor').get(FIREWALL);

  await first.as('admin').edit(FIREWALL, addRule('seen'));
  await vi.waitFor(() => expect(events.text).toContain('"edge-1"'), WAIT);
  expect((await second.as('auditor').get(FIREWALL)).text).toContain('seen');

  await query(
    database,
    'select pg_terminate_backend(pid) from pg_stat_activity where datname = current_database() and pid <> pg_backend_pid()',
  );
  await vi.waitFor(() => expect(events.text).toContain('"*"'), WAIT);
  await vi.waitFor(
    async () => expect((await first.as('admin').edit('/edges/edge-2/firewall', addRule('again'))).status).toBe(200),
    WAIT,
  );
  await vi.waitFor(() => expect(events.text).toContain('"edge-2"'), WAIT);
});

test('killing a replica signs nobody out, and the other takes over its duties and its unfinished change', async () => {
  const { simulator, first, second } = await twoReplicas({ lateMs: 60_000, times: 1 });
  const cookie = (await first.anonymous().post('/session', { user: 'auditor', password: 'demo' })).headers
    .get('set-cookie')
    .split(';')[0];
  const auditor = second.anonymous({ cookie });
  const change = async () => (await auditor.get('/api/v1/audit?kind=change')).data[0];

  first
    .as('admin')
    .edit(FIREWALL, addRule('orphan'))
    .catch(() => {});
  await vi.waitFor(() => expect(heldRuleNames({ simulator }, 'edge-1')).toContain('orphan'), WAIT);
  expect([(await change()).outcome, second.command.output.includes('leads')]).toEqual(['pending', false]);

  await first.kill();
  await vi.waitFor(async () => expect((await change()).outcome).toBe('unknown'), WAIT);
  expect((await auditor.get(`/changes/${(await change()).id}`)).data.outcome).toBe('applied');
  expect((await second.as('admin').edit(FIREWALL, addRule('next'))).status).toBe(200);
});

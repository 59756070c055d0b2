import { startSimulator } from '@parapet/simulator/simulator';
import { sql } from 'kysely';
import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { persistent, testStack } from '../../test/harness.ts';
import { heldRuleNames } from '../../test/held.ts';
import { engineSettings } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';
import { SCAN_LIMIT } from './journal-query.ts';

const AUDIT = '/api/v1/audit';
const FIREWALL = '/edges/edge-1/firewall';
const rename = (name) => (data) => (data.firewallRules.find(({ ruleType }) => ruleType === 'user').name = name);

async function busyStack(options) {
  const stack = await testStack(options);
  await stack.as('admin', 'wrong').get('/edges');
  await stack.as('security').edit(FIREWALL, rename('=first'), '?reason=CHG-100%25');
  await stack.as('auditor').edit(FIREWALL, rename('never'));
  await stack.as('admin').edit('/edges/edge-2/firewall', rename('second'));
  for (let poll = 0; poll < 3; poll++) await stack.as('operator').get('/metrics');
  return stack;
}

describe('the audit trail', () => {
  test('it has every sign-in, change and refusal, and a repeated refusal once', async () => {
    const { data } = await (await busyStack()).as('auditor').get(AUDIT);
    expect(data.map(({ user, kind, outcome }) => `${user} ${kind} ${outcome}`).toReversed()).toEqual([
      'admin sign-in refused',
      'security sign-in applied',
      'security change applied',
      'auditor sign-in applied',
      'auditor change refused',
      'admin sign-in applied',
      'admin change applied',
      'operator sign-in applied',
      'operator refusal refused',
    ]);
  });

  test.each([
    ['user=security&kind=change', ['security']],
    ['edgeId=edge-1', ['auditor', 'security']],
    ['outcome=refused&kind=sign-in', ['admin']],
    ['q=chg-100%25', ['security']],
    ['q=CHG_100', []],
    ['q=SECOND', ['admin']],
    ['to=2020-01-01', []],
  ])('the filter %s', async (query, users) => {
    const { data } = await (await busyStack()).as('auditor').get(`${AUDIT}?${query}`);
    expect(data.map(({ user }) => user)).toEqual(users);
  });

  test('pages join up, and a search that runs out of budget says where to go on', async () => {
    const stack = await busyStack();
    const auditor = stack.as('auditor');
    const first = await auditor.get(`${AUDIT}?limit=4`);
    const second = await auditor.get(`${AUDIT}?before=${first.body.next}`);
    expect([[...first.data, ...second.data], second.body.next]).toEqual([(await auditor.get(AUDIT)).data, undefined]);

    const noise = {
      account: { managerId: 'default', user: 'noise', role: '' },
      address: '',
      kind: 'sign-in',
      title: '',
      outcome: 'applied',
    };
    for (let count = 0; count < SCAN_LIMIT; count++) await stack.console.services.journal.record(noise);
    const shallow = await auditor.get(`${AUDIT}?q=CHG-100`);
    expect(shallow.data).toEqual([]);
    expect((await auditor.get(`${AUDIT}?q=CHG-100&before=${shallow.body.next}`)).data).toHaveLength(1);
    expect(JSON.parse((await auditor.get(`${AUDIT}/export?format=json&q=CHG-100`)).text).entries).toHaveLength(1);
  });

  test('its export has old and new values and the head, and no cell is a formula', async () => {
    const auditor = (await busyStack()).as('auditor');
    const { head } = (await auditor.get(`${AUDIT}/chain`)).data;
    const [, line] = (await auditor.get(`${AUDIT}/export?user=security&kind=change`)).text.split('\r\n');
    expect(line).toContain(
      `lon-shop-01,CHG-100%,applied,,changed,Rule “=first”,Name,Drop known bad sources,"'=first",`,
    );
    expect(line.endsWith(head)).toBe(true);
  });
});

describe('the chain', () => {
  test.each([
    ["update journal set user_name = 'nobody' where kind = 'change'", 'was altered'],
    ["update journal set steps = '[]' where kind = 'change'", 'was altered'],
    [
      "update journal set outcome = 'pending', link = number, finished_at = null where kind = 'change' and outcome = 'applied'",
      'was altered',
    ],
    ["update journal set reason = 'x', link = 9999 where number = 1", 'no link of the chain vouches'],
    ['delete from journal where number = 2', 'was removed'],
    ['delete from journal_links where link = 2', 'Link 2 of the chain was removed'],
    ["update journal_links set digest = 'x' where link = 3", 'Link 3 of the chain was altered'],
  ])('it gives away: %s', async (statement, fault) => {
    const stack = await busyStack();
    await stack.anonymous().post('/session', { user: 'odd\u0000\uD800', password: 'x' });
    expect((await stack.as('auditor').get(`${AUDIT}/chain`)).data).toMatchObject({ intact: true });

    await sql.raw(statement).execute(stack.console.services.db);
    await vi.waitFor(
      async () =>
        expect((await stack.as('auditor').get(`${AUDIT}/chain`)).data).toMatchObject({
          intact: false,
          fault: expect.stringContaining(fault),
        }),
      40_000,
    );
  });

  test('the command verifies it beside a running console, and a known head shows a cut-off tail', async () => {
    const settings = persistent();
    const stack = await busyStack({ settings });
    const { database } = stack.console.services.settings;
    const storage = database ? ['--database', database] : ['--data-dir', settings.dataDir];
    const verify = (...more) => runCommand(['audit', 'verify', ...storage, '--key-file', settings.keyFile, ...more]);

    const whole = verify();
    expect(await whole.exitCode).toBe(0);
    const [, head, link] = /Head: ((\d+):\S+)/.exec(whole.output);

    for (const table of ['journal', 'journal_links'])
      await sql.raw(`delete from ${table} where link = ${link}`).execute(stack.console.services.db);
    const cut = verify('--head', head);
    expect([await cut.exitCode, cut.output]).toEqual([1, expect.stringContaining('cut off')]);
  });
});

test.each([
  ['while the manager is applying it', { busyMs: 1000 }, 'applied'],
  ['after the manager has applied it', { lateMs: 60_000 }, 'applied'],
  ['when the manager will never apply it', { latencyMs: 300, ignoreWrites: true }, 'not-applied'],
])('a change whose console is killed %s is in the trail after a restart', async (_, switches, outcome) => {
  const simulator = await startSimulator({ switches });
  onTestFinished(simulator.stop);
  const serve = consoleProcesses(simulator, { ...(await engineSettings({})), manager: { writeSeconds: 3 } });

  const first = await serve();
  first
    .as('admin')
    .edit(FIREWALL, rename('survivor'))
    .catch(() => {});
  await vi.waitFor(() => expect(simulator.calls.some((line) => line.startsWith('PUT'))).toBe(true), {
    timeout: 30_000,
    interval: 5,
  });
  await first.kill();

  const admin = (await serve()).as('admin');
  const [entry] = (await admin.get(`${AUDIT}?kind=change`)).data;
  expect(entry.outcome).toBe('unknown');
  await vi.waitFor(async () => expect((await admin.get(`/changes/${entry.id}`)).data.outcome).toBe(outcome), {
    timeout: 30_000,
    interval: 300,
  });
  expect(heldRuleNames({ simulator }, 'edge-1').includes('survivor')).toBe(outcome === 'applied');
  expect((await admin.get(`${AUDIT}/chain`)).data.intact).toBe(true);
});

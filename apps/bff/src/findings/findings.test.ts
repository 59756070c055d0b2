import { MAX_COUNTED_RULES } from '@parapet/model/resources/findings/rule-hits';
import { fleetFindingsSchema, MAX_LISTED_FINDINGS } from '@parapet/policy/fleet-findings';
import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldObject, heldRules, textAt } from '../../test/held.ts';
import { reportOf } from './firewall-reports.ts';

const FINDINGS = '/fleet/findings';
const quick = { manager: { backgroundCallsPerSecond: 1000 } };
const SLOW = 90_000;

const complete = (api, path = FINDINGS) =>
  vi.waitFor(
    async () => {
      const { data } = await api.get(path);
      expect(data.read).toBe(data.total);
      return data;
    },
    { timeout: 60_000, interval: 200 },
  );

const placeOf = (places, id) => places.find((place) => place.id === id);
const ofKind = (place, kind) => place?.rows.filter((found) => found.kind === kind) ?? [];
const idOf = (stack, name) => heldObject(stack, name).id;
const counterCalls = (stack) => stack.simulator.calls.filter((line) => line.includes('/firewall/statistics/'));

test(
  "the fleet's findings cover edges and contexts, number rules as the table does, and name what was not read",
  async () => {
    const stack = await testStack(quick);
    const data = await complete(stack.as('auditor'));
    expect(fleetFindingsSchema.parse(data)).toEqual(data);

    const pci = placeOf(data.edges, 'edge-3');
    const names = heldRules(stack, 'edge-3').map((rule) => textAt(rule, 'name'));
    expect(ofKind(pci, 'shadowed')).toMatchObject([
      {
        ruleName: 'Old reporting access',
        position: names.indexOf('Old reporting access') + 1,
        responsible: expect.arrayContaining([
          expect.objectContaining({
            name: 'Isolate the card vault',
            position: names.indexOf('Isolate the card vault') + 1,
          }),
        ]),
        example: { protocol: 'tcp', port: 1521 },
      },
    ]);
    expect(ofKind(pci, 'no-hits').map(({ ruleName }) => ruleName)).toContain('Old reporting access');

    const london = placeOf(data.contexts, 'datacenter-2');
    expect(ofKind(london, 'undetermined').map(({ ruleName }) => ruleName)).toContain('Shop traffic');
    expect(placeOf(data.contexts, 'datacenter-21')).toMatchObject({ status: 'unread', rows: [] });
    expect(placeOf(data.edges, 'edge-24')).toMatchObject({
      status: 'unread',
      problem: expect.stringContaining('upgrading'),
    });
    expect(stack.writes()).toEqual([]);
  },
  SLOW,
);

test(
  'a change to a shared object has every firewall analysed again, and unused objects admit what was not read',
  async () => {
    const stack = await testStack({ ...quick, simulator: { edges: 4 } });
    const api = stack.as('security');
    const shadowed = async () => ofKind(placeOf((await complete(api)).edges, 'edge-1'), 'shadowed').length;
    expect(await shadowed()).toBe(0);

    await api.edit(
      `/scopes/globalroot-0/ip-sets/${idOf(stack, 'threat-blocklist')}`,
      (set) => (set.value = '0.0.0.0/0'),
    );
    expect(await shadowed()).toBeGreaterThan(5);

    await api.post('/scopes/globalroot-0/ip-sets', { name: 'spare', value: '192.0.2.0/25' });
    await api.post('/scopes/edge-1/ip-sets', { name: 'twin', value: '192.0.2.0-192.0.2.127' });
    const { edges, scopes } = await complete(api);
    expect(placeOf(edges, 'edge-1').rows.filter(({ objectName }) => objectName === 'twin')).toMatchObject([
      { kind: 'unused-object' },
      { kind: 'duplicate-object', message: expect.stringContaining('“spare”') },
    ]);
    const unused = ofKind(placeOf(scopes, 'globalroot-0'), 'unused-object');
    expect(unused.find(({ objectName }) => objectName === 'spare').message).toMatch(
      /firewalls? that could not be read/,
    );
    expect(unused.map(({ objectName }) => objectName)).not.toContain('threat-blocklist');
  },
  SLOW,
);

test(
  'an account with a narrow scope is told only of its own firewalls',
  async () => {
    const stack = await testStack(quick);
    const { accounts } = stack.simulator.estate;
    accounts.set('london', { ...accounts.get('auditor'), userId: 'london', scope: ['datacenter-2'] });
    const path = `/fleet/affected-firewalls?objects=${idOf(stack, 'threat-blocklist')}`;
    const everyone = await complete(stack.as('auditor'), path);
    const api = stack.as('london');
    const visible = (await api.get('/edges')).data.map(({ id }) => id);

    const { edges, scopes } = await complete(api);
    expect(new Set(edges.map(({ datacenter }) => datacenter))).toEqual(new Set(['London']));
    expect(scopes).toEqual([]);

    const { scoped, affected } = await complete(api, path);
    expect([everyone.scoped, scoped]).toEqual([false, true]);
    expect(affected.filter(({ kind }) => kind === 'edge')).toEqual(
      everyone.affected.filter(({ id }) => visible.includes(id)),
    );
    expect(affected.length).toBeLessThan(everyone.affected.length);
  },
  SLOW,
);

test(
  'a service affects the firewalls that use it through a group, and one that fails is unchecked',
  async () => {
    const stack = await testStack({ ...quick, simulator: { edges: 4 } });
    const api = stack.as('auditor');
    Object.assign(stack.simulator.switches, { failWith: 500, only: 'edge-2/firewall' });

    const { affected, unchecked } = await complete(api, `/fleet/affected-firewalls?objects=${idOf(stack, 'HTTP')}`);
    expect(affected.map(({ id }) => id)).toEqual(expect.arrayContaining(['edge-1', 'edge-3', 'datacenter-2']));
    expect(unchecked.map(({ id }) => id)).toEqual(expect.arrayContaining(['edge-2', 'datacenter-21']));
    expect((await complete(api, '/fleet/affected-firewalls?objects=ipset-99999')).affected).toEqual([]);

    for (const query of ['', '?objects=', '?objects=a,,b', '?objects=a&objects=b']) {
      expect((await api.get(`/fleet/affected-firewalls${query}`)).status).toBe(400);
    }
  },
  SLOW,
);

test('hits cost a bounded number of calls, stop at the first failure, and say what was left out', async () => {
  const stack = await testStack({ ...quick, simulator: { edges: 2, rules: 120 } });
  const api = stack.as('auditor');

  const { data } = await api.get('/edges/edge-1/firewall/hits');
  await api.get('/edges/edge-1/firewall/hits');
  expect(Object.keys(data.hits)).toHaveLength(MAX_COUNTED_RULES);
  expect(data.note).toContain(`first ${MAX_COUNTED_RULES} of`);
  expect(counterCalls(stack)).toHaveLength(MAX_COUNTED_RULES);

  const second = (await api.get(`/edges/edge-1/firewall/hits?from=${data.next}`)).data;
  const last = (await api.get(`/edges/edge-1/firewall/hits?from=${second.next}`)).data;
  expect(second.note).toContain('51 to 100 of');
  expect(last).toEqual({ hits: expect.any(Object), total: data.total });
  expect(Object.keys({ ...data.hits, ...second.hits, ...last.hits })).toHaveLength(data.total);
  expect((await api.get('/edges/edge-1/firewall/hits?from=-1')).status).toBe(400);

  stack.simulator.calls.length = 0;
  Object.assign(stack.simulator.switches, { failWith: 500, only: 'firewall/statistics' });
  const failed = await api.get('/edges/edge-2/firewall/hits');
  expect(failed.data).toEqual({ hits: {}, total: expect.any(Number), note: expect.stringContaining('did not give') });
  expect(new Set(counterCalls(stack)).size).toBe(1);
}, 30_000);

test('a report keeps the most severe findings and says so, and one that is too complex has none', () => {
  const objects = { ipSets: [], services: [], serviceGroups: [], complete: true };
  const findings = [...Array.from({ length: MAX_LISTED_FINDINGS }, () => ({ severity: 'low' })), { severity: 'high' }];

  const { rows, notes } = reportOf({ status: 'complete', findings }, objects, []);
  expect([rows.length, rows[0].severity]).toEqual([MAX_LISTED_FINDINGS, 'high']);
  expect(notes).toEqual([expect.stringContaining(`of ${findings.length} findings`)]);
  expect(reportOf({ status: 'too-complex', message: 'Too many.' }, objects, [])).toMatchObject({
    status: 'too-complex',
    problem: 'Too many.',
    rows: [],
  });
});

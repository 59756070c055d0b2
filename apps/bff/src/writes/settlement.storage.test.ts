import { DEFAULT_SWITCHES } from '@parapet/simulator/switches';
import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { addRuleOutside, heldRuleNames } from '../../test/held.ts';

const FIREWALL = '/edges/edge-1/firewall';
const SETS = '/scopes/edge-1/ip-sets';
const WAIT = { timeout: 30_000, interval: 200 };

const addRule = (name) => (data) => data.firewallRules.push({ name, action: 'deny' });
const start = () => testStack({ manager: { writeSeconds: 1.5 } });
const strike = (stack, switches) =>
  Object.assign(stack.simulator.switches, DEFAULT_SWITCHES, { only: '^(PUT|POST|DELETE)', times: 1 }, switches);
const settles = (stack, { body }, outcome, words) =>
  vi.waitFor(async () => {
    const { data } = await stack.as('auditor').get(`/changes/${body.changeId}`);
    expect(data).toMatchObject({ outcome, detail: expect.stringContaining(words) });
  }, WAIT);

const WRITES = {
  replacement: async () => (as) => as.edit(FIREWALL, addRule('same')),
  addition: async () => (as) => as.post(SETS, { name: 'same', value: '10.0.0.1' }),
  async deletion(stack) {
    const { data } = await stack.as('admin').post(SETS, { name: 'same', value: '10.0.0.1' });
    return (as) => as.delete(`${SETS}/${data.objectId}`);
  },
};

test.each(Object.keys(WRITES))('a dropped %s is not credited with the same change by someone else', async (kind) => {
  const stack = await start();
  const write = await WRITES[kind](stack);
  strike(stack, { dropCalls: true });
  const dropped = await write(stack.as('admin'));
  expect(dropped.body.code).toBe('outcome-unknown');
  expect((await write(stack.as('security'))).status).toBeLessThan(300);
  await settles(stack, dropped, 'not-applied', 'was not applied');
});

test('when both answers are lost, neither is credited', async () => {
  const stack = await start();
  strike(stack, { dropCalls: true });
  const first = await stack.as('admin').edit(FIREWALL, addRule('same'));
  strike(stack, { lateMs: 30_000 });
  const second = await stack.as('security').edit(FIREWALL, addRule('same'));

  expect([second.body.code, heldRuleNames(stack, 'edge-1').at(-1)]).toEqual(['outcome-unknown', 'same']);
  await settles(stack, first, 'unknown', 'by security may have made it');
  await settles(stack, second, 'unknown', 'by admin may have made it');
});

test('a write that landed late is credited before the next one covers it', async () => {
  const stack = await testStack({ manager: { writeSeconds: 1.5 } });
  strike(stack, { busyMs: 3200 });
  const late = await stack.as('admin').edit(FIREWALL, addRule('late'));
  await vi.waitFor(() => expect(heldRuleNames(stack, 'edge-1')).toContain('late'), { ...WAIT, interval: 10 });
  await stack.as('security').edit(FIREWALL, addRule('next'));
  await settles(stack, late, 'applied', 'was applied');
});

test('a write that is accepted and ignored is not credited with one that lands meanwhile', async () => {
  const stack = await start();
  strike(stack, { ignoreWrites: true, latencyMs: 150 });
  const saving = stack.as('admin').edit(FIREWALL, addRule('ignored'));
  await vi.waitFor(() => expect(stack.writes()).toHaveLength(1), { ...WAIT, interval: 5 });
  addRuleOutside(stack, 'edge-1', 'theirs');

  expect((await saving).body.code).toBe('outcome-unknown');
  await settles(stack, await saving, 'unknown', 'only other changes');
});

test('a write that shows beside another change is applied, with a note', async () => {
  const stack = await start();
  strike(stack, { lateMs: 500 });
  const saving = stack.as('admin').edit(FIREWALL, addRule('ours'));
  await vi.waitFor(() => expect(heldRuleNames(stack, 'edge-1')).toContain('ours'), { ...WAIT, interval: 5 });
  addRuleOutside(stack, 'edge-1', 'theirs');
  expect((await saving).body.change).toMatchObject({
    outcome: 'applied',
    notes: [expect.stringContaining('other than')],
  });
});

test('once no read can tell, a later look credits nothing', async () => {
  const stack = await start();
  strike(stack, { dropCalls: true });
  const dropped = await stack.as('admin').edit(FIREWALL, addRule('same'));
  addRuleOutside(stack, 'edge-1', 'theirs');
  await settles(stack, dropped, 'unknown', 'changed since');

  await stack.as('security').edit(FIREWALL, ({ firewallRules }) =>
    firewallRules.splice(
      firewallRules.findIndex(({ name }) => name === 'theirs'),
      1,
    ),
  );
  await stack.as('security').edit(FIREWALL, addRule('same'));
  await settles(stack, dropped, 'unknown', 'stays unknown');
});

test('a known outcome is final, and an entry that has moved on ignores an old judgement', async () => {
  const { journal } = (await start()).console.services;
  const account = { managerId: 'default', user: 'admin', role: 'super_user', global: true };
  const id = await journal.record({ account, address: '', kind: 'change', title: 'x', outcome: 'pending' });
  const { entry: pending } = await journal.find(account, id);

  expect(await journal.finish(id, { outcome: 'unknown' }, pending)).toBe(true);
  expect(await journal.finish(id, { outcome: 'not-applied' }, pending)).toBe(false);
  await expect(journal.advance(id, { slow: false, done: [], waiting: [] })).rejects.toThrow('no more was sent');
  expect(await journal.finish(id, { outcome: 'applied' })).toBe(true);
  for (const outcome of ['pending', 'unknown', 'refused']) expect(await journal.finish(id, { outcome })).toBe(false);
  expect([(await journal.find(account, id)).entry.outcome, (await journal.verify()).intact]).toEqual(['applied', true]);
});

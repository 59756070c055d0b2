import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldObject, one } from '../../test/held.ts';
import { reversal } from '../history/rollback-plan.ts';

const reversed = (value) => value.split(',').toReversed().join();
const tcp = (value) => ({ element: [{ applicationProtocol: 'TCP', value }] });

const KINDS = [
  ['ip-sets', (value) => ({ value }), '10.0.0.1,10.0.0.9,10.0.0.5', '10.0.0.7'],
  ['mac-sets', (value) => ({ value }), '00:50:56:00:00:01,00:50:56:00:00:02', '00:50:56:00:00:07'],
  ['services', tcp, '80,8080-8090,443', '22'],
];

test.each(KINDS)('the order of entries in %s is never a change', async (kind, holding, entries, more) => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const security = stack.as('security');
  const made = await security.post(`/scopes/datacenter-2/${kind}`, { name: 'mine', ...holding(entries) });
  const address = made.headers.get('location');
  expect([made.data, made.body.change.notes]).toMatchObject([holding(reversed(entries)), []]);

  const [content] = heldObject(stack, 'mine').content;
  const held = one(content, 'value') ?? content;
  held.value = reversed(held.value);
  expect((await security.fresh(address)).data).toMatchObject(holding(entries));

  // The tag is from before the manager reordered them.
  const save = (value) => security.put(address, { ...made.data, ...holding(value) }, made.etag);
  expect((await save(reversed(entries))).body.change.outcome).toBe('unchanged');
  const edited = await save(`${more},${entries}`);
  expect(edited.body.change).toMatchObject({ outcome: 'applied', notes: [] });
  expect((await save(entries)).status).toBe(412);

  const { versions } = (await security.get(`/history?resource=${kind}`)).data;
  expect(versions.map(({ source }) => source)).toEqual(['parapet', 'parapet', 'baseline']);
});

test('a safety timer rolls back a set that the manager has reordered meanwhile', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const security = stack.as('security');
  const set = heldObject(stack, 'acquirer-gateways');
  const { body } = await security.edit(
    `/scopes/globalroot-0/ip-sets/${set.id}`,
    (data) => (data.value += ',10.0.0.1'),
    '?rollbackSeconds=600',
  );
  set.content[0].value = reversed(set.content[0].value);

  expect((await security.post(`/rollbacks/${body.change.changeId}/roll-back`)).status).toBeLessThan(300);
  await vi.waitFor(
    () => expect(set.content[0].value.split(',').toSorted()).toEqual(['192.0.2.130', '192.0.2.131']),
    30_000,
  );
});

test('a tag of format 4 overwrites nothing, and its timer goes back through the scope that owns the set', async () => {
  const stack = await testStack({
    simulator: { edges: 1 },
    manager: { serviceAccount: { user: 'parapet', password: 'demo' } },
  });
  const security = stack.as('security');
  const { id, content } = heldObject(stack, 'acquirer-gateways');
  const address = `/scopes/globalroot-0/ip-sets/${id}`;
  const { data, etag } = await security.get(address);
  // Its first half counted the order of the addresses.
  const oldTag = etag.replace(/^"[^.]+/, '"0123456789abcdef');
  const before = { ...data, value: '10.0.0.1' };
  expect((await security.put(address, before, oldTag)).status).toBe(412);

  const manager = stack.console.services.managers.get('default');
  const step = { resource: 'ip-sets', operation: 'edit', params: { scopeId: 'edge-1', id } };
  const stepsBack = async () =>
    reversal(manager, await manager.serviceAccount(), [{ step, before, intended: data, leftEtag: oldTag }]);
  expect(await stepsBack()).toMatchObject([{ params: { scopeId: 'globalroot-0', id }, data: { value: '10.0.0.1' } }]);

  content[0].value += ',10.0.0.2';
  await expect(stepsBack()).rejects.toThrow('has been changed again since');
});

import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldObject } from '../../test/held.ts';

test.each(['globalroot-0', 'datacenter-2', 'edge-1'])(
  'an IP set is made, edited and deleted in the scope %s',
  async (scope) => {
    const stack = await testStack();
    const security = stack.as('security');
    const made = await security.post(`/scopes/${scope}/ip-sets`, { name: '007', value: '10.0.0.1' });
    const address = made.headers.get('location');
    expect([made.status, heldObject(stack, '007').scopeId]).toEqual([201, scope]);

    const { data } = await security.edit(address, (set) => (set.value = '10.0.0.0/24,10.0.1.1-10.0.1.9'));
    expect([data.revision, heldObject(stack, '007').content[0].value]).toEqual(['2', '10.0.0.0/24,10.0.1.1-10.0.1.9']);

    expect((await security.delete(address)).status).toBe(200);
    expect(heldObject(stack, '007')).toBeUndefined();
  },
);

test('a value that is not valid says which part is wrong', async () => {
  const security = (await testStack()).as('security');
  const set = await security.post('/scopes/edge-1/ip-sets', { name: 'x', value: '10.0.0.1,10.0.0.300' });
  expect(set.body.errors).toEqual([{ path: 'value', message: expect.stringContaining('“10.0.0.300”') }]);

  const service = await security.post('/scopes/edge-1/services', {
    name: 'x',
    element: [{ applicationProtocol: 'FTP', value: '20-21' }],
  });
  expect(service.body.errors).toEqual([
    { path: 'element.0.value', message: expect.stringContaining('Only TCP and UDP') },
  ]);
});

test('deleting an IP set that is in use lists its users, and is not forced', async () => {
  const stack = await testStack();
  const { status, body } = await stack
    .as('security')
    .delete(`/scopes/edge-1/ip-sets/${heldObject(stack, 'web-servers').id}`);
  expect(status).toBe(422);
  expect(body.causes.map(({ message }) => message)).toContain(
    'web-servers is in use by firewall rule CDN origin pulls on lon-shop-01.',
  );
  expect(stack.writes()).toEqual([expect.stringMatching(/^DELETE .*force=false$/)]);
});

test("a group's members are added and removed one call at a time, and it cannot contain itself", async () => {
  const stack = await testStack();
  const security = stack.as('security');
  const [ssh, ntp, web] = ['SSH', 'NTP', 'Web'].map((name) => ({ objectId: heldObject(stack, name).id }));
  const address = (
    await security.post('/scopes/edge-1/service-groups', { name: 'mine', member: [ssh, web] })
  ).headers.get('location');

  await security.edit(address, (group) => (group.member = [web, ntp]));
  expect(heldObject(stack, 'mine').members).toEqual([web.objectId, ntp.objectId]);
  expect(
    (await security.edit(address, (group) => group.member.push({ objectId: group.objectId }))).body.detail,
  ).toContain('cannot contain itself');
});

test('a group whose member is refused is not left half made', async () => {
  const stack = await testStack();
  const member = [{ objectId: heldObject(stack, 'SSH').id }, { objectId: 'application-99999' }];
  expect(
    (await stack.as('security').post('/scopes/edge-1/service-groups', { name: 'half', member })).body.detail,
  ).toContain('were undone');
  expect(heldObject(stack, 'half')).toBeUndefined();
});

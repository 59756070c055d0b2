import { objectsOf } from '@parapet/simulator/objects/object-store';
import { print } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { capturePath, hasCaptures } from '../../test/captures.ts';
import { testStack } from '../../test/harness.ts';

const GROUPS = '/scopes/datacenter-2/security-groups';

test('a security group gains and loses members, and stays while a rule uses it', async () => {
  const stack = await testStack({ simulator: { edges: 2 } });
  const api = stack.as('security');
  const macs = '/scopes/datacenter-2/mac-sets';

  expect((await api.post(macs, { name: 'printers', value: '00:50:56:aa:bb' })).body.detail).toContain(
    'not a MAC address',
  );
  const set = (await api.post(macs, { name: 'printers', value: '00:50:56:aa:bb:01' })).data;
  const made = (
    await api.post(GROUPS, { name: 'office', member: [{ objectId: set.objectId }, { objectId: 'vm-90010' }] })
  ).data;
  expect(made.member.map(({ name }) => name)).toEqual(['printers', 'lon-web-01']);

  const edit = (objectId) => api.edit(`${GROUPS}/${made.objectId}`, (group) => (group.member[0] = { objectId }));
  expect((await edit(made.objectId)).body.detail).toContain('cannot contain itself');
  expect((await edit('vm-90110')).body.detail).toContain('cannot be a member');
  expect((await edit('domain-c11')).data.member.map(({ name }) => name)).toEqual(['lon-web-01', 'lon-compute-cluster']);

  expect((await api.delete(`${GROUPS}/securitygroup-1`)).body.detail).toContain(
    'App firewall rule Shop traffic of London',
  );
});

test.skipIf(!hasCaptures)('the captured list has three groups, and a rename keeps their dynamic members', async () => {
  const stack = await testStack({ simulator: { load: capturePath('nsxv-securitygroup-list-1.xml') } });
  const api = stack.as('security');
  const path = '/scopes/globalroot-0/security-groups';
  const { data } = await api.get(path);
  const dynamic = () =>
    print(
      objectsOf(stack.simulator.estate)
        .get(data[0].objectId)
        .content.find(({ tag }) => tag === 'dynamicMemberDefinition'),
    );
  const before = dynamic();

  expect(data).toHaveLength(3);
  expect((await api.edit(`${path}/${data[0].objectId}`, (group) => (group.name = 'Renamed'))).data.name).toBe(
    'Renamed',
  );
  expect(dynamic()).toBe(before);
});

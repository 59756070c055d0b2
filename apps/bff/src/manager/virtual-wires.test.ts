import { fabricOf } from '@parapet/simulator/virtual-wires/fabric-seed';
import { expect, test } from 'vitest';

import { capturePath, hasCaptures } from '../../test/captures.ts';
import { testStack } from '../../test/harness.ts';

// Jobs are polled at a hundredth of this.
const quick = { simulator: { edges: 2 }, manager: { slowSeconds: 10 } };

test.each([{}, { noPagingInfo: true }])('45 wires at 20 a page are listed whole, once each: %o', async (more) => {
  const stack = await testStack({ simulator: { edges: 2, switches: { maxPageSize: 20, ...more } } });
  const { data } = await stack.as('auditor').get('/virtual-wires');
  expect(data.map(({ objectId }) => objectId)).toEqual(Array.from({ length: 45 }, (_, n) => `virtualwire-${n + 1}`));
  expect((await stack.as('london').get('/virtual-wires')).data).toHaveLength(24);
});

test('VXLAN is set up from nothing in order, and taken down in reverse', async () => {
  const stack = await testStack({ ...quick, simulator: { edges: 0 } });
  const operator = stack.as('operator');
  const fabric = fabricOf(stack.simulator.estate);
  const done = async (request) => {
    const reply = await request;
    expect(reply.body).toMatchObject({ change: { outcome: 'applied', notes: [] } });
    return reply;
  };

  const early = await operator.post('/vxlan/clusters', { clusterId: 'domain-c10', switchId: 'dvs-10' });
  expect(early.body.errors).toEqual([{ path: 'switchId', message: 'Prepare this switch for VXLAN first.' }]);

  await done(operator.post('/vxlan/switches', { switchId: 'dvs-10', name: 'lon-dvs-01' }));
  for (const clusterId of ['domain-c10', 'domain-c11'])
    await done(operator.post('/vxlan/clusters', { clusterId, switchId: 'dvs-10', vlanId: 7 }));
  const segments = await done(operator.post('/vxlan/segment-ranges', { name: 'One', begin: 5000, end: 5000 }));
  const groups = await done(
    operator.post('/vxlan/multicast-ranges', { name: 'M', begin: '239.0.0.1', end: '239.0.0.9' }),
  );
  const clusters = [{ cluster: { objectId: 'domain-c10' } }];
  const scope = (await done(operator.post('/network-scopes', { name: 'Lab', clusters }))).data.objectId;

  await done(operator.post(`/network-scopes/${scope}/expand`, { clusterIds: ['domain-c11'] }));
  await done(operator.edit(`/network-scopes/${scope}`, (data) => (data.name = 'R&D <1>')));
  await done(operator.post(`/network-scopes/${scope}/shrink`, { clusterIds: ['domain-c10'] }));
  expect(fabric.scopes.get(scope)).toMatchObject({ name: 'R&D <1>', clusterIds: ['domain-c11'] });

  const spec = { name: '007', tenantId: 'Lab', vdnScopeId: scope };
  const wire = await done(operator.post('/virtual-wires', spec));
  expect(wire.data).toMatchObject({ ...spec, vdnId: 5000, multicastAddr: '239.0.0.1' });
  await done(operator.edit(`/virtual-wires/${wire.data.objectId}`, (data) => (data.description = 'Renamed')));
  await done(operator.edit(`/vxlan/multicast-ranges/${groups.data.id}`, (data) => (data.end = '239.0.0.20')));
  await done(operator.post('/vxlan/udp-port', { port: 4789 }));
  expect(fabric.udpPort).toBe(4789);

  expect((await operator.post('/virtual-wires', spec)).body.detail).toContain('No segment ID is free');
  expect((await operator.delete(`/network-scopes/${scope}`)).body.detail).toContain('still has virtual wires');
  expect((await operator.delete(`/vxlan/segment-ranges/${segments.data.id}`)).body.detail).toContain('in use');

  for (const path of [
    `/virtual-wires/${wire.data.objectId}`,
    `/network-scopes/${scope}`,
    `/vxlan/multicast-ranges/${groups.data.id}`,
    `/vxlan/segment-ranges/${segments.data.id}`,
    '/vxlan/clusters/domain-c10/switches/dvs-10',
    '/vxlan/clusters/domain-c11/switches/dvs-10',
    '/vxlan/switches/dvs-10',
  ])
    await done(operator.delete(path));
  expect(Object.values(fabric).filter((held) => held.size > 0)).toEqual([]);
});

test('a job that fails after it was accepted is no success, and gives its reason', async () => {
  const stack = await testStack(quick);
  const { body } = await stack.as('operator').post('/vxlan/clusters', { clusterId: 'domain-c22', switchId: 'dvs-10' });
  expect(body).toMatchObject({ code: 'not-applied', detail: expect.stringContaining('not attached to the switch') });
  expect((await stack.as('auditor').get('/manager/jobs')).data[0].status).toBe('FAILED');
});

test('bad input and the wrong role are refused before anything is sent', async () => {
  const stack = await testStack(quick);
  const operator = stack.as('operator');
  const causeOf = async (request) => (await request).body.detail;

  const range = (begin, end) => ({ name: 'x', begin, end });
  expect(await causeOf(operator.post('/vxlan/segment-ranges', range(5999, 6500)))).toContain('Production segments');
  expect(await causeOf(operator.post('/vxlan/segment-ranges', range(7000, 6500)))).toContain('ends before');
  expect(await causeOf(operator.post('/vxlan/multicast-ranges', range('10.0.0.1', '239.0.0.1')))).toContain(
    'multicast',
  );
  const move = operator.edit('/virtual-wires/virtualwire-1', (data) => (data.vdnScopeId = 'vdnscope-2'));
  expect(await causeOf(move)).toContain('cannot move');
  expect(await causeOf(operator.edit('/network-scopes/vdnscope-1', (data) => data.clusters.pop()))).toContain('shrink');
  expect((await stack.as('security').delete('/virtual-wires/virtualwire-1')).status).toBe(403);
  expect(stack.writes()).toEqual([]);
});

test('connectivity tests show an MTU that is too small', async () => {
  const operator = (await testStack(quick)).as('operator');
  const resultOf = async (path, input) => (await operator.post(path, input)).body.change.steps[0].result;
  const hosts = { sourceHost: { hostId: 'host-20' }, destinationHost: { hostId: 'host-21' } };

  expect((await resultOf('/virtual-wires/virtualwire-45/tests/ping', hosts)).status).toBe('FAILURE');
  const small = await resultOf('/virtual-wires/virtualwire-45/tests/ping', { ...hosts, packetSizeMode: '1' });
  expect(small.hostResult).toMatchObject([{ hostId: 'host-21', packetsReceived: 3 }]);

  for (const path of ['/network-scopes/vdnscope-1', '/virtual-wires/virtualwire-1'])
    expect((await resultOf(`${path}/tests/multicast`, { sourceHost: { hostId: 'host-10' } })).hostResult).toHaveLength(
      6,
    );
});

test.skipIf(!hasCaptures)('captured wires, IP sets and services show what they hold', async () => {
  const auditor = (await testStack({ simulator: { load: capturePath('') } })).as('auditor');

  const wires = (await auditor.get('/virtual-wires')).data;
  expect(wires).toHaveLength(9);
  expect(wires[0]).toMatchObject({ objectId: 'virtualwire-92', vdnId: 5012, vdnScopeId: 'vdnscope-19' });

  const ipSets = await auditor.get('/scopes/globalroot-0/ip-sets');
  expect(ipSets.data.map(({ value }) => value)).toEqual(['10.50.0.0/8']);
  const services = await auditor.get('/scopes/globalroot-0/services');
  expect(services.data.map(({ element }) => element[0].value)).toEqual(['8080', '8181']);
});

import { failingMembers } from '@parapet/simulator/load-balancer/load-balancer-seed';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldFeature, onEdge, print, textAt, textsAt } from '../../test/held.ts';

const PATH = '/edges/edge-1/load-balancer';

const pool = (id, more) => ({
  id: String(id),
  name: `pool-${id}`,
  servicePort: [{ protocol: 'HTTP', port: 8080 }],
  member: [{ ipAddress: '10.10.4.50' }],
  ...more,
});
const server = (more) => ({
  name: 'intranet',
  ipAddress: '198.51.100.6',
  applicationProfile: [{ protocol: 'HTTP' }],
  pool: { id: '1' },
  ...more,
});
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index + 10));

test('a new pool and its virtual server are saved in one call, and nothing else is lost', async () => {
  const stack = await testStack({ simulator: { switches: { unknownElements: true } } });
  const reply = await stack.as('security').edit(PATH, (config) => {
    config.pool.push(pool(7));
    config.virtualServer.push(server({ pool: { id: '7' } }));
  });

  expect(reply.data.virtualServer[2]).toMatchObject({ id: '3', applicationProfile: [{ port: 80 }] });
  expect(stack.writes()).toEqual(['PUT /api/3.0/edges/edge-1/loadbalancer/config']);
  const held = heldFeature(stack, 'edge-1', 'loadBalancer');
  expect(textsAt(held, 'virtualServer/pool/id')).toEqual(['1', '2', '7']);
  expect(textsAt(held, 'pool/member/ipAddress')).toHaveLength(7);
  expect(print(held)).toContain('<futureKnob>7</futureKnob>');
});

test('64 pools are taken, and a service that is off stays off', async () => {
  const stack = await testStack();
  await stack.as('security').edit('/edges/edge-7/load-balancer', (config) => {
    delete config.enabled;
    config.pool = numbered(64, pool);
  });

  const held = heldFeature(stack, 'edge-7', 'loadBalancer');
  expect([textAt(held, 'enabled'), textsAt(held, 'pool/id').length]).toEqual(['false', 64]);
});

test('what the manager would refuse is refused first, at its field', async () => {
  const stack = await testStack();
  const adding = (more) => (config) => config.virtualServer.push(server(more));
  const profile = (more) => adding({ applicationProfile: [{ protocol: 'HTTP', ...more }] });
  const at = 'virtualServer.2.applicationProfile.0';
  const cases = [
    [adding({ name: '1st' }), 'virtualServer.2.name', 'Start with a letter'],
    [adding({ name: 'my site' }), 'virtualServer.2.name', 'only letters'],
    [adding({ name: 'a'.repeat(256) }), 'virtualServer.2.name', 'at most 255'],
    [adding({ name: 'www' }), 'virtualServer.2.name', 'Another virtual server'],
    [adding({ ipAddress: '10.9.9.9' }), 'virtualServer.2.ipAddress', 'not an address of this edge'],
    [adding({ ipAddress: '198.51.100.7' }), `${at}.port`, '“www” already listens on port 80'],
    [adding({ pool: { id: '9' } }), 'virtualServer.2.pool.id', 'There is no pool 9'],
    [adding({ pool: undefined }), 'virtualServer.2.pool.id', 'required'],
    [profile({ protocol: 'TCP' }), `${at}.protocol`, '“web-servers” does not serve'],
    [profile({ persistence: { method: 'SSL_SESSION_ID' } }), `${at}.persistence.method`, 'HTTP cannot persist'],
    [profile({ persistence: { method: 'COOKIE' } }), `${at}.persistence.cookieName`, 'needs this'],
    [(config) => config.pool.push(pool(1)), 'pool.2.id', 'Another pool'],
    [(config) => config.pool.push(pool(3, { id: undefined })), 'pool.2.id', 'required'],
    [(config) => (config.pool[1].servicePort[0].algorithm = 'URI'), 'pool.1.servicePort.0.algorithm', 'plain HTTP'],
    [(config) => config.pool.push(...numbered(63, pool)), 'pool', 'at most 64 pools'],
    [(config) => config.virtualServer.push(...numbered(63, () => server())), 'virtualServer', 'at most 64 virtual'],
  ];

  for (const [change, path, words] of cases) {
    const { body } = await stack.as('security').edit(PATH, change);
    expect(body.errors).toContainEqual({ path, message: expect.stringContaining(words) });
  }
  expect(stack.writes()).toEqual([]);
});

test('a pool in use is not deleted, and the refusal names every user', async () => {
  const stack = await testStack();
  const api = stack.as('security');
  await api.edit(PATH, (config) => config.virtualServer.push(server()));

  const { body } = await api.edit(PATH, (config) => config.pool.shift());
  expect(body.errors[0].message).toBe(
    'The pool “web-servers” is in use by “www”, “intranet”, so it cannot be deleted.',
  );
  expect(textsAt(heldFeature(stack, 'edge-1', 'loadBalancer'), 'pool/name')).toEqual(['web-servers', 'app-servers']);
});

test('a virtual server is as healthy as the members behind each of its protocols', async () => {
  const stack = await testStack();
  const api = stack.as('security');
  const { edge } = onEdge(stack, 'edge-1');
  const servers = async () => (await api.fresh(`${PATH}/status`)).data.virtualServers;
  expect(await servers()).toMatchObject([{ state: 'up', membersUp: 4 }, { state: 'up' }]);

  failingMembers(edge).add('10.10.4.12 HTTPS').add('10.10.5.11').add('10.10.5.12');
  expect(await servers()).toMatchObject([
    {
      state: 'degraded',
      explanation: 'The member 10.10.4.12 fails its health check.',
      membersUp: 3,
      ports: [{ state: 'up' }, { state: 'degraded' }],
    },
    { state: 'down', membersUp: 0, members: 2, sessions: 0 },
  ]);

  const drain = (config) => config.pool[0].member.forEach((member) => (member.weight = 0));
  expect((await api.edit(PATH, drain, '?dryRun=true')).body.steps[0].warnings).toEqual([
    'No member of “web-servers” takes sessions, so “www” cannot answer.',
  ]);
  await api.edit(PATH, (config) => {
    drain(config);
    config.virtualServer[1].enabled = false;
  });
  expect(await servers()).toMatchObject([
    { state: 'down', explanation: 'No member takes sessions.' },
    { state: 'off' },
  ]);

  edge.health = 'RED';
  expect((await servers())[0]).toMatchObject({ state: 'unknown' });
});

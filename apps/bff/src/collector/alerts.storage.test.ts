import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';

import { tunnelFaults } from '@parapet/simulator/ipsec/tunnel-faults';
import { expect, onTestFinished, test, vi } from 'vitest';

import { collectingStack, dataWhen, firstPass, inCollectorState, WAIT } from '../../test/collecting.ts';
import { persistent, testStack } from '../../test/harness.ts';
import { AlertStore } from './alert-store.ts';

vi.setConfig({ testTimeout: 60_000 });

const titles = (alerts) => alerts.map(({ title }) => title);

/** A webhook on loopback that answers with these statuses first, and then with 204. */
async function receiver(statuses = []) {
  const taken = [];
  const server = createServer(async (request, response) => {
    const [body, status = 204] = [await json(request), statuses.shift()];
    if (status === 204) taken.push({ ...body, url: request.url, authorization: request.headers.authorization });
    if (status === 'drop') response.destroy();
    else response.writeHead(status).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return { taken, url: `http://hook:pass%20word@127.0.0.1:${server.address().port}/secret-token` };
}

test('an alert is raised once, outlives a restart, clears, and is posted each time despite failures', async () => {
  const { taken, url } = await receiver([503, 'drop']);
  const stack = await collectingStack({ simulator: { edges: 6 }, settings: { ...persistent(), alertWebhook: url } });
  const api = stack.as('auditor');
  const title = 'Tunnel to branch-north is down';
  const posted = () => taken.filter(({ alert }) => alert.title === title);

  await vi.waitFor(() => expect(posted()).toHaveLength(1), WAIT);
  expect(posted()[0]).toMatchObject({
    event: 'raised',
    manager: { id: 'default', name: 'Test manager' },
    alert: { kind: 'tunnel-down', severity: 'critical', edgeId: 'edge-6' },
    url: '/secret-token',
    authorization: `Basic ${btoa('hook:pass word')}`,
  });

  await stack.restart();
  expect(titles((await api.get('/alerts')).data.open)).toContain(title);
  tunnelFaults(stack.simulator.estate.edges.get('edge-6')).clear();
  await vi.waitFor(() => expect(posted().at(-1).event).toBe('cleared'), WAIT);

  const { open, cleared } = (await api.get('/alerts')).data;
  expect([titles(open).includes(title), titles(cleared)]).toEqual([false, [title]]);
  expect(new Set(posted().map(({ alert }) => alert.id)).size).toBe(1);
  expect(stack.logLines.join('')).toContain('the webhook did not take an alert');
  expect(stack.logLines.join('')).not.toMatch(/secret-token|pass(%20| )word/);
});

test('a restart during an outage shows the last state with its true age, and the outage is an alert', async () => {
  const stack = await collectingStack({ simulator: { edges: 3 }, settings: persistent() });
  const { headers } = await stack.anonymous().post('/session', { user: 'auditor', password: 'demo' });
  const api = stack.anonymous({ cookie: headers.get('set-cookie').split(';')[0] });
  await firstPass(api);

  await stack.simulator.stop();
  await dataWhen(api, '/alerts', ({ open }) => expect(titles(open)).toContain('The manager does not answer'));
  const before = (await api.get('/overview')).data;
  await stack.restart();
  const after = await inCollectorState(api, 'unreachable');
  expect(after.edges).toEqual(before.edges);
  expect(after.collector.answeredAt).toBe(before.collector.answeredAt);

  await stack.simulator.start();
  await dataWhen(api, '/alerts', ({ cleared }) => expect(titles(cleared)).toEqual(['The manager does not answer']));
  await dataWhen(api, '/trends?range=hour', ({ points }) => expect(points.at(-1).edges).toBe(3));
});

test('an incident is an alert without a service account, and history is paged and pruned', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const { db, managers } = stack.console.services;
  const api = stack.as('auditor');
  const list = (keys, detail) => {
    const open = keys.map((key) => ({ key, since: 1, title: key, detail }));
    managers.get('default').incidents = async () => ({ open, certain: true });
  };

  list(['a', 'b', 'c', 'd'], 'Why');
  await dataWhen(api, '/alerts', ({ open }) => expect(open).toHaveLength(4));
  list(['a'], 'Another cause');
  await dataWhen(api, '/alerts', ({ open }) => expect(open).toMatchObject([{ detail: 'Another cause' }]));
  await dataWhen(api, '/alerts', ({ open, cleared }) => expect([titles(open), cleared.length]).toEqual([['a'], 3]));
  expect((await stack.as('london').get('/alerts')).data).toMatchObject({ open: [], cleared: [] });

  const first = (await api.get('/alerts?limit=2')).data;
  const second = (await api.get(`/alerts?limit=2&cursor=${first.next}`)).data;
  expect([titles([...first.cleared, ...second.cleared]).toSorted(), second.next]).toEqual([['b', 'c', 'd'], undefined]);

  const store = new AlertStore(db, 'default', false);
  await store.prune(Date.now() + 89 * 86_400_000);
  expect(await store.cleared()).toHaveLength(3);
  await store.prune(Date.now() + 91 * 86_400_000);
  expect([await store.cleared(), (await store.open()).size]).toEqual([[], 1]);
});

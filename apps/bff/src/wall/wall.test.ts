import { once } from 'node:events';
import { get, ServerResponse } from 'node:http';
import { setImmediate as nextTurn } from 'node:timers/promises';

import { wallViewSchema } from '@parapet/model/resources/wall/wall-view';
import { expect, onTestFinished, test, vi } from 'vitest';

import { collectingStack, dataWhen, firstPass, WAIT } from '../../test/collecting.ts';
import { testStack } from '../../test/harness.ts';
import { M } from '../../test/stack.ts';
import { driveMonitor, lastView, openLink } from '../../test/walls.ts';
import { monitorOf } from '../collector/monitor.ts';
import { EventStream, MAX_BACKLOG_BYTES } from '../events/event-stream.ts';

vi.setConfig({ testTimeout: 90_000 });

const ADDRESS = /\d+\.\d+\.\d+\.\d+/;
const total = ({ health }) => Object.values(health.counts).reduce((a, b) => a + b);

test('a wall gets the figures that its link, account and filter allow', async () => {
  // At a quicker pace, second readings crowd out the first ones on a busy machine.
  const stack = await collectingStack({ manager: { pollSeconds: 5 } });
  const { estate } = stack.simulator;
  const collected = await firstPass(stack.as('auditor'));
  const { screen } = await openLink(stack);
  const open = await openLink(stack, 'With addresses', true);

  const view = (await screen.get('/wall')).data;
  const held = (health) => [...estate.edges.values()].filter((edge) => edge.health === health).length;
  expect(wallViewSchema.parse(view)).toEqual(view);
  expect(view.health.counts).toEqual({
    red: held('RED'),
    yellow: held('YELLOW'),
    grey: held('GREY'),
    green: held('GREEN'),
  });
  expect(view.health.tiles[0].status).toBe('red');
  expect(view.sites.rows[0]).toMatchObject({ state: 'down' });
  expect(view.virtualServers.rows[0]).toMatchObject({ name: 'order-feed', state: 'down' });
  expect(view.traffic.inKbps).toBeGreaterThan(0);
  expect((await open.screen.get('/wall')).data.sites.rows[0].address).toMatch(ADDRESS);

  const { tenant } = collected.edges[0];
  const filtered = (await screen.get(`/wall?tenant=${tenant}`)).data;
  expect(total(filtered)).toBe(collected.edges.filter((edge) => edge.tenant === tenant).length);
  expect([filtered.blockedFlows, filtered.scan]).toEqual([undefined, undefined]);
  expect((await screen.get('/wall/events?boards=helth')).body.errors[0].path).toBe('boards');

  const london = (await stack.as('london').get('/wall')).data;
  const own = (await stack.as('london').get('/edges')).data.map(({ name }) => name);
  expect(london.health.tiles.map(({ name }) => name).toSorted()).toEqual(own.toSorted());
  expect([london.trend, london.systemEvents, london.blockedFlows]).toEqual([undefined, undefined, undefined]);
  expect([view.scan === undefined, (await stack.as('operator').get('/wall')).data.scan]).toEqual([false, undefined]);

  // Every text that the manager or an admin can choose now holds an address.
  const monitor = monitorOf(stack.console.services, 'default');
  const plant = (key, value) =>
    /^(name|datacenter|message|severity|explanation)$/.test(key) ? `${value} 10.9.8.7` : value;
  driveMonitor(monitor, (state) => JSON.parse(JSON.stringify(state, plant)));
  monitor.openAlerts = () => [{ severity: 'critical', kind: 'incident', title: 'Lost 10.9.8.7', detail: '10.9.8.7' }];
  const hidden = await screen.get('/wall');
  expect(hidden.text).not.toMatch(ADDRESS);
  expect(hidden.data.alerts.newest).toBe('Lost •••');
  expect((await open.screen.get('/wall')).data.health.tiles[0].name).toContain('10.9.8.7');
});

test('a change is serialised once for all walls, and a figure that grows old stops counting as healthy', async () => {
  const stack = await collectingStack({ simulator: { edges: 2 } });
  const { screen } = await openLink(stack);
  const streams = [await screen.events('/wall/events'), await screen.events('/wall/events?boards=vpn')];
  await vi.waitFor(() => expect(lastView(streams[0]).health.counts.green).toBe(2), WAIT);

  const sent = vi.spyOn(EventStream.prototype, 'sendEncoded');
  onTestFinished(() => sent.mockRestore());
  stack.simulator.estate.edges.get('edge-2').health = 'RED';
  await vi.waitFor(() => expect(streams.map((stream) => lastView(stream).health.counts.red)).toEqual([1, 1]), WAIT);
  expect(new Set(sent.mock.calls.flat()).size).toBe(sent.mock.calls.length / 2);

  // As when no replica polls: the last state stays, and nothing announces a change.
  const monitor = monitorOf(stack.console.services, 'default');
  const last = monitor.state();
  driveMonitor(monitor, () => last);
  await vi.waitFor(() => {
    expect(lastView(streams[0])).toMatchObject({
      silent: true,
      health: { counts: { green: 0, grey: 2 }, age: { missing: 2 } },
    });
  }, WAIT);
});

test('a total says how many edges it leaves out, and the edge that turned red last comes first', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const { screen } = await openLink(stack);
  const at = Date.now();
  const red = (name, figures) => ({ id: name, name, health: { at, status: 'red' }, ...figures });
  const edges = [
    red('a', { traffic: { at, inKbps: 5, outKbps: 1 } }),
    red('b', { traffic: { at, inKbps: 70, outKbps: 1, problem: 'No answer' } }),
    red('c'),
    red('d', { without: ['traffic'] }),
  ];
  const monitor = monitorOf(stack.console.services, 'default');
  driveMonitor(monitor, (state) => ({ ...state, edges }));
  monitor.openAlerts = () =>
    Object.entries({ a: 1, b: 3, d: 2 }).map(([edgeId, raisedAt]) => ({
      kind: 'edge-red',
      title: '',
      edgeId,
      raisedAt,
    }));

  const { traffic, health } = (await screen.get('/wall')).data;
  expect(traffic).toMatchObject({ inKbps: 5, age: { missing: 2 } });
  expect(health.tiles.map(({ name }) => name)).toEqual(['c', 'b', 'd', 'a']);
});

test("without a service account, an account's wall shows the health in the list of edges", async () => {
  const stack = await testStack({ simulator: { edges: 3 } });
  const { screen } = await openLink(stack);
  const { data } = await stack.as('auditor').get('/wall');

  expect([data.collector.state, data.silent, total(data)]).toEqual(['no-service-account', false, 3]);
  expect(data.health.counts.green).toBeGreaterThan(0);
  expect(total((await screen.get('/wall')).data)).toBe(0);

  await stack.simulator.stop();
  await dataWhen(stack.as('auditor'), '/wall', ({ silent }) => expect(silent).toBe(true));
});

test('a screen that stops reading is cut off at a bounded backlog, and then costs nothing', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const { cookie } = await openLink(stack);
  let round = 0;
  const edges = () => Array.from({ length: 40 }, (_, id) => ({ id, name: `${round} ${'x'.repeat(200)}` }));
  const monitor = monitorOf(stack.console.services, 'default');
  const { listeners, announce } = driveMonitor(monitor, (state) => ({ ...state, edges: edges() }));

  const writeHead = vi.spyOn(ServerResponse.prototype, 'writeHead');
  onTestFinished(() => vi.restoreAllMocks());
  const [stalled] = await once(get(`${stack.url}${M}/wall/events`, { headers: { cookie } }), 'response');
  stalled.on('error', () => {}).socket.pause();
  const response = writeHead.mock.contexts.at(-1);
  expect(listeners.size).toBe(1);

  let backlog = 0;
  for (; round < 20_000 && listeners.size > 0; round++) {
    announce();
    backlog = Math.max(backlog, response.writableLength);
    await nextTurn();
  }
  stalled.destroy();

  expect([response.destroyed, listeners.size]).toEqual([true, 0]);
  expect(backlog).toBeGreaterThan(MAX_BACKLOG_BYTES);
  expect(backlog).toBeLessThan(MAX_BACKLOG_BYTES + 32_000);
});

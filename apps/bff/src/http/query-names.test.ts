import { readFileSync } from 'node:fs';

import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const baseline = JSON.parse(readFileSync(new URL('../../test/fixtures/openapi.json', import.meta.url), 'utf8'));
const PROBES = ['/healthz', '/readyz'];
const fill = (path) => path.replace('{managerId}', 'default').replaceAll(/\{\w+\}/g, 'edge-1');

test('every route refuses a parameter that it does not know, by name, and does nothing', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const api = stack.as('admin');
  const routes = stack.console.routes.filter(({ tag, path }) => tag !== 'rawXml' && !PROBES.includes(path));
  expect(routes.length).toBeGreaterThan(200);

  for (const { method, path } of routes) {
    const { status, body } = await api.send(method, `${fill(path)}?since=2099-01-01`);
    expect([status, body?.errors?.[0].path], `${method} ${path}`).toEqual([400, 'since']);
  }
  expect(stack.writes()).toEqual([]);
  expect((await api.get('/api/v1/audit?since=1')).body.detail).toMatch(/^since: .* takes manager, .*from, to/);
  expect((await stack.anonymous().get('/api/v1/audit?since=1')).status).toBe(401);
});

test('every parameter of the baseline is still taken', async () => {
  const api = (await testStack({ simulator: { edges: 1 } })).as('admin');

  for (const [path, operations] of Object.entries(baseline.paths)) {
    for (const [method, { parameters, tags }] of Object.entries(operations)) {
      const names = parameters.filter((parameter) => parameter.in === 'query').map(({ name }) => `${name}=default`);
      if (names.length === 0 || tags.includes('rawXml')) continue;
      const { body } = await api.send(method.toUpperCase(), `${fill(path)}?${[...new Set(names)].join('&')}&stray=1`);
      expect(
        body?.errors?.map((error) => error.path),
        `${method} ${path}`,
      ).toEqual(['stray']);
    }
  }
});

test('a probe that adds a parameter of its own does not take the console out of service', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  for (const path of PROBES) expect((await stack.anonymous().get(`${path}?nocache=1`)).status).toBe(200);
});

test("raw XML keeps the manager's own parameters", async () => {
  const stack = await testStack({ simulator: { edges: 3 }, settings: { rawXml: true } });
  for (const root of ['', '/raw']) {
    const { text } = await stack.as('admin').get(`${root}/api/3.0/edges?pageSize=2&startIndex=1`);
    expect(text).toContain('<pageSize>2</pageSize><startIndex>1</startIndex>');
  }
});

test('a bare date is a whole day at both ends of a period', async () => {
  const api = (await testStack({ simulator: { edges: 1 } })).as('admin');
  await api.edit(
    '/edges/edge-1/firewall',
    ({ defaultPolicy }) => (defaultPolicy.loggingEnabled = !defaultPolicy.loggingEnabled),
  );
  const dayOf = (time, days = 0) => new Date(new Date(time).getTime() + days * 86_400_000).toJSON().slice(0, 10);

  const [entry] = (await api.get('/api/v1/audit?kind=change')).data;
  const day = dayOf(entry.at);
  expect((await api.get(`/api/v1/audit?kind=change&from=${day}&to=${day}`)).data).toEqual([entry]);
  expect((await api.get(`/api/v1/audit/export?to=${day}`)).text).toContain(entry.title);
  expect((await api.get(`/api/v1/audit?to=${dayOf(day, -1)}`)).data).toEqual([]);
  expect((await api.get(`/api/v1/audit?kind=change&to=${entry.at}`)).data).toEqual([]);

  const [event] = (await api.get('/system-events')).data.entries;
  const eventsTo = async (days) => (await api.get(`/system-events?to=${dayOf(event.timestamp, days)}`)).data.entries;
  expect(await eventsTo(0)).toContainEqual(event);
  expect(await eventsTo(-1)).not.toContainEqual(event);

  const flows = await api.get(`/flows/datacenter-2?from=${dayOf(day, -1)}&to=${dayOf(day, -1)}`);
  expect(flows.data).toMatchObject({ from: Date.parse(dayOf(day, -1)), to: Date.parse(day) });
});

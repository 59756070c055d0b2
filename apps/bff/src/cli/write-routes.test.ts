import { catalog } from '@parapet/model/catalog';
import { routeTo } from '@parapet/model/resource';
import { hostsOf } from '@parapet/simulator/hosts/host-store';
import { startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test } from 'vitest';

import { consoleProcesses } from '../../test/replicas.ts';
import { EDITABLE, ESTATE, seededEdits } from '../../test/seeded-edits.ts';
import { client } from '../../test/stack.ts';
import { succeeded, UNDECLARED_WRITES, WITHOUT_A_CALL } from '../../test/undeclared-writes.ts';
import { WRITE_SAMPLES } from '../../test/write-samples.ts';

const METHODS = { replace: 'PUT', edit: 'PUT', add: 'POST', remove: 'DELETE', run: 'POST' };

async function startBuiltCommand() {
  const simulator = await startSimulator(ESTATE);
  onTestFinished(() => simulator.stop());
  hostsOf(simulator.estate).workMs = 0;

  const { url } = await consoleProcesses(simulator, {
    rawXml: true,
    logLevel: 'error',
    manager: { slowSeconds: 10 },
  })();
  const calls = [];
  const anonymous = (headers) =>
    client(
      () => url,
      headers,
      (call) => calls.push(call),
    );
  return { simulator, calls, anonymous, api: anonymous({ authorization: `Basic ${btoa('admin:demo')}` }) };
}

async function runSample(stack, [name, ...given]) {
  const { api } = stack;
  const resource = catalog.find((declared) => declared.name === name);
  const [params = {}, input = {}] = await Promise.all(
    given.map((part) => (typeof part === 'function' ? part(stack) : part)),
  );
  const method = resource.kind === 'action' ? (resource.method ?? 'POST') : 'DELETE';
  const send = (query) =>
    succeeded(api.send(method, routeTo(resource, params) + query, method === 'POST' ? input : undefined));

  const { body: preview } = await send('?dryRun=true');
  const { change } = (await send('')).body;
  expect(change.outcome).toBe('applied');
  expect((await api.get(`/changes/${change.changeId}`)).data.steps).toEqual(preview.steps);
}

async function runSeededEdits({ api }, { resource, operations }) {
  const edits = seededEdits(api, `route ${resource.name}`);
  const send = ({ operation, params, data, ifMatch }) =>
    api.send(METHODS[operation], routeTo(resource, params), data, ifMatch && { 'if-match': ifMatch });
  for (const operation of operations) await edits.apply(resource, operation, { send });
}

/** The write routes of an OpenAPI document that none of the calls has succeeded on. */
function untriedRoutes({ paths }, calls) {
  const routes = Object.entries(paths).flatMap(([path, operations]) => {
    const pattern = new RegExp(`^${path.replace('{path}', '.+').replaceAll(/\{\w+\}/g, '[^/]+')}$`);
    return Object.keys(operations).map((method) => ({ method: method.toUpperCase(), path, pattern }));
  });
  const wasCalled = ({ method, pattern }) =>
    calls.some(
      (call) =>
        call.method === method &&
        call.status < 300 &&
        !call.url.searchParams.has('dryRun') &&
        pattern.test(call.url.pathname),
    );
  return routes
    .filter((route) => route.method !== 'GET' && !wasCalled(route))
    .map(({ method, path }) => `${method} ${path}`);
}

test('every write route of the built command has a sample that succeeds', { timeout: 600_000 }, async () => {
  const stack = await startBuiltCommand();
  const failures = [];
  const attempt = (name, work) => work.catch((error) => failures.push(`${name}: ${error.message}`));

  for (const sample of WRITE_SAMPLES) await attempt(sample[0], runSample(stack, sample));
  for (const [name, run] of Object.entries(UNDECLARED_WRITES)) await attempt(name, run(stack));
  for (const editable of EDITABLE) await attempt(editable.name, runSeededEdits(stack, editable));

  expect.soft(failures).toEqual([]);
  const untried = untriedRoutes((await stack.api.get('/api/v1/openapi.json')).body, stack.calls);
  expect(untried.toSorted()).toEqual(WITHOUT_A_CALL.toSorted());
});

/** Values that one database engine or the other cannot hold, in every place of every route. */
import { hostsOf } from '@parapet/simulator/hosts/host-store';
import { expect, test } from 'vitest';
import * as z from 'zod';

import { testStack } from '../../test/harness.ts';
import { hasPostgres, newDatabase } from '../../test/postgres.ts';
import { addressOf } from '../../test/route-walk.ts';

/** As they are written in an address: a NUL, half a character, and numbers that no column takes. */
const IN_ADDRESS = ['a%00b', '%ED%A0%80', '9'.repeat(20), '9007199254740991', '-1', '1.5', '1e400'];
const TIMES = ['0000-01-01', '9999-12-31T23:59:59.9999Z', '%2B275760-09-13T00:00:00Z'];
/** As they are written in JSON. */
const TEXTS = [String.raw`"a\u0000b"`, String.raw`"a\ud800b"`];
const NUMBERS = ['9'.repeat(20), '-1e400', '1.5'];
const HERE = '<here>';

/** Where the least body would be refused before anything is stored. */
const BODIES = {
  changes: { steps: [{ resource: 'edge-force-sync', operation: 'run', params: { edgeId: 'edge-1' } }] },
};

/** The least that a JSON Schema asks for. */
function least(schema) {
  const { type, properties, required = [], anyOf, oneOf } = schema;
  if (anyOf ?? oneOf) return least((anyOf ?? oneOf)[0]);
  if (type === 'object') return Object.fromEntries(required.map((name) => [name, least(properties[name])]));
  const plain = { array: [], boolean: false, integer: 1, number: 1 }[type] ?? 'edge-1';
  return schema.const ?? schema.enum?.[0] ?? schema.default ?? plain;
}

/** For each field of a schema: its path, a copy of `value` with `HERE` in that field, and the values to put there. */
function* places(schema, value = least(schema), path = '') {
  const { type, properties, items, anyOf, oneOf, additionalProperties } = schema;
  if (anyOf ?? oneOf) for (const choice of anyOf ?? oneOf) yield* places(choice, value, path);
  else if (type === 'object') {
    for (const [name, inner] of Object.entries(properties ?? { edgeId: additionalProperties ?? {} }))
      for (const [at, marked, odd] of places(inner, value?.[name], `${path}.${name}`))
        yield [at, { ...value, [name]: marked }, odd];
  } else if (type === 'array') {
    const list = Array.isArray(value) ? value : [];
    for (const [at, marked, odd] of places(items ?? {}, list.at(-1), path))
      yield [at, [...list.slice(0, -1), marked], odd];
  } else if (type !== 'boolean' && !schema.enum) yield [path, HERE, /integer|number/.test(type) ? NUMBERS : TEXTS];
}

const jsonSchemaOf = (schema) => z.toJSONSchema(schema, { io: 'input', unrepresentable: 'any' });

/** What routes have in common gets every value only once: the start of a path, a write's options, an area's fields. */
async function callsOf(route, api, seen) {
  const path = await addressOf(route, api, { edgeId: 'edge-7' });
  const held = route.method === 'PUT' ? await api.fresh(path) : {};
  const schema = route.body && jsonSchemaOf(route.body);
  const data = held.data ?? BODIES[route.path.split('/').at(-1)] ?? (schema && least(schema));
  const queries = Object.entries(route.query ?? {});
  const needed = queries.filter(([, inner]) => !inner.safeParse(undefined).success).map(([name]) => [name, 'edge-1']);

  const call = (label, { at = path, query = [], body = JSON.stringify(data) }) => ({
    label: `${route.method} ${route.path} ${label}`,
    url: `${at}?${[...new Map([...needed, ...query])].map((pair) => pair.join('=')).join('&')}`,
    body,
    headers: { 'if-match': held.etag ?? '"none"' },
  });

  const isNew = (...key) => !seen.has(key.join()) && seen.add(key.join());

  const inPath = route.path.split('/').flatMap((segment, index, all) => {
    if (!segment.startsWith('{')) return [];
    const odds = isNew(all.slice(0, index + 1)) ? IN_ADDRESS : segment === '{managerId}' ? [] : IN_ADDRESS.slice(0, 1);
    return odds.map((odd) => call(`${segment}=${odd}`, { at: path.split('/').with(index, odd).join('/') }));
  });
  const inQuery = queries
    .filter(([name]) => route.method === 'GET' || isNew(route.method, name))
    .flatMap(([name]) =>
      [...IN_ADDRESS, ...(/^(from|to|at)$/.test(name) ? TIMES : [])].map((odd) =>
        call(`?${name}=${odd}`, { query: [[name, odd]] }),
      ),
    );
  const inBody = (schema ? [...places(schema, data)] : [])
    .filter(([field]) => isNew(route.tag, field.split('.').at(-1)))
    .flatMap(([field, marked, odds]) =>
      odds.map((odd) => call(`${field}=${odd}`, { body: JSON.stringify(marked).replace(`"${HERE}"`, odd) })),
    );
  return [...inPath, ...inQuery, ...inBody];
}

async function statusesOn(settings) {
  const stack = await testStack({
    simulator: { edges: 7 },
    manager: { slowSeconds: 10 },
    settings: { ...settings, rawXml: true, logLevel: 'error' },
  });
  hostsOf(stack.simulator.estate).workMs = 0;
  const api = stack.as('admin');
  const [statuses, seen] = [{}, new Set()];
  // Wrong passwords come last, as they get the address throttled.
  const order = ({ method, path }) => (path.endsWith('/session') ? 2 : Number(method === 'DELETE'));

  for (const route of stack.console.routes.toSorted((a, b) => order(a) - order(b))) {
    for (const { label, url, body, headers } of await callsOf(route, api, seen)) {
      const reply = await fetch(stack.url + url, {
        method: route.method,
        headers: { authorization: `Basic ${btoa('admin:demo')}`, 'content-type': 'application/json', ...headers },
        body,
      });
      await (route.replyType === 'text/event-stream' ? reply.body.cancel() : reply.arrayBuffer());
      statuses[label] = reply.status;
    }
  }
  expect.soft(Object.entries(statuses).filter(([, status]) => status >= 500)).toEqual([]);
  expect.soft([...new Set(stack.logLines.map((line) => JSON.parse(line).err?.stack ?? line))]).toEqual([]);
  expect((await api.get('/api/v1/audit/chain')).data.intact).toBe(true);
  return statuses;
}

test('no odd value is an internal error, and both engines answer it alike', { timeout: 900_000 }, async () => {
  const [onSqlite, onPostgres] = await Promise.all([
    statusesOn({}),
    hasPostgres && newDatabase().then((database) => statusesOn({ database })),
  ]);
  expect(Object.keys(onSqlite).length).toBeGreaterThan(2000);
  expect(onSqlite['GET /api/v1/managers/{managerId}/changes/{changeId} {changeId}=a%00b']).toBe(404);
  expect(onSqlite[`POST /api/v1/managers/{managerId}/changes .reason=${TEXTS[0]}`]).toBe(200);
  if (onPostgres) expect(onPostgres).toEqual(onSqlite);
});

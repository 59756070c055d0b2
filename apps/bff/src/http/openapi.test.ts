import { readFileSync } from 'node:fs';

import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { breakingChanges } from '../../test/openapi-breaks.ts';

const baseline = JSON.parse(readFileSync(new URL('../../test/fixtures/openapi.json', import.meta.url), 'utf8'));
const FIREWALL = '/api/v1/managers/{managerId}/edges/{edgeId}/firewall';

test('nothing that a program may rely on has changed since the baseline', async () => {
  const { body } = await (await testStack()).anonymous().get('/api/v1/openapi.json');
  expect(breakingChanges(baseline, body)).toEqual([]);
});

const schemaOf = (part) => part.content['application/json'].schema;
const readRule = ({ get }) => schemaOf(get.responses['2XX']).properties.data.properties.firewallRules.items;
const sentRule = ({ put }) => schemaOf(put.requestBody).properties.firewallRules.items;

test.each([
  ['a route that is gone', (routes) => delete routes.put, 1],
  ['a field that is gone', (routes) => delete readRule(routes).properties.name, 1],
  ['a field of another type', (routes) => (readRule(routes).properties.id.type = 'number'), 1],
  ['a field that is now required', (routes) => sentRule(routes).required.push('name'), 1],
  ['a lower limit', (routes) => (sentRule(routes).properties.name.maxLength = 10), 1],
  ['a new required parameter', (routes) => routes.get.parameters.push({ name: 'x', in: 'query', required: true }), 1],
  ['a new optional field', (routes) => (sentRule(routes).properties.colour = { type: 'string' }), 0],
])('the check judges %s', (_, change, count) => {
  const old = { paths: { [FIREWALL]: baseline.paths[FIREWALL] } };
  const changed = structuredClone(old);
  change(changed.paths[FIREWALL]);
  expect(breakingChanges(old, changed)).toHaveLength(count);
});

import { isGenerated } from '@parapet/model/resources/firewall/firewall-schema';
import { addObject } from '@parapet/simulator/objects/object-store';
import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldObject, heldObjects, node } from '../../test/held.ts';

const GLOBAL = 'globalroot-0';
const WAIT = { timeout: 60_000, interval: 200 };

const scopesOf = (items) => [...new Set(items.map(({ scope }) => scope.id))];
const listings = ({ simulator }, scopeId) =>
  simulator.calls.flatMap(
    (line) => new RegExp(`^GET /api/2.0/services/(?!trust)(\\w+)/scope/${scopeId}$`).exec(line)?.[1] ?? [],
  );

test.each([
  ['ip-sets', 'edge-1', { value: '10.0.0.1' }],
  ['services', 'edge-1', { element: [{ applicationProtocol: 'TCP', value: '1' }] }],
  ['service-groups', 'edge-1', {}],
  ['mac-sets', 'datacenter-2', { value: '00:50:56:00:00:01' }],
  ['security-groups', 'datacenter-2', {}],
])('global %s are seen from %s, and changed only in their own scope', async (kind, below, content) => {
  const stack = await testStack({ simulator: { edges: 2 } });
  const security = stack.as('security');
  await security.post(`/scopes/${GLOBAL}/${kind}`, { name: 'shared', ...content });
  await security.post(`/scopes/${below}/${kind}`, { name: 'local', ...content });
  const { id } = heldObject(stack, 'shared');
  const visible = async () => (await security.get(`/scopes/${below}/visible-objects/${kind}`)).data.items;

  expect(scopesOf((await security.get(`/scopes/${below}/${kind}`)).data)).toEqual([below]);
  expect((await visible()).filter(({ objectId }) => objectId === id)).toMatchObject([{ scope: { id: GLOBAL } }]);

  const sent = stack.writes().length;
  const rename = (item) => (item.name = 'renamed');
  const wrong = `/scopes/${below}/${kind}/${id}`;
  const refusals = [
    await security.edit(wrong, rename),
    await security.edit(wrong, rename, '?dryRun=true'),
    await security.delete(wrong),
  ];
  for (const { status, body } of refusals) {
    expect(status).toBe(422);
    expect(body.detail).toContain(
      `“shared” belongs to the global scope, and can be changed or deleted only there: /scopes/${GLOBAL}/${kind}/${id}.`,
    );
  }
  expect((await security.delete(`/scopes/${GLOBAL}/${kind}/${heldObject(stack, 'local').id}`)).body.detail).toMatch(
    /belongs to the (edge “lon-shop-01”|datacenter “London”)/,
  );
  expect(stack.writes()).toHaveLength(sent);

  await visible();
  await security.edit(`/scopes/${GLOBAL}/${kind}/${id}`, rename);
  expect((await visible()).find(({ objectId }) => objectId === id).name).toBe('renamed');
});

test("an account of one edge is offered what the edge inherits, and cannot change it through the edge's address", async () => {
  const stack = await testStack({ simulator: { edges: 2 } });
  stack.simulator.estate.accounts.get('london').scope = ['edge-1'];
  const narrow = stack.as('london');

  expect((await narrow.get('/scopes/datacenter-2/ip-sets')).status).toBe(403);
  const { ipSets } = (await narrow.get('/scopes/edge-1/visible-objects')).data;
  expect(scopesOf(ipSets)).toEqual(['edge-1', 'datacenter-2', GLOBAL]);
  expect(new Set(ipSets.map(({ objectId }) => objectId)).size).toBe(ipSets.length);
  expect((await narrow.get('/scopes/edge-1/visible-objects/ip-sets')).data.complete).toBe(true);

  expect((await narrow.delete(`/scopes/edge-1/ip-sets/${heldObject(stack, 'cdn-origins').id}`)).status).toBe(422);
  expect(stack.writes()).toEqual([]);
});

test('reading a global object through an edge does not show that edge to an account that lacks it', async () => {
  const stack = await testStack({ simulator: { edges: 2 } });
  stack.simulator.estate.accounts.get('london').scope = ['edge-1'];
  await stack.as('london').get(`/scopes/edge-2/ip-sets/${heldObject(stack, 'cdn-origins').id}`);
  const events = await stack.as('london').events();
  await stack.as('london').get('/edges/edge-1/firewall');

  for (const edgeId of ['edge-2', 'edge-1'])
    await stack
      .as('admin')
      .edit(`/edges/${edgeId}/firewall`, (data) => data.firewallRules.push({ name: 'x', action: 'deny' }));
  await vi.waitFor(() => expect(events.text).toContain('edge-1'), WAIT);
  expect(events.text).not.toContain('edge-2');
  events.close();
});

test('an addition whose answer is lost is not taken for an inherited object of the same name', async () => {
  const stack = await testStack({ simulator: { edges: 1 }, manager: { writeSeconds: 2 } });
  Object.assign(stack.simulator.switches, { only: '^POST', dropCalls: true });
  const twin = { name: 'twin', value: '10.0.0.1' };
  const { body } = await stack.as('security').post('/scopes/edge-1/ip-sets', twin);
  addObject(stack.simulator.estate, {
    kind: 'ipset',
    scopeId: GLOBAL,
    name: 'twin',
    content: [node('value', twin.value)],
  });

  const outcome = async () => (await stack.as('security').get(`/changes/${body.changeId}`)).data.outcome;
  await vi.waitFor(async () => expect(await outcome()).not.toBe('unknown'), WAIT);
  expect(await outcome()).toBe('not-applied');
});

test('a review and history tell namesakes apart by their scopes', async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const security = stack.as('security');
  const inherited = heldObject(stack, 'cdn-origins').id;
  await security.post('/scopes/edge-1/ip-sets', { name: 'cdn-origins', value: '10.0.0.1' });
  const { data } = await security.get('/scopes/edge-1/ip-sets');
  const own = data.find(({ name }) => name === 'cdn-origins');
  const use = (id) =>
    security.edit('/edges/edge-1/firewall', ({ firewallRules }) => {
      firewallRules.find((rule) => !isGenerated(rule)).source.groupingObjectId = [id];
    });
  await use(inherited);
  const { changeId } = (await use(own.objectId)).body.change;

  const swap = { before: 'cdn-origins (Global)', after: `cdn-origins (${own.scope.name})` };
  const entry = (await security.get(`/changes/${changeId}`)).data;
  expect(entry.steps[0].differences[0].fields).toMatchObject([swap]);
  await vi.waitFor(async () => {
    const [right, left] = (await security.get('/history?resource=edge-firewall&edgeId=edge-1')).data.versions;
    const { parts } = (await security.get(`/history/comparison?left=${left.id}&right=${right.id}`)).data;
    expect(parts[0].differences[0].fields).toMatchObject([swap]);
  }, WAIT);
});

test("an edge's export has its own sets alone", async () => {
  const stack = await testStack({ simulator: { edges: 1 } });
  const { text } = await stack.as('auditor').get('/scopes/edge-1/ip-sets.csv');
  const own = heldObjects(stack).filter(({ kind, scopeId }) => kind === 'ipset' && scopeId === 'edge-1');
  expect(text.match(/ipset-\d+/g)).toEqual(own.map(({ id }) => id));
});

test(
  "an edge's objects are listed once for a page, once for the search index, and found once",
  { timeout: 90_000 },
  async () => {
    const stack = await testStack({ simulator: { edges: 2 }, manager: { backgroundCallsPerSecond: 1000 } });
    const auditor = stack.as('auditor');
    expect((await auditor.get('/scopes')).data.map(({ objectId }) => objectId)).toContain('edge-1');

    await auditor.get('/scopes/edge-1/visible-objects/ip-sets');
    expect(listings(stack, 'edge-1')).toEqual(['ipset']);

    const placesOf = (q) =>
      vi.waitFor(async () => {
        const { coverage, results } = (await auditor.get(`/search?q=${q}`)).data;
        expect(coverage.indexing).toBe(false);
        return results.filter(({ kind }) => kind === 'ip-set').map(({ place }) => place.id);
      }, WAIT);
    expect(await placesOf('cdn-origins')).toEqual([GLOBAL]);
    expect((await placesOf('public-addresses')).toSorted()).toEqual(['edge-1', 'edge-2']);
    expect(listings(stack, 'edge-2').toSorted()).toEqual(['application', 'applicationgroup', 'ipset']);
  },
);

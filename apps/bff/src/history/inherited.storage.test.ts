import { ipSets } from '@parapet/model/resources/objects/ip-set';
import { addObject, removeObject } from '@parapet/simulator/objects/object-store';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { heldObject, heldObjects, node } from '../../test/held.ts';
import { History } from './history.ts';
import { sweep } from './sweep.ts';

const SETS = '/scopes/edge-1/ip-sets';
const subject = { resource: ipSets, params: { scopeId: 'edge-1' } };

const apply = (client, { steps }) => client.post('/changes', { steps: steps.map(({ base: _base, ...step }) => step) });
const sharedIn = (stack) => structuredClone(heldObjects(stack).filter(({ scopeId }) => scopeId !== 'edge-1'));
const addSet = ({ simulator }, scopeId, name) =>
  addObject(simulator.estate, { kind: 'ipset', scopeId, name, content: [node('value', '10.0.0.1')] });

/** A console that sweeps only when it is told to. */
async function start() {
  const stack = await testStack({ simulator: { edges: 1 }, manager: { backgroundCallsPerSecond: 1000 } });
  const { services } = stack.console;
  const manager = services.managers.get('default');
  const history = new History(services, manager);
  const serviceAccount = () => manager.accounts.service({ user: 'parapet', password: 'demo' });
  const admin = stack.as('admin');

  return {
    stack,
    admin,
    versions: async (query = 'resource=ip-sets&edgeId=edge-1') => (await admin.get(`/history?${query}`)).data.versions,
    look: async () => history.check(await serviceAccount(), subject),
    sweepOnce: () => sweep(services, { ...manager, serviceAccount }, history, services.stopping),

    /** As format 4 stored an edge's list: with all that it inherits, under a hash that covers it. */
    async keepAsFormat4(origin = { source: 'baseline' }) {
      const { items } = (await admin.fresh('/scopes/edge-1/visible-objects/ip-sets')).data;
      const fields = {
        hash: services.keys.hash('version', JSON.stringify(items)),
        previous: await history.store.latest(subject),
      };
      await history.store.add(subject, { data: items, names: {} }, { ...origin, ...fields });
    },
  };
}

test.each(['this format', 'format 4'])(
  "restoring an edge's IP sets from a version of %s touches no other scope",
  async (format) => {
    const { stack, admin, versions, look, keepAsFormat4 } = await start();
    const doomed = addSet(stack, 'globalroot-0', 'doomed');
    await (format === 'format 4' ? keepAsFormat4() : look());

    heldObject(stack, 'cdn-origins').content[0].value = '192.0.2.64/28';
    heldObject(stack, 'jump-hosts').content[0].value = '10.0.0.12';
    heldObject(stack, 'public-addresses').content[0].value = heldObject(stack, 'public-addresses')
      .content[0].value.split(',')
      .toReversed()
      .join();
    removeObject(stack.simulator.estate, doomed);
    addSet(stack, 'globalroot-0', 'newer');
    await look();
    const [first, ...later] = await versions();
    expect([first.source, later]).toEqual(['baseline', []]);
    expect((await admin.get(`/history/comparison?left=${first.id}&right=now`)).data.parts[0].differences).toEqual([]);
    expect((await admin.get(`/history/${first.id}`)).data.configuration).toHaveLength(
      (await admin.fresh(SETS)).data.length,
    );

    await admin.post(SETS, { name: 'extra', value: '10.0.0.2' });
    expect((await versions())[0]).toMatchObject({ source: 'parapet', summary: 'IP set “extra”' });
    const shared = sharedIn(stack);
    const { data: restoration } = await admin.get(`/history/${first.id}/restoration`);
    expect(restoration.steps).toMatchObject([{ operation: 'remove', params: { id: heldObject(stack, 'extra').id } }]);
    expect(restoration.notes.map((note) => /^IP sets of (.*) stay as they are/.exec(note)[1])).toEqual(
      format === 'format 4' ? ['the datacenter “London”', 'the global scope'] : [],
    );
    expect((await apply(admin, restoration)).status).toBe(200);
    expect([heldObject(stack, 'extra'), sharedIn(stack)]).toEqual([undefined, shared]);
  },
);

test('an undo from format 4 leaves alone a global set that was edited through the edge, and says where it is', async () => {
  const { stack, admin, keepAsFormat4 } = await start();
  const { changeId } = (
    await admin.post('/scopes/globalroot-0/services', { name: 'x', element: [{ applicationProtocol: 'TCP' }] })
  ).body.change;
  await keepAsFormat4();
  heldObject(stack, 'cdn-origins').content[0].value = '192.0.2.64/28';
  await keepAsFormat4({ source: 'parapet', changeId, user: 'admin' });

  const { steps, notes } = (await admin.get(`/changes/${changeId}/undo`)).data;
  expect(steps.map(({ resource }) => resource)).toEqual(['services']);
  expect(notes).toEqual(['IP sets of the global scope stay as they are. Restore them from the history of that scope.']);
});

test("a deleted service comes back in its own scope with an edge's group", async () => {
  const { stack, admin, versions } = await start();
  const member = [];
  for (const scopeId of ['edge-1', 'globalroot-0']) {
    const service = { name: `of ${scopeId}`, element: [{ applicationProtocol: 'TCP', value: '1' }] };
    member.push({ objectId: (await admin.post(`/scopes/${scopeId}/services`, service)).data.objectId });
  }
  const group = (await admin.post('/scopes/edge-1/service-groups', { name: 'both', member })).headers.get('location');
  const [whole] = await versions('resource=service-groups');
  await admin.edit(group, (data) => (data.member = []));
  await admin.delete(`/scopes/edge-1/services/${member[0].objectId}`);
  await admin.delete(`/scopes/globalroot-0/services/${member[1].objectId}`);

  const { data } = await admin.get(`/history/${whole.id}/restoration`);
  expect(data.notes.toSorted()).toEqual([
    '“of edge-1” has been deleted since. It is made again as it last was.',
    '“of globalroot-0” has been deleted since. It is made again as it last was, in the global scope.',
  ]);
  await apply(admin, data);
  const scopeOf = (id) => heldObjects(stack).find((object) => object.id === id).scopeId;
  expect(heldObject(stack, 'both').members.map(scopeOf).toSorted()).toEqual(['edge-1', 'globalroot-0']);
});

test(
  "a sweep lists an edge's objects once, and files a global edit under the global scope alone",
  { timeout: 90_000 },
  async () => {
    const { stack, versions, sweepOnce } = await start();
    await sweepOnce();
    heldObject(stack, 'cdn-origins').content[0].value = '192.0.2.64/28';
    const from = stack.simulator.calls.length;
    await sweepOnce();

    const listings = stack.simulator.calls.slice(from).filter((line) => /services\/\w+\/scope\/edge-1$/.test(line));
    expect(listings.map((line) => line.split('/').at(-3))).toEqual(['ipset', 'application', 'applicationgroup']);
    expect(await versions('changesOnly=true')).toMatchObject([
      { params: { scopeId: 'globalroot-0' }, source: 'outside', summary: 'IP set “cdn-origins”' },
    ]);
  },
);

import { catalog } from '@parapet/model/catalog';
import { shapeOf } from '@parapet/model/schema/shape';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

import { configured, heldData } from '../../test/held-data.ts';
import { EDITABLE, ESTATE, reviewUndo, roundsOr, seededEdits } from '../../test/seeded-edits.ts';
import { startStack } from '../../test/stack.ts';

let stack, api;
beforeAll(async () => {
  stack = await startStack({ simulator: ESTATE, settings: { logLevel: 'error' } });
  api = stack.as('admin');
});
afterAll(() => stack.stop());

/** What the simulator holds in the places that these steps write to. */
const heldAt = (steps) =>
  Promise.all(
    steps.map(async ({ resource, params }) => {
      const { schema } = catalog.find(({ name }) => name === resource);
      return configured(stack, shapeOf(schema), await heldData(stack, resource, params));
    }),
  );

async function applied(steps) {
  const { body } = await api.post('/changes', { steps });
  expect(body.detail).toBeUndefined();
  expect(body).toMatchObject({ outcome: 'applied', notes: [] });
  return body;
}

async function undo({ changeId, undoable }) {
  expect.soft(undoable).toBe(true);
  const { steps, restoration } = await reviewUndo(api, changeId);
  expect(restoration.notes.filter((note) => !note.endsWith('history keeps no secrets.'))).toEqual([]);
  return applied(steps);
}

async function expectThereAndBack(steps, change, before) {
  const after = await heldAt(steps);
  const undone = await undo(change);
  expect(await heldAt(steps)).toEqual(before);
  const redone = await undo(undone);
  expect(await heldAt(steps)).toEqual(after);
  return redone;
}

async function whyNot({ changeId, undoable }) {
  expect(undoable).toBe(false);
  const { body, data } = await api.get(`/changes/${changeId}/undo`);
  return body.detail ?? data.notes.join(' ');
}

const add = (resource, as, data) => ({ resource, operation: 'add', params: { scopeId: 'edge-2' }, as, data });

describe('an undo restores the configuration, and its undo the change', () => {
  test.each(EDITABLE.filter(({ name }) => name !== 'edge-configuration'))(
    'of $name',
    async ({ resource, operations }) => {
      const edits = seededEdits(api, `undo ${resource.name}`);

      for (let round = 0; round < roundsOr(resource.kind === 'document' ? 2 : 1); round++) {
        for (const operation of operations) {
          const { step, change, before } = await edits.apply(resource, operation, { look: (sent) => heldAt([sent]) });
          const [was, is] = [before, await heldAt([step])].map((held) => JSON.stringify(held));
          if (was === is && !change.undoable) expect(await whyNot(change)).toContain('a secret alone');
          else await expectThereAndBack([step], change, before);
        }
      }
    },
  );

  test('of a typed address and port with their rule and NAT rule', async () => {
    const edits = seededEdits(api, 'published server');
    for (let round = 0; round < roundsOr(2); round++) {
      const steps = await edits.publishedServer();
      const before = await heldAt(steps);
      await undo(await expectThereAndBack(steps, await applied(steps), before));
      expect(await heldAt(steps)).toEqual(before);
    }
  });

  test('of groups that hold each other and are used by a rule', async () => {
    const { data, etag } = await api.fresh('/edges/edge-2/firewall');
    data.firewallRules.push({ name: 'Nested', application: { applicationId: ['new:outer'] }, action: 'accept' });
    const steps = [
      add('services', 'new:port', { name: 'port', element: [{ applicationProtocol: 'TCP', value: '81' }] }),
      add('service-groups', 'new:inner', { name: 'inner', member: [{ objectId: 'new:port' }] }),
      add('service-groups', 'new:outer', { name: 'outer', member: [{ objectId: 'new:inner' }] }),
      { resource: 'edge-firewall', operation: 'replace', params: { edgeId: 'edge-2' }, data, ifMatch: etag },
    ];
    const before = await heldAt(steps);
    await undo(await expectThereAndBack(steps, await applied(steps), before));
    expect(await heldAt(steps)).toEqual(before);
  });
});

test('a restored rule uses the object that has taken the name of a deleted one', async () => {
  const steps = await seededEdits(api, 'namesake').publishedServer('edge-4');
  const change = await applied(steps);
  const { versions } = (await api.get('/history?edgeId=edge-4&resource=edge-firewall')).data;
  await undo(change);
  const again = await applied([steps[0]]);

  const { data } = await api.get(`/history/${versions[0].id}/restoration`);
  expect(data.steps.map(({ resource }) => resource)).toEqual(['services', 'edge-firewall']);
  expect(data.steps[1].data.firewallRules.at(-1).source.groupingObjectId).toEqual([again.steps[0].id]);
  expect(data.notes.join(' ')).toContain('The one that has its name now is used.');
});

test('an undo names a key that the change replaced', async () => {
  const { body } = await api.edit('/edges/edge-8/ipsec', ({ sites: [site] }) =>
    Object.assign(site, { description: 'Rekeyed', psk: { value: 'another' } }),
  );
  const { restoration } = await reviewUndo(api, body.change.changeId);
  expect(restoration.notes).toEqual([expect.stringMatching(/^Site “.+” › .*key does not go back/)]);
});

test('a change that cannot be undone says so, and why', async () => {
  const { body: redeploy } = await api.post('/edges/edge-4/redeploy', {});
  expect(await whyNot(redeploy.change)).toMatch(/^“Redeploy.*” cannot be undone: history keeps nothing/);

  const { body: renamed } = await api.edit('/edges/edge-4/configuration', (edge) => {
    edge.name = 'renamed';
    edge.cliSettings.password = { value: 'Lab-pass-1' };
  });
  expect(await whyNot(renamed.change)).toContain('Restore the parts that it changed.');

  const { body: rekeyed } = await api.edit('/edges/edge-7/ipsec', ({ sites }) => (sites[0].psk = { value: 'another' }));
  expect(await whyNot(rekeyed.change)).toContain('a secret alone');
});

test('the first address of an SSL VPN server is not offered for an undo that would be refused', async () => {
  const { body } = await api.edit('/edges/edge-1/ssl-vpn/server', (server) =>
    Object.assign(server, { ip: '198.51.100.4', port: 8443, cipherList: ['AES256-SHA'] }),
  );
  expect(await whyNot(body.change)).toContain('“Address” had no value before');
});

import { trustObjectsOf } from '@parapet/simulator/certificates/trust-store';
import { put } from '@parapet/simulator/xml';
import { describe, expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import {
  addRuleOutside,
  all,
  heldFeature,
  heldObject,
  heldRuleNames,
  heldRules,
  onEdge,
  textAt,
} from '../../test/held.ts';
import { VersionStore } from './version-store.ts';

const FIREWALL = '/edges/edge-1/firewall';
const IPSEC = '/edges/edge-7/ipsec';
const WAIT = { timeout: 60_000, interval: 200 };

const addRule = (name) => (data) => data.firewallRules.push({ name, action: 'deny' });
const dropRules =
  (...names) =>
  (data) =>
    (data.firewallRules = data.firewallRules.filter(({ name }) => !names.includes(name)));
const versionsOf = async (stack, query = 'resource=edge-firewall&edgeId=edge-1') =>
  (await stack.as('auditor').get(`/history?${query}`)).data.versions;
const subjectsIn = ({ data }) =>
  data.parts.flatMap(({ differences }) => differences.map(({ kind, subject }) => `${kind} ${subject}`));
const apply = (client, { steps }) => client.post('/changes', { steps: steps.map(({ base: _base, ...step }) => step) });

describe('versions', () => {
  test('a change keeps what was there and what it left, and notices what was done outside in between', async () => {
    const stack = await testStack();
    const { body } = await stack.as('security').edit(FIREWALL, addRule('first'));
    addRuleOutside(stack, 'edge-1', 'stray');
    await stack.as('admin').edit(FIREWALL, addRule('second'));

    expect((await versionsOf(stack)).toReversed()).toMatchObject([
      { source: 'baseline' },
      { source: 'parapet', user: 'security', changeId: body.change.changeId, summary: 'Rule “first”' },
      { source: 'outside', summary: 'Rule “stray”' },
      { source: 'parapet', user: 'admin' },
    ]);
  });

  test('the sweep stores nothing when nothing changed, and marks what changed outside', async () => {
    const serviceAccount = { user: 'parapet', password: 'demo' };
    const stack = await testStack({
      simulator: { edges: 1 },
      manager: { serviceAccount, backgroundCallsPerSecond: 200 },
      settings: { historySweepMinutes: 0.002 },
    });
    const sweeps = () => stack.simulator.calls.filter((line) => line.endsWith('/ipset/scope/edge-1')).length;
    await vi.waitFor(async () => expect(await versionsOf(stack)).toHaveLength(1), WAIT);

    addRuleOutside(stack, 'edge-1', 'stray');
    await vi.waitFor(async () => expect(await versionsOf(stack)).toHaveLength(2), WAIT);
    const swept = sweeps();
    await vi.waitFor(() => expect(sweeps()).toBeGreaterThan(swept + 2), WAIT);
    expect(await versionsOf(stack, 'changesOnly=true')).toMatchObject([
      { title: 'Firewall', source: 'outside', summary: 'Rule “stray”' },
    ]);
  });

  test("an edge's switches and certificates have versions, for changes made outside too", async () => {
    const stack = await testStack({
      simulator: { edges: 9 },
      manager: { serviceAccount: { user: 'parapet', password: 'demo' }, backgroundCallsPerSecond: 1000 },
      settings: { historySweepMinutes: 0.002 },
    });
    const changed = async (resource) => await versionsOf(stack, `resource=${resource}&edgeId=edge-9`);
    await vi.waitFor(async () => expect(await changed('edge-certificate-fingerprints')).toHaveLength(1), WAIT);

    put(onEdge(stack, 'edge-9').edge.config, 'enableTcpLoose', true);
    const [{ objectId, name }] = (await stack.as('admin').get('/edges/edge-9/certificates')).data.toReversed();
    const trusted = trustObjectsOf(onEdge(stack, 'edge-9'));
    trusted.splice(
      trusted.findIndex(({ id }) => id === objectId),
      1,
    );

    await vi.waitFor(async () => {
      expect((await changed('edge-general'))[0]).toMatchObject({ source: 'outside' });
      expect((await changed('edge-certificate-fingerprints'))[0]).toMatchObject({
        source: 'outside',
        summary: `Certificate “${name}”`,
      });
    }, WAIT);
    const [, held] = await changed('edge-certificate-fingerprints');
    expect((await stack.as('admin').get(`/history/${held.id}/restoration`)).data).toMatchObject({
      steps: [],
      notes: [expect.stringContaining('no private keys')],
    });
  }, 150_000);

  test('a part that a write of the whole edge changes is not blamed on outsiders', async () => {
    const stack = await testStack();
    await stack.as('admin').edit(FIREWALL, addRule('x'));
    const { status } = await stack.as('admin').edit('/edges/edge-1/configuration', ({ features, cliSettings }) => {
      features.firewall.defaultPolicy.loggingEnabled = true;
      cliSettings.password = { value: 'Cli-pass-1!' };
    });
    expect(status).toBe(200);
    await vi.waitFor(
      async () =>
        expect((await versionsOf(stack))[0]).toMatchObject({
          source: 'indirect',
          user: 'admin',
        }),
      WAIT,
    );
  });

  test('retention removes what was replaced long ago, and never the latest', async () => {
    const stack = await testStack();
    for (const name of ['a', 'b']) await stack.as('admin').edit(FIREWALL, addRule(name));
    const store = new VersionStore(stack.console.services.db, 'default');
    await store.prune(1);
    expect(await versionsOf(stack)).toHaveLength(3);
    await store.prune(-1);
    expect(await versionsOf(stack)).toMatchObject([{ summary: 'Rule “b”' }]);
  });

  test('a scope-limited account sees the versions of its own edges alone', async () => {
    const stack = await testStack();
    for (const edge of ['edge-1', 'edge-2']) await stack.as('admin').edit(`/edges/${edge}/firewall`, addRule('x'));
    const [foreign] = await versionsOf(stack, 'edgeId=edge-2');
    expect((await stack.as('london').get('/history')).data.versions.map(({ edgeId }) => edgeId)).toEqual([
      'edge-1',
      'edge-1',
    ]);
    expect((await stack.as('london').get(`/history/${foreign.id}`)).status).toBe(404);
    expect((await stack.as('london').get('/edge-comparison?left=edge-1&right=edge-2')).status).toBe(403);
  });

  test('two edges compare by names, so the same rules under other ids do not differ', async () => {
    const stack = await testStack();
    await stack
      .as('admin')
      .edit(FIREWALL, (data) => (data.firewallRules.find(({ name }) => name === 'DNS').action = 'deny'));
    const { data } = await stack.as('auditor').get('/edge-comparison?left=edge-1&right=edge-2');
    expect(data.parts.find(({ title }) => title === 'Firewall').differences).toMatchObject([
      { subject: 'Rule “DNS”', fields: [{ before: 'Deny', after: 'Accept' }] },
    ]);
    const appliances = data.parts.find(({ title }) => title === 'Appliances').differences;
    expect(appliances.map(({ kind }) => kind)).toEqual(['changed', 'changed']);
  });
});

describe('going back', () => {
  test('an undo reverses one change, in place, and keeps later ones', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    const original = heldRuleNames(stack, 'edge-1');
    const { body } = await admin.edit(FIREWALL, (data) => dropRules('DNS')(data) && addRule('mistake')(data));
    await admin.edit(FIREWALL, addRule('later'));

    expect((await apply(admin, (await admin.get(`/changes/${body.change.changeId}/undo`)).data)).status).toBe(200);
    expect(heldRuleNames(stack, 'edge-1')).toEqual([...original, 'later']);

    const versions = await versionsOf(stack);
    expect(subjectsIn(await admin.get(`/history/comparison?left=${versions.at(-1).id}&right=now`))).toEqual([
      'added Rule “later”',
    ]);
  });

  test('a restore names an object that was deleted since, and makes it again', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    await admin.edit(FIREWALL, dropRules('Public web traffic'));
    const old = heldObject(stack, 'public-addresses');
    expect((await admin.delete(`/scopes/edge-1/ip-sets/${old.id}`)).status).toBe(200);

    const { data } = await admin.get(`/history/${(await versionsOf(stack)).at(-1).id}/restoration`);
    expect(data.notes).toEqual(['“public-addresses” has been deleted since. It is made again as it last was.']);
    await apply(admin, data);

    const id = textAt(heldRules(stack, 'edge-1')[5], 'destination/groupingObjectId');
    expect((await admin.get(`/scopes/edge-1/ip-sets/${id}`)).data).toMatchObject({
      name: 'public-addresses',
      value: old.content[0].value,
    });
  });

  test('a restore keeps current keys, and asks for one that is gone', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    const keys = () => all(heldFeature(stack, 'edge-7', 'ipsec'), 'sites/site').map((site) => textAt(site, 'psk'));
    const [, , ...rest] = keys();
    await admin.edit(IPSEC, ({ sites }) => {
      Object.assign(sites[1], { name: 'renamed', psk: { value: 'a-key-that-was-rotated' } });
      sites.shift();
    });

    const { data } = await admin.get(
      `/history/${(await versionsOf(stack, 'resource=edge-ipsec')).at(-1).id}/restoration`,
    );
    expect(data.secretsNeeded).toMatchObject([{ step: 0, path: 'sites.0.psk' }]);
    expect((await apply(admin, data)).status).toBe(422);

    data.steps[0].data.sites[0].psk = { value: 'a-key-typed-again' };
    expect((await apply(admin, data)).status).toBe(200);
    expect(keys()).toEqual(['a-key-typed-again', 'a-key-that-was-rotated', ...rest]);
  });

  test('a switch is undone by its own call, and a later one stays', async () => {
    const stack = await testStack();
    const api = stack.as('operator');
    const { body } = await api.post('/edges/edge-1/tcp-loose', { enable: true });
    await api.post('/edges/edge-1/log-level', { level: 'debug' });
    expect((await versionsOf(stack, 'resource=edge-general')).map(({ source }) => source)).toEqual([
      'parapet',
      'parapet',
      'baseline',
    ]);

    const { data: undo } = await api.get(`/changes/${body.change.changeId}/undo`);
    expect(undo.steps).toMatchObject([{ resource: 'edge-tcp-loose', operation: 'run', data: { enable: false } }]);
    expect((await apply(api, undo)).status).toBe(200);
    expect((await api.fresh('/edges/edge-1/general')).data).toMatchObject({
      enableTcpLoose: false,
      vseLogLevel: 'debug',
    });
  });

  test('an edit of an object is undone too', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    const { id, content } = heldObject(stack, 'cdn-origins');
    const { body } = await admin.edit(`/scopes/globalroot-0/ip-sets/${id}`, (set) => (set.value = '0.0.0.0/0'));
    await apply(admin, (await admin.get(`/changes/${body.change.changeId}/undo`)).data);
    expect(heldObject(stack, 'cdn-origins').content).toEqual(content);
  });
});

import { sql } from 'kysely';
import { describe, expect, test, vi } from 'vitest';

import { capturePath, hasCaptures, NO_CAPTURES } from '../../test/captures.ts';
import { persistent, testStack } from '../../test/harness.ts';
import {
  addRuleOutside,
  heldFeature,
  heldObject,
  heldRuleNames,
  heldRules,
  onEdge,
  print,
  textAt,
} from '../../test/held.ts';

const FIREWALL = '/edges/edge-1/firewall';
const addRule = (name) => (data) => data.firewallRules.splice(-1, 0, { name, action: 'accept' });
const lastChange = async (stack) => (await stack.as('auditor').get('/api/v1/audit?kind=change')).data[0];

describe('saving a document', () => {
  test('it needs If-Match, and refuses a stale one without overwriting anybody', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    const { data, etag } = await admin.get(FIREWALL);
    addRule('mine')(data);
    expect((await admin.put(FIREWALL, data)).status).toBe(428);

    addRuleOutside(stack, 'edge-1', 'theirs');
    expect((await admin.put(FIREWALL, data, etag)).status).toBe(412);
    expect(stack.writes()).toEqual([]);
    expect((await admin.get(FIREWALL)).text).toContain('theirs');
  });

  test('a dry run gives the difference, and neither it nor an unchanged save sends anything', async () => {
    const stack = await testStack();
    const { body } = await stack.as('admin').edit(FIREWALL, addRule('tried'), '?dryRun=true');
    expect(body.differences).toMatchObject([{ kind: 'added', subject: 'Rule “tried”' }]);

    expect((await stack.as('admin').edit(FIREWALL, () => {})).body.change.outcome).toBe('unchanged');
    expect((await stack.as('admin').edit(FIREWALL, addRule('typo'), '?dryrun=true')).status).toBe(400);
    expect(stack.writes()).toEqual([]);
  });

  test('a change of the default policy keeps every rule, every unknown element and every odd text', async () => {
    const stack = await testStack({ simulator: { switches: { unknownElements: true, oddText: true } } });
    const before = heldRules(stack, 'edge-1').map((rule) => print(rule));
    const { data } = await stack
      .as('security')
      .edit(FIREWALL, (firewall) => (firewall.defaultPolicy.action = 'accept'));

    expect(heldRules(stack, 'edge-1').map((rule) => print(rule))).toEqual(before);
    expect(textAt(heldFeature(stack, 'edge-1', 'firewall'), 'futureKnob')).toBe('7');
    expect(data.firewallRules.slice(-6, -1).map(({ name }) => name)).toEqual([
      '007',
      '1e3',
      'true',
      ' Test',
      undefined,
    ]);
    expect(data.firewallRules.at(-3).description).toBe('Сеть Ü 網 R&D <1>');
  });

  test('edges are listed and can be edited though a description holds a control character', async () => {
    const stack = await testStack({ simulator: { edges: 3, switches: { oddText: true } } });
    expect(
      (await stack.as('admin').get('/edges')).data.map(({ description }) => description.includes('\u0001')),
    ).toEqual([false, true, false]);
    expect((await stack.as('admin').edit('/edges/edge-2/firewall', addRule('x'))).status).toBe(200);
  });

  test('renumbered generated rules are no conflict, and an edit to one is refused', async () => {
    const stack = await testStack();
    const admin = stack.as('admin');
    const first = await admin.get(FIREWALL);
    await admin.edit(FIREWALL, (data) => (data.defaultPolicy.loggingEnabled = true));
    const { data } = await admin.edit(FIREWALL, (firewall) => (firewall.defaultPolicy.loggingEnabled = false));
    expect(data.firewallRules[0].id).not.toBe(first.data.firewallRules[0].id);

    addRule('late')(first.data);
    expect((await admin.put(FIREWALL, first.data, first.etag)).status).toBe(200);
    expect(
      (await admin.edit(FIREWALL, (firewall) => (firewall.firewallRules[0].action = 'deny'))).body.errors[0].path,
    ).toBe('firewallRules.0');
  });

  test('a firewall that is off stays off, even if the input leaves enabled out', async () => {
    const stack = await testStack();
    const { body } = await stack.as('admin').edit(FIREWALL, (data) => (data.enabled = false), '?dryRun=true');
    expect(body.steps[0].warnings[0]).toContain('passes all traffic');

    await stack.as('admin').edit(FIREWALL, (data) => (data.enabled = false));
    await stack.as('admin').edit(FIREWALL, (data) => addRule('x')(data) && delete data.enabled);
    expect([
      textAt(heldFeature(stack, 'edge-1', 'firewall'), 'enabled'),
      heldRuleNames(stack, 'edge-1').at(-1),
    ]).toEqual(['false', 'x']);
  });

  test('bad values are refused with their paths before the manager is called', async () => {
    const stack = await testStack();
    const bad = {
      action: 'allow',
      sourcePort: ['70000'],
      source: { ipAddress: ['10.0.0.1'], groupingObjectId: ['ipset-99999'] },
    };
    const { status, body, headers } = await stack.as('admin').edit(FIREWALL, (data) => (data.firewallRules = [bad]));

    expect([status, headers.get('content-type')]).toEqual([422, 'application/problem+json; charset=utf-8']);
    expect(body.errors.map(({ path }) => path.replace('firewallRules.0.', '')).toSorted()).toEqual([
      'action',
      'source.groupingObjectId.0',
      'source.ipAddress.0',
      'sourcePort.0',
    ]);
    expect(stack.writes()).toEqual([]);
  });

  test('of two writes from one version, one succeeds and one conflicts', async () => {
    const stack = await testStack({ simulator: { switches: { busyMs: 100 } } });
    const { data, etag } = await stack.as('admin').get(FIREWALL);
    const save = (user) =>
      stack.as(user).put(FIREWALL, { ...data, firewallRules: [{ name: user, action: 'deny' }] }, etag);
    expect(
      (await Promise.all(['admin', 'security'].map(save))).map(({ status }) => status).toSorted((a, b) => a - b),
    ).toEqual([200, 412]);
  });

  test('a rule added to the captured edge changes nothing else', async ({ skip }) => {
    skip(!hasCaptures, NO_CAPTURES);
    const stack = await testStack({ simulator: { load: capturePath('nsxv-edge-config-1.xml') } });
    const whole = () => print(onEdge(stack, 'edge-11').edge.config).replaceAll(/<version>\d+<\/version>/g, '');
    const before = whole();

    expect((await stack.as('admin').edit('/edges/edge-11/firewall', addRule('added'))).status).toBe(200);
    const [added] = heldRules(stack, 'edge-11');
    expect(whole().replace(print(added), '')).toBe(before);
  });
});

describe('who may write', () => {
  test.each([
    ['auditor', {}, 'Auditor'],
    ['operator', {}, 'Security admin'],
    ['admin', { readOnly: true }, '--read-only'],
  ])('%s with %j is refused before any call, and it is recorded', async (user, settings, words) => {
    const stack = await testStack({ settings });
    const { status, body } = await stack.as(user).edit(FIREWALL, addRule('x'));
    expect([status, body.detail]).toEqual([403, expect.stringContaining(words)]);
    expect(stack.writes()).toEqual([]);
    expect(await lastChange(stack)).toMatchObject({ user, outcome: 'refused' });
  });

  test('a role that Parapet does not know only reads', async () => {
    const stack = await testStack();
    stack.simulator.estate.accounts.get('admin').role = 'security_engineer';
    expect((await stack.as('admin').edit(FIREWALL, addRule('x'))).status).toBe(403);
    expect((await stack.as('admin').get('/session')).body.global).toBe(false);
  });

  test("the manager's 403 refuses one write and signs nobody out", async () => {
    const stack = await testStack({ simulator: { switches: { forbidWrites: true, times: 1 } } });
    expect((await stack.as('admin').edit(FIREWALL, addRule('x'))).status).toBe(403);
    expect((await stack.as('admin').edit(FIREWALL, addRule('x'))).status).toBe(200);
  });
});

describe('when the manager misbehaves', () => {
  test.each(['error', 'errors', 'Errors', 'code', 'empty', 'html', 'status-200'])(
    'a refusal in the style %s is a readable failure',
    async (errorStyle) => {
      const stack = await testStack({ simulator: { switches: { errorStyle, failWith: 400, only: '^PUT' } } });
      const { status, body } = await stack.as('admin').edit(FIREWALL, addRule('x'));
      expect([status, body.code]).toEqual([422, 'refused']);
      expect(body.detail).toMatch(/^The (request|manager) [^<>]+$/);
      expect(body.detail).not.toContain('undefined');
    },
  );

  test('a write that is accepted and never applied is no success', async () => {
    const stack = await testStack({ simulator: { switches: { ignoreWrites: true } } });
    expect((await stack.as('admin').edit(FIREWALL, addRule('x'))).body.code).toBe('not-applied');
    expect((await stack.as('admin').post('/scopes/edge-1/ip-sets', { name: 'x', value: '10.0.0.1' })).body.code).toBe(
      'not-applied',
    );
    expect((await lastChange(stack)).outcome).toBe('not-applied');
  });

  test('a POST that is applied but answered too late is settled by a read, and never sent again', async () => {
    const stack = await testStack({ simulator: { switches: { lateMs: 30_000 } }, manager: { writeSeconds: 1.5 } });
    const { status, body } = await stack
      .as('admin')
      .post('/scopes/edge-1/ip-sets', { name: 'late', value: '10.0.0.1' });
    expect([status, body.data.objectId]).toEqual([201, heldObject(stack, 'late').id]);
    expect(body.change.notes[0]).toContain('did not answer in time');
    expect(stack.writes()).toHaveLength(1);
  });

  test('a write that lands after the deadline is unknown until a later read finds it', async () => {
    const stack = await testStack({ simulator: { switches: { busyMs: 2500 } }, manager: { writeSeconds: 1.5 } });
    const { status, body } = await stack.as('admin').edit(FIREWALL, addRule('slow'));
    expect([status, body.code]).toEqual([504, 'outcome-unknown']);

    await vi.waitFor(async () => expect((await lastChange(stack)).outcome).toBe('applied'), 20_000);
    expect(stack.writes()).toHaveLength(1);
  });

  test('a write that was dropped is unknown, and then not applied', async () => {
    const stack = await testStack({
      simulator: { switches: { dropCalls: true, only: '^PUT' } },
      manager: { writeSeconds: 1 },
    });
    expect((await stack.as('admin').edit(FIREWALL, addRule('lost'))).body.code).toBe('outcome-unknown');
    await vi.waitFor(async () => expect((await lastChange(stack)).outcome).toBe('not-applied'), 20_000);
  });
});

describe('a change of several steps', () => {
  async function ruleWithNewSet(stack) {
    const { data, etag } = await stack.as('admin').get(FIREWALL);
    data.firewallRules.push({ name: 'typed', action: 'accept', source: { groupingObjectId: ['new:set'] } });
    const steps = [
      {
        resource: 'ip-sets',
        operation: 'add',
        params: { scopeId: 'edge-1' },
        as: 'new:set',
        data: { name: 'branch', value: '10.9.0.0/24' },
      },
      { resource: 'edge-firewall', operation: 'replace', params: { edgeId: 'edge-1' }, ifMatch: etag, data },
    ];
    return stack.as('admin').post('/changes', { reason: 'CHG-42', steps });
  }

  test('later steps get the ids that earlier ones made, and the journal has it all in names', async () => {
    const stack = await testStack();
    await ruleWithNewSet(stack);
    expect(textAt(heldRules(stack, 'edge-1').at(-1), 'source/groupingObjectId')).toBe(heldObject(stack, 'branch').id);

    const entry = await lastChange(stack);
    expect(entry).toMatchObject({ user: 'admin', reason: 'CHG-42', outcome: 'applied', address: '127.0.0.1' });
    expect(entry.steps[1].differences[0].fields[0]).toMatchObject({ label: 'Source', after: 'branch' });
  });

  test('earlier steps are undone when a later one fails', async () => {
    const stack = await testStack({ simulator: { switches: { failWith: 400, only: '^PUT' } } });
    expect((await ruleWithNewSet(stack)).body).toMatchObject({
      step: 1,
      detail: expect.stringContaining('were undone'),
    });
    expect(heldObject(stack, 'branch')).toBeUndefined();
  });

  test('the undo of an earlier step does not overwrite what someone else has done since', async () => {
    const stack = await testStack();
    const step = async (edgeId) => {
      const { data, etag } = await stack.as('admin').get(`/edges/${edgeId}/firewall`);
      addRule('ours')(data);
      return { resource: 'edge-firewall', operation: 'replace', params: { edgeId }, ifMatch: etag, data };
    };
    const steps = [await step('edge-1'), await step('edge-2')];
    Object.assign(stack.simulator.switches, { ignoreWrites: true, only: '^PUT .*edge-2/', latencyMs: 100 });
    const saving = stack.as('admin').post('/changes', { steps });
    await vi.waitFor(() => expect(stack.writes()).toHaveLength(2), { timeout: 10_000, interval: 5 });
    addRuleOutside(stack, 'edge-1', 'theirs');

    expect((await saving).body.detail).toContain('could not be undone');
    expect(heldRuleNames(stack, 'edge-1').slice(-2)).toEqual(['ours', 'theirs']);
  });

  test('what cannot be undone is named', async () => {
    const stack = await testStack({ simulator: { switches: { failWith: 400, only: '^(PUT|DELETE)' } } });
    expect((await ruleWithNewSet(stack)).body.detail).toContain('remains: Add IP set “branch”');
    expect((await lastChange(stack)).outcome).toBe('partial');
  });
});

describe('the journal', () => {
  test('if it cannot be written, nothing is sent', async () => {
    const stack = await testStack();
    await sql`drop table journal`.execute(stack.console.services.db);
    expect((await stack.as('admin').edit(FIREWALL, addRule('x'))).status).toBe(503);
    expect(stack.writes()).toEqual([]);
  });

  test('a shutdown waits for a change that is under way, and the entry outlives it', async () => {
    const stack = await testStack({ simulator: { switches: { busyMs: 400 } }, settings: persistent() });
    const saving = stack.as('admin').edit(FIREWALL, addRule('x'));
    await vi.waitFor(() => expect(stack.writes()).toHaveLength(1), 10_000);
    await stack.restart();
    expect([(await saving).status, (await lastChange(stack)).outcome]).toEqual([200, 'applied']);
  });

  test('a scope-limited account sees its own entries and those of its edges', async () => {
    const stack = await testStack();
    await stack.as('admin').edit('/edges/edge-2/firewall', addRule('x'));
    await stack.as('admin').edit(FIREWALL, addRule('x'));
    const { data } = await stack.as('london').get('/api/v1/audit');
    expect(data.map(({ user, edgeName }) => [user, edgeName])).toEqual([
      ['london', undefined],
      ['admin', 'lon-shop-01'],
    ]);
  });
});

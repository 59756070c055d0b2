import { catalog } from '@parapet/model/catalog';
import { routeTo } from '@parapet/model/resource';
import { consequencesOf } from '@parapet/policy/consequence';
import { impact } from '@parapet/policy/impact';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

import { ESTATE, readerOf, reviewUndo, roundsOr, seededEdits } from '../../../../bff/test/seeded-edits.ts';
import { startStack } from '../../../../bff/test/stack.ts';
import { policyChange, reachOf } from './policy-change.ts';

const EDGE = { kind: 'edge', id: 'edge-1' };

let stack, api;
beforeAll(async () => {
  stack = await startStack({ simulator: ESTATE, settings: { logLevel: 'error' } });
  api = stack.as('admin');
});
afterAll(() => stack.stop());

const named = (wanted) => catalog.find(({ name }) => name === wanted);
const told = (change) =>
  consequencesOf(impact(change))
    .flatMap(({ kind, traffic }) => traffic.map((set) => `${kind} ${set}`))
    .toSorted();

/** What the review would say of these steps, and a check of that against the rules that the manager holds later. */
async function foresee(steps, firewall) {
  const writes = [];
  for (const step of steps) {
    const resource = named(step.resource);
    writes.push({ ...step, resource, base: step.ifMatch && (await api.fresh(routeTo(resource, step.params))) });
  }
  const foreseen = await policyChange(readerOf(api), firewall, writes);
  const reached = reachOf(writes);

  return async () => {
    const { after } = await policyChange(readerOf(api), firewall, []);
    const happened = told({ before: foreseen.before, after });
    expect(told(foreseen)).toEqual(happened);
    if (happened.length > 0) expect([...reached.firewalls, ...reached.sharedIds]).not.toEqual([]);
    return happened;
  };
}

async function send(steps, firewall) {
  const check = await foresee(steps, firewall);
  const { body } = await api.post('/changes', { steps });
  expect(body.outcome).toBe('applied');
  return { changeId: body.changeId, happened: await check() };
}

const undo = async ({ changeId }, firewall) => send((await reviewUndo(api, changeId)).steps, firewall);

describe('the impact that a review shows is what then happens, for a change, its undo and the undo of that', () => {
  test.each([
    ['edge-firewall', EDGE],
    ['edge-nat', EDGE],
    ['edge-load-balancer', EDGE],
    ['edge-auto-configuration', EDGE],
    ['app-firewall', { kind: 'app', id: 'datacenter-2' }],
  ])('of %s', async (name, firewall) => {
    const edits = seededEdits(api, `impact ${name}`);
    let withEffect = 0;

    for (let round = 0; round < roundsOr(4) || (withEffect === 0 && round < 40); round++) {
      const { change, before: check } = await edits.apply(named(name), 'replace', {
        look: (step) => foresee([step], firewall),
      });
      const happened = await check();
      withEffect += Math.sign(happened.length);
      // Each round ends as it began, so that one that turns the firewall off does not make the rest trivial.
      if (change.undoable) await undo(await undo(await undo(change, firewall), firewall), firewall);
    }
    expect(withEffect).toBeGreaterThan(0);
  });

  test('of a published server, whose undo closes and untranslates that one port', async () => {
    const steps = await seededEdits(api, 'impact of a server').publishedServer();
    const port = steps[1].data.element[0].value;
    const only = (...kinds) => kinds.map((kind) => expect.stringMatching(`^${kind} tcp/${port} `));

    const published = await send(steps, EDGE);
    expect(published.happened).toEqual(only('opens', 'translates'));
    const undone = await undo(published, EDGE);
    expect(undone.happened).toEqual(only('blocks', 'translates'));
    expect((await undo(undone, EDGE)).happened).toEqual(published.happened);
  });

  test('of an entry in a shared IP set', async () => {
    const { objectId: id } = (await api.get('/scopes/globalroot-0/ip-sets')).data.find(
      ({ name }) => name === 'threat-blocklist',
    );
    const { data, etag } = await api.fresh(`/scopes/globalroot-0/ip-sets/${id}`);
    const params = { scopeId: 'globalroot-0', id };
    const step = {
      resource: 'ip-sets',
      operation: 'edit',
      params,
      ifMatch: etag,
      data: { ...data, value: `${data.value},203.0.113.66` },
    };

    const blocked = await send([step], EDGE);
    expect(blocked.happened).toContainEqual(expect.stringMatching(/^blocks .* from 203\.0\.113\.66 /));
    const undone = await undo(blocked, EDGE);
    expect(undone.happened.filter((line) => !/^opens .* from 203\.0\.113\.66 /.test(line))).toEqual([]);
    expect((await undo(undone, EDGE)).happened).toEqual(blocked.happened);
  });
});

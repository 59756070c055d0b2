import { afterAll, beforeAll, expect, test } from 'vitest';

import { ESTATE, reviewUndo, seededEdits } from '../../test/seeded-edits.ts';
import { startStack } from '../../test/stack.ts';

let stack, api;
beforeAll(async () => {
  stack = await startStack({ simulator: ESTATE, settings: { logLevel: 'error' } });
  api = stack.as('admin');
});
afterAll(() => stack.stop());

async function recorded(steps) {
  const { changeId } = (await api.post('/changes', { steps })).body;
  return (await api.get(`/changes/${changeId}`)).data;
}

test('a change and its undo are named after the firewall and NAT, not after an object that goes with them', async () => {
  const change = await recorded(await seededEdits(api, 'titles').publishedServer());
  const undo = await recorded((await reviewUndo(api, change.id)).steps);
  expect([change.title, undo.title]).toEqual(['Change Firewall and NAT', 'Change NAT and Firewall']);
});

test('a change of several objects counts those that it does not name', async () => {
  const steps = ['one', 'two', 'three'].map((name) => ({
    resource: 'ip-sets',
    operation: 'add',
    params: { scopeId: 'edge-1' },
    data: { name, value: '10.1.1.1' },
  }));
  expect((await recorded(steps)).title).toBe('Add IP set “three” and 2 more');
});

import { routes } from '@parapet/simulator/routes';
import { ManagerClient } from '@parapet/vshield/client/manager-client';
import { expect, onTestFinished, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { M } from '../../test/stack.ts';
import { forward } from './forward.ts';

const READ_EDGE = { method: 'GET', path: '/api/3.0/edges/edge-1', evidence: 'guide' };
const CALLER = { credential: { user: 'admin', password: 'demo' } };

function clientOf({ simulator }, settings) {
  const limits = { maxCalls: 2, readSeconds: 5, writeSeconds: 5, backgroundCalls: 1, backgroundCallsPerSecond: 1 };
  return new ManagerClient({ url: simulator.url, fingerprint: simulator.fingerprint, ...limits, ...settings });
}

test('no header of the browser reaches the manager', async () => {
  const stack = await testStack();
  const handle = vi.spyOn(
    routes.find(({ template }) => template.endsWith('/script/file')),
    'handle',
  );
  onTestFinished(() => handle.mockRestore());

  const headers = { cookie: 'a=b', 'x-forwarded-for': '192.0.2.1', 'content-type': 'text/plain' };
  await stack.as('security').post(`${M}/edges/edge-9/ssl-vpn/script-files`, 'ls', headers);
  expect(Object.keys(handle.mock.calls[0][0].headers).toSorted()).toEqual([
    'accept',
    'authorization',
    'connection',
    'content-length',
    'content-type',
    'host',
  ]);
});

test('nothing is sent to a manager whose certificate is not the pinned one', async () => {
  const stack = await testStack();
  const before = stack.simulator.calls.length;
  const client = clientOf(stack, { fingerprint: 'AB'.repeat(32) });

  await expect(forward(client, CALLER, { call: READ_EDGE })).rejects.toMatchObject({
    failure: 'untrusted',
    sent: false,
  });
  expect(stack.simulator.calls).toHaveLength(before);
});

test('a reply over its limit is an error, never a shorter reply', async () => {
  const client = clientOf(await testStack());
  expect(String((await forward(client, CALLER, { call: READ_EDGE })).body)).toMatch(/<\/edge>$/);
  await expect(forward(client, CALLER, { call: READ_EDGE, maxReplyBytes: 100 })).rejects.toThrow(
    'larger than 100 bytes',
  );
});

import { once } from 'node:events';
import { request } from 'node:http';

import { sslVpnState } from '@parapet/simulator/ssl-vpn/ssl-vpn-state';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { onEdge } from '../../test/held.ts';
import { M } from '../../test/stack.ts';

const BASE = `${M}/edges/edge-9/ssl-vpn`;
const LOGO = '/portal/images/portallogo';

const png = (size = 300_000) =>
  Buffer.concat([Buffer.from('\x89PNG\r\n', 'latin1'), Buffer.alloc(size - 6, '\r\n--\0\xff', 'latin1')]);
const stateOf = (stack) => sslVpnState(onEdge(stack, 'edge-9').edge);
const basic = (user) => ({ authorization: `Basic ${btoa(`${user}:demo`)}` });

async function upload(stack, path, body, { user = 'security', headers } = {}) {
  const response = await fetch(stack.url + BASE + path, {
    method: 'POST',
    body,
    headers: { ...basic(user), ...headers },
  });
  return { status: response.status, body: await response.json() };
}

const entryOf = async (stack, changeId) => (await stack.as('auditor').get(`/changes/${changeId}`)).data;

test('an image arrives byte for byte, is journalled, and comes back under a fixed type', async () => {
  const stack = await testStack();
  const { body } = await upload(stack, `${LOGO}?fileName=${encodeURIComponent('our "logo".jpg')}&reason=CHG-7`, png());

  const { name, bytes } = stateOf(stack).images.get('portallogo');
  expect([name, bytes.equals(png())]).toEqual(['our__logo_.png', true]);
  expect(await entryOf(stack, body.change.changeId)).toMatchObject({
    title: 'Upload SSL VPN portal logo',
    edgeId: 'edge-9',
    outcome: 'applied',
    reason: 'CHG-7',
    detail: expect.stringContaining('300000 bytes'),
  });

  const image = await fetch(stack.url + BASE + LOGO, { headers: basic('auditor') });
  expect([image.headers.get('content-type'), image.headers.get('x-content-type-options')]).toEqual([
    'image/png',
    'nosniff',
  ]);
  expect(Buffer.from(await image.arrayBuffer()).equals(png())).toBe(true);
});

test('each kind of image goes in the form field that the manager wants', async () => {
  const stack = await testStack();
  const icon = Buffer.from([0, 0, 1, 0, 9]);
  const files = {
    phatbanner: Buffer.from('BM...'),
    connecticon: icon,
    disconnecticon: icon,
    desktopicon: icon,
    erroricon: icon,
  };

  for (const [kind, bytes] of Object.entries(files)) await upload(stack, `/portal/images/${kind}`, bytes);
  expect(Object.fromEntries([...stateOf(stack).images].map(([kind, { bytes }]) => [kind, bytes]))).toEqual(files);
});

test('a page that the manager holds in place of an image is not served', async () => {
  const stack = await testStack();
  stateOf(stack).images.set('portallogo', { name: 'logo.png', bytes: Buffer.from('<svg><text>hello</text></svg>') });
  const { status, text } = await stack.as('auditor').get(BASE + LOGO);
  expect([status, text.includes('<svg')]).toEqual([502, false]);
});

test('a script file gets the id that a script then refers to', async () => {
  const stack = await testStack();
  const [{ id }] = (await upload(stack, '/script-files?fileName=a.sh', 'ls')).body.change.steps;
  const api = stack.as('security');

  expect((await api.post(`${BASE}/scripts`, { scriptFileId: id, type: 'LOGOFF' })).status).toBe(201);
  expect(String(stateOf(stack).scriptFiles.get(id).bytes)).toBe('ls');
  expect((await api.post(`${BASE}/scripts`, { scriptFileId: 'logonlogoffscriptfile-77' })).body.code).toBe('refused');
});

test.each([
  ['an auditor', LOGO, png(), { user: 'auditor' }, 403, 'cannot change VPN'],
  ['an operator, whatever the file', LOGO, 'text', { user: 'operator' }, 403, 'cannot change VPN'],
  ['a file over the limit', LOGO, png(2_000_001), {}, 413, 'at most 2000000 bytes'],
  ['an empty file', '/script-files', '', {}, 422, 'empty'],
  ['the wrong format', '/portal/images/phatbanner', png(), {}, 422, 'has to be BMP, and this file is PNG'],
  ['a form', '/script-files', new FormData(), {}, 415, 'not a form'],
])('%s is refused and journalled, and nothing is sent', async (_, path, file, options, status, detail) => {
  const stack = await testStack();
  const refused = await upload(stack, path, file, options);

  expect([refused.status, refused.body.detail]).toEqual([status, expect.stringContaining(detail)]);
  expect((await entryOf(stack, refused.body.changeId)).outcome).toBe('refused');
  expect(stack.writes()).toEqual([]);
});

test('a file of exactly the limit is taken, and a dry run is not mistaken for an upload', async () => {
  const stack = await testStack();
  expect((await upload(stack, `${LOGO}?dryRun=true`, png())).status).toBe(400);
  expect(stack.writes()).toEqual([]);
  expect((await upload(stack, LOGO, png(2_000_000))).status).toBe(200);
});

test.each([
  [{ ignoreWrites: true }, 'not-applied'],
  [{ forbidWrites: true }, 'forbidden'],
  [{ dropCalls: true, only: 'POST' }, 'outcome-unknown'],
  [{ lateMs: 3000 }, 'outcome-unknown'],
])('a manager with %j is no success', async (switches, code) => {
  const stack = await testStack({ simulator: { switches }, manager: { writeSeconds: 1 } });
  expect((await upload(stack, LOGO, png())).body.code).toBe(code);
});

test('an upload that is broken off stores nothing and frees the edge', async () => {
  const stack = await testStack();
  const sending = request(`${stack.url}${BASE}/script-files`, {
    method: 'POST',
    headers: { ...basic('security'), 'content-length': 5000 },
  });
  sending.write('the first part');
  const journal = async () => (await stack.as('auditor').get('/api/v1/audit')).text;
  await expect.poll(journal).toContain('Upload SSL VPN script file');
  sending.destroy();
  await once(sending, 'error');

  await expect.poll(journal).toContain('The upload was broken off');
  expect((await upload(stack, '/script-files', 'whole')).status).toBe(200);
  expect([...stateOf(stack).scriptFiles.values()].map(({ name }) => name)).toEqual(['map-drives.bat', 'upload']);
});

import { X509Certificate } from 'node:crypto';
import { once } from 'node:events';
import { request } from 'node:http';
import { createServer as createTlsServer } from 'node:https';
import { pipeline, Readable } from 'node:stream';

import { selfSignedIdentity, startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test } from 'vitest';

import { consoleProcesses } from '../../test/replicas.ts';

const CAPPED = { NODE_OPTIONS: '--max-old-space-size=384' };
const FIREWALL = '/edges/edge-1/firewall';

/** Far more than any limit. It does end, so that a missing limit fails the test and does not hang it. */
function* endless(start, piece) {
  yield start;
  const megabyte = piece.repeat(2 ** 20 / piece.length);
  for (let sent = 0; sent < 1024; sent++) yield megabyte;
}

test('under a memory cap, a request that is too large, deep or wide is refused, and the console lives on', async () => {
  const simulator = await startSimulator({ edges: 1 });
  onTestFinished(simulator.stop);
  const running = await consoleProcesses(simulator)(CAPPED);
  const admin = running.as('admin');
  const { etag } = await admin.get(FIREWALL);
  const refusalOf = async (body) => {
    const { status, body: problem } = await admin.send('PUT', FIREWALL, body, { 'if-match': etag });
    return `${status} ${problem.detail}`;
  };
  const rules = (count, rule) => `{"firewallRules":[${Array(count).fill(rule).join()}]}`;

  // The answer must reach a sender that is still writing, every time.
  for (let round = 0; round < 10; round++) expect(await refusalOf(`"${'x'.repeat(17 * 2 ** 20)}"`)).toMatch(/^413 /);
  expect(await refusalOf('['.repeat(8e6) + ']'.repeat(8e6))).toMatch(/^413 .* 64 levels/);
  expect(await refusalOf(rules(5e6, '{}'))).toMatch(/^413 .* 50000 items/);
  expect(await refusalOf(rules(50_000, '{}'))).toMatch(/^422 /);
  expect(await refusalOf(rules(100, `{"sourcePort":[${Array(50_000).fill(0).join()}]}`))).toMatch(/^413 .* values/);
  expect(await refusalOf(rules(19, `{"sourcePort":[${Array(50_000).fill(0).join()}]}`))).toMatch(/^422 /);

  const upload = request(`${running.url}/api/v1/managers/default${FIREWALL}`, {
    method: 'PUT',
    auth: 'admin:demo',
    headers: { 'content-type': 'application/json', 'if-match': etag },
  });
  pipeline(Readable.from(endless('[', '1,')), upload, () => {});
  const [reply] = await once(upload, 'response');
  expect(upload.socket.bytesWritten).toBeLessThan(512 * 2 ** 20);
  upload.destroy();
  expect(reply.statusCode).toBe(413);

  expect((await admin.fresh(FIREWALL)).etag).toBe(etag);
});

test.each([
  ['without end', () => endless('<firewall>', '<a>1</a>'), /larger than 64 MB/],
  ['nested deeply', () => ['<a>'.repeat(2e7)], /more than 64 deep/],
  ['of too many elements', () => [`<firewall>${'<a/>'.repeat(1.5e7)}</firewall>`], /more than 2000000 elements/],
  [
    'of too many attributes',
    () => [`<firewall ${Array.from({ length: 1e5 }, (_, at) => `a${at}=""`).join(' ')}/>`],
    /attributes/,
  ],
  ['of control characters', () => [`<wrong>${'\u0001'.repeat(6e7)}</wrong>`], /control characters/],
  ['of one long text', () => [`<firewall>${'&amp;'.repeat(1.2e7)}</firewall>`], /text is longer/],
])("under a memory cap, a manager's reply %s is refused, and the console lives on", async (_, body, cause) => {
  const { key, cert } = await selfSignedIdentity('127.0.0.1');
  const fingerprint = new X509Certificate(cert).fingerprint256;
  const manager = createTlsServer({ key, cert }, ({ url }, response) => {
    if (url.includes('firewall')) pipeline(Readable.from(body()), response, () => {});
    else response.end('<accessControlEntry><role>super_user</role></accessControlEntry>');
  });
  await once(manager.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => manager.close().closeAllConnections());
  const running = await consoleProcesses({ url: `https://127.0.0.1:${manager.address().port}`, fingerprint })(CAPPED);

  const { status, body: problem } = await running.as('admin').get(FIREWALL);
  expect([status, problem.detail]).toEqual([502, expect.stringMatching(cause)]);
  expect((await running.anonymous().get('/healthz')).status).toBe(200);
});

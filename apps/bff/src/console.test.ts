import { writeFileSync } from 'node:fs';
import { get as httpGet } from 'node:http';
import { get as httpsGet } from 'node:https';
import { join } from 'node:path';

import { selfSignedIdentity, startSimulator } from '@parapet/simulator/simulator';
import { describe, expect, onTestFinished, test } from 'vitest';

import { tempFolder, testStack } from '../test/harness.ts';
import { parseSettings } from './settings.ts';

const detailOf = async (stack) => (await stack.as('admin').get('/edges')).body.detail;
const responseOf = (get, url, options) =>
  new Promise((resolve, reject) => get(url, options, (response) => resolve(response.resume())).on('error', reject));

describe('trusting a manager', () => {
  test('a self-signed certificate is refused with its fingerprint and the flag, before any credential is sent', async () => {
    const stack = await testStack({ manager: { fingerprint: undefined } });
    expect(await detailOf(stack)).toMatch(new RegExp(`self-signed.*--fingerprint ${stack.simulator.fingerprint}`));
    expect(stack.simulator.calls).toEqual([]);
  });

  test('another certificate than the pinned one is refused', async () => {
    const stack = await testStack({ manager: { fingerprint: 'ab'.repeat(32) } });
    expect(await detailOf(stack)).toContain(stack.simulator.fingerprint);
    expect(stack.simulator.calls).toEqual([]);
  });

  test.each([
    ['127.0.0.1', undefined],
    ['other.example.com', expect.stringContaining('issued for another name')],
  ])('with its authority given, a certificate for %s is judged by its name', async (name, detail) => {
    const identity = await selfSignedIdentity(name);
    expect(
      await detailOf(
        await testStack({ simulator: { identity }, manager: { fingerprint: undefined, ca: identity.cert } }),
      ),
    ).toEqual(detail);
  });

  test('TLS 1.0 needs its flag, and says so', async () => {
    const simulator = { switches: { tls10Only: true } };
    expect(await detailOf(await testStack({ simulator }))).toContain('--legacy-tls');
    expect(await detailOf(await testStack({ simulator, manager: { legacyTls: true } }))).toBeUndefined();
  });
});

describe('serving', () => {
  test('it takes no passwords over plain HTTP on any address but loopback', () => {
    const managers = [{ id: 'default', url: 'https://127.0.0.1:1' }];
    expect(() => parseSettings({ managers, host: '0.0.0.0' })).toThrow('--tls-cert');
    expect(parseSettings({ managers, host: '0.0.0.0', behindProxy: true }).host).toBe('0.0.0.0');
  });

  test('it serves HTTPS, with a content security policy', async () => {
    const { cert, key } = await selfSignedIdentity('127.0.0.1');
    const folder = tempFolder();
    const settings = { tlsCert: join(folder, 'cert'), tlsKey: join(folder, 'key') };
    writeFileSync(settings.tlsCert, cert);
    writeFileSync(settings.tlsKey, key);

    const { headers } = await responseOf(httpsGet, `${(await testStack({ settings })).url}/healthz`, { ca: cert });
    expect(headers['content-security-policy']).toContain("default-src 'self'");
    expect(headers['strict-transport-security']).toBeDefined();
  });

  test('over plain HTTP it answers to no foreign name', async () => {
    const stack = await testStack();
    expect((await responseOf(httpGet, `${stack.url}/healthz`, { headers: { host: 'other.example' } })).statusCode).toBe(
      403,
    );
  });

  test('several managers keep their accounts and data apart', async () => {
    const [first, second] = await Promise.all([startSimulator({ edges: 1 }), startSimulator({ edges: 2 })]);
    onTestFinished(() => Promise.all([first.stop(), second.stop()]));
    second.estate.accounts.delete('admin');
    const managers = Object.entries({ first, second }).map(([id, { url, fingerprint }]) => ({ id, url, fingerprint }));
    const stack = await testStack({ settings: { managers } });

    const edges = (user, id) => stack.as(user).get(`/api/v1/managers/${id}/edges`);
    expect((await edges('admin', 'first')).data).toHaveLength(1);
    expect((await edges('auditor', 'second')).data).toHaveLength(2);
    expect([(await edges('admin', 'second')).status, (await edges('admin', 'third')).status]).toEqual([401, 404]);
  });

  test('bodies that are too large, too deep or not JSON are refused with their cause', async () => {
    const stack = await testStack();
    const put = (body, headers) =>
      stack.as('admin').send('PUT', '/edges/edge-1/firewall', body, { 'if-match': '"x"', ...headers });
    expect((await stack.anonymous().post('/session', { user: 'a', password: 'x'.repeat(9000) })).body.code).toBe(
      'too-large',
    );
    const nested = (depth) => `{"enabled":${'['.repeat(depth)}${']'.repeat(depth)}}`;
    expect((await put(nested(63))).body.errors[0].path).toBe('enabled');
    expect((await put(nested(64))).body.detail).toBe('A request may have at most 64 levels of nesting.');
    expect((await put({ enabled: `\\"${'['.repeat(99)}` })).body.errors[0].path).toBe('enabled');
    expect((await put('{oops')).status).toBe(400);
    expect((await put('<firewall/>', { 'content-type': 'text/xml' })).status).toBe(415);
  });

  test('metrics are for accounts that read everything, and the probes for anyone', async () => {
    const stack = await testStack();
    expect((await stack.as('auditor').get('/metrics')).text).toContain('parapet_manager_call_duration_seconds_count');
    const refused = await Promise.all(
      [stack.anonymous(), stack.as('operator'), stack.as('london')].map((client) => client.get('/metrics')),
    );
    expect(refused.map(({ status }) => status)).toEqual([401, 403, 403]);
    for (const path of ['/healthz', '/readyz']) expect((await stack.anonymous().get(path)).status).toBe(200);
  });

  test('the OpenAPI document has every route once, with the fields of its declaration', async () => {
    const stack = await testStack();
    const { paths } = (await stack.anonymous().get('/api/v1/openapi.json')).body;
    expect(Object.values(paths).flatMap((methods) => Object.keys(methods))).toHaveLength(stack.console.routes.length);

    const { schema } =
      paths['/api/v1/managers/{managerId}/edges/{edgeId}/firewall'].put.requestBody.content['application/json'];
    expect(schema.properties.firewallRules.items.properties).toMatchObject({
      id: { readOnly: true },
      action: { examples: ['accept', 'deny'] },
    });
  });
});

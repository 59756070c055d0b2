import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { get } from 'node:https';
import { join } from 'node:path';

import { selfSignedIdentity, startSimulator } from '@parapet/simulator/simulator';
import { expect, onTestFinished, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { tempFolder } from '../../test/harness.ts';
import { client } from '../../test/stack.ts';

const asAdmin = { headers: { authorization: `Basic ${btoa('admin:demo')}` } };
const read = async (url) => (await fetch(url, asAdmin)).json();

test('demo prints its address and accounts, scales, and stops cleanly on a signal', async () => {
  const demo = runCommand(['demo', '--port', '0', '--edges', '3', '--rules', '40']);
  const [, url] = await demo.printed(/at (http:\S+)\n.*admin, security, operator, auditor/);

  expect((await read(`${url}/api/v1/managers/default/edges`)).data).toHaveLength(3);
  const { data } = await read(`${url}/api/v1/managers/default/edges/edge-1/firewall`);
  expect(data.firewallRules.filter(({ ruleType }) => ruleType === 'user')).toHaveLength(40);

  demo.child.kill('SIGTERM');
  expect(await demo.exitCode).toBe(0);
});

test('serve reaches a simulator through variables or a configuration file, and reports an untrusted one at start', async () => {
  const [, manager, fingerprint] = await runCommand(['simulate', '--port', '0']).printed(
    /at (https:\S+)\nFingerprint: (\S+)/,
  );
  await runCommand(['serve', '--port', '0', '--manager', manager]).printed(new RegExp(`--fingerprint ${fingerprint}`));

  const variables = {
    PARAPET_MANAGER: manager,
    PARAPET_FINGERPRINT: fingerprint,
    PARAPET_PORT: '0',
    PARAPET_READ_ONLY: 'false',
  };
  const [, plain] = await runCommand(['serve'], variables).printed(/at (http:\S+)/);
  expect(await read(`${plain}/api/v1/managers/default/session`)).toMatchObject({ readOnly: false });

  const file = join(tempFolder(), 'parapet.json');
  writeFileSync(
    file,
    `\uFEFF${JSON.stringify({ port: 0, readOnly: true, managers: [{ id: 'lab', url: manager, fingerprint }] })}`,
  );
  const [, configured] = await runCommand(['serve', '--config', file]).printed(/at (http:\S+)/);
  expect(await read(`${configured}/api/v1/managers/lab/session`)).toMatchObject({ readOnly: true });
});

test('the flags for faults, TLS, masked keys and a proxy reach what they configure', async () => {
  const faults = ['--switch', 'secrets=masked-kept', 'noStatusInList'];
  const [, manager, fingerprint] = await runCommand(['simulate', ...faults, '--port', '0']).printed(
    /at (https:\S+)\nFingerprint: (\S+)/,
  );
  const start = (...flags) => runCommand(['serve', '--port', '0', ...flags]).printed(/at (https?:\S+)/);
  const serve = (...flags) => start('--manager', manager, '--fingerprint', fingerprint, ...flags);

  const [, proxied] = await serve('--host', '127.0.0.1', '--behind-proxy', '--trust-masked-secrets');
  const api = client(() => proxied, asAdmin.headers);
  expect((await api.get('/edges')).data.filter(({ edgeStatus }) => edgeStatus)).toEqual([]);
  const rename = ({ sites }) => (sites[0].name = 'renamed');
  expect((await api.edit('/edges/edge-7/ipsec', rename)).status).toBe(200);
  const { headers } = await client(() => proxied, {}).post('/session', { user: 'admin', password: 'demo' });
  expect(headers.get('set-cookie')).toContain('Secure');

  const [, wary] = await serve();
  const refused = await client(() => wary, asAdmin.headers).edit(
    '/edges/edge-7/ipsec',
    ({ sites }) => (sites[0].name = 'again'),
  );
  expect(refused.body.code).toBe('secrets-needed');

  const identity = await selfSignedIdentity('127.0.0.1');
  const named = await startSimulator({ identity, edges: 1 });
  onTestFinished(named.stop);
  const [cert, key] = ['cert', 'key'].map((name) => join(tempFolder(), name));
  writeFileSync(cert, identity.cert);
  writeFileSync(key, identity.key);
  const [, secure] = await start('--manager', named.url, '--ca', cert, '--tls-cert', cert, '--tls-key', key);
  const [response] = await once(
    get(`${secure}/api/v1/managers/default/edges`, { ca: identity.cert, ...asAdmin }),
    'response',
  );
  expect(response.resume().statusCode).toBe(200);
}, 90_000);

test.each([
  [['serve'], '--manager https://host'],
  [['serve', '--manager', 'http://127.0.0.1:1'], 'give https://host'],
  [['serve', '--manager', 'https://127.0.0.1:1', '--fingerprint', 'abc'], '64 hex digits'],
  [['demo', '--edges', 'many'], 'whole number'],
  [['demo', '--switch', 'gremlins'], 'There is no switch'],
  [['demo', '--load', 'missing.xml'], 'no such file'],
])('%j ends with its cause and no stack', async (args, words) => {
  const command = runCommand(args);
  expect(await command.exitCode).toBe(1);
  expect(command.output).toContain(words);
  expect(command.output).not.toContain('    at ');
});

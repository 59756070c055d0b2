import { once } from 'node:events';
import { createServer } from 'node:http';

import { createProxyMiddleware } from 'http-proxy-middleware';
import { expect, onTestFinished, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { client } from '../../test/stack.ts';

test('behind a proxy the cookie is secure, events arrive as they happen, and a forged address is not believed', async () => {
  const stack = await testStack({ settings: { behindProxy: true } });
  const proxy = createServer(createProxyMiddleware({ target: stack.url, xfwd: true, changeOrigin: true }));
  await once(proxy.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => proxy.close().closeAllConnections());
  const through = (headers) =>
    client(() => `http://127.0.0.1:${proxy.address().port}`, { 'x-forwarded-for': '192.0.2.99', ...headers });

  const setCookie = (await through().post('/session', { user: 'admin', password: 'demo' })).headers.get('set-cookie');
  expect(setCookie).toMatch(/^__Host-parapet-default=.*; Secure/);
  const from = (origin) => through({ cookie: setCookie.split(';')[0], 'x-parapet-client': 'active', origin });
  const admin = from(`https://127.0.0.1:${proxy.address().port}`);
  const logDefault = (api) => api.edit('/edges/edge-1/firewall', (data) => (data.defaultPolicy.loggingEnabled = true));
  expect((await logDefault(from('https://elsewhere.example.com'))).status).toBe(403);

  const events = await admin.events();
  expect((await logDefault(admin)).status).toBe(200);
  await vi.waitFor(() => expect(events.text).toContain('"edge-1"'), 20_000);
  expect((await admin.get('/api/v1/audit?kind=change')).data[0].address).toBe('127.0.0.1');
});

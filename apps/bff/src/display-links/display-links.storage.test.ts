import { expect, onTestFinished, test, vi } from 'vitest';

import { persistent, storedText, testStack } from '../../test/harness.ts';
import { lastView, openLink } from '../../test/walls.ts';

vi.setConfig({ testTimeout: 60_000 });

const simulator = { edges: 2 };
const WAIT = { timeout: 8000 };

test('a link is stored hashed, outlives a restart, and its revocation ends only its own streams', async () => {
  const stack = await testStack({ simulator, settings: persistent() });
  const admin = stack.as('admin');
  const { link, setCookie, screen } = await openLink(stack, ' Lobby <b> ');
  const other = await openLink(stack, 'Other');

  expect(link.path).toBe(`/wall?manager=default#link=${link.token}`);
  expect(setCookie).toMatch(/Max-Age=34560000;.*HttpOnly; SameSite=Strict/);
  await stack.restart();
  expect((await screen.get('/wall')).headers.get('set-cookie')).toContain('Max-Age=34560000');

  const listed = await stack.as('auditor').get('/display-links');
  expect(listed.data.find(({ id }) => id === link.id)).toEqual({
    id: link.id,
    name: 'Lobby <b>',
    showAddresses: false,
    createdBy: 'admin',
    createdAt: link.createdAt,
    lastSeenAt: expect.any(String),
  });
  const stored = await storedText(stack);
  expect(stored).toContain('Lobby <b>');
  expect([stored, listed.text, ...stack.logLines].filter((text) => text.includes(link.token))).toEqual([]);

  const [stream, otherStream] = [await screen.events('/wall/events'), await other.screen.events('/wall/events')];
  await vi.waitFor(() => expect(lastView(stream).manager).toBe('Test manager'), WAIT);
  expect((await admin.delete(`/display-links/${link.id}`)).status).toBe(204);
  await vi.waitFor(() => expect(stream.ended).toBe(true), WAIT);

  expect((await screen.get('/wall')).body).toMatchObject({ status: 401, code: 'link-revoked' });
  expect((await screen.get('/wall/events')).status).toBe(401);
  expect((await stack.anonymous().post('/wall/session', { token: link.token })).body.code).toBe('link-revoked');
  expect((await admin.delete(`/display-links/${link.id}`)).status).toBe(404);
  expect(otherStream.ended).toBe(false);

  const { data: trail } = await admin.get('/api/v1/audit?kind=change');
  expect(trail.map(({ title, outcome }) => `${title}: ${outcome}`)).toEqual([
    'Revoke display link Lobby <b>: applied',
    'Create display link Other: applied',
    'Create display link Lobby <b>: applied',
  ]);
});

test('a link opens no route that needs an account', async () => {
  const stack = await testStack({ simulator });
  const { link, cookie } = await openLink(stack);
  const holder = stack.anonymous({ cookie: `${cookie}; parapet-default=${link.token}`, 'x-parapet-client': 'active' });

  const guarded = stack.console.routes.filter(({ access }) => access === 'account');
  const opened = [];
  for (const { method, path } of guarded) {
    const address = path.replace('{managerId}', 'default').replaceAll(/\{\w+\}/g, 'edge-1');
    if ((await holder.send(method, address)).status !== 401) opened.push(`${method} ${path}`);
  }
  expect(guarded.length).toBeGreaterThan(100);
  expect(opened).toEqual([]);
  expect((await holder.get('/wall')).status).toBe(200);
  expect((await stack.anonymous().get('/wall')).body.code).toBe('signed-out');
});

test('only a global enterprise admin creates and revokes links, and each needs a name of its own', async () => {
  const stack = await testStack({ simulator });
  const { link } = await openLink(stack);
  stack.simulator.estate.accounts.get('london').role = 'enterprise_admin';

  for (const user of ['security', 'operator', 'auditor', 'london']) {
    expect((await stack.as(user).post('/display-links', { name: user })).status).toBe(403);
    expect((await stack.as(user).delete(`/display-links/${link.id}`)).status).toBe(403);
  }
  expect((await stack.as('london').get('/display-links')).status).toBe(403);

  for (const name of ['', '  ', 'a\0b', 'x'.repeat(81), 7, 'noc'])
    expect((await stack.as('admin').post('/display-links', { name })).body.errors[0].path).toBe('name');
  expect((await stack.as('admin').get('/display-links')).data).toHaveLength(1);

  const readOnly = await testStack({ simulator, settings: { readOnly: true } });
  expect((await readOnly.as('admin').post('/display-links', { name: 'NOC' })).body.detail).toContain('--read-only');
});

test('under --read-only, a link can still be revoked', async () => {
  const settings = persistent();
  const first = await testStack({ simulator, settings });
  const { link } = await openLink(first);
  const { database } = first.console.services.settings;
  await first.stop();

  const stack = await testStack({ simulator, settings: { ...settings, database, readOnly: true } });
  expect((await stack.as('auditor').delete(`/display-links/${link.id}`)).status).toBe(403);
  expect((await stack.as('admin').delete(`/display-links/${link.id}`)).status).toBe(204);
  expect((await stack.anonymous().post('/wall/session', { token: link.token })).body.code).toBe('link-revoked');
});

test('a link that has expired opens nothing, says so, and stays listed with its maker', async () => {
  const stack = await testStack({ simulator });
  const admin = stack.as('admin');
  for (const expiresAt of ['2001-01-01T00:00:00Z', '9999-01-01T00:00:00Z', 'tomorrow', 7])
    expect((await admin.post('/display-links', { name: 'x', expiresAt })).body.errors[0].path).toBe('expiresAt');

  const expiresAt = new Date(Date.now() + 3_600_000).toISOString();
  const { token } = (await admin.post('/display-links', { name: 'Visit', expiresAt })).data;
  const cookie = (await stack.anonymous().post('/wall/session', { token })).headers.get('set-cookie').split(';')[0];
  const screen = stack.anonymous({ cookie });
  expect((await screen.get('/wall')).status).toBe(200);

  vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(expiresAt) });
  onTestFinished(() => vi.useRealTimers());
  for (const reply of [await screen.get('/wall'), await screen.post('/wall/session', { token })])
    expect([reply.status, reply.body.code]).toEqual([401, 'link-expired']);
  expect((await admin.get('/display-links')).data).toMatchObject([{ createdBy: 'admin', expiresAt }]);
});

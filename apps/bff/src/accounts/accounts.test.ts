import { statSync } from 'node:fs';

import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { persistent, storedText, testStack } from '../../test/harness.ts';

async function browser(stack, user, password = 'demo') {
  const reply = await stack.anonymous().post('/session', { user, password });
  const setCookie = reply.headers.get('set-cookie');
  const cookie = setCookie?.split(';')[0];
  return { reply, setCookie, cookie, ...stack.anonymous({ cookie, 'x-parapet-client': 'active' }) };
}

function passMinutes(minutes) {
  const now = Date.now();
  vi.useFakeTimers({ toFake: ['Date'], now: now + minutes * 60_000 });
  onTestFinished(() => vi.useRealTimers());
}

describe('signing in', () => {
  test('it gives a cookie that scripts and other sites cannot use, and signing out ends it', async () => {
    const admin = await browser(await testStack(), 'admin');
    expect(admin.reply.body).toEqual({ user: 'admin', role: 'enterprise_admin', global: true, readOnly: false });
    expect(admin.setCookie).toMatch(/HttpOnly; SameSite=Strict/);
    expect((await admin.get('/edges')).status).toBe(200);

    await admin.delete('/session');
    expect((await admin.get('/edges')).status).toBe(401);
  });

  test.each(['401', '401-html', '403', '403-html'])(
    'a wrong password answered with %s fails after one attempt, in plain words',
    async (wrongPassword) => {
      const stack = await testStack({ simulator: { switches: { wrongPassword } } });
      const { reply } = await browser(stack, 'admin', 'wrong');
      expect([reply.status, reply.body.detail]).toEqual([
        401,
        'The manager did not accept that user name and password.',
      ]);
      expect([reply.headers.get('www-authenticate'), stack.simulator.calls.length]).toEqual([null, 1]);
    },
  );

  test('DOMAIN\\user is sent in paths as user@DOMAIN', async () => {
    const { reply } = await browser(await testStack(), 'CORP\\netops');
    expect(reply.body).toMatchObject({ user: 'netops@CORP', role: 'vshield_admin' });
  });

  test('an account whose role cannot be read only reads', async () => {
    const { reply } = await browser(
      await testStack({ simulator: { switches: { failWith: 403, only: 'usermgmt' } } }),
      'admin',
    );
    expect(reply.body).toMatchObject({ role: 'unknown', global: false });
  });

  test('guesses are throttled, even those sent at once, and other users are not', async () => {
    const stack = await testStack();
    await Promise.all(Array.from({ length: 12 }, (_, guess) => stack.as('admin', `guess${guess}`).get('/edges')));
    expect(stack.simulator.calls).toHaveLength(5);

    const { status, headers } = await stack.as('admin').get('/edges');
    expect([status, Number(headers.get('retry-after')) > 0]).toEqual([429, true]);
    expect((await stack.as('auditor').get('/edges')).status).toBe(200);

    passMinutes(6);
    expect((await stack.as('admin').get('/edges')).status).toBe(200);
  });
});

describe('a session', () => {
  test('it ends after idle time, which polling does not put off', async () => {
    const admin = await browser(await testStack(), 'admin');
    passMinutes(20);
    expect((await admin.get('/session', { 'x-parapet-client': 'idle' })).status).toBe(200);
    passMinutes(11);
    expect((await admin.get('/session')).status).toBe(401);
  });

  test('it ends at its absolute limit however active it is', async () => {
    const admin = await browser(await testStack({ settings: { sessionMaxHours: 1 } }), 'admin');
    const statuses = [];
    for (let step = 0; step < 3; step++) {
      passMinutes(25);
      statuses.push((await admin.get('/session')).status);
    }
    expect(statuses).toEqual([200, 200, 401]);
  });

  test('it follows a change of role, outlasts an outage, and ends when the account is disabled', async () => {
    const stack = await testStack();
    const admin = await browser(stack, 'admin');
    const account = stack.simulator.estate.accounts.get('admin');

    account.role = 'auditor';
    passMinutes(4);
    expect((await admin.get('/session')).body.role).toBe('auditor');

    stack.simulator.switches.failWith = 503;
    passMinutes(4);
    expect((await admin.get('/session')).body.role).toBe('auditor');

    stack.simulator.switches.failWith = 0;
    account.enabled = false;
    passMinutes(4);
    expect((await admin.get('/session')).status).toBe(401);
  });

  test('it survives a restart, and neither its password nor its token is in the database or the log', async () => {
    const settings = persistent();
    const stack = await testStack({ settings });
    stack.simulator.estate.accounts.get('admin').password = 'MARKER-pass';
    const admin = await browser(stack, 'admin', 'MARKER-pass');
    await stack.anonymous().post('/session', '{"password":"MARKER-pass" oops');
    await stack.restart();
    expect((await admin.get('/edges')).status).toBe(200);

    const stored = await storedText(stack);
    for (const secret of ['MARKER-pass', admin.cookie.split('=')[1]])
      expect([stored, ...stack.logLines].join('')).not.toContain(secret);
    expect(statSync(settings.keyFile).mode & 0o777).toBe(0o600);
  });

  test.each([
    ['without the header', {}],
    ['from another origin', { 'x-parapet-client': 'active', origin: 'https://other.example' }],
    ['from another site', { 'x-parapet-client': 'active', 'sec-fetch-site': 'same-site' }],
  ])('a change with its cookie is refused %s', async (_, headers) => {
    const stack = await testStack();
    const { cookie } = await browser(stack, 'admin');
    expect(
      (await stack.anonymous({ cookie, ...headers }).post('/scopes/edge-1/ip-sets', { name: 'x', value: '10.0.0.1' }))
        .status,
    ).toBe(403);
    expect(stack.writes()).toEqual([]);
  });
});

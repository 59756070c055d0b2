import { expect, test, vi } from 'vitest';

import { testStack } from '../../test/harness.ts';

const small = { simulator: { edges: 2 } };
const access = (role, ...ids) => ({ role, resource: ids.map((resourceId) => ({ resourceId })) });
const warningsOf = async (request) => (await request).body.steps[0].warnings.join(' ');

test('a local user is created, edited without losing password or scope, disabled and deleted', async () => {
  const stack = await testStack(small);
  const admin = stack.as('admin');
  const { accounts } = stack.simulator.estate;
  const accessControlEntry = access('security_admin', 'datacenter-21');

  const made = await admin.post('/accounts', { userId: 'fra', password: { value: 'MARKER' }, accessControlEntry });
  expect(made.body.change).toMatchObject({ outcome: 'applied', notes: [] });
  expect((await admin.edit('/accounts/fra', (data) => (data.fullname = 'Frankfurt'))).status).toBe(200);
  expect(accounts.get('fra')).toMatchObject({ fullname: 'Frankfurt', password: 'MARKER', scope: ['datacenter-21'] });
  expect(made.text + (await admin.get('/api/v1/audit')).text + stack.logLines.join('')).not.toContain('MARKER');

  const user = stack.as('fra', 'MARKER');
  expect((await user.get('/session')).status).toBe(200);
  await admin.post('/accounts/fra/enabled', { enabled: false });
  expect((await user.get('/session')).status).toBe(401);
  await admin.post('/accounts/fra/enabled', { enabled: true });
  expect((await user.get('/session')).status).toBe(200);
  await admin.delete('/accounts/fra');
  expect((await user.get('/session')).status).toBe(401);
});

test('DOMAIN\\user is taken everywhere and sent as user@DOMAIN, and a new role holds at once', async () => {
  const stack = await testStack(small);
  const admin = stack.as('admin');
  const assign = (userId, more) =>
    admin.post('/role-assignments', { userId, ...access('auditor', 'globalroot-0'), ...more });
  expect((await assign('CORP\\secops')).status).toBe(200);
  expect((await assign('CORP\\Network Admins', { isGroup: true })).status).toBe(200);
  expect((await assign('CORP\\nobody')).body.detail).toContain('no user nobody@CORP');

  const secops = stack.as('CORP\\secops');
  expect((await secops.get('/session')).body).toMatchObject({ role: 'auditor', global: true });
  await admin.edit('/accounts/CORP%5Csecops/role', (data) =>
    Object.assign(data, access('security_admin', 'datacenter-2')),
  );
  expect((await secops.get('/session')).body).toMatchObject({ role: 'security_admin', global: false });

  const stream = await secops.events();
  await admin.delete('/accounts/CORP%5Csecops/role');
  await vi.waitFor(() => expect(stream.ended).toBe(true));
  expect(stack.writes()).toContain('POST /api/2.0/services/usermgmt/role/secops@CORP');
  expect(stack.simulator.calls.join('\n')).not.toContain('%5C');
});

test('the review warns before people lock themselves, everyone or Parapet out', async () => {
  const stack = await testStack({ ...small, manager: { serviceAccount: { user: 'parapet', password: 'demo' } } });
  const admin = stack.as('admin');

  const own = await warningsOf(admin.post('/accounts/admin/enabled?dryRun=true', { enabled: false }));
  expect(own).toMatch(/your own account.*nobody would be left/);
  const demote = (data) => (data.accessControlEntry.role = 'auditor');
  expect(await warningsOf(admin.edit('/accounts/admin', demote, '?dryRun=true'))).toContain('cannot undo');
  expect(await warningsOf(admin.delete('/accounts/parapet?dryRun=true'))).toContain('service account');
  expect(await warningsOf(admin.edit('/accounts/admin', (data) => (data.fullname = 'A'), '?dryRun=true'))).toBe('');
  expect(stack.writes()).toEqual([]);
});

test("changing one's own password is a success, and ends the old one", async () => {
  const stack = await testStack(small);
  const changed = await stack.as('admin').edit('/accounts/admin', (data) => (data.password = { value: 'next' }));
  expect(changed.body.change.outcome).toBe('applied');
  expect((await stack.as('admin').get('/session')).status).toBe(401);
  expect((await stack.as('admin', 'next').get('/session')).status).toBe(200);
});

test("security questions are each account's own, and their answers reset a password", async () => {
  const stack = await testStack(small);
  stack.simulator.estate.accounts.get('security').role = 'enterprise_admin';
  const [admin, other] = [stack.as('admin'), stack.as('security')];
  const answering = (value) => ({ passwordHintQuestionAnswer: [{ question: 'First switch?', answer: { value } }] });

  await admin.post('/security-profile', answering('MARKER'));
  expect((await admin.get('/security-profile')).data).toEqual([{ question: 'First switch?' }]);
  expect((await other.get('/security-profile')).data).toEqual([]);
  expect((await other.get('/accounts/admin/password-hints')).data).toHaveLength(1);

  const reset = (value) =>
    other.post('/accounts/admin/password-reset', { ...answering(value), newPassword: { value: 'next' } });
  expect((await reset('guess')).body.detail).toContain('An answer is wrong');
  expect((await reset('MARKER')).status).toBe(200);
  expect(stack.simulator.estate.accounts.get('admin').password).toBe('next');
  expect((await other.get('/api/v1/audit')).text).not.toContain('MARKER');
});

test('bad accounts and the wrong role are refused before anything is sent', async () => {
  const stack = await testStack(small);
  const admin = stack.as('admin');
  const good = { userId: 'x', password: { value: 'p' }, accessControlEntry: access('auditor', 'globalroot-0') };

  for (const [change, path] of [
    [{ userId: 'Admin' }, 'userId'],
    [{ userId: 'CORP\\x' }, 'userId'],
    [{ userId: 'a/b' }, 'userId'],
    [{ password: { isSet: false } }, 'password'],
    [{ accessControlEntry: access('auditor') }, 'accessControlEntry.resource'],
    [{ accessControlEntry: access('super_user', 'globalroot-0') }, 'accessControlEntry.role'],
  ])
    expect((await admin.post('/accounts', { ...good, ...change })).body.errors).toMatchObject([{ path }]);

  expect((await admin.edit('/accounts/auditor', (data) => (data.userId = 'y'))).body.detail).toContain('renamed');
  expect((await admin.edit('/accounts/netops@CORP', (data) => (data.fullname = 'N'))).body.detail).toContain(
    'directory',
  );
  expect((await admin.post('/accounts/auditor/enabled', {})).body.errors).toMatchObject([{ path: 'enabled' }]);
  expect((await stack.as('security').post('/accounts', good)).status).toBe(403);
  expect(stack.writes()).toEqual([]);
});

test('the review warns of an admin role for a local user or with a narrow scope', async () => {
  const admin = (await testStack(small)).as('admin');
  const add = (...entry) =>
    warningsOf(
      admin.post('/accounts?dryRun=true', {
        userId: 'x',
        password: { value: 'p' },
        accessControlEntry: access(...entry),
      }),
    );
  const assign = (...entry) =>
    warningsOf(admin.post('/role-assignments?dryRun=true', { userId: 'secops@CORP', ...access(...entry) }));
  const narrow = (data) => (data.resource = [{ resourceId: 'datacenter-2' }]);
  const promote = (data) => (data.accessControlEntry.role = 'vshield_admin');

  expect(await add('enterprise_admin', 'globalroot-0')).toMatch(/only to vCenter users.*is a local user, so/);
  expect(await assign('vshield_admin', 'datacenter-2')).toContain('This account has a narrower scope');
  expect(await warningsOf(admin.edit('/accounts/netops@CORP/role', narrow, '?dryRun=true'))).toContain(
    'narrower scope',
  );
  expect(await warningsOf(admin.edit('/accounts/london', promote, '?dryRun=true'))).toContain('local user and has');
  expect([await add('security_admin', 'datacenter-2'), await assign('enterprise_admin', 'globalroot-0')]).toEqual([
    '',
    '',
  ]);
});

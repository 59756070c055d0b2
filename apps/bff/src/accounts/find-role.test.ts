import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';
import { parseSettings } from '../settings.ts';

const FIREWALL = '/edges/edge-1/firewall';
const start = (manager, switches) => testStack({ simulator: { edges: 4, switches }, manager });
const sessionOf = async (stack, user) => (await stack.as(user).get('/session')).body;

/** `oncall@CORP` has no assignment of its own. */
async function withGroup(manager, scope = 'globalroot-0') {
  const stack = await start(manager);
  const access = { role: 'security_admin', resource: [{ resourceId: scope }] };
  await stack.as('admin').post('/role-assignments', { userId: 'Network Admins@CORP', isGroup: true, ...access });
  return stack;
}

test('an auditor is refused its role, which its own record then tells', async () => {
  const stack = await start();
  expect((await stack.as('auditor').get('/accounts/auditor/role')).body.managerStatus).toBe(403);
  expect(await sessionOf(stack, 'auditor')).toEqual({
    user: 'auditor',
    role: 'auditor',
    global: true,
    readOnly: false,
  });
});

test('the service account is asked next, and its answer comes before the setting', async () => {
  const serviceAccount = { user: 'security', password: 'demo' };
  const roles = [{ user: 'auditor', role: 'enterprise_admin', global: true }];
  const stack = await start({ serviceAccount, roles }, { auditorsRefused: 'users' });
  stack.simulator.estate.accounts.get('auditor').scope = ['datacenter-2'];
  expect(await sessionOf(stack, 'auditor')).toMatchObject({
    role: 'auditor',
    global: false,
    roleFrom: 'service-account',
  });
});

test('a service account with a wrong password is tried once, and signs nobody else out', async () => {
  const stack = await start({ serviceAccount: { user: 'security', password: 'old' } }, { auditorsRefused: 'users' });
  await expect(stack.console.services.managers.get('default').serviceAccount()).rejects.toThrow('refused');
  for (const user of ['auditor', 'parapet']) expect((await sessionOf(stack, user)).roleFrom).toBe('nowhere');
  expect(stack.simulator.estate.wrongPasswords.get('security')).toBe(1);
});

test('a role that comes from a group only reads, until the setting names it', async () => {
  const disable = (data) => (data.enabled = false);
  const without = await withGroup();
  expect(await sessionOf(without, 'oncall@CORP')).toMatchObject({
    role: 'unknown',
    global: false,
    roleFrom: 'nowhere',
  });
  const refused = await without.as('oncall@CORP').edit(FIREWALL, disable);
  expect(refused.status).toBe(403);
  expect(refused.body.detail).toContain('“roles” setting');

  const stack = await withGroup({ roles: [{ user: 'corp\\OnCall', role: 'security_admin' }] });
  const api = stack.as('oncall@CORP');
  expect(await sessionOf(stack, 'oncall@CORP')).toMatchObject({
    role: 'security_admin',
    global: false,
    roleFrom: 'setting',
  });
  expect((await api.edit(FIREWALL, disable)).status).toBe(200);
  expect((await api.post('/data-security/policy/publish', {})).body.detail).toContain('global scope');
});

test('an unknown scope is shown nothing that others have read', async () => {
  const serviceAccount = { user: 'parapet', password: 'demo' };
  const roles = [{ user: 'oncall@CORP', role: 'security_admin' }];
  const stack = await withGroup({ serviceAccount, roles }, 'datacenter-2');
  await stack.as('security').edit('/edges/edge-2/firewall', (data) => (data.enabled = false));

  for (const path of ['/edges', '/history', '/api/v1/audit', '/overview', '/search?q=shop', '/wall']) {
    await expect
      .poll(async () => (await stack.as('security').get(path)).text, { timeout: 20_000 })
      .toMatch(/fra-|edge-2/);
    const { status, text } = await stack.as('oncall@CORP').get(path);
    expect([path, status, /fra-|edge-2/.test(text)]).toEqual([path, 200, false]);
  }
}, 60_000);

test('a scope that the setting calls global shares no cached reads, in either direction', async () => {
  const stack = await withGroup(
    { roles: [{ user: 'oncall@CORP', role: 'security_admin', global: true }] },
    'datacenter-2',
  );
  const countFor = async (user) => (await stack.as(user).get('/edges')).data.length;
  expect([await countFor('oncall@CORP'), await countFor('security'), await countFor('oncall@CORP')]).toEqual([2, 4, 2]);
});

test('a 401 for the role is a wrong password, whatever the heartbeat said', async () => {
  const stack = await start({ roles: [{ user: 'admin', role: 'auditor' }] }, { failWith: 401, only: '/role/' });
  expect((await stack.anonymous().post('/session', { user: 'admin', password: 'demo' })).body.code).toBe(
    'wrong-password',
  );
  expect(stack.simulator.calls).toHaveLength(2);
});

test.each([
  [{ ana: 'auditor' }, 'give a list such as'],
  [[{ user: 'ana', role: 'Auditor' }], 'roles.0.role: use one of super_user, '],
  [['CORP\\ana', 'Ana@corp'].map((user) => ({ user, role: 'auditor' })), 'a user is named twice'],
])('the setting %j stops the start', (roles, message) => {
  expect(() => parseSettings({ managers: [{ id: 'a', url: 'https://vsm.example.com', roles }] })).toThrow(message);
});

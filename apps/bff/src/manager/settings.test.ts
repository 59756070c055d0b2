import { settingsOf } from '@parapet/simulator/manager/config-routes';
import { textAt } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { testStack } from '../../test/harness.ts';

const small = { simulator: { edges: 0 } };

test("a section is sent alone, so the others' passwords and the clock stay as they were", async () => {
  const stack = await testStack(small);
  const operator = stack.as('operator');
  const held = settingsOf(stack.simulator.estate);

  expect((await operator.edit('/manager/dns', (data) => (data.tertiaryDns = '10.0.2.53'))).status).toBe(200);
  expect((await operator.edit('/manager/time', (data) => (data.ntpServer = '10.0.0.123'))).status).toBe(200);

  expect(textAt(held.config, 'dnsInfo/tertiaryDns')).toBe('10.0.2.53');
  expect(textAt(held.config, 'timeInfo/ntpServer')).toBe('10.0.0.123');
  expect(textAt(held.config, 'vcInfo/password')).toBe('Seeded-vcenter-1!');
  expect(textAt(held.config, 'timeInfo/clock')).toBeUndefined();
});

test.each([
  ['/manager/vcenter', 'userName', 'password', 'vcInfo'],
  ['/manager/sso', 'ssoAdminUserName', 'ssoAdminPassword', 'ssoInfo'],
])('a change to %s asks for the password that a read leaves out', async (path, user, password, section) => {
  const stack = await testStack(small);
  const admin = stack.as('admin');
  expect((await admin.edit(path, () => {})).body.change.outcome).toBe('unchanged');
  expect((await admin.edit(path, (data) => (data[user] = 'other'))).body.code).toBe('secrets-needed');
  expect(stack.writes()).toEqual([]);

  const saved = await admin.edit(path, (data) =>
    Object.assign(data, { [user]: 'other', [password]: { value: 'MARKER' } }),
  );
  expect(saved.body.change.outcome).toBe('applied');
  expect(textAt(settingsOf(stack.simulator.estate).config, `${section}/${password}`)).toBe('MARKER');
  expect(saved.text + (await admin.get('/api/v1/audit')).text + stack.logLines.join('')).not.toContain('MARKER');
});

test('syslog is removed, set again, and needs a port', async () => {
  const stack = await testStack(small);
  const operator = stack.as('operator');
  expect((await operator.delete('/manager/syslog')).body.change.outcome).toBe('applied');
  expect((await operator.edit('/manager/syslog', (data) => (data.serverInfo = 'logs'))).body.detail).toContain('port');
  await operator.edit('/manager/syslog', (data) => (data.serverInfo = 'logs:514'));
  expect(settingsOf(stack.simulator.estate).syslog).toBe('logs:514');
});

test('the support log is a write, though the manager takes it as a GET', async () => {
  const stack = await testStack(small);
  expect((await stack.as('auditor').post('/manager/support-log', {})).status).toBe(403);
  expect(stack.simulator.calls.join('\n')).not.toContain('techSupportLogs');
  const { body } = await stack.as('operator').post('/manager/support-log', {});
  expect(body.change.steps[0].result).toMatch(/^\/tech_support_logs\/.+\.gz$/);
});

test('the status says whether the manager answers', async () => {
  const stack = await testStack(small);
  const auditor = stack.as('auditor');
  expect((await auditor.get('/manager/status')).data).toMatchObject({ reachable: true, trust: 'fingerprint' });
  expect((await auditor.get('/manager/versions')).data.map(({ value }) => value)).toEqual(['2.0', '2.1', '3.0']);
  await stack.simulator.stop();
  expect((await auditor.get('/manager/status')).data).toMatchObject({ reachable: false, problem: expect.any(String) });
});

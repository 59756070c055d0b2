import { PassThrough } from 'node:stream';

import { catalog } from '@parapet/model/catalog';
import { drop, one, put } from '@parapet/simulator/xml';
import { expect, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { examineSimulator, testSimulator } from '../../test/doctor.ts';
import { tempFolder } from '../../test/harness.ts';
import { clockCheck } from './checks.ts';
import { exitCodeOf } from './examine.ts';
import { askForAccount } from './prompt.ts';
import { reportText } from './report-text.ts';

test('tries every declared read, and never writes, syncs or gathers a log, even as an admin', async () => {
  const simulator = await testSimulator();
  const { report, client } = await examineSimulator(simulator, { account: { user: 'admin' } });

  expect(report.checks.map(({ name, result }) => `${name} ${result}`)).toEqual(
    ['Connection', 'TLS', 'Sign-in', 'Product', 'Role', 'Clock'].map((name) => `${name} ok`),
  );
  expect(new Set(report.reads.map(({ resource }) => resource))).toEqual(
    new Set(catalog.filter(({ read }) => read).map(({ name }) => name)),
  );
  expect(report.reads.filter(({ result }) => result !== 'works')).toEqual([]);
  expect(exitCodeOf(report)).toBe(0);

  for (const { run } of catalog.filter(({ kind }) => kind === 'action'))
    await expect(client.send(run, {}, {})).rejects.toThrow('has side effects');
  expect(simulator.calls.filter((line) => !line.startsWith('GET ') || /sync|support|action=/i.test(line))).toEqual([]);
  expect(simulator.estate.audit).toEqual([]);
  expect(new Set(simulator.calls.flatMap((line) => line.match(/edge-\d+/) ?? [])).size).toBe(3);
});

test.each([
  [{ failWith: 501 }, 'absent', 0],
  [{ failWith: 403 }, 'forbidden', 0],
  [{ failWith: 400 }, 'refused', 0],
  [{ failWith: 500 }, 'failed', 3],
  [{ cutReplies: true }, 'failed', 3],
])('with %o, a read is %s', async (switches, result, code) => {
  const simulator = await testSimulator({ switches: { ...switches, only: '/dlp/completedscansummaries' } });
  const { report, read } = await examineSimulator(simulator, { objects: 1 });

  expect(read('data-security-scans').result).toBe(result);
  expect(read('data-security-scan-policy').result).toBe('untried');
  expect(read('edge-nat').result).toBe('works');
  expect(exitCodeOf(report)).toBe(code);
});

test('names the elements that it does not know, and those that are missing', async () => {
  const simulator = await testSimulator({ edges: 1 });
  const before = await examineSimulator(simulator);
  const [{ config }] = simulator.estate.edges.values();
  put(one(config, 'features/firewall'), 'novelty', { inner: 'x' });
  drop(config, 'name');
  const { read, report } = await examineSimulator(simulator);

  expect(before.read('edge-firewall').unrecognised).toEqual([]);
  expect(before.read('edge').missing).toEqual([]);
  expect(read('edge-firewall').unrecognised).toEqual(['firewall/novelty']);
  expect(read('edge').missing).toEqual(['edge/name']);
  // Another declaration reads the rest of this reply.
  expect(read('manager-dns').unrecognised).toEqual([]);
  expect(reportText(report)).toContain('  firewall: novelty');
});

test.each([
  ['nsx', '6.2.4'],
  ['nsx-json', '6.2.0'],
])('recognises %s, and reads nothing from it', async (product, version) => {
  const { report, check } = await examineSimulator(await testSimulator({ switches: { product } }));

  expect(check('Product').message).toContain(`This is NSX for vSphere ${version}`);
  expect(report.reads).toEqual([]);
  expect(exitCodeOf(report)).toBe(2);
});

test('says what is wrong with the way to the manager, before it sends the password', async () => {
  const simulator = await testSimulator({ edges: 1, switches: { tls10Only: true } });
  expect((await examineSimulator(simulator)).check('TLS').message).toContain('--legacy-tls');
  const untrusted = await examineSimulator(simulator, { manager: { legacyTls: true, fingerprint: undefined } });
  expect(untrusted.check('TLS')).toMatchObject({
    result: 'failed',
    message: expect.stringContaining(simulator.fingerprint),
  });
  expect(simulator.calls).toEqual([]);

  expect((await examineSimulator(simulator, { manager: { legacyTls: true } })).check('TLS').result).toBe('warning');
  await simulator.stop();
  const { check, report } = await examineSimulator(simulator);
  expect(check('Connection').message).toContain('refused');
  expect(exitCodeOf(report)).toBe(2);
});

test('tries a wrong password once, and stops when the account is turned away later', async () => {
  const simulator = await testSimulator();
  expect((await examineSimulator(simulator, { account: { password: 'wrong' } })).check('Sign-in').result).toBe(
    'failed',
  );
  expect(simulator.calls).toHaveLength(1);

  const askedForStatus = () => simulator.calls.some((line) => line.includes('/status'));
  for (const account of simulator.estate.accounts.values())
    Object.defineProperty(account, 'enabled', { get: () => !askedForStatus() });
  const { check } = await examineSimulator(simulator);
  expect(check('Sign-in').message).toContain('The reads were stopped');
  expect(simulator.calls.filter((line) => line.includes('/status'))).toEqual([simulator.calls.at(-2)]);
  // The first password, the call that was turned away, and one check.
  expect([...simulator.estate.wrongPasswords.values()]).toEqual([3]);
});

test('passes over an edge that has to be upgraded first', async () => {
  const simulator = await testSimulator({ edges: 2 });
  simulator.estate.edges.get('edge-1').vmVersion = '5.0.2';
  const { read } = await examineSimulator(simulator, { objects: 1 });

  expect(read('edge-firewall')).toMatchObject({ result: 'works', problems: [] });
  expect(simulator.calls.filter((line) => line.includes('edge-1'))).toEqual([]);
});

test('warns of a narrow scope and of a clock that is off', async () => {
  const { check } = await examineSimulator(await testSimulator(), { account: { user: 'london' }, objects: 1 });
  expect(check('Role')).toMatchObject({
    result: 'warning',
    message: expect.stringContaining('scope is not everything'),
  });

  const date = 'Mon, 01 Jun 2015 12:00:00 GMT';
  expect(clockCheck(date, Date.parse(date) + 300_500).message).toMatch(/^300 seconds behind/);
  expect(clockCheck(date, Date.parse(date) - 30_000).result).toBe('ok');
});

test('asks for the account without showing the password', async () => {
  const [input, screen] = [Object.assign(new PassThrough(), { isTTY: true }), new PassThrough()];
  const asked = askForAccount(undefined, input, screen);
  input.write('alice\rhunter2\r');

  expect(await asked).toEqual({ user: 'alice', password: 'hunter2' });
  const shown = String(screen.read());
  expect(shown).toContain('Password of alice');
  expect(shown).not.toContain('hunter2');
});

test('the command takes the account from the variables, records, and gives its exit code', async () => {
  const { url, fingerprint } = await testSimulator();
  const args = ['doctor', '--manager', url, '--fingerprint', fingerprint, '--objects', '1', '--record', tempFolder()];
  const account = { PARAPET_SERVICE_USER: 'parapet', PARAPET_SERVICE_PASSWORD: 'demo' };

  const nobody = runCommand(args, { PARAPET_SERVICE_USER: 'parapet' });
  expect([await nobody.exitCode, nobody.output]).toEqual([1, expect.stringContaining('in a terminal')]);
  expect(await runCommand(args, { ...account, PARAPET_SERVICE_PASSWORD: 'wrong' }).exitCode).toBe(2);

  const good = runCommand([...args, '--json'], account);
  expect(await good.exitCode).toBe(0);
  expect(JSON.parse(good.stdout).reads[0]).toMatchObject({ resource: 'edges', result: 'works' });

  const again = runCommand(args, account);
  expect([await again.exitCode, again.output]).toEqual([1, expect.stringContaining('is not empty')]);
});

import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

import { startSimulator } from '@parapet/simulator/simulator';
import { sql } from 'kysely';
import { expect, onTestFinished, test } from 'vitest';

import { runCommand } from '../../test/command.ts';
import { persistent, tempFolder, testStack } from '../../test/harness.ts';
import { newDatabase, onPostgres } from '../../test/postgres.ts';
import { consoleProcesses } from '../../test/replicas.ts';
import { DATABASE_FILE, openDatabase } from './database.ts';
import { loadKeys } from './keys.ts';

test('a database from a newer version is refused untouched', async () => {
  const storage = onPostgres ? { database: await newDatabase() } : { dataDir: tempFolder() };
  const db = await openDatabase(storage);
  await sql`insert into kysely_migration values ('999-future', '2100-01-01')`.execute(db);
  await db.destroy();

  const bytes = () => storage.dataDir && readFileSync(join(storage.dataDir, DATABASE_FILE)).toString('base64');
  const before = bytes();
  await expect(openDatabase(storage)).rejects.toThrow(/newer Parapet.*999-future/);
  expect(bytes()).toBe(before);
});

test('a file that is no database is named, and left as it is', async () => {
  const dataDir = tempFolder();
  writeFileSync(join(dataDir, DATABASE_FILE), 'not a database, but long enough to have a header');
  await expect(openDatabase({ dataDir })).rejects.toThrow(/Cannot open .*parapet\.sqlite: file is not a database/);
});

test('the key file may not be inside the data folder', async () => {
  const dataDir = tempFolder();
  await expect(loadKeys(join(dataDir, 'key'), dataDir)).rejects.toThrow('inside the data folder');
});

test.skipIf(onPostgres)('a backup taken during writes restores sign-ins and an intact audit trail', async () => {
  const settings = persistent();
  const stack = await testStack({ settings });
  const cookie = (await stack.anonymous().post('/session', { user: 'auditor', password: 'demo' })).headers
    .get('set-cookie')
    .split(';')[0];
  const toggle = () =>
    stack
      .as('admin')
      .edit(
        '/edges/edge-1/firewall',
        (data) => (data.defaultPolicy.loggingEnabled = !data.defaultPolicy.loggingEnabled),
        '?reason=kept',
      );
  await toggle();

  const copy = join(tempFolder(), 'copy');
  const backup = runCommand(['backup', copy, '--data-dir', settings.dataDir]);
  while (backup.child.exitCode === null) await toggle();
  expect(await backup.exitCode).toBe(0);
  expect(await runCommand(['backup', copy, '--data-dir', settings.dataDir]).exitCode).toBe(1);

  const restored = (await testStack({ settings: { ...settings, dataDir: copy } })).anonymous({ cookie });
  expect((await restored.get('/api/v1/audit?q=kept&outcome=applied')).data.length).toBeGreaterThan(0);
  expect((await restored.get('/api/v1/audit/chain')).data.intact).toBe(true);
});

test.skipIf(onPostgres)('a data folder takes one console at a time, and a crash leaves it free', async () => {
  const simulator = await startSimulator({ edges: 1 });
  onTestFinished(simulator.stop);
  const settings = persistent();
  const start = consoleProcesses(simulator, settings);
  const first = await start();

  const flags = ['--data-dir', settings.dataDir, '--key-file', settings.keyFile];
  const second = runCommand(['serve', '--port', '0', '--manager', simulator.url, ...flags]);
  expect([await second.exitCode, second.output]).toEqual([1, expect.stringContaining('Another Parapet is running')]);
  expect(await runCommand(['audit', 'verify', ...flags]).exitCode).toBe(0);
  expect((await first.anonymous().get('/readyz')).status).toBe(200);

  await first.kill();
  expect((await (await start()).anonymous().get('/readyz')).status).toBe(200);
});

test.skipIf(onPostgres)('a log that cannot be written does not end the console', async () => {
  const command = runCommand(['demo', '--port', '0', '--edges', '1', '--log-level', 'debug']);
  const [, url] = await command.printed(/at (http:\S+)/);
  command.child.stderr.destroy();
  for (let turn = 0; turn < 5; turn++) expect((await fetch(`${url}/readyz`)).status).toBe(200);
});

test('a database password in a flag is refused without being repeated', async () => {
  const command = runCommand(['serve', '--database', 'postgres://u:MARKER@127.0.0.1:1/db']);
  expect([await command.exitCode, command.output]).toEqual([1, expect.stringContaining('PGPASSWORD')]);
  expect(command.output).not.toContain('MARKER');
});

import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { Kysely, Migrator, sql } from 'kysely';
import { pino } from 'pino';
import { describe, expect, onTestFinished, test } from 'vitest';

import { dataWhen } from '../../test/collecting.ts';
import { runCommand } from '../../test/command.ts';
import { tempFolder, testStack } from '../../test/harness.ts';
import { newDatabase, onPostgres } from '../../test/postgres.ts';
import { verifyChain } from '../journal/chain.ts';
import { Journal } from '../journal/journal.ts';
import { openDatabase, openExisting, tableNames } from './database.ts';
import { findKeys, loadKeys } from './keys.ts';
import { migrations } from './migrations/index.ts';
import { openStorage } from './open-storage.ts';
import { Postgres } from './postgres.ts';
import { replaceKey } from './replace-key.ts';
import { sqliteDialect } from './sqlite.ts';
import Sqlite from 'better-sqlite3';

const FORMAT_4 = fileURLToPath(new URL('../../test/fixtures/format-4', import.meta.url));
const FIREWALL = '/edges/edge-1/firewall';
const log = pino({ level: 'silent' });
const toggle = ({ defaultPolicy }) => (defaultPolicy.loggingEnabled = !defaultPolicy.loggingEnabled);

const newStorage = async () => (onPostgres ? { database: await newDatabase() } : { dataDir: tempFolder() });
const flagsOf = ({ database, dataDir }) => (database ? ['--database', database] : ['--data-dir', dataDir]);
const noKey = () => join(tempFolder(), 'key');

async function newKey() {
  const keyFile = noKey();
  await loadKeys(keyFile, undefined);
  return keyFile;
}

async function open(storage, keyFile) {
  await (await openStorage({ ...storage, keyFile }, log, AbortSignal.abort())).db.destroy();
}

async function reading(storage, work) {
  const db = await openExisting(storage);
  return work(db).finally(() => db.destroy());
}

const everything = (storage) =>
  reading(storage, async (db) => {
    const names = (await tableNames(db)).filter((name) => !name.startsWith('pg_')).toSorted();
    return Promise.all(names.map(async (name) => [name, await db.selectFrom(name).selectAll().execute()]));
  });

async function expectRefusal(storage, keyFile, words) {
  const before = await everything(storage);
  await expect(open(storage, keyFile)).rejects.toThrow(words);
  expect(await everything(storage)).toEqual(before);
}

/** A database of format 4, with one entry under each of these keys. */
async function released(...keyFiles) {
  const storage = await newStorage();
  const dialect = storage.database
    ? new Postgres(storage.database).dialect
    : sqliteDialect(new Sqlite(join(storage.dataDir, 'parapet.sqlite')));
  const db = new Kysely({ dialect });
  await new Migrator({ db, provider: { getMigrations: async () => migrations } }).migrateTo('004-history');

  const account = { managerId: 'default', user: 'admin', role: '' };
  for (const keyFile of keyFiles) {
    const journal = new Journal(db, await findKeys(keyFile), log, 'released');
    await journal.record({ account, address: '', kind: 'sign-in', title: 'Sign in', outcome: 'applied' });
  }
  await db.destroy();
  return storage;
}

test('a database refuses any key but its own, untouched, and no key file is made for it', async () => {
  const [storage, own, missing] = [await newStorage(), noKey(), noKey()];
  await open(storage, own);

  await expectRefusal(storage, await newKey(), /is not the key file that .* left untouched.*key replace/);
  await expectRefusal(storage, missing, /no key file at .* no new one was made/);
  expect(existsSync(missing)).toBe(false);
  await open(storage, own);
});

test.runIf(onPostgres)('of fresh replicas that start at once, only those with one key get in', async () => {
  const outcomes = async (keyFiles) => {
    const storage = await newStorage();
    const settled = await Promise.allSettled(keyFiles.map((keyFile) => open(storage, keyFile)));
    return settled.map(({ reason }) => reason?.name ?? 'in').toSorted();
  };
  const [own, shared] = [[noKey(), noKey()], noKey()];

  expect(await outcomes([await newKey(), await newKey()])).toEqual(['StartError', 'in']);
  expect(await outcomes(own)).toEqual(['StartError', 'in']);
  expect(own.filter(existsSync)).toHaveLength(1);
  expect(await outcomes([shared, shared, shared])).toEqual(['in', 'in', 'in']);
});

describe('format 4', () => {
  test('is checked by its chain before any migration', async () => {
    const own = await newKey();
    const storage = await released(own, own);
    await expectRefusal(storage, await newKey(), 'is not the key file');
    await expectRefusal(storage, noKey(), 'no new one was made');
    await open(storage, own);
  });

  test('with an empty chain takes the first key that it is given, and then no other', async () => {
    const storage = await released();
    await open(storage, await newKey());
    await expectRefusal(storage, await newKey(), 'is not the key file');
  });

  test('with a chain of several keys opens with the last, until the first comes back', async () => {
    const [first, middle, last] = [await newKey(), await newKey(), await newKey()];
    const storage = await released(first, middle, last);

    await expectRefusal(storage, middle, 'is not the key file');
    await open(storage, last);
    await open(storage, first);
    await expectRefusal(storage, last, 'is not the key file');

    const verify = () => reading(storage, async (db) => verifyChain(db, await findKeys(first)));
    expect((await verify()).fault).toBe('Link 2 of the chain was altered, or written with another key file.');
    expect(await replaceKey({ ...storage, keyFile: first, user: 'root', reason: 'stray key' })).toMatch(/^Nothing/);
    expect(await verify()).toMatchObject({ intact: true, entries: 4 });
  });

  test.skipIf(onPostgres)('as released keeps its bytes through every command that has the wrong key', async () => {
    const dataDir = tempFolder();
    cpSync(FORMAT_4, dataDir, { recursive: true });
    const wrong = ['--data-dir', dataDir, '--key-file', await newKey()];

    for (const [args, code, words] of [
      [['serve', '--port', '0', '--manager', 'https://127.0.0.1:1', ...wrong], 1, 'is not the key file'],
      [['demo', '--port', '0', '--edges', '1', '--data-dir', dataDir], 1, 'no new one was made'],
      [['audit', 'verify', ...wrong], 1, 'is not the key file'],
      [['backup', join(tempFolder(), 'copy'), ...wrong], 0, 'will not open the copy'],
    ]) {
      const command = runCommand(args);
      expect([await command.exitCode, command.output]).toEqual([code, expect.stringContaining(words)]);
    }
    const bytes = (folder) => readFileSync(join(folder, 'parapet.sqlite'));
    expect(bytes(dataDir).equals(bytes(FORMAT_4))).toBe(true);

    expect(await replaceKey({ dataDir, keyFile: noKey(), user: 'root', reason: 'lost' })).toBe(
      'Sign-ins ended: 1. Display links revoked: 1. Safety timers that cannot roll back: 1.',
    );
  });
});

describe('a key that is lost', () => {
  test('is replaced on the record, and history sees no change in what has not changed', async () => {
    const storage = await newStorage();
    const settings = { ...storage, keyFile: await newKey() };
    const old = readFileSync(settings.keyFile);
    const stack = await testStack({ simulator: { edges: 1 }, settings });
    const admin = stack.as('admin');
    const { changeId } = (await admin.edit(FIREWALL, toggle, '?rollbackSeconds=600')).body.change;
    await admin.post('/display-links', { name: 'NOC' });
    const { head } = (await admin.get('/api/v1/audit/chain')).data;

    const flags = [...flagsOf(storage), '--key-file', settings.keyFile];
    const run = async (...args) => {
      const command = runCommand([...args, ...flags]);
      return [await command.exitCode, command.output];
    };
    const replace = () => run('key', 'replace', '--reason', 'CHG-7 disk lost');
    expect(await replace()).toEqual([1, expect.stringMatching(/is running.* Stop (it|every replica) first\.\s*$/)]);
    await stack.console.stop();
    expect(await replace()).toEqual([1, expect.stringContaining('nothing was changed')]);

    cpSync(await newKey(), settings.keyFile);
    expect(await replace()).toEqual([0, expect.stringContaining('Display links revoked: 1.')]);
    await stack.restart();
    await admin.post(`/rollbacks/${changeId}/roll-back`);
    await dataWhen(admin, '/alerts', ({ open: alerts }) =>
      expect(JSON.stringify(alerts)).toContain('The key has changed'),
    );
    await admin.edit(FIREWALL, toggle);

    const { versions } = (await admin.get('/history?resource=edge-firewall')).data;
    expect(versions.map(({ source }) => source)).toEqual(['parapet', 'parapet', 'baseline']);
    expect((await admin.get('/display-links')).data).toEqual([]);
    expect((await admin.get('/api/v1/audit?kind=key')).data).toMatchObject([{ reason: 'CHG-7 disk lost' }]);
    expect(await run('audit', 'verify', '--head', head)).toEqual([0, expect.stringContaining('key was replaced')]);

    await stack.console.stop();
    writeFileSync(settings.keyFile, old);
    await expectRefusal(storage, settings.keyFile, 'is not the key file');
  });

  test.each([
    ["update journal set user_name = 'x' where number = 1", 'was altered'],
    ["update journal_links set hash = 'x' where link = 1", 'A link before 3, where the key was replaced, was altered'],
    ["update journal set detail = '' where kind = 'key'", 'Link 1 of the chain was altered'],
    ["delete from journal where kind = 'key'", 'Link 1 of the chain was altered'],
  ])('leaves a boundary that gives away: %s', async (statement, fault) => {
    const [old, keyFile] = [await newKey(), noKey()];
    const storage = await released(old, old);
    await replaceKey({ ...storage, keyFile, user: 'root', reason: 'lost' });
    const [db, keys] = [await openDatabase(storage), await findKeys(keyFile)];
    onTestFinished(() => db.destroy());

    expect(await verifyChain(db, keys)).toMatchObject({ intact: true, keyReplacedAt: expect.any(String) });
    await sql.raw(statement).execute(db);
    expect((await verifyChain(db, keys)).fault).toContain(fault);
  });

  test('and a boundary under any other key excuses nothing', async () => {
    const own = await newKey();
    const storage = await released(own, own);
    await replaceKey({ ...storage, keyFile: noKey(), user: 'intruder', reason: 'forged' });
    const status = await reading(storage, async (db) => verifyChain(db, await findKeys(own)));
    expect(status).toMatchObject({ intact: false, keyReplacedAt: undefined });
  });
});

import { mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import { onTestFinished } from 'vitest';

import { startStack } from './stack.ts';

/** A stack that stops when the test ends. */
export async function testStack(options) {
  const stack = await startStack(options);
  onTestFinished(() => stack.stop());
  return stack;
}

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'parapet-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Settings under which a restart keeps everything. */
export function persistent() {
  const folder = tempFolder();
  return { dataDir: join(folder, 'data'), keyFile: join(folder, 'config', 'key') };
}

/** All that a stack has stored: the bytes of its data folder, or every row in PostgreSQL. */
export async function storedText({ console: { services } }) {
  const { db, settings } = services;
  if (!settings.database)
    return readdirSync(settings.dataDir)
      .map((name) => readFileSync(join(settings.dataDir, name), 'latin1'))
      .join('');

  const tables = await db.introspection.getTables();
  return JSON.stringify(await Promise.all(tables.map(({ name }) => db.selectFrom(name).selectAll().execute())));
}

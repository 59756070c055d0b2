import { describe, expect, onTestFinished, test, vi } from 'vitest';

import { persistent, testStack } from '../../test/harness.ts';
import { newDatabase, onPostgres } from '../../test/postgres.ts';
import { fillDisk, postgresRelay } from '../../test/storage-faults.ts';

const WAIT = { timeout: 30_000, interval: 100 };
const signIn = (stack) => stack.anonymous().post('/session', { user: 'admin', password: 'demo' });

test.skipIf(onPostgres)('a full disk is named, and the console goes on when there is room', async () => {
  const stack = await testStack({ settings: persistent() });
  const free = await fillDisk(stack);
  expect((await signIn(stack)).body).toMatchObject({ status: 503, detail: expect.stringContaining('is full') });
  await free();
  expect((await signIn(stack)).status).toBe(200);
});

describe.runIf(onPostgres)('PostgreSQL', () => {
  test.each(['freeze', 'stop'])('%s', async (fault) => {
    const relay = await postgresRelay(await newDatabase());
    onTestFinished(relay.close);
    const stack = await testStack({ settings: { database: relay.url } });
    relay[fault]();
    expect((await stack.as('admin').get('/api/v1/audit')).status).toBe(503);
    relay.resume();
    await vi.waitFor(async () => expect((await signIn(stack)).status).toBe(200), WAIT);
  });
});

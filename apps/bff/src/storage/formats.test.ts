import { cpSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

import { expect, onTestFinished, test, vi } from 'vitest';

import { tempFolder, testStack } from '../../test/harness.ts';
import { onPostgres } from '../../test/postgres.ts';
import { verifyChain } from '../journal/chain.ts';

const FIXTURES = fileURLToPath(new URL('../../test/fixtures', import.meta.url));

test.skipIf(onPostgres).each(readdirSync(FIXTURES).filter((name) => name.startsWith('format-')))(
  'a database of %s opens whole',
  async (format) => {
    const { madeAt, key, cookie, token, head } = JSON.parse(readFileSync(join(FIXTURES, format, 'facts.json'), 'utf8'));
    const settings = { dataDir: tempFolder(), keyFile: join(tempFolder(), 'key') };
    cpSync(join(FIXTURES, format), settings.dataDir, { recursive: true });
    writeFileSync(settings.keyFile, key);
    // Sign-ins, timers and retention all go by the clock.
    vi.useFakeTimers({ toFake: ['Date'], now: Date.parse(madeAt) + 60_000 });
    onTestFinished(() => vi.useRealTimers());

    const stack = await testStack({ simulator: { edges: 1 }, settings });
    const auditor = stack.anonymous({ cookie });
    const { db, keys } = stack.console.services;

    expect(await verifyChain(db, keys, head)).toMatchObject({ intact: true });
    expect((await auditor.get('/api/v1/audit?q=CHG-1')).data).toMatchObject([
      { user: 'admin', outcome: 'applied', edgeName: 'lon-shop-01' },
    ]);
    expect((await auditor.get('/rollbacks')).data).toMatchObject([{ state: 'armed' }]);
    expect((await stack.anonymous().post('/wall/session', { token })).status).toBe(204);

    const [latest] = (await auditor.get('/history?resource=edge-firewall')).data.versions;
    expect((await auditor.get(`/history/${latest.id}`)).data.configuration.defaultPolicy.action).toBe('accept');
  },
);

/**
 * Writes what later versions are held to: the OpenAPI document, and a small database of the present format. Run it for
 * a release, with `npx tsx apps/bff/test/make-fixtures.ts`. A database that is there already is never replaced.
 */
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

import { sql } from 'kysely';

import { migrations } from '../src/storage/migrations/index.ts';
import { startStack } from './stack.ts';

const FIXTURES = fileURLToPath(new URL('fixtures', import.meta.url));
const format = join(FIXTURES, `format-${Object.keys(migrations).length}`);
const folder = mkdtempSync(join(tmpdir(), 'parapet-fixture-'));
const key = '0123456789abcdef'.repeat(4);
writeFileSync(join(folder, 'key'), key);

const stack = await startStack({
  simulator: { edges: 1, rules: 3 },
  manager: { serviceAccount: { user: 'parapet', password: 'demo' }, pollSeconds: 0.2, backgroundCallsPerSecond: 200 },
  settings: { dataDir: join(folder, 'data'), keyFile: join(folder, 'key') },
});
const admin = stack.as('admin');

// One line for each path keeps the differences between two baselines readable.
const { paths, ...rest } = (await admin.get('/api/v1/openapi.json')).body;
const lines = Object.entries(paths).map(([path, methods]) => `${JSON.stringify(path)}:${JSON.stringify(methods)}`);
mkdirSync(FIXTURES, { recursive: true });
writeFileSync(
  join(FIXTURES, 'openapi.json'),
  `${JSON.stringify(rest).slice(0, -1)},"paths":{\n${lines.toSorted().join(',\n')}\n}}\n`,
);

if (!existsSync(format)) {
  const cookie = (await stack.anonymous().post('/session', { user: 'auditor', password: 'demo' })).headers
    .get('set-cookie')
    .split(';')[0];
  const { token } = (await admin.post('/display-links', { name: 'Lobby' })).data;
  await admin.edit(
    '/edges/edge-1/firewall',
    (data) => (data.defaultPolicy.action = 'accept'),
    '?reason=CHG-1&rollbackSeconds=3600',
  );
  await sleep(15_000);

  const { head } = (await admin.get('/api/v1/audit/chain')).data;
  mkdirSync(format);
  await sql`vacuum into ${join(format, 'parapet.sqlite')}`.execute(stack.console.services.db);
  writeFileSync(
    join(format, 'facts.json'),
    `${JSON.stringify({ madeAt: new Date().toISOString(), key, cookie, token, head }, null, 2)}\n`,
  );
}
await stack.stop();
rmSync(folder, { recursive: true });

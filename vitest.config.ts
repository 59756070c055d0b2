import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';

import { defineConfig } from 'vitest/config';

/** The tests of everything that is stored. They run on SQLite with the rest, and again on PostgreSQL. */
const STORAGE_TESTS = [
  'apps/bff/src/{storage,journal}/*.test.ts',
  'apps/bff/src/accounts/accounts.test.ts',
  'apps/bff/src/**/*.storage.test.ts',
];

const all = { name: 'all', include: ['{apps,packages}/*/src/**/*.test.ts'] };
const postgres = { name: 'postgres', include: STORAGE_TESTS, env: { PARAPET_TEST_ENGINE: 'postgres' } };

export default defineConfig({
  resolve: { alias: { '~': fileURLToPath(new URL('apps/web/src', import.meta.url)) } },
  test: {
    testTimeout: 90_000,
    hookTimeout: 90_000,
    maxWorkers: availableParallelism(),
    projects: [all, ...(process.env.PARAPET_TEST_POSTGRES ? [postgres] : [])].map((test) => ({ extends: true, test })),
  },
});

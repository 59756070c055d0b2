import { fileURLToPath } from 'node:url';

import { defineConfig } from 'vitest/config';

export default defineConfig({
  resolve: { alias: { '~': fileURLToPath(new URL('apps/web/src', import.meta.url)) } },
  test: { include: ['{apps,packages}/*/src/**/*.test.ts'], testTimeout: 60_000, hookTimeout: 60_000 },
});

import { defineConfig } from 'vitest/config';

// Each install compiles SQLite where no prebuilt binary can be had.
export default defineConfig({ test: { include: ['e2e/install/*.test.ts'], testTimeout: 30 * 60_000 } });

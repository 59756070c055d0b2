import type { Migration } from 'kysely';

import { foundation } from './001-foundation.ts';

/** Applied in the order of their names. A released one is never edited. */
export const migrations: Record<string, Migration> = {
  '001-foundation': foundation,
};

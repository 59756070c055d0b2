import type { Migration } from 'kysely';

import { foundation } from './001-foundation.ts';
import { monitoring } from './002-monitoring.ts';
import { displayLinks } from './003-display-links.ts';
import { history } from './004-history.ts';
import { storage } from './005-storage.ts';
import { access } from './006-access.ts';

/** Applied in the order of their names. A released one is never edited. */
export const migrations: Record<string, Migration> = {
  '001-foundation': foundation,
  '002-monitoring': monitoring,
  '003-display-links': displayLinks,
  '004-history': history,
  '005-storage': storage,
  '006-access': access,
};

import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** Replies of real managers. They may not be redistributed, so they live outside the repository. */
const FOLDER = process.env.PARAPET_CAPTURES ?? fileURLToPath(new URL('../../../../shared/captures', import.meta.url));

export const hasCaptures = existsSync(FOLDER);
export const NO_CAPTURES = 'skipped: the captured replies are absent (set PARAPET_CAPTURES to their folder)';

export const capturePath = (name) => join(FOLDER, name);

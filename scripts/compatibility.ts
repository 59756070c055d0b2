/** Writes docs/compatibility.md. With `--check`, it fails if that page is out of date. */
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';

import { compatibilityPage, PAGE_FILE } from './compatibility/page.ts';

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

if (!values.check) {
  await writeFile(PAGE_FILE, compatibilityPage());
} else if ((await readFile(PAGE_FILE, 'utf8').catch(() => '')) !== compatibilityPage()) {
  process.stderr.write('docs/compatibility.md is out of date. Run: npx tsx scripts/compatibility.ts\n');
  process.exitCode = 1;
}

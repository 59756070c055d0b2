/** Builds `dist`: the `parapet` command in a few bundles, and the pages beside it. */
import { chmod, readdir, readFile, rm, writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';

import { build as buildServer } from 'esbuild';
import { build as buildPages } from 'vite';

import manifest from '../package.json' with { type: 'json' };

await rm('dist', { recursive: true, force: true });

const [{ metafile }] = await Promise.all([
  buildServer({
    entryPoints: { parapet: 'apps/bff/src/cli/main.ts', 'policy-worker': 'apps/bff/src/analysis/policy-worker.ts' },
    outdir: 'dist',
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node20.19',
    external: Object.keys(manifest.dependencies),
    // Bundled CommonJS packages call `require` for Node's own modules.
    banner: {
      js: "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);",
    },
    logLevel: 'warning',
    metafile: true,
  }),
  buildPages({ root: 'apps/web', logLevel: 'warn' }),
]);

// A chunk made of a CommonJS package has only a default export, so its names would be undefined here and nowhere else.
for (const [file, { imports }] of Object.entries(metafile.inputs)) {
  const lazy = imports.find(({ kind, path }) => kind === 'dynamic-import' && metafile.inputs[path]?.format === 'cjs');
  if (lazy && !file.includes('node_modules'))
    throw new Error(`${file} loads ${lazy.original}, which is CommonJS, with import(). Load a file that imports it.`);
}
await chmod('dist/parapet.js', 0o755);

const ASSETS = 'dist/web/assets';
for (const name of await readdir(ASSETS)) {
  if (/\.(js|css)$/.test(name))
    await writeFile(join(ASSETS, `${name}.gz`), gzipSync(await readFile(join(ASSETS, name)), { level: 9 }));
}

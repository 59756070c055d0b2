/** The BFF's memory at 2,000 edges of 100 rules, with the collector and the search index. EDGES sets another size. */
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';

import { client } from '../../apps/bff/test/stack.ts';
import { report, timeOf } from './measure.ts';
import { simulatorProcess, startProcess } from './processes.ts';

const BUILT = fileURLToPath(new URL('../../dist/parapet.js', import.meta.url));
const EDGES = Number(process.env.EDGES ?? 2000);
const GIVE_UP_MS = 600_000;

const simulator = await simulatorProcess('--edges', String(EDGES), '--rules', '100');
const folder = mkdtempSync(join(tmpdir(), 'parapet-bench-'));
const file = join(folder, 'parapet.json');
const { url, fingerprint } = simulator;
writeFileSync(
  file,
  JSON.stringify({ managers: [{ id: 'default', url, fingerprint, backgroundCallsPerSecond: 1000 }] }),
);
const bff = await startProcess(
  [BUILT, 'serve', '--port', '0', '--log-level', 'error', '--config', file],
  /at (?<url>\S+)\n/,
  { PARAPET_SERVICE_USER: 'parapet', PARAPET_SERVICE_PASSWORD: 'demo' },
);
rmSync(folder, { recursive: true });

const api = client(() => bff.url, { authorization: `Basic ${Buffer.from('auditor:demo').toString('base64')}` });
const started = performance.now();
let coverage;
do {
  await sleep(1000);
  ({ coverage } = (await api.get('/search')).data);
  if (performance.now() - started > GIVE_UP_MS) throw new Error(`The index stopped at ${coverage.indexedEdges} edges.`);
} while (coverage.indexing);

report(`${coverage.indexedEdges} of ${coverage.edges} edges indexed`, (performance.now() - started) / 1000, {
  unit: ' s',
});
report('peak resident memory with the index complete', bff.peakMegabytes(), { unit: ' MB', atMost: 400 });

for (const q of ['10.0.0.53', 'tcp/443', 'web']) {
  const path = `/search?q=${encodeURIComponent(q)}`;
  const { total } = (await api.get(path)).data;
  report(`a search for ${q}, with ${total} matches`, await timeOf(() => api.get(path)), { unit: ' ms' });
}
report('peak resident memory after searching', bff.peakMegabytes(), { unit: ' MB', atMost: 400 });
bff.stop();
simulator.stop();

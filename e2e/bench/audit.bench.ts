/** Filtered pages of an audit trail of 1,000,000 entries against one of 10,000, and the memory that its export takes. */
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

import Sqlite from 'better-sqlite3';

import { DATABASE_FILE } from '../../apps/bff/src/storage/database.ts';
import { startStack } from '../../apps/bff/test/stack.ts';
import { report, timeOf } from './measure.ts';

const FILTERS = ['user=user7', 'edgeId=edge-3&outcome=refused', 'kind=change&to=2021-01-01', 'q=nowhere'];

/** The rows go straight into the table, without links: pages and exports do not read the chain. */
function fill(dataDir, count) {
  const steps = JSON.stringify([
    {
      differences: [
        { kind: 'changed', subject: 'Rule “web”', fields: [{ label: 'Action', before: 'Deny', after: 'Accept' }] },
      ],
      warnings: [],
    },
  ]);
  const db = new Sqlite(join(dataDir, DATABASE_FILE));
  db.pragma('cache_size = -500000');
  db.prepare(
    `with recursive n(i) as (select 1 union all select i + 1 from n where i < ${count})
     insert into journal (id, number, link, at, manager_id, user_name, role, address, kind, area, edge_id, title, reason, outcome, steps)
     select printf('%036d', i), i, i, 1577836800000 + i * (100000000000 / ${count}), 'default', 'user' || (i % 20), 'security_admin', '10.0.0.1',
       iif(i % 3, 'change', 'sign-in'), 'firewall', 'edge-' || (i % 23), 'Change Firewall', 'CHG-' || i, iif(i % 11, 'applied', 'refused'), ? from n`,
  ).run(steps);
  db.close();
}

async function measure(count) {
  const folder = mkdtempSync(join(tmpdir(), 'parapet-bench-'));
  const settings = { dataDir: join(folder, 'data'), keyFile: join(folder, 'key'), logLevel: 'silent' };
  const stack = await startStack({ simulator: { edges: 1 }, settings });
  fill(settings.dataDir, count);

  const times = [];
  for (const filter of FILTERS)
    times.push(await timeOf(() => stack.as('auditor').get(`/api/v1/audit?limit=30&${filter}`), 21));

  const live = () => (globalThis.gc(), process.memoryUsage().heapUsed + process.memoryUsage().arrayBuffers);
  const before = live();
  let [bytes, grown, nextLook] = [0, 0, 0];
  const { body } = await fetch(`${stack.url}/api/v1/audit/export`, {
    headers: { authorization: `Basic ${btoa('auditor:demo')}` },
  });
  for await (const chunk of body) {
    bytes += chunk.length;
    if (bytes > nextLook) [grown, nextLook] = [Math.max(grown, live() - before), bytes + count * 25];
  }

  await stack.stop();
  rmSync(folder, { recursive: true });
  return { times, bytes, grown };
}

const [few, many] = [await measure(10_000), await measure(1_000_000)];
FILTERS.forEach((filter, index) =>
  report(
    `${filter}, ${many.times[index].toFixed(1)} ms against ${few.times[index].toFixed(1)} ms`,
    many.times[index] / few.times[index],
    { unit: '×', atMost: 2 },
  ),
);
for (const { bytes, grown } of [few, many])
  report(`live memory added by an export of ${Math.round(bytes / 2 ** 20)} MB`, grown / 2 ** 20, { unit: ' MB' });

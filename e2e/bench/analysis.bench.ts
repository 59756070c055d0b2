/** Analysis of realistic, overlapping rules, against parsing the same firewall with fast-xml-parser's defaults. */
import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

import { firewallSchema } from '@parapet/model/resources/firewall/firewall-schema';
import { shapeOf } from '@parapet/model/schema/shape';
import { edgePolicy } from '@parapet/policy/adapters/edge-policy';
import { analyse } from '@parapet/policy/analyse';
import { impact } from '@parapet/policy/impact';
import { decode } from '@parapet/vshield/codec/decode';
import { parseXml } from '@parapet/vshield/xml/parse';
import { XMLParser } from 'fast-xml-parser';

import { report, timeOf } from './measure.ts';
import { realisticFirewall } from './realistic-firewall.ts';

async function load(count) {
  const { xml, objects } = realisticFirewall(count);
  const firewall = decode(shapeOf(firewallSchema), await parseXml(xml)).data;
  return { xml, firewall, objects };
}

function findingsOf(parts) {
  const analysis = analyse({ policy: edgePolicy(parts) });
  if (analysis.status !== 'complete') throw new Error(analysis.message);
  return analysis.findings;
}

async function measure(count) {
  const parts = await load(count);
  const tally = {};
  for (const { kind } of findingsOf(parts)) tally[kind] = (tally[kind] ?? 0) + 1;
  console.log(
    `  ${count} rules have ${Object.entries(tally)
      .map(([kind, number]) => `${number} ${kind}`)
      .join(', ')}`,
  );
  return { ...parts, time: await timeOf(() => findingsOf(parts), count > 2000 ? 3 : 7) };
}

if (process.argv[2] === 'memory') {
  findingsOf(await load(20_000));
  console.log(process.resourceUsage().maxRSS / 1024);
} else {
  const ms = (time) => `${Math.round(time)} ms`;
  const few = await measure(2000);
  const parse = await timeOf(() => new XMLParser().parse(few.xml), 7);
  report(`2,000 rules (${ms(few.time)}) against their parse (${ms(parse)})`, few.time / parse, {
    unit: '×',
    atMost: 3,
  });

  const before = edgePolicy(few);
  const after = { ...before, rules: [before.rules.at(-2), ...before.rules.toSpliced(-2, 1)] };
  const compared = await timeOf(() => impact({ before, after }));
  report(`impact of moving a rule to the top (${ms(compared)}) against the analysis`, compared / few.time, {
    unit: '×',
  });

  const many = await measure(20_000);
  report(`20,000 rules (${ms(many.time)}) against 2,000`, many.time / few.time, { unit: '×', atMost: 30 });

  const peak = execFileSync(process.execPath, ['--import', 'tsx', fileURLToPath(import.meta.url), 'memory']);
  report('peak memory of a process that parses and analyses 20,000 rules', Number(peak), { unit: ' MB', atMost: 500 });
}

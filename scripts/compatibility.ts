/** Writes docs/compatibility.md from the declarations. With `--check`, it fails if that page is out of date. */
import { readFile, writeFile } from 'node:fs/promises';
import { parseArgs } from 'node:util';

import { SIGN_IN_CALLS } from '../apps/bff/src/accounts/account.ts';
import { catalog } from '../packages/model/src/catalog.ts';
import type { Call, Evidence, Resource } from '../packages/model/src/resource.ts';
import { portalImages, rsaFile, scriptFile } from '../packages/model/src/resources/ssl-vpn/uploads.ts';
import { AREAS } from '../packages/model/src/roles.ts';
import { capitalise } from '../packages/model/src/schema/shape.ts';

const PAGE = new URL('../docs/compatibility.md', import.meta.url);

const EVIDENCE: Record<Evidence, [name: string, meaning: string]> = {
  guide: ['Guide', 'The vShield API Programming Guide for 5.5.4 shows the call'],
  client: ['Client', 'A public client for vShield 5.x makes it'],
  'other-edition': ['Other edition', 'The guide of another vShield version shows it'],
  nsx: ['NSX', 'Only NSX for vSphere, the successor product, documents it'],
  inferred: ['Inferred', 'It follows from the pattern of other calls, and no source shows it'],
};

/** A call to the manager, and the route of Parapet that makes it. */
type Use = [route: string, call: Call | undefined];

function usesOf(resource: Resource): Use[] {
  const { route } = resource;
  const item = `${route}/{id}`;

  switch (resource.kind) {
    case 'view':
      return [];
    case 'report':
      return [[`GET ${route}`, resource.read]];
    case 'action':
      return [[`${resource.method ?? 'POST'} ${route}`, resource.run]];
    case 'document':
      return [
        [`GET ${route}`, resource.read],
        [`PUT ${route}`, resource.replace],
        ...(resource.parts ?? []).map(({ call }): Use => [`PUT ${route}`, call]),
      ];
    case 'collection':
      return [
        [`GET ${route}`, resource.read],
        [`GET ${item}`, resource.get],
        [`POST ${route}`, resource.add],
        [`PUT ${item}`, resource.edit],
        [`PUT ${item}`, resource.members?.add],
        [`PUT ${item}`, resource.members?.remove],
        [`DELETE ${item}`, resource.remove],
      ];
  }
}

/** Padded as the formatter would, so that the page passes the format check as it is written. */
function table(header: string[], rows: string[][]): string {
  const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function section(title: string, uses: Use[]): string[] {
  const rows = uses.flatMap(([route, call]) =>
    call ? [[`\`${call.method} ${call.path}\``, `\`${route}\``, EVIDENCE[call.evidence][0]]] : [],
  );
  return rows.length === 0 ? [] : [`## ${title}`, table(['Call to the manager', 'Parapet route', 'Evidence'], rows)];
}

function compatibilityPage(): string {
  const signIn = Object.values(SIGN_IN_CALLS).map((call): Use => ['POST /session', call]);
  const uploads = [...portalImages, rsaFile, scriptFile].flatMap(({ route, send, read }): Use[] => [
    [`POST ${route}`, send],
    [`GET ${route}`, read],
  ]);
  const calls = [...signIn, ...uploads, ...catalog.flatMap(usesOf)].flatMap(([, call]) => call ?? []);
  const levels = Object.entries(EVIDENCE).map(([level, words]) => {
    const distinct = new Set(
      calls.filter(({ evidence }) => evidence === level).map(({ method, path }) => `${method} ${path}`),
    );
    return [...words, String(distinct.size)];
  });

  const blocks = [
    '# Compatibility',
    'Each call that Parapet declares, the route that makes it, and the evidence that vShield Manager 5.x has it. None\n' +
      'has been tried against a live manager. The level is that of the call: the names of some\n' +
      'elements in its body may rest on less, as the page of each area says. When a manager answers that it has no such\n' +
      'call, the API gives `not-offered` and the rest keeps working.',
    'Routes are under `/api/v1/managers/{managerId}`. `npx tsx scripts/compatibility.ts` writes this page from the\n' +
      'declarations, and with `--check` fails if it is out of date.',
    table(['Evidence', 'Meaning', 'Calls'], levels),
    ...section('Sign-in', signIn),
    ...Object.entries(AREAS).flatMap(([area, title]) =>
      section(capitalise(title), catalog.filter((resource) => resource.area === area).flatMap(usesOf)),
    ),
    ...section('SSL VPN files', uploads),
  ];
  return `${blocks.join('\n\n')}\n`;
}

const { values } = parseArgs({ options: { check: { type: 'boolean' } } });

if (!values.check) {
  await writeFile(PAGE, compatibilityPage());
} else if ((await readFile(PAGE, 'utf8').catch(() => '')) !== compatibilityPage()) {
  process.stderr.write('docs/compatibility.md is out of date. Run: npx tsx scripts/compatibility.ts\n');
  process.exitCode = 1;
}

import type { Evidence } from '../../packages/model/src/resource.ts';
import { declaredCalls, type DeclaredCall } from './declared-calls.ts';
import { edgeOperations } from './edge-operations.ts';
import { managerOperations } from './manager-operations.ts';
import type { Operations, Sections } from './operation.ts';
import { securityOperations } from './security-operations.ts';

export const PAGE_FILE = new URL('../../docs/compatibility.md', import.meta.url);

export const guideOperations: Sections = { ...managerOperations, ...edgeOperations, ...securityOperations };

const EVIDENCE: Record<Evidence, [name: string, meaning: string]> = {
  guide: ['Guide', 'The vShield API Programming Guide for 5.5.4 shows the call'],
  client: ['Client', 'A public client for vShield 5.x makes it'],
  'other-edition': ['Other edition', 'The guide of another vShield version shows it'],
  nsx: ['NSX', 'Only NSX for vSphere, the successor product, documents it'],
  inferred: ['Inferred', 'It follows from the pattern of other calls, and no source shows it'],
};

const CALL_COLUMNS = ['Call to the manager', 'Parapet route', 'Page', 'Evidence'];

/** Padded as the formatter would, so that the page passes the format check as it is written. */
function table(header: string[], rows: string[][]): string {
  const widths = header.map((name, column) => Math.max(name.length, ...rows.map((row) => row[column]?.length ?? 0)));
  const line = (cells: string[]): string =>
    `| ${cells.map((cell, column) => cell.padEnd(widths[column] ?? 0)).join(' | ')} |`;
  return [header, widths.map((width) => '-'.repeat(width)), ...rows].map(line).join('\n');
}

function callCells({ id, call, route, page }: DeclaredCall): string[] {
  const where = page ? `\`${page}\`` : id.startsWith('sign-in.') ? 'Sign-in' : 'API only';
  return [`\`${call.method} ${call.path}\``, `\`${route}\``, where, EVIDENCE[call.evidence][0]];
}

function callOf(id: string): DeclaredCall {
  const found = declaredCalls.find((candidate) => candidate.id === id);
  if (!found) throw new Error(`No call is declared as ${id}.`);
  return found;
}

function section([heading, operations]: [string, Operations]): string[] {
  const entries = Object.entries(operations);
  const covered = entries.flatMap(([name, coverage]) =>
    'calls' in coverage ? coverage.calls.map((id) => [name, coverage.note ?? '', ...callCells(callOf(id))]) : [],
  );
  const leftOut = entries.flatMap(([name, coverage]) => ('leftOut' in coverage ? [[name, coverage.leftOut]] : []));
  return [
    `## ${heading}`,
    table(['Operation', 'How', ...CALL_COLUMNS], covered),
    ...(leftOut.length > 0 ? [table(['Left out', 'Why'], leftOut)] : []),
  ];
}

export function compatibilityPage(): string {
  const coverages = Object.values(guideOperations).flatMap((operations) => Object.values(operations));
  const named = new Set(coverages.flatMap((coverage) => ('calls' in coverage ? coverage.calls : [])));
  const further = declaredCalls.filter(({ id }) => !named.has(id)).toSorted((a, b) => (a.id < b.id ? -1 : 1));
  const leftOut = coverages.filter((coverage) => 'leftOut' in coverage).length;

  const levels = Object.entries(EVIDENCE).map(([level, words]) => {
    const calls = declaredCalls.map(({ call }) => call).filter(({ evidence }) => evidence === level);
    return [...words, String(new Set(calls.map(({ method, path }) => `${method} ${path}`)).size)];
  });

  const blocks = [
    '# Compatibility',
    `The operations of the vShield API Programming Guide for 5.5.4, in Parapet's words: ${coverages.length - leftOut} that it covers and ${leftOut} that
it leaves out. None has been tried against a live manager. [\`parapet doctor\`](doctor.md) tries the reads on yours. When
a manager answers that it has no such call, the API gives \`not-offered\` and the rest keeps working.`,
    `The list comes from the contents, index and text of an incomplete copy of the guide. Its contents end at certificates,
its text has gaps, and it lacks the chapter on virtual wires. Where it names only a topic, the operations come from the
other sources below, and [Further calls](#further-calls) has the rest of what Parapet declares.`,
    `Parapet changes most settings by a **whole-document write**: it reads the document, changes the one part and writes it
all back, so it does not use the guide's calls for single rules, routes and pools. Call and evidence are those of what
Parapet sends. The names of some elements in a body may rest on less, as the page of each area says.`,
    `Routes are under \`/api/v1/managers/{managerId}\`, and pages under \`/m/{managerId}\`. \`npx tsx scripts/compatibility.ts\`
writes this page from the declarations and the lists in \`scripts/compatibility\`. A test fails when it is out of date.`,
    table(['Evidence', 'Meaning', 'Calls'], levels),
    ...Object.entries(guideOperations).flatMap(section),
    '## Further calls',
    table(
      ['For', ...CALL_COLUMNS],
      further.map((declared) => [declared.title, ...callCells(declared)]),
    ),
  ];
  return `${blocks.join('\n\n')}\n`;
}

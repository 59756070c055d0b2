import { BYTE_ORDER_MARK, csvLines, type Cell } from '@parapet/model/csv';
import { describePacket } from '@parapet/policy/describe';
import { FINDING_KINDS, SEVERITIES } from '@parapet/policy/findings';
import { FINDING_COLUMNS } from '@parapet/policy/findings-table';
import { describeRule } from '@parapet/policy/policy';

import { escape, PAGE_END, pageStart } from './html-page.ts';
import { printable } from './printable.ts';
import type { FileFinding, Review } from './review-files.ts';

function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en')} ${noun}${count === 1 ? '' : 's'}`;
}

export function noteLines({ notes }: Review): string[] {
  return notes.map(({ file, message }) => printable(`${file}: ${message}`));
}

function summaryOf({ policies, findings, notes }: Review): string {
  const rules = policies.reduce((sum, policy) => sum + policy.rules, 0);
  const tally = SEVERITIES.flatMap((level) => {
    const count = findings.filter(({ severity }) => severity === level).length;
    return count > 0 ? [`${count} ${level}`] : [];
  });
  const found = findings.length > 0 ? `${counted(findings.length, 'finding')} (${tally.join(', ')})` : 'No findings';
  const off = policies.filter(({ enabled }) => !enabled).length;
  const cautions = [
    off > 0 ? ` ${counted(off, 'firewall')} ${off === 1 ? 'is' : 'are'} off.` : '',
    notes.some(({ kind }) => kind === 'missing-lists') ? ' Lists are missing, so the review is not whole.' : '',
  ];
  return policies.length > 0
    ? `${found} in ${counted(rules, 'rule')} of ${counted(policies.length, 'firewall')}.${cautions.join('')}`
    : `${found}. The files hold no firewall, so only their objects were compared.`;
}

function subjectOf({ ruleId, ruleName, position, translates, objectId }: FileFinding): string {
  return ruleId === undefined
    ? (objectId ?? '')
    : `${describeRule({ name: ruleName, position, translates })} (id ${ruleId})`;
}

function byFile(findings: FileFinding[]): [string, FileFinding[]][] {
  const files = new Set(findings.map(({ file }) => file));
  return [...files].map((file) => [file, findings.filter((finding) => finding.file === file)]);
}

function text(review: Review): string {
  const lines = byFile(review.findings).flatMap(([file, findings]) => [
    file,
    ...findings.flatMap((finding) => [
      `  ${finding.severity.padEnd(8)}${finding.kind}: ${subjectOf(finding)}`,
      `          ${finding.message}`,
      ...(finding.example ? [`          Example: ${describePacket(finding.example)}`] : []),
    ]),
    '',
  ]);
  return `${[...lines, ...noteLines(review), summaryOf(review)].map(printable).join('\n')}\n`;
}

function json({ policies, findings, notes }: Review): string {
  const listed = findings.map(({ kind, ruleId = null, ...rest }) => ({ kind, ruleId, ...rest }));
  return `${JSON.stringify({ findings: listed, policies, notes }, undefined, 2)}\n`;
}

function csv({ findings }: Review): string {
  const cells = Object.values(FINDING_COLUMNS);
  const rows = findings.map((finding): Cell[] => [finding.file, ...cells.map((cell) => cell(finding))]);
  return BYTE_ORDER_MARK + csvLines([['File', ...Object.keys(FINDING_COLUMNS)], ...rows]);
}

const STYLE = `
h2 { font-size: 1rem; margin-top: 2rem; overflow-wrap: anywhere }
th:nth-child(1) { width: 5rem } th:nth-child(2) { width: 8rem } th:nth-child(3) { width: 25% }
code { display: block; margin-top: .25rem; font-size: .9em }
`;

function htmlRow(finding: FileFinding): string {
  const { severity, kind, message, example } = finding;
  const packet = example ? `<code>Example: ${escape(describePacket(example))}</code>` : '';
  const cells = [FINDING_KINDS[kind].label, escape(subjectOf(finding)), escape(message) + packet];
  return `<tr><td class="${severity}">${severity}</td>${cells.map((cell) => `<td>${cell}</td>`).join('')}</tr>`;
}

function html(review: Review): string {
  return [
    pageStart('Firewall review', STYLE),
    `<p>${escape(summaryOf(review))}</p>`,
    ...noteLines(review).map((line) => `<p class="medium">${escape(line)}</p>`),
    ...byFile(review.findings).flatMap(([file, findings]) => [
      `<h2>${escape(file)}</h2><table>`,
      '<thead><tr><th>Severity</th><th>Kind</th><th>Rule or object</th><th>Finding</th></tr></thead><tbody>',
      ...findings.map(htmlRow),
      '</tbody></table>',
    ]),
    PAGE_END,
  ].join('\n');
}

export const FORMATS = { text, json, csv, html };

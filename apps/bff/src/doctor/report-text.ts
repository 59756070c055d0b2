import type { Report } from './examine.ts';
import type { ReadFinding } from './survey.ts';

const HEADINGS: Record<ReadFinding['result'], string> = {
  works: 'Works',
  absent: 'Absent from this manager (Parapet says so where it is needed, and the rest keeps working)',
  forbidden: 'Not allowed for this account',
  refused: 'Refused for the objects that were tried',
  untried: 'Not tried, for want of an object to try it on',
  failed: 'Failed',
};

const MAX_PROBLEMS = 3;

function readLines({ title, call, result, tried, worked, problems }: ReadFinding): string[] {
  const head = result === 'works' ? `${title}${tried > 1 ? ` (${worked} of ${tried})` : ''}` : `${title}: ${call}`;
  return [`  ${head}`, ...(result === 'absent' ? [] : problems.slice(0, MAX_PROBLEMS).map((line) => `      ${line}`))];
}

function section(heading: string, lines: string[]): string[] {
  return lines.length > 0 ? ['', heading, ...lines] : [];
}

function elementLines(reads: ReadFinding[], field: 'unrecognised' | 'missing'): string[] {
  const byParent = new Map<string, Set<string>>();
  for (const path of reads.flatMap((read) => read[field])) {
    const cut = path.lastIndexOf('/');
    const parent = path.slice(0, cut);
    byParent.set(parent, (byParent.get(parent) ?? new Set<string>()).add(path.slice(cut + 1)));
  }
  return [...byParent].map(([parent, names]) => `  ${parent}: ${[...names].join(', ')}`);
}

export function reportText({ manager, checks, reads }: Report): string {
  const groups = Object.entries(HEADINGS).map(([result, heading]) => ({
    result,
    heading,
    found: reads.filter((read) => read.result === result),
  }));
  const counts = groups.map(({ result, found }) => `${found.length} ${result === 'works' ? 'work' : result}`);

  const lines = [
    `Parapet doctor: ${manager}`,
    '',
    ...checks.map(({ name, result, message }) => `  ${result.padEnd(8)} ${name.padEnd(11)} ${message}`),
    ...groups.flatMap(({ heading, found }) => section(heading, found.flatMap(readLines))),
    ...section('Elements that Parapet does not recognise, and so does not show', elementLines(reads, 'unrecognised')),
    ...section('Elements that Parapet expected, and no reply had', elementLines(reads, 'missing')),
    '',
    reads.length > 0 ? `${reads.length} reads: ${counts.join(', ')}.` : 'No reads were tried.',
  ];
  // The manager's words must not steer the terminal.
  return lines.map((line) => line.replaceAll(/\p{Cc}/gu, ' ')).join('\n');
}

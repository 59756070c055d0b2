import type { JournalEntry } from '@parapet/model/api';
import { BYTE_ORDER_MARK, csvLines, type Cell } from '@parapet/model/csv';

const HEADER = [
  'Number',
  'Time',
  'User',
  'Role',
  'From',
  'Kind',
  'What',
  'Edge',
  'Reason',
  'Outcome',
  'Detail',
  'Change',
  'Subject',
  'Field',
  'Old value',
  'New value',
  'Entry id',
  'Chain head',
];

/** One row for each field that changed, and one for an entry that has none. */
function rowsOf(entry: JournalEntry, head: string): Cell[][] {
  const { number, at, user, role, address, kind, title, edgeName, edgeId, reason, outcome, detail, steps, id } = entry;

  const changes = steps
    .flatMap(({ differences }) => differences)
    .flatMap(({ kind: change, subject, fields, from, to }): Cell[][] => [
      ...((from ?? to) !== undefined || fields.length === 0
        ? [[change, subject, (from ?? to) === undefined ? undefined : 'Position', from, to]]
        : []),
      ...fields.map(({ label, before, after }) => [change, subject, label, before, after]),
    ]);

  const start = [number, at, user, role, address, kind, title, edgeName ?? edgeId, reason, outcome, detail];
  return (changes.length > 0 ? changes : [Array.from<Cell>({ length: 5 })]).map((change) => [
    ...start,
    ...change,
    id,
    head,
  ]);
}

export async function* auditCsv(pages: AsyncIterable<JournalEntry[]>, head: string): AsyncGenerator<string> {
  yield BYTE_ORDER_MARK + csvLines([HEADER]);
  for await (const entries of pages) yield csvLines(entries.flatMap((entry) => rowsOf(entry, head)));
}

export async function* auditJson(pages: AsyncIterable<JournalEntry[]>, head: string): AsyncGenerator<string> {
  yield `{"head":${JSON.stringify(head)},"entries":[`;
  let separator = '\n';
  for await (const entries of pages) {
    if (entries.length === 0) continue;
    yield separator + entries.map((entry) => JSON.stringify(entry)).join(',\n');
    separator = ',\n';
  }
  yield '\n]}\n';
}

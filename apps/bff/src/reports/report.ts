/** A report is a run of parts, each with tables of plain text. Every format writes the same ones. */
import type { Period, Requirement } from '@parapet/model/resources/reports/review-report';

export const COLUMNS = {
  item: 'Item',
  value: 'Value',
  time: 'Time (UTC)',
  user: 'User',
  place: 'Where',
  position: 'No.',
  severity: 'Severity',
  kind: 'Kind',
  name: 'Name',
  source: 'Source',
  destination: 'Destination',
  service: 'Service',
  action: 'Action',
  state: 'State',
  detail: 'Detail',
  reason: 'Reason',
  outcome: 'Outcome',
  issuer: 'Issuer',
  expires: 'Expires',
  role: 'Role',
  scope: 'Scope',
  count: 'Count',
  id: 'Id',
};

export type Column = keyof typeof COLUMNS;
export type Row = Partial<Record<Column, string | number | undefined>>;

interface TableKind {
  title: string;
  /** With each column's share of the width. */
  columns: [Column, number][];
  requirements: Requirement[];
}

function kind(title: string, shares: Partial<Record<Column, number>>, ...requirements: Requirement[]): TableKind {
  const isColumn = (entry: [string, number]): entry is [Column, number] => entry[0] in COLUMNS;
  return { title, columns: Object.entries(shares).filter(isColumn), requirements };
}

const RESTRICTED = ['1.3.1', '1.3.2', '1.4.2'] as const;

export const TABLES = {
  about: kind('About this report', { item: 1, value: 4 }),
  settings: kind('Default policy and logging', { item: 1, value: 4 }, ...RESTRICTED),
  rules: kind(
    'Rules',
    { position: 4, name: 19, source: 21, destination: 21, service: 18, action: 7, state: 10 },
    '1.2.5',
    '1.2.7',
    ...RESTRICTED,
  ),
  findings: kind('Findings', { severity: 8, kind: 12, name: 24, detail: 56 }, '1.2.6', '1.2.7', ...RESTRICTED),
  vpn: kind('Weak VPN settings', { kind: 8, name: 24, state: 12, detail: 56 }, '1.2.6'),
  certificates: kind('Certificates', { name: 3, issuer: 3, expires: 2, state: 2 }),
  changes: kind(
    'Changes through Parapet',
    { time: 10, user: 9, place: 12, name: 15, detail: 33, reason: 12, outcome: 9 },
    '1.2.2',
  ),
  outsideChanges: kind(
    'Changes that Parapet noticed',
    { time: 10, place: 15, name: 15, kind: 18, detail: 42 },
    '1.2.2',
  ),
  accounts: kind('Accounts and roles', { user: 3, name: 3, kind: 2, role: 2, scope: 3, state: 2 }),
  dataSecurity: kind('Data security violations', { place: 2, name: 4, count: 1 }),
  totals: kind('Totals', { item: 2, count: 3 }),
  unread: kind('What could not be read', { place: 1, item: 1, reason: 3 }),
  requirements: kind('Evidence for PCI DSS 4.0', { item: 1, name: 3, detail: 6 }),
};

export interface Table {
  name: keyof typeof TABLES;
  /** In batches, for what may not fit in memory. */
  rows: Row[] | AsyncIterable<Row[]>;
}

export interface Part {
  title: string;
  /** That of its edge or App firewall context. */
  id?: string | undefined;
  tables: Table[];
}

export interface Report {
  title: string;
  period: Period;
  chainHead: string;
  partCount: number;
  parts: AsyncIterable<Part & { number: number }>;
}

const BATCH_ROWS = 200;

/** No batch is empty. */
export async function* batchesOf({ rows }: Table): AsyncGenerator<Row[]> {
  for await (const page of Array.isArray(rows) ? [rows] : rows) {
    for (let start = 0; start < page.length; start += BATCH_ROWS) yield page.slice(start, start + BATCH_ROWS);
  }
}

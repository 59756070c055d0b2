import type { JournalEntry, Outcome } from '@parapet/model/api';
import type { Area } from '@parapet/model/roles';

export interface JournalRow {
  id: string;
  /** Its first link in the chain, which orders entries of the same millisecond. */
  number: number;
  /** Its latest link, which vouches for the row as it is now. */
  link: number;
  at: number;
  finished_at: number | null;
  manager_id: string;
  user_name: string;
  role: string;
  address: string;
  kind: string;
  area: Area | '';
  edge_id: string | null;
  edge_name: string | null;
  title: string;
  reason: string | null;
  outcome: Outcome;
  detail: string | null;
  steps: string;
  /** Working state, outside the chain: what settles the change, and which process is sending it. */
  probe: string | null;
  instance: string | null;
}

export interface LinkRow {
  link: number;
  entry_id: string;
  digest: string;
  hash: string;
}

export type JournalTables = { journal: JournalRow; journal_links: LinkRow };

export function toEntry(row: JournalRow): JournalEntry {
  return {
    id: row.id,
    number: row.number,
    at: new Date(row.at).toISOString(),
    finishedAt: row.finished_at === null ? undefined : new Date(row.finished_at).toISOString(),
    managerId: row.manager_id,
    user: row.user_name,
    role: row.role,
    address: row.address,
    kind: row.kind,
    area: row.area || undefined,
    edgeId: row.edge_id ?? undefined,
    edgeName: row.edge_name ?? undefined,
    title: row.title,
    reason: row.reason ?? undefined,
    outcome: row.outcome,
    detail: row.detail ?? undefined,
    steps: JSON.parse(row.steps),
  };
}

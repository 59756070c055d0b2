import type { JournalEntry } from '@parapet/model/api';
import type { AuditFilter } from '@parapet/model/audit';
import { endOf } from '@parapet/model/period';
import { hiddenAreas } from '@parapet/model/roles';
import { sql, type Kysely, type SelectQueryBuilder } from 'kysely';

import type { Account } from '../accounts/account.ts';
import { toEntry, type JournalRow, type JournalTables } from './journal-row.ts';

/** One request looks through at most this many entries, so that no filter is slower for a longer trail. */
export const SCAN_LIMIT = 10_000;

export interface Viewer extends Pick<Account, 'managerId' | 'user' | 'role' | 'global'> {
  /** For an account whose scope is not global: the edges that the manager shows to it. */
  edgeIds?: readonly string[] | undefined;
}

/** For Parapet's own look at the journal. */
export function seesEverything(managerId: string): Viewer {
  return { managerId, user: '', role: 'auditor', global: true };
}

export interface JournalPage {
  entries: JournalEntry[];
  /** The `before` of the next page. Missing at the end. */
  next?: string | undefined;
}

type Query<Selected> = SelectQueryBuilder<JournalTables, 'journal', Selected>;

/** An account whose scope is not known to be global sees what it did itself, and what concerns only its own edges. */
export function visibleTo(
  db: Kysely<JournalTables>,
  { managerId, user, role, global, edgeIds = [] }: Viewer,
): Query<JournalRow> {
  let query = db.selectFrom('journal').selectAll().where('manager_id', '=', managerId);
  if (!global)
    query = query.where((row) =>
      row.or([row('user_name', '=', user), ...(edgeIds.length > 0 ? [row('edge_id', 'in', edgeIds)] : [])]),
    );
  const hidden = hiddenAreas(role);
  return hidden.length > 0 ? query.where('area', 'not in', hidden) : query;
}

export async function listEntries(
  db: Kysely<JournalTables>,
  viewer: Viewer,
  filter: AuditFilter,
): Promise<JournalPage> {
  const { edgeId, user, outcome, kind, from, to, q, before, limit } = filter;
  // Each of these has an index. The first that is given is taken to be the most telling.
  const equalities = (
    [
      ['edge_id', edgeId],
      ['user_name', user],
      ['outcome', outcome],
      ['kind', kind],
    ] as const
  ).filter(([, value]) => value !== undefined);

  const narrowed = <Selected>(start: Query<Selected>, by: typeof equalities): Query<Selected> => {
    let query = by.reduce((so, [column, value = '']) => so.where(column, '=', value), start);
    if (from) query = query.where('at', '>=', Date.parse(from));
    if (to) query = query.where('at', '<', endOf(to));
    if (before) {
      const [at, number] = before.split('-').map(Number);
      query = query.where(sql<boolean>`(at, number) < (${at}, ${number})`);
    }
    return query.orderBy('at', 'desc').orderBy('number', 'desc');
  };

  const ofManager = db.selectFrom('journal').select(['at', 'number']).where('manager_id', '=', viewer.managerId);
  const horizon = await narrowed(ofManager, equalities.slice(0, 1))
    .limit(1)
    .offset(SCAN_LIMIT - 1)
    .executeTakeFirst();

  let query = narrowed(visibleTo(db, viewer), equalities);
  if (horizon) query = query.where(sql<boolean>`(at, number) >= (${horizon.at}, ${horizon.number})`);
  if (q) {
    const text = sql`title || ' ' || user_name || ' ' || address || ' ' || coalesce(edge_name, '') || ' ' || coalesce(reason, '') || ' ' || coalesce(detail, '') || ' ' || steps`;
    query = query.where(sql<boolean>`lower(${text}) like lower(${`%${q.replaceAll(/[!%_]/g, '!$&')}%`}) escape '!'`);
  }

  const rows = await query.limit(limit + 1).execute();
  const last = rows.length > limit ? rows[limit - 1] : horizon;
  return { entries: rows.slice(0, limit).map(toEntry), next: last && `${last.at}-${last.number}` };
}

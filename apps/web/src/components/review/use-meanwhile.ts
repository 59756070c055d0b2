import { API_ROOT, JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import type { Difference } from '@parapet/model/schema/difference';
import { useQuery } from '@tanstack/react-query';

import { request } from '~/api/request.ts';
import { readKey } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

import { credit, type Credited, type Target, type Trail } from './meanwhile.ts';

/** The trail is filtered by when a change began, and a slow one may end this much later. */
const LONGEST_CHANGE_MS = 30 * 60_000;
const MAX_ENTRIES = 200;

type Viewer = Pick<ReturnType<typeof useSession>, 'managerId' | 'user' | 'global'>;

/** The changes that ended after `since`, which drafts from earlier releases lack. A failed read names nobody. */
export async function readTrail(viewer: Viewer, { params }: Target, since: string | undefined): Promise<Trail> {
  const start = since === undefined ? 0 : Date.parse(since);
  const query = new URLSearchParams({
    manager: viewer.managerId,
    from: new Date(Math.max(0, start - LONGEST_CHANGE_MS)).toISOString(),
    kind: 'change',
    limit: String(MAX_ENTRIES),
  });
  const page = await request<{ data: JournalEntry[]; next?: string }>(`${API_ROOT}/audit?${query.toString()}`).catch(
    () => undefined,
  );

  return {
    viewer: viewer.user,
    entries: page?.data.filter(({ finishedAt }) => !finishedAt || Date.parse(finishedAt) >= start) ?? [],
    // An account with a narrow scope is shown others' changes only on its own edges.
    complete: page !== undefined && page.next === undefined && (viewer.global || params.edgeId !== undefined),
  };
}

/** `differences` with their authors, once the audit trail has answered. With none, it is not asked. */
export function useMeanwhile(
  target: Target,
  since: string | undefined,
  differences: readonly Difference[],
): Credited[] | undefined {
  const session = useSession();
  const { data: trail } = useQuery({
    queryKey: [...readKey(`changes to ${target.resource.name} since ${since}`, [JOURNAL_SCOPE]), target.params],
    queryFn: () => readTrail(session, target, since),
    enabled: differences.length > 0,
    gcTime: 0,
  });
  return differences.length === 0 ? [] : trail && credit(target, differences, trail);
}

import { API_ROOT, JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import { lazy, Suspense, type ReactNode } from 'react';

import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';
import { useTrackedChanges } from '~/api/tracked-changes.ts';

const OperationList = lazy(() => import('./operation-list.tsx'));

/** On every page, so it loads the rest only when there is something to show. */
export default function OperationsBanner(): ReactNode {
  const session = useSession();
  const tracked = useTrackedChanges(session);
  const url = `${API_ROOT}/audit?manager=${encodeURIComponent(session.managerId)}&outcome=pending&limit=20`;
  const running = useRead<JournalEntry[]>(url, [JOURNAL_SCOPE]).data?.data ?? [];

  if (tracked.length + running.length === 0) return null;
  return (
    <Suspense>
      <OperationList tracked={tracked} running={running} />
    </Suspense>
  );
}

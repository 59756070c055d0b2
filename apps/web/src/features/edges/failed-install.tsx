/** An install goes on after its wizard has closed, so a failure would otherwise cost all that was typed. */
import { Button } from '@mantine/core';
import { JOURNAL_SCOPE, type JournalEntry } from '@parapet/model/api';
import type { NewEdge } from '@parapet/model/resources/edges/install';
import type { ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession, type SignedIn } from '~/api/session.ts';
import { Notice } from '~/components/notice.tsx';

let last: { managerId: string; user: string; changeId: string; edge: NewEdge } | undefined;

export function rememberInstall({ managerId, user }: SignedIn, changeId: string, edge: NewEdge): void {
  const cliSettings = { ...edge.cliSettings, password: { isSet: false } };
  last = { managerId, user, changeId, edge: { ...edge, cliSettings } };
}

export function FailedInstall({ onResume }: { onResume(edge: NewEdge): void }): ReactNode {
  const { managerId, user } = useSession();
  const own = last?.managerId === managerId && last.user === user ? last : undefined;
  const url = managerUrl(managerId, `/changes/${own?.changeId}`);
  const outcome = useRead<JournalEntry>(url, [JOURNAL_SCOPE], { enabled: own !== undefined }).data?.data.outcome;
  if (!own || !outcome || outcome === 'pending' || outcome === 'applied') return null;

  const action = (
    <Button variant="default" onClick={() => onResume(own.edge)}>
      Fill them in
    </Button>
  );
  return (
    <Notice tone="accent" action={action}>
      The values that you gave for {own.edge.name} are kept, all but the password.
    </Notice>
  );
}

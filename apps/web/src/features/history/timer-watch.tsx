import { JOURNAL_SCOPE } from '@parapet/model/api';
import type { Rollback } from '@parapet/model/history';
import { lazy, Suspense, type ReactNode } from 'react';

import { managerUrl } from '~/api/request.ts';
import { useRead } from '~/api/resources.ts';
import { useSession } from '~/api/session.ts';

const TimerBanner = lazy(() => import('./timer-banner.tsx'));

/** On every page, so the banner itself loads only while there is a timer. */
export default function TimerWatch(): ReactNode {
  const { data, error } = useRead<Rollback[]>(managerUrl(useSession().managerId, '/rollbacks'), [JOURNAL_SCOPE]);
  if (!data || data.data.length === 0) return null;

  return (
    <Suspense>
      <TimerBanner timers={data.data} error={error} />
    </Suspense>
  );
}

import { CatchBoundary } from '@tanstack/react-router';
import { lazy, type ReactNode } from 'react';

import { Notice } from '~/components/notice.tsx';
import type { ReviewPanelProps } from '~/components/review/review.tsx';

const ChangeImpact = lazy(() => import('./change-impact.tsx'));

function Failed(): ReactNode {
  return <Notice tone="warn">The impact of this change could not be worked out. You can still send it.</Notice>;
}

/** Every review loads this, so the rest waits for a change that may bear on a firewall. No fault in it stops the review. */
export default function ImpactPanel({ writes }: ReviewPanelProps): ReactNode {
  const mayMatter = writes.some(({ resource: { area } }) => ['firewall', 'nat', 'objects', 'edges'].includes(area));
  return (
    mayMatter && (
      <CatchBoundary getResetKey={() => 0} errorComponent={Failed}>
        <ChangeImpact writes={writes} />
      </CatchBoundary>
    )
  );
}

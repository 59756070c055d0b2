import type { Area } from '@parapet/model/roles';
import { CatchBoundary } from '@tanstack/react-router';
import { lazy, useEffect, type ReactNode } from 'react';

import { Headline } from '~/components/review/headline.tsx';
import type { ConsequenceProps } from '~/components/review/review.tsx';

const ChangeImpact = lazy(() => import('./change-impact.tsx'));

const AREAS: Area[] = ['firewall', 'nat', 'objects', 'edges', 'loadBalancer'];

function Failed(): ReactNode {
  return <Headline tone="warn">The impact of this change could not be worked out. You can still send it.</Headline>;
}

/** Every review loads this, so the rest waits for a change that may bear on a firewall. No fault in it stops the review. */
export default function ImpactPanel(props: ConsequenceProps): ReactNode {
  const { writes, onState, children } = props;
  const mayMatter = writes.some(({ resource: { area } }) => AREAS.includes(area));
  useEffect(() => void (mayMatter || onState({ busy: false })), [mayMatter, onState]);

  if (!mayMatter) return children;
  return (
    <CatchBoundary getResetKey={() => 0} errorComponent={Failed} onCatch={() => onState({ busy: false })}>
      <ChangeImpact {...props} />
    </CatchBoundary>
  );
}

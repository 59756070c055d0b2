import { upgradeEdge } from '@parapet/model/resources/edges/lifecycle';
import { CircleArrowUp } from 'lucide-react';
import type { ReactNode } from 'react';

import { runAction } from '~/api/writes.ts';
import { useReview } from '~/components/review/review.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

export default function UpgradeButton({ edgeId, name }: { edgeId: string; name: string }): ReactNode {
  const review = useReview();
  const upgrade = (): unknown =>
    review({ title: `Upgrade ${name}`, verb: 'Upgrade', writes: [runAction(upgradeEdge, { edgeId })] });

  return (
    <WriteButton area="edges" icon={CircleArrowUp} onClick={upgrade}>
      Upgrade
    </WriteButton>
  );
}

import type { Outcome } from '@parapet/model/api';
import { Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';

import { Status, type Tone } from './status.tsx';

export const OUTCOME_WORDS: Record<Outcome, [label: string, tone: Tone]> = {
  pending: ['Under way', 'accent'],
  applied: ['Done', 'good'],
  'not-applied': ['Not applied', 'bad'],
  partial: ['Partly applied', 'warn'],
  unknown: ['Unknown', 'warn'],
  refused: ['Refused', 'bad'],
};

/** How an entry of the audit trail ended. */
export function OutcomeStatus({ outcome }: { outcome: Outcome }): ReactNode {
  const [label, tone] = OUTCOME_WORDS[outcome];
  return (
    <Status tone={tone} icon={outcome === 'pending' ? Hourglass : undefined}>
      {label}
    </Status>
  );
}

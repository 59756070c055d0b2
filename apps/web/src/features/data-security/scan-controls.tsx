import { controlScan, SCAN_OPERATIONS, SCAN_STATES, scanStatus } from '@parapet/model/resources/data-security/scans';
import { CirclePause, CirclePlay, CircleStop, Pause, Play, Square } from 'lucide-react';
import type { ReactNode } from 'react';

import { useResource } from '~/api/resources.ts';
import { runAction } from '~/api/writes.ts';
import { useReview } from '~/components/review/review.tsx';
import { Status } from '~/components/status.tsx';
import { WriteButton } from '~/components/write-controls.tsx';

export const SCAN_POLL = { poll: 10_000 };

export function ScanBadge(): ReactNode {
  const state = useResource(scanStatus, {}, SCAN_POLL).data?.data.currentScanState;
  if (!state) return null;

  const icon = { STARTED: CirclePlay, PAUSED: CirclePause, STOPPED: CircleStop }[state];
  return (
    <Status filled tone={state === 'STARTED' ? 'good' : state === 'PAUSED' ? 'warn' : 'neutral'} icon={icon}>
      Scan {(SCAN_STATES[state] ?? state).toLowerCase()}
    </Status>
  );
}

/** Only what the manager offers next. */
export function ScanControls(): ReactNode {
  const offered = useResource(scanStatus, {}, SCAN_POLL).data?.data.nextScanOps ?? [];
  const review = useReview();

  return Object.entries(SCAN_OPERATIONS)
    .filter(([operation]) => offered.includes(operation))
    .map(([operation, verb]) => (
      <WriteButton
        key={operation}
        area={controlScan.area}
        variant="default"
        icon={{ PAUSE: Pause, STOP: Square }[operation] ?? Play}
        onClick={() => review({ title: `${verb} the scan`, verb, writes: [runAction(controlScan, {}, { operation })] })}
      >
        {verb} scan
      </WriteButton>
    ));
}

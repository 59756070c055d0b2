import { SEVERITIES, systemEvents, type SystemEvent } from '@parapet/model/resources/manager/logs';
import { Info } from 'lucide-react';
import type { ReactNode } from 'react';

import { EdgeLink } from '~/components/edge-link.tsx';
import { Status, type Tone } from '~/components/status.tsx';
import type { Column } from '~/components/table/column.ts';

import { ChoiceFilter, LogPage } from './log-page.tsx';

const TONES = new Map<string, Tone>([
  ['critical', 'bad'],
  ['major', 'bad'],
  ['high', 'warn'],
  ['medium', 'warn'],
]);

const columns: Column<SystemEvent>[] = [
  {
    id: 'severity',
    header: 'Severity',
    width: 140,
    cell({ severity = 'Unknown' }) {
      const tone = TONES.get(severity.toLowerCase());
      return (
        <Status tone={tone ?? 'neutral'} icon={tone ? undefined : Info}>
          {severity}
        </Status>
      );
    },
  },
  { id: 'message', header: 'Message', share: 5, value: ({ message }) => message },
  {
    id: 'source',
    header: 'Source',
    cell: ({ objectId = '', displayName, eventSource }) =>
      /^edge-\d+$/.test(objectId) ? <EdgeLink id={objectId} name={displayName} /> : (displayName ?? eventSource),
  },
  { id: 'module', header: 'Module', share: 2.6, value: ({ module }) => module },
  { id: 'code', header: 'Code', width: 80, mono: true, value: ({ eventCode }) => eventCode },
];

export default function SystemEventsPage(): ReactNode {
  return (
    <LogPage
      log={systemEvents}
      description="What the manager and its appliances have reported."
      columns={columns}
      filters={<ChoiceFilter name="severity" label="Severity" values={SEVERITIES} />}
    />
  );
}

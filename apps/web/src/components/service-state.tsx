import { SERVICE_STATES, type ServiceState } from '@parapet/model/resources/fleet/service-state';
import { CircleMinus } from 'lucide-react';
import type { ReactNode } from 'react';

import { Status, type Tone } from './status.tsx';
import type { Column } from './table/column.ts';

export const STATE_LOOKS: Record<ServiceState, { label: string; tone: Tone }> = {
  down: { label: 'Down', tone: 'bad' },
  degraded: { label: 'Degraded', tone: 'warn' },
  unknown: { label: 'Unknown', tone: 'neutral' },
  up: { label: 'Up', tone: 'good' },
  off: { label: 'Off', tone: 'neutral' },
};

interface Props {
  state: ServiceState;
  filled?: boolean;
  /** In place of the state's own word. */
  children?: ReactNode;
}

export function StateLabel({ state, filled, children }: Props): ReactNode {
  const { label, tone } = STATE_LOOKS[state];
  return (
    <Status tone={tone} icon={state === 'off' ? CircleMinus : undefined} filled={filled}>
      {children ?? label}
    </Status>
  );
}

/** Sorts failures first. */
export function stateColumn<Row>(stateOf: (row: Row) => ServiceState): Column<Row> {
  return {
    id: 'state',
    header: 'State',
    width: 112,
    facet: true,
    value: (row) => STATE_LOOKS[stateOf(row)].label,
    sortBy: (row) => SERVICE_STATES.indexOf(stateOf(row)),
    cell: (row) => <StateLabel state={stateOf(row)} />,
  };
}

/** Why a row is as it is, in full. A healthy row says it quietly. */
export function explanationColumn<Row>(of: (row: Row) => { state: ServiceState; explanation: string }): Column<Row> {
  return {
    id: 'explanation',
    header: 'Details',
    share: 4.5,
    wrap: true,
    value: (row) => of(row).explanation,
    cell(row) {
      const { state, explanation } = of(row);
      return <span className={state === 'up' || state === 'off' ? 'muted' : undefined}>{explanation}</span>;
    },
  };
}

/** `3 of 4`, or nothing while it is not known. */
export function upOf(up: number | undefined, total: number): string | undefined {
  return up === undefined ? undefined : `${up} of ${total}`;
}

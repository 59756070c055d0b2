import type { ReactNode } from 'react';

import { Status, type Tone } from './status.tsx';

interface Health {
  label: string;
  tone: Tone;
  /** Worst first. */
  rank: number;
  meaning: string;
}

const HEALTH = new Map<string, Health>([
  [
    'RED',
    {
      label: 'Down',
      tone: 'bad',
      rank: 0,
      meaning: 'No appliance is serving: five health checks in a row have failed.',
    },
  ],
  ['YELLOW', { label: 'Degraded', tone: 'warn', rank: 1, meaning: 'Some health checks are failing.' }],
  ['GREEN', { label: 'Healthy', tone: 'good', rank: 3, meaning: 'The appliance answers its health checks.' }],
]);

const UNKNOWN: Health = {
  label: 'Unknown',
  tone: 'neutral',
  rank: 2,
  meaning: 'The manager does not know the state of the appliance.',
};

/** What the manager's colour for an edge or appliance means. */
export function healthOf(colour: string | undefined): Health {
  return HEALTH.get(colour?.toUpperCase() ?? '') ?? UNKNOWN;
}

export function EdgeHealth({ colour, filled }: { colour: string | undefined; filled?: boolean }): ReactNode {
  const { tone, label } = healthOf(colour);
  return (
    <Status tone={tone} filled={filled}>
      {label}
    </Status>
  );
}

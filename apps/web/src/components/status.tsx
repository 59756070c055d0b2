import { CircleCheck, CircleHelp, CircleMinus, CircleX, Info, TriangleAlert, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import classes from './surfaces.module.css';

export type Tone = 'good' | 'warn' | 'bad' | 'neutral' | 'accent';

export const TONE_ICONS: Record<Tone, LucideIcon> = {
  good: CircleCheck,
  warn: TriangleAlert,
  bad: CircleX,
  neutral: CircleHelp,
  accent: Info,
};

interface Props {
  tone: Tone;
  icon?: LucideIcon;
  filled?: boolean;
  children: ReactNode;
}

/** A colour never stands alone: it always comes with an icon and a word. */
export function Status({ tone, icon: Icon = TONE_ICONS[tone], filled, children }: Props): ReactNode {
  return (
    <span className={classes.status} data-tone={tone} data-filled={filled || undefined}>
      <Icon size={filled ? 12 : 14} />
      {children}
    </span>
  );
}

export function OnOff({ on, filled }: { on: boolean | undefined; filled?: boolean }): ReactNode {
  return (
    <Status tone={on ? 'good' : 'neutral'} icon={on ? CircleCheck : CircleMinus} filled={filled}>
      {on ? 'On' : 'Off'}
    </Status>
  );
}

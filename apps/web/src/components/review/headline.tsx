import { Info, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';

import { TONE_ICONS, type Tone } from '../status.tsx';
import classes from './review.module.css';

interface Props {
  tone: Tone;
  icon?: LucideIcon;
  children: ReactNode;
}

/** A consequence of a change, in one sentence. */
export function Headline({ tone, icon, children }: Props): ReactNode {
  const Icon = icon ?? (tone === 'neutral' ? Info : TONE_ICONS[tone]);
  return (
    <span className={classes.headline} data-tone={tone}>
      <Icon size={16} />
      <span>{children}</span>
    </span>
  );
}

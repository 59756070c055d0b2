import type { Problem } from '@parapet/model/api';
import type { ReactNode } from 'react';

import { TONE_ICONS, type Tone } from './status.tsx';
import classes from './surfaces.module.css';

interface Props {
  tone: Tone;
  title?: string;
  action?: ReactNode;
  children?: ReactNode;
}

export function Notice({ tone, title, action, children }: Props): ReactNode {
  const Icon = TONE_ICONS[tone];
  return (
    <div className={classes.notice} data-tone={tone} role={tone === 'bad' ? 'alert' : 'status'}>
      <Icon size={16} />
      <div style={{ flex: 1, minWidth: 0 }}>
        {title && <strong style={{ display: 'block', fontWeight: 600 }}>{title}</strong>}
        {children}
      </div>
      {action}
    </div>
  );
}

/** One sentence as it is, and several as a list. */
export function Sentences({ items }: { items: readonly string[] }): ReactNode {
  if (items.length < 2) return items[0];
  return (
    <ul>
      {items.map((item, index) => (
        <li key={index}>{item}</li>
      ))}
    </ul>
  );
}

export function ProblemNotice({ problem }: { problem: Problem }): ReactNode {
  const { causes = [], detail } = problem;
  // The detail starts with the causes run together, and may go on to say what was undone.
  const ending = /\(code [^)]*\)(?!.*\(code )(.*)$/.exec(detail)?.[1];

  return (
    <Notice tone="bad" title={problem.title}>
      <Sentences items={causes.length > 1 ? causes.map(({ message }) => message) : [detail]} />
      {causes.length > 1 && ending}
    </Notice>
  );
}

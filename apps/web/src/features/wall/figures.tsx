/** What boards are made of. Every part takes an age, and loses its colours when that is too great. */
import type { Age, Ranking } from '@parapet/model/resources/wall/wall-view';
import { createContext, use, type ReactNode } from 'react';

import { countOf, formatNumber } from '~/components/format.ts';
import { TONE_ICONS, type Tone } from '~/components/status.tsx';

import classes from './boards.module.css';

export const WallTime = createContext(0);

export function formatAge(ms: number): string {
  const seconds = Math.max(0, Math.round(ms / 1000));
  if (seconds < 100) return `${seconds} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  return seconds < 172_800 ? `${Math.round(seconds / 3600)} h` : `${Math.round(seconds / 86_400)} days`;
}

export function isOld(age: Age, now: number): boolean {
  return !age || now > age.currentUntil;
}

export function ToneIcon({ tone }: { tone: Tone }): ReactNode {
  const Icon = TONE_ICONS[tone];
  return <Icon size="1em" strokeWidth={2.4} className={classes.icon} />;
}

function AgeLabel({ age }: { age: Age }): ReactNode {
  const now = use(WallTime);
  if (!age) return <span className={classes.age}>no data</span>;

  const old = isOld(age, now);
  return (
    <span className={classes.age} data-late={old || undefined}>
      {formatAge(now - age.at)} {old ? 'old' : 'ago'}
      {!old && age.missing > 0 && `, ${countOf(age.missing, 'edge')} unread`}
    </span>
  );
}

interface StatProps {
  label: string;
  age: Age;
  value: string | number;
  unit?: string | undefined;
  /** Only for a figure that is a verdict. */
  tone?: Tone | undefined;
}

export function Stat({ label, age, value, unit, tone }: StatProps): ReactNode {
  const old = isOld(age, use(WallTime));
  const shownTone = old ? undefined : tone;

  return (
    <div className={classes.stat} role="group" aria-label={label} data-tone={shownTone} data-old={old || undefined}>
      <div className={classes.label}>
        {shownTone && <ToneIcon tone={shownTone} />}
        {label}
      </div>
      <div className={classes.value}>
        <strong>{old ? '–' : typeof value === 'number' ? formatNumber(value) : value}</strong>
        {!old && unit && <small> {unit}</small>}
      </div>
      <AgeLabel age={age} />
    </div>
  );
}

export function Stats({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.stats}>{children}</div>;
}

export function Cards({ children }: { children: ReactNode }): ReactNode {
  return <div className={classes.cards}>{children}</div>;
}

interface CardProps {
  title: string;
  age: Age;
  wide?: boolean;
  children: ReactNode;
}

export function Card({ title, age, wide, children }: CardProps): ReactNode {
  const old = isOld(age, use(WallTime));
  return (
    <section className={classes.card} aria-label={title} data-wide={wide || undefined} data-old={old || undefined}>
      <header>
        <h2>{title}</h2>
        <AgeLabel age={age} />
      </header>
      {children}
    </section>
  );
}

export interface Row {
  tone: Tone;
  name: string;
  detail?: string | undefined;
  value: string;
}

export function Rows({ rows, empty }: { rows: Row[]; empty: string }): ReactNode {
  if (rows.length === 0) return <p className={classes.empty}>{empty}</p>;
  return (
    <ul className={classes.rows}>
      {rows.map(({ tone, name, detail, value }, index) => (
        <li key={index} className={classes.row} data-tone={tone}>
          <ToneIcon tone={tone} />
          <span className={classes.name}>
            {name} <small>{detail}</small>
          </span>
          <b>{value}</b>
        </li>
      ))}
    </ul>
  );
}

interface BarsProps {
  ranking: Ranking;
  format?(value: number): string;
  empty: string;
}

export function Bars({ ranking, format = formatNumber, empty }: BarsProps): ReactNode {
  const [first] = ranking;
  if (!first) return <p className={classes.empty}>{empty}</p>;
  return (
    <ul className={classes.rows}>
      {ranking.map(({ name, value }, index) => (
        <li key={index} className={classes.bar}>
          <span className={classes.name}>{name}</span>
          <b>{format(value)}</b>
          <i style={{ width: `${(value / first.value) * 100}%` }} />
        </li>
      ))}
    </ul>
  );
}

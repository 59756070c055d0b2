import type { ReactNode } from 'react';

import { formatRate } from '../format.ts';
import classes from './traffic-chart.module.css';

const SERIES = [
  { key: 'inKbps', label: 'In', colour: 'var(--series-1)' },
  { key: 'outKbps', label: 'Out', colour: 'var(--series-2)' },
] as const;

const TWO_DAYS_MS = 2 * 86_400_000;
const clock = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const calendar = new Intl.DateTimeFormat(undefined, { month: 'short', day: 'numeric' });

interface Point {
  at: number;
  inKbps: number;
  outKbps: number;
}

function roundUp(value: number): number {
  const power = 10 ** Math.floor(Math.log10(value));
  return power * ([1, 1.5, 2, 3, 4, 5, 6, 8].find((step) => step * power >= value) ?? 10);
}

/** A time in which nothing was collected is a gap, not a line. */
function unbrokenRuns(points: readonly Point[], stepSeconds: number): Point[][] {
  const runs: Point[][] = [];
  for (const [index, point] of points.entries()) {
    if (point.at - (points[index - 1]?.at ?? -Infinity) > stepSeconds * 2500) runs.push([]);
    runs.at(-1)?.push(point);
  }
  return runs;
}

/** Fleet traffic in plain SVG, sized by its text. The first page and the wall do without the chart library's weight. */
export function TrafficChart({ points, stepSeconds }: { points: readonly Point[]; stepSeconds: number }): ReactNode {
  const [first, last] = [points[0], points.at(-1)];
  if (!first || !last || first === last)
    return <p className={classes.waiting}>The trend appears when a few minutes have been collected.</p>;

  const span = last.at - first.at;
  const top = roundUp(Math.max(1, ...points.flatMap(({ inKbps, outKbps }) => [inKbps, outKbps])));
  const x = (point: Point | undefined): string => ((((point ?? first).at - first.at) / span) * 100).toFixed(2);
  const runs = unbrokenRuns(points, stepSeconds);
  const label = `Traffic, last ${formatRate(last.inKbps)} in and ${formatRate(last.outKbps)} out`;

  return (
    <figure className={classes.chart} role="img" aria-label={label}>
      <div className={classes.legend}>
        {SERIES.map((series) => (
          <span key={series.key}>
            <i style={{ background: series.colour }} />
            {series.label}
          </span>
        ))}
      </div>
      <div className={classes.scale}>
        <span>{formatRate(top)}</span>
        <span>{formatRate(top / 2)}</span>
        <span>0</span>
      </div>
      <svg viewBox="0 0 100 100" preserveAspectRatio="none">
        <path d="M0 0H100M0 50H100M0 100H100" stroke="var(--line)" strokeWidth="0.07em" />
        {SERIES.map(({ key, colour }) => {
          const line = (run: Point[]): string =>
            `M${run.map((point) => `${x(point)} ${(100 - (point[key] / top) * 100).toFixed(2)}`).join('L')}h0`;
          const area = (run: Point[]): string => `${line(run)}V100H${x(run[0])}Z`;
          return (
            <g key={key}>
              <path d={runs.map(area).join('')} style={{ fill: colour }} opacity={0.12} />
              <path d={runs.map(line).join('')} stroke={colour} strokeWidth="0.16em" />
            </g>
          );
        })}
      </svg>
      <div className={classes.times}>
        {[0, 0.5, 1].map((part) => (
          <span key={part}>{(span > TWO_DAYS_MS ? calendar : clock).format(first.at + span * part)}</span>
        ))}
      </div>
    </figure>
  );
}

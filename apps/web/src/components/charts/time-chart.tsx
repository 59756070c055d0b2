import { Group, Paper, Text } from '@mantine/core';
import { ChartLine } from 'lucide-react';
import type { ReactNode } from 'react';
import { Area, AreaChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from 'recharts';

import { formatTime } from '../format.ts';
import { EmptyState } from '../states.tsx';

export interface Series {
  label: string;
  /** Times are in seconds. */
  points: readonly { timestamp: number; value?: number | undefined }[];
  /** A CSS colour. By default the series colours in turn; red, amber and green are for status alone. */
  colour?: string;
}

interface Props {
  label: string;
  series: Series[];
  format(value: number): string;
  height?: number;
}

const DAY = 86_400;
const TICK_STEPS = [60, 300, 600, 1800, 3600, 4 * 3600, 12 * 3600, DAY, 2 * DAY, 5 * DAY, 14 * DAY, 61 * DAY];
const TICK = { fontSize: 11, fill: 'var(--mantine-color-dimmed)' };

/** Ticks on round local times. */
function ticksBetween(from: number, to: number): { ticks: number[]; label(time: number): string } {
  const step = TICK_STEPS.find((candidate) => (to - from) / candidate <= 7) ?? 365 * DAY;
  const offset = new Date(from * 1000).getTimezoneOffset() * 60;
  const first = Math.ceil((from - offset) / step) * step + offset;
  const style = new Intl.DateTimeFormat(
    undefined,
    step < DAY ? { hour: '2-digit', minute: '2-digit', hourCycle: 'h23' } : { day: 'numeric', month: 'short' },
  );
  return {
    ticks: Array.from({ length: Math.max(0, Math.floor((to - first) / step) + 1) }, (_, i) => first + i * step),
    label: (time) => style.format(time * 1000),
  };
}

function Swatch({ colour, children }: { colour: string; children: ReactNode }): ReactNode {
  return (
    <Group gap={6} fz="xs" className="figure" wrap="nowrap">
      <span style={{ width: 10, height: 3, borderRadius: 2, background: colour }} />
      {children}
    </Group>
  );
}

export function TimeChart({ label, series, format, height = 190 }: Props): ReactNode {
  const lines = series.map((line, index) => ({
    ...line,
    colour: line.colour ?? `var(--series-${(index % 4) + 1})`,
    key: `value${index}`,
  }));
  const byTime = new Map<number, Record<string, number | undefined>>();
  for (const { points, key } of lines) {
    for (const { timestamp, value } of points)
      byTime.set(timestamp, { ...byTime.get(timestamp), timestamp, [key]: value });
  }

  const times = [...byTime.keys()].toSorted((a, b) => a - b);
  if (times.length === 0) return <EmptyState icon={ChartLine} title="No samples in this range" />;
  const axis = ticksBetween(times[0] ?? 0, times.at(-1) ?? 0);

  return (
    <figure aria-label={label} style={{ margin: 0 }}>
      <Group gap="lg" mb={6}>
        {lines.map(({ key, colour, points, label: name }) => (
          <Swatch key={key} colour={colour}>
            <span className="muted">{name}</span>
            <strong>{format(points.at(-1)?.value ?? 0)}</strong>
            <span className="muted">
              peak {format(points.reduce((peak, { value = 0 }) => Math.max(peak, value), 0))}
            </span>
          </Swatch>
        ))}
      </Group>

      <ResponsiveContainer height={height}>
        <AreaChart
          data={times.map((time) => byTime.get(time))}
          margin={{ top: 8, right: 16, bottom: 0, left: 0 }}
          aria-label={label}
        >
          <CartesianGrid vertical={false} stroke="var(--line)" />
          <XAxis
            dataKey="timestamp"
            type="number"
            domain={['dataMin', 'dataMax']}
            ticks={axis.ticks}
            tickFormatter={axis.label}
            tick={TICK}
            tickLine={false}
            stroke="var(--line)"
          />
          <YAxis
            allowDecimals={series.some(({ points }) => points.some(({ value = 0 }) => !Number.isInteger(value)))}
            tickFormatter={(value: number) => format(value).replaceAll(' ', '\u00A0')}
            tick={TICK}
            tickLine={false}
            axisLine={false}
            width="auto"
          />
          <Tooltip
            isAnimationActive={false}
            cursor={{ stroke: 'var(--mantine-color-dimmed)' }}
            content={({ label: time }) => (
              <Paper withBorder shadow="sm" px="sm" py={6}>
                <Text size="xs" c="dimmed">
                  {formatTime(Number(time) * 1000)}
                </Text>
                {lines.map(({ key, colour, label: name }) => (
                  <Swatch key={key} colour={colour}>
                    {name} <strong>{format(byTime.get(Number(time))?.[key] ?? 0)}</strong>
                  </Swatch>
                ))}
              </Paper>
            )}
          />
          {lines.map(({ key, colour, label: name }) => (
            <Area
              key={key}
              dataKey={key}
              name={name}
              stroke={colour}
              strokeWidth={1.5}
              fill={colour}
              fillOpacity={0.1}
              isAnimationActive={false}
            />
          ))}
        </AreaChart>
      </ResponsiveContainer>
    </figure>
  );
}

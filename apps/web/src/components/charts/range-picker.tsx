import { SegmentedControl } from '@mantine/core';
import { RANGES } from '@parapet/model/resources/edges/statistics';
import type { ReactNode } from 'react';

import { useSearchParam } from '../location.ts';

export type Range = keyof typeof RANGES;

const LABELS: Record<Range, string> = {
  '60': 'Hour',
  oneDay: 'Day',
  oneWeek: 'Week',
  oneMonth: 'Month',
  oneYear: 'Year',
};

function isRange(text: string | undefined): text is Range {
  return text !== undefined && Object.hasOwn(RANGES, text);
}

/** The page's time range, as the manager's `interval`. */
export function useRange(): Range {
  const [chosen] = useSearchParam('range');
  return isRange(chosen) ? chosen : 'oneDay';
}

export function RangePicker(): ReactNode {
  const [, setRange] = useSearchParam('range');
  const data = Object.entries(LABELS).map(([value, label]) => ({ value, label }));
  return <SegmentedControl size="xs" aria-label="Time range" value={useRange()} data={data} onChange={setRange} />;
}

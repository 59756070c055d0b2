import { Text, UnstyledButton } from '@mantine/core';
import type { ReactNode } from 'react';

import { formatNumber } from '../format.ts';
import classes from './count-bars.module.css';

interface Props {
  label: string;
  counts: ReadonlyMap<string, number>;
  /** The name of the bar that is pressed. */
  chosen?: string | undefined;
  onChoose(name: string | undefined): void;
  max?: number;
}

/** The largest counts as bars. Each is a button that narrows something else to it. */
export function CountBars({ label, counts, chosen, onChoose, max = 6 }: Props): ReactNode {
  const ranked = [...counts].toSorted(([, a], [, b]) => b - a);
  const shown = ranked.filter(([name], place) => place < max || name === chosen);
  const largest = ranked[0]?.[1] || 1;

  return (
    <div role="group" aria-label={label}>
      {shown.map(([name, count]) => (
        <UnstyledButton
          key={name}
          className={classes.row}
          title={name}
          aria-pressed={name === chosen}
          onClick={() => onChoose(name === chosen ? undefined : name)}
        >
          <span className={classes.name}>{name || 'Unknown'}</span>
          <span className={classes.bar} style={{ width: `${(100 * count) / largest}%` }} />
          <span className="figure">{formatNumber(count)}</span>
        </UnstyledButton>
      ))}
      {shown.length < ranked.length && (
        <Text size="xs" c="dimmed" pt={4}>
          And {formatNumber(ranked.length - shown.length)} more.
        </Text>
      )}
    </div>
  );
}

import { Button } from '@mantine/core';
import { useState, type ReactNode } from 'react';

import { formatNumber } from '~/components/format.ts';

const SHOWN_AT_FIRST = 3;
const SHOWN_AT_A_TIME = 25;

interface Props<Item> {
  items: readonly Item[];
  /** What the rest are, after their number. */
  what?: string;
  first?: number;
  children(item: Item, index: number): ReactNode;
}

/** The first few of a list, and more on request. */
export function Few<Item>({ items, what = '', first = SHOWN_AT_FIRST, children }: Props<Item>): ReactNode {
  const [count, setCount] = useState(first);
  return (
    <>
      {items.slice(0, count).map(children)}
      {items.length > count && (
        <Button variant="subtle" size="compact-xs" mr="auto" onClick={() => setCount(count + SHOWN_AT_A_TIME)}>
          Show {formatNumber(items.length - count)} {count > 0 && 'more'} {what}
        </Button>
      )}
    </>
  );
}

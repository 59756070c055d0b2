import { useState, type ComponentProps, type DragEvent } from 'react';

import type { RuleRow } from './rule-list.ts';

export interface RuleDrag<Rule> {
  /** For the row that may be dropped on. */
  target(row: RuleRow<Rule>): ComponentProps<'tr'> & { 'data-drop'?: string | undefined };
  start(event: DragEvent<HTMLElement>, keys: ReadonlySet<string>): void;
  end(): void;
}

function sideOf(event: DragEvent<HTMLElement>): 'before' | 'after' {
  const { top, height } = event.currentTarget.getBoundingClientRect();
  return event.clientY < top + height / 2 ? 'before' : 'after';
}

/** The browser's own dragging, which keeps going when the row that began it scrolls out of a virtualised table. */
export function useRuleDrag<Rule>(
  rows: readonly RuleRow<Rule>[],
  onMove: (keys: ReadonlySet<string>, position: number) => void,
): RuleDrag<Rule> {
  const [dragged, setDragged] = useState<ReadonlySet<string>>();
  const [over, setOver] = useState<{ key: string; side: string }>();

  const end = (): void => {
    setDragged(undefined);
    setOver(undefined);
  };

  return {
    end,
    start(event, keys) {
      const row = event.currentTarget.closest('tr');
      event.dataTransfer.effectAllowed = 'move';
      event.dataTransfer.setData('application/x-parapet-rules', '');
      if (row) event.dataTransfer.setDragImage(row, 50, 19);
      setDragged(keys);
    },
    target({ key, position }) {
      if (!dragged || position === undefined) return {};
      return {
        'data-drop': over?.key === key ? over.side : undefined,
        onDragOver(event) {
          event.preventDefault();
          const side = sideOf(event);
          if (over?.key !== key || over.side !== side) setOver({ key, side });
        },
        onDrop(event) {
          event.preventDefault();
          const gap = position + (sideOf(event) === 'after' ? 1 : 0);
          const leaving = rows.filter((row) => dragged.has(row.key) && (row.position ?? gap) < gap).length;
          onMove(dragged, gap - leaving);
          end();
        },
      };
    },
  };
}

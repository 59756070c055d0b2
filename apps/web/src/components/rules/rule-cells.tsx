/** The cells that every kind of rule table has. They take their state from context, so a selection re-renders only them. */
import { Checkbox, Group, Tooltip } from '@mantine/core';
import type { Area } from '@parapet/model/roles';
import {
  ArrowUpDown,
  Ban,
  Check,
  CircleMinus,
  GripVertical,
  Lock,
  Pencil,
  Pin,
  Plus,
  type LucideIcon,
} from 'lucide-react';
import { createContext, use, useEffect, useRef, type DragEvent, type KeyboardEvent, type ReactNode } from 'react';

import { Status } from '../status.tsx';
import { OpenLink } from '../table/open-link.tsx';
import { ActionMenu, type MenuAction } from '../write-controls.tsx';
import type { RuleRow, RuleState } from './rule-list.ts';
import classes from './rules.module.css';

type Row = Omit<RuleRow<unknown>, 'rule'>;

export interface RuleControls {
  area: Area;
  /** Rules can be moved: the account may write, and no filter hides their neighbours. */
  movable: boolean;
  selected: ReadonlySet<string>;
  allSelected: boolean;
  /** The rule whose handle should have the focus, because it was just moved by keyboard. */
  focus: { key: string } | undefined;
  select(key: string, range: boolean): void;
  selectAll(): void;
  moveByKeyboard(row: Row, position: number): void;
  startDrag(event: DragEvent<HTMLElement>, row: Row): void;
  endDrag(): void;
  actions(key: string): MenuAction[];
}

export const RuleControlsContext = createContext<RuleControls | undefined>(undefined);

export function SelectAllCell(): ReactNode {
  const controls = use(RuleControlsContext);
  const some = (controls?.selected.size ?? 0) > 0;
  return (
    <Checkbox
      size="xs"
      display="inline-block"
      style={{ verticalAlign: 'middle' }}
      aria-label="Select all rules"
      checked={controls?.allSelected}
      indeterminate={some && !controls?.allSelected}
      onChange={() => controls?.selectAll()}
    />
  );
}

export function SelectCell({ row, title }: { row: Row; title: string }): ReactNode {
  const controls = use(RuleControlsContext);
  if (row.state === 'locked' || row.pinned) return null;
  return (
    <Checkbox
      size="xs"
      display="inline-block"
      style={{ verticalAlign: 'middle' }}
      aria-label={`Select ${title}`}
      checked={controls?.selected.has(row.key)}
      onChange={({ nativeEvent }) =>
        controls?.select(row.key, nativeEvent instanceof MouseEvent && nativeEvent.shiftKey)
      }
    />
  );
}

export function PositionCell({ row, title }: { row: Row; title: string }): ReactNode {
  const controls = use(RuleControlsContext);
  const handle = useRef<HTMLButtonElement>(null);
  const { key, position } = row;
  const focus = controls?.focus?.key === key ? controls.focus : undefined;
  useEffect(() => void (focus && handle.current?.focus({ preventScroll: true })), [focus, position]);

  if (position === undefined) {
    const [Icon, mark, reason] = row.pinned
      ? [Pin, 'Pinned last', 'The default rule always stays last. It can be edited, but not moved or deleted.']
      : [Lock, 'Generated', 'The manager makes this rule. It cannot be edited or moved.'];
    return (
      <Tooltip label={reason}>
        <Icon
          size={13}
          role="img"
          aria-hidden={false}
          aria-label={mark}
          style={{ verticalAlign: 'middle', marginLeft: 6 }}
        />
      </Tooltip>
    );
  }
  if (!controls?.movable)
    return (
      <span className="figure muted" style={{ marginLeft: 8 }}>
        {position}
      </span>
    );

  const onKeyDown = (event: KeyboardEvent): void => {
    const target = { ArrowUp: position - 1, ArrowDown: position + 1, Home: 1, End: Infinity }[event.key];
    if (target === undefined) return;
    event.preventDefault();
    controls.moveByKeyboard(row, target);
  };

  return (
    <button
      ref={handle}
      type="button"
      draggable
      className={classes.grip}
      aria-label={`Move ${title}, at position ${position}`}
      title="Drag, or press the arrow keys, Home or End"
      onKeyDown={onKeyDown}
      onDragStart={(event) => controls.startDrag(event, row)}
      onDragEnd={controls.endDrag}
    >
      <GripVertical size={14} />
      {position}
    </button>
  );
}

const DRAFT_MARKS: Partial<Record<RuleState, [string, LucideIcon]>> = {
  added: ['New', Plus],
  edited: ['Edited', Pencil],
  moved: ['Moved', ArrowUpDown],
};

interface NameProps {
  row: Row;
  title: string;
  off: boolean;
  /** Further marks, after the name. */
  children?: ReactNode;
}

/** The name opens the rule's drawer through `?rule=`. */
export function NameCell({ row: { key, state }, title, off, children }: NameProps): ReactNode {
  const [mark, icon] = DRAFT_MARKS[state] ?? [];
  return (
    <Group gap="2px 6px">
      <span className={classes.name} title={title}>
        {state === 'locked' ? title : <OpenLink search={{ rule: key }}>{title}</OpenLink>}
      </span>
      {off && (
        <Status tone="neutral" icon={CircleMinus} filled>
          Disabled
        </Status>
      )}
      {mark && (
        <Status tone="accent" icon={icon} filled>
          {mark}
        </Status>
      )}
      {children}
    </Group>
  );
}

export function MenuCell({ row, title }: { row: Row; title: string }): ReactNode {
  const controls = use(RuleControlsContext);
  return (
    controls &&
    row.state !== 'locked' && <ActionMenu area={controls.area} subject={title} actions={controls.actions(row.key)} />
  );
}

/** What a rule does to traffic. */
export function Verdict({
  allows,
  inactive,
  children,
}: {
  allows: boolean;
  inactive?: boolean;
  children: ReactNode;
}): ReactNode {
  return (
    <Status tone={inactive ? 'neutral' : allows ? 'good' : 'bad'} icon={allows ? Check : Ban}>
      {children}
    </Status>
  );
}
